/** Seismic traces as a file holds them, whatever its format. They are read one at a time, never all at once. */
@NullMarked
package org.phlegra.core.internal.trace;

import org.jspecify.annotations.NullMarked;
