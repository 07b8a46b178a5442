/** The pages of the seismic project editor. */
@NullMarked
package org.phlegra.ui.seismic.internal.editor;

import org.jspecify.annotations.NullMarked;
