/** Log plots: tracks side by side, against depth running down. */
@NullMarked
package org.phlegra.figure.internal.track;

import org.jspecify.annotations.NullMarked;
