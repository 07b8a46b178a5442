/** SEG-Y, revisions 0 to 2, and Seismic Unix. Byte positions are counted from 1, as in the standard. */
@NullMarked
package org.phlegra.io.internal.segy;

import org.jspecify.annotations.NullMarked;
