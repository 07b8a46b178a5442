package org.phlegra.ui.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/**
 * A project being edited. Its states are immutable, so each edit is undone by going back to the state before it.
 *
 * @param <T> the content of the project file
 */
public final class ProjectDocument<T> {
    private static final int UNDO_LIMIT = 500;

    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext undoContext = new UndoContext();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Path file;
    private T state;
    private T saved;

    public ProjectDocument(Path file, T state) {
        this.file = file;
        this.state = state;
        this.saved = state;
        history.setLimit(undoContext, UNDO_LIMIT);
    }

    /** Returns the file that paths in the project are relative to. It need not exist yet. */
    public Path file() {
        return file;
    }

    public T state() {
        return state;
    }

    public boolean isDirty() {
        return !state.equals(saved);
    }

    public IUndoContext undoContext() {
        return undoContext;
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    /** Makes an edit that can be undone under a label. One that throws, or changes nothing, leaves no trace. */
    public void edit(String label, UnaryOperator<T> change) {
        T before = state;
        T after = change.apply(before);
        if (!after.equals(before)) {
            Step step = new Step(label, before, after);
            step.addContext(undoContext);
            history.add(step);
            become(after);
        }
    }

    void markSaved() {
        saved = state;
    }

    /** Starts again from what a file holds. Earlier edits no longer fit it, and are forgotten. */
    void reset(Path newFile, T content) {
        history.dispose(undoContext, true, true, false);
        file = newFile;
        saved = content;
        become(content);
    }

    /** Follows the file to another place. Its paths are as they were, so they now lead from there. */
    void follow(Path newFile) {
        file = newFile;
        become(state);
    }

    void dispose() {
        listeners.clear();
        history.dispose(undoContext, true, true, true);
    }

    private IStatus become(T newState) {
        state = newState;
        listeners.forEach(Runnable::run);
        return Status.OK_STATUS;
    }

    private final class Step extends AbstractOperation {
        private final T before;
        private final T after;

        Step(String label, T before, T after) {
            super(label);
            this.before = before;
            this.after = after;
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            return become(after);
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return become(after);
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            return become(before);
        }
    }
}
