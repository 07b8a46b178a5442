/** The scales of logs, and the figures of their preparation. */
@NullMarked
package org.phlegra.wells.internal.figure;

import org.jspecify.annotations.NullMarked;
