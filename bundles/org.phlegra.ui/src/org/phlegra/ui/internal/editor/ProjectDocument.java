package org.phlegra.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.phlegra.core.internal.project.Project;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.ui.internal.Services;

/**
 * A project being edited. Its states are immutable, so each edit is undone by going back to the state before it.
 *
 * @param <T> the content of the project file
 */
public final class ProjectDocument<T extends Project<T>> {
    private static final int UNDO_LIMIT = 500;

    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext undoContext;
    /** What each Save As did to the paths, which a state from before it needs too. */
    private final List<UnaryOperator<T>> moves = new ArrayList<>();

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private Path file;
    private T state;
    private T saved;

    ProjectDocument(Path file, T state, IUndoContext undoContext) {
        this.undoContext = undoContext;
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

    /** Goes on from another file, to which the project was saved with its paths changed. */
    void savedAs(Path newFile, UnaryOperator<T> move) {
        moves.add(move);
        file = newFile;
        saved = move.apply(state);
        become(saved);
    }

    /** Starts again from what a file holds. Earlier edits no longer fit it, and are forgotten. */
    void reset(T content) {
        history.dispose(undoContext, true, true, false);
        saved = content;
        become(content);
    }

    /** Follows the file to another place. Its paths now lead from there, except those to data that stayed behind. */
    void follow(Path newFile) {
        ProjectContext from = new ProjectContext(file, Services.algorithms());
        ProjectContext to = new ProjectContext(newFile, from.service());
        Set<String> behind = state.paths().stream()
                .filter(path -> Files.exists(from.resolve(path)))
                .collect(Collectors.toSet());
        UnaryOperator<T> move =
                project -> project.withPaths(path -> behind.contains(path) ? to.relativise(from.resolve(path)) : path);
        moves.add(move);
        file = newFile;
        become(move.apply(state));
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
        private final int movesSoFar = moves.size();

        Step(String label, T before, T after) {
            super(label);
            this.before = before;
            this.after = after;
        }

        @Override
        public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
            return restore(after);
        }

        @Override
        public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
            return restore(after);
        }

        @Override
        public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
            return restore(before);
        }

        private IStatus restore(T earlier) {
            T moved = earlier;
            for (UnaryOperator<T> move : moves.subList(movesSoFar, moves.size())) {
                moved = move.apply(moved);
            }
            return become(moved);
        }
    }
}
