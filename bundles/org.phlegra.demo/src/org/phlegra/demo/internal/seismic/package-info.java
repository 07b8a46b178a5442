/** Simulated seismic surveys. */
@NullMarked
package org.phlegra.demo.internal.seismic;

import org.jspecify.annotations.NullMarked;
