/** The continuous wavelet transform. */
@NullMarked
package org.phlegra.numerics.internal.wavelet;

import org.jspecify.annotations.NullMarked;
