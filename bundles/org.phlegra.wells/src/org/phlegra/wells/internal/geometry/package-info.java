/** Where a well is. */
@NullMarked
package org.phlegra.wells.internal.geometry;

import org.jspecify.annotations.NullMarked;
