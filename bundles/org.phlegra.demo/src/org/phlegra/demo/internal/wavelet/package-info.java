/** A simulated field of logs and a cube. */
@NullMarked
package org.phlegra.demo.internal.wavelet;

import org.jspecify.annotations.NullMarked;
