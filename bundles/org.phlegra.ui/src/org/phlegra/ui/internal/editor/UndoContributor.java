package org.phlegra.ui.internal.editor;

import java.util.Optional;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the workbench's Undo and Redo at whichever project editor is active. */
public final class UndoContributor extends EditorActionBarContributor {
    private Optional<UndoRedoActionGroup> actions = Optional.empty();

    @Override
    public void setActiveEditor(IEditorPart editor) {
        actions.ifPresent(UndoRedoActionGroup::dispose);
        actions = (editor instanceof ProjectEditor<?, ?> ours
                        ? Optional.of(ours.undoContext())
                        : Optional.<IUndoContext>empty())
                .map(context -> new UndoRedoActionGroup(editor.getSite(), context, false));
        bind(actions, getActionBars());
    }

    /** Makes some actions, or none, the handlers of Undo and Redo. */
    static void bind(Optional<UndoRedoActionGroup> actions, IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), null);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), null);
        actions.ifPresent(group -> group.fillActionBars(bars));
        bars.updateActionBars();
    }

    @Override
    public void dispose() {
        actions.ifPresent(UndoRedoActionGroup::dispose);
    }
}
