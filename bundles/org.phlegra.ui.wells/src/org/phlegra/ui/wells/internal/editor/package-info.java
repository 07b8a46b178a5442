/** The editor of a well project, and its pages. */
@NullMarked
package org.phlegra.ui.wells.internal.editor;

import org.jspecify.annotations.NullMarked;
