/** Rocks as a geologist describes them: names, colours and intervals. */
@NullMarked
package org.phlegra.wells.internal.lithology;

import org.jspecify.annotations.NullMarked;
