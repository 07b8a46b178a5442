/** The Log Tracks view. */
@NullMarked
package org.phlegra.ui.wells.internal.tracks;

import org.jspecify.annotations.NullMarked;
