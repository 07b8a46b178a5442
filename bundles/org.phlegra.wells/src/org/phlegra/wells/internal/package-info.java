/** Well logs as a subject of Phlegra. */
@NullMarked
package org.phlegra.wells.internal;

import org.jspecify.annotations.NullMarked;
