/** The views that follow the active well project. */
@NullMarked
package org.phlegra.ui.wells.internal.view;

import org.jspecify.annotations.NullMarked;
