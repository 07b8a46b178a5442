/** Creating a well project, and importing logs into one. */
@NullMarked
package org.phlegra.ui.wells.internal.wizard;

import org.jspecify.annotations.NullMarked;
