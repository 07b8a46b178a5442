/** Lithology from the roughness of logs and seismic traces (Álvarez and others, 2003). */
@NullMarked
package org.phlegra.wavelet.internal;

import org.jspecify.annotations.NullMarked;
