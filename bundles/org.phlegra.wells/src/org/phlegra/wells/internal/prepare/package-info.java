/** Making logs fit to classify: splicing runs, despiking, filtering, resampling, and checking a repeat section. */
@NullMarked
package org.phlegra.wells.internal.prepare;

import org.jspecify.annotations.NullMarked;
