/** Synthetic seismograms by ray theory. */
@NullMarked
package org.phlegra.seismic.internal.synthetic;

import org.jspecify.annotations.NullMarked;
