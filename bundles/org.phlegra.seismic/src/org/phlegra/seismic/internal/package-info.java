/** Seismic gathers: processing, velocity analysis, and Vp/Vs from converted waves. */
@NullMarked
package org.phlegra.seismic.internal;

import org.jspecify.annotations.NullMarked;
