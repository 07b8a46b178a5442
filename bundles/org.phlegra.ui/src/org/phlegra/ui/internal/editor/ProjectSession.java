package org.phlegra.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.phlegra.core.internal.project.Project;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.ProjectType;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Lists;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Jobs;
import org.phlegra.ui.internal.LatestJob;
import org.phlegra.ui.internal.Services;

/**
 * The live state of an open project, which its editor and all views share: its document, those who listen, and the jobs that
 * end with it. It belongs to the user interface's thread.
 *
 * @param <T> the content of the project file
 */
public abstract class ProjectSession<T extends Project<T>> {
    private final ProjectType<T> type;
    private final ProjectDocument<T> document;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<Job> jobs = new ArrayList<>();
    private final LatestJob loading = new LatestJob();
    private final List<Path> imported = new ArrayList<>();
    private boolean loaded;
    /** Where the project was when the job began whose result is being taken in, if it has moved since. */
    private Optional<ProjectContext> origin = Optional.empty();

    protected ProjectSession(ProjectType<T> type, ProjectDocument<T> document) {
        this.type = type;
        this.document = document;
        document.addListener(this::reload);
    }

    /** Works out again what follows from the project, by {@link #load}. It is called after every edit. */
    public abstract void reload();

    /** Reads again any data file that has come back, or changed, while the user was elsewhere. */
    public void refresh() {
        reload();
    }

    /** Starts the work of a {@link #reload} in place of any earlier one, in the Progress view if it is {@code seen}. */
    protected final <R> void load(boolean seen, Function<Progress, R> work, Consumer<R> done) {
        Job job = loading.start("Loading " + FileNames.name(file()), seen, work, result -> {
            loaded = true;
            done.accept(result);
            changed();
        });
        Jobs.whenOver(job, () -> {
            if (isInterrupted()) {
                changed();
            }
        });
    }

    /** Tells whether the project has been worked out once. */
    public final boolean isLoaded() {
        return loaded;
    }

    /** Tells whether the latest {@link #load} was cancelled or failed. */
    public final boolean isInterrupted() {
        return loading.isAbandoned();
    }

    /** Returns what to say in place of something that is still being loaded, or was not. */
    public final String whileLoading() {
        return isInterrupted()
                ? "Loading was cancelled or failed. Load Again, in the editor, finishes it."
                : "Reading the project…";
    }

    /** Tells whether a stored run is for the Results page, and not for a page of this kind of project. */
    public boolean isGeneral(Run run) {
        return true;
    }

    /** Returns the message of a run in the words of the workbench, where a control stands for an option. */
    public String reworded(String message) {
        return message;
    }

    /** Makes the settings of a stored run those of the project, if it has pages of its own for them. */
    public boolean restore(Run run) {
        return false;
    }

    /** Calls a listener after every change, for as long as a control lives. */
    public final void listen(Control owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    /** Tells the listeners. One of them may dispose of another. */
    protected final void changed() {
        listeners.stream().filter(listeners::contains).forEach(Runnable::run);
    }

    final IUndoContext undoContext() {
        return document.undoContext();
    }

    public final Path file() {
        return document.file();
    }

    public final T project() {
        return document.state();
    }

    public final ProjectContext context() {
        return new ProjectContext(file(), Services.algorithms());
    }

    /** Returns what runs analyses on the project as it is now. It may be used from any thread. */
    public final Runner<T> runner() {
        return new Runner<>(type, project(), context());
    }

    public void edit(String label, UnaryOperator<T> change) {
        document.edit(
                label,
                project -> origin.map(then ->
                                change.apply(project.movedTo(context(), then)).movedTo(then, context()))
                        .orElseGet(() -> change.apply(project)));
    }

    /** Starts a job that is cancelled if the project is closed. */
    public final <R> Job start(String name, Function<Progress, R> work, Consumer<R> done) {
        ProjectContext then = context();
        Job job = Jobs.start(
                name,
                work,
                result -> Dialogs.attempt(name, () -> {
                    origin = Optional.of(then).filter(old -> !old.file().equals(file()));
                    try {
                        done.accept(result);
                    } finally {
                        origin = Optional.empty();
                    }
                }));
        jobs.add(job);
        return job;
    }

    /** Keeps any export from replacing a file whose content the project has taken over. */
    public final void protect(Path file) {
        imported.add(file);
    }

    /** Returns the files that the project names, and those that were imported since it was opened. */
    final List<Path> dataFiles() {
        return Lists.joined(project().paths().stream().map(context()::resolve).toList(), imported);
    }

    final void dispose() {
        loading.cancel();
        jobs.forEach(Job::cancel);
        listeners.clear();
    }
}
