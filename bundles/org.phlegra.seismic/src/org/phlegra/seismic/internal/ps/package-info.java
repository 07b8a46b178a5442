/** Vp/Vs from the move-out of converted waves (Vassallo and others). */
@NullMarked
package org.phlegra.seismic.internal.ps;

import org.jspecify.annotations.NullMarked;
