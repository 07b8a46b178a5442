/** Flat layers, and the times of rays through them. */
@NullMarked
package org.phlegra.seismic.internal.earth;

import org.jspecify.annotations.NullMarked;
