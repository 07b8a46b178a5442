/** The command that tells lithology from the roughness of logs and seismic traces. */
@NullMarked
package org.phlegra.wavelet.internal.analysis;

import org.jspecify.annotations.NullMarked;
