/** Signals to transform: stretches of logs, and seismic traces averaged around a place. */
@NullMarked
package org.phlegra.wavelet.internal.signal;

import org.jspecify.annotations.NullMarked;
