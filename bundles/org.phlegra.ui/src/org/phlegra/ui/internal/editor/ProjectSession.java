package org.phlegra.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.service.Progress;
import org.phlegra.ui.internal.Jobs;

/**
 * What every open project has: its document, those who listen, and the jobs that end with it.
 *
 * @param <T> the content of the project file
 */
public abstract class ProjectSession<T> implements Session {
    private final ProjectDocument<T> document;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<Job> jobs = new ArrayList<>();

    protected ProjectSession(ProjectDocument<T> document) {
        this.document = document;
        document.addListener(this::reload);
    }

    /** Works out again what follows from the project. It is called after every edit. */
    public abstract void reload();

    /** Takes up any data file that has come back, or changed, while the user was elsewhere. */
    public void refresh() {
        reload();
    }

    /** Tells whether the project has been read once. */
    public abstract boolean isLoaded();

    @Override
    public final void listen(Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    /** Tells the listeners. One of them may dispose of another. */
    protected final void changed() {
        listeners.stream().filter(listeners::contains).forEach(Runnable::run);
    }

    @Override
    public final IUndoContext undoContext() {
        return document.undoContext();
    }

    public final Path file() {
        return document.file();
    }

    public final T project() {
        return document.state();
    }

    public void edit(String label, UnaryOperator<T> change) {
        document.edit(label, change);
    }

    /** Returns the paths by which the project names its data. */
    protected abstract Stream<String> dataPaths();

    /** Returns a check, for any thread, that refuses to let a file be written if it is one of the project's data. */
    public final Consumer<Path> guardOfData() {
        List<Path> data =
                dataPaths().map(path -> ProjectFile.resolve(file(), path)).toList();
        return target -> {
            if (data.contains(target.toAbsolutePath().normalize())) {
                throw new InputException(
                        target + " is one of the project's data files, which are never changed; choose another name");
            }
        };
    }

    /** Starts a job that is cancelled if the project is closed. */
    public final <R> Job start(String name, Function<Progress, R> work, Consumer<R> done) {
        Job job = Jobs.start(name, work, done);
        jobs.add(job);
        return job;
    }

    public void dispose() {
        jobs.forEach(Job::cancel);
        listeners.clear();
    }
}
