/** Velocity analysis of P waves: from a vertical component to picks, and from picks to layers. */
@NullMarked
package org.phlegra.seismic.internal.pp;

import org.jspecify.annotations.NullMarked;
