/** What the editor of any project does: undo, saving, a way out of a damaged file, and views that follow it. */
@NullMarked
package org.phlegra.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
