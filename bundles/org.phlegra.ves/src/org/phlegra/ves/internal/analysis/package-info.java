/** The command on vertical electrical soundings. */
@NullMarked
package org.phlegra.ves.internal.analysis;

import org.jspecify.annotations.NullMarked;
