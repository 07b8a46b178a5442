/** Log units (Rabaute and others, 2003, section 7), their velocities, and the section between wells. */
@NullMarked
package org.phlegra.wells.internal.unit;

import org.jspecify.annotations.NullMarked;
