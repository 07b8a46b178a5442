/** Log plots: tracks side by side, against depth running down. */
@NullMarked
package org.phlegra.figure.track;

import org.jspecify.annotations.NullMarked;
