/** The views that follow the active seismic project. */
@NullMarked
package org.phlegra.ui.seismic.internal.view;

import org.jspecify.annotations.NullMarked;
