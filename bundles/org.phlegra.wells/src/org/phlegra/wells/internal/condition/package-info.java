/** What makes wells ready for an analysis: zones, conditions, bad hole and normalisation. */
@NullMarked
package org.phlegra.wells.internal.condition;

import org.jspecify.annotations.NullMarked;
