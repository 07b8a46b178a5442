/** The command that prepares wells. */
@NullMarked
package org.phlegra.wells.internal.analysis;

import org.jspecify.annotations.NullMarked;
