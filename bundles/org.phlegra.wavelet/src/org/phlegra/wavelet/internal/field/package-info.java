/** From wells and traces to lithologies and their map. */
@NullMarked
package org.phlegra.wavelet.internal.field;

import org.jspecify.annotations.NullMarked;
