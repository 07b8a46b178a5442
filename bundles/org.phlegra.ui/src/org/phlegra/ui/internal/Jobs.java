package org.phlegra.ui.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Failures;
import org.phlegra.core.service.Progress;

/** Runs long work away from the user interface, with progress and cancellation, and brings its result back. */
public final class Jobs {
    /** The family of all Phlegra's jobs. */
    public static final String FAMILY = "org.phlegra";

    private static final int TICKS = 1000;

    private Jobs() {}

    /**
     * Starts work. Unless it is cancelled, its result is then passed on in the user interface's thread, or the user is
     * told of its bad input.
     */
    public static <T> Job start(String name, Function<Progress, T> work, Consumer<T> done) {
        Job job = create(name, work, done);
        job.schedule();
        return job;
    }

    /** Starts work that is usually over at once, and would only flicker in the Progress view. */
    public static <T> Job startUnseen(String name, Function<Progress, T> work, Consumer<T> done) {
        Job job = create(name, work, done);
        job.setSystem(true);
        job.schedule();
        return job;
    }

    private static <T> Job create(String name, Function<Progress, T> work, Consumer<T> done) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        return new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                monitor.beginTask(name, TICKS);
                Runnable sequel;
                // The user is told why it failed, so that is no error for the log.
                IStatus status = Status.CANCEL_STATUS;
                try {
                    T result = work.apply(new MonitorProgress(monitor));
                    sequel = () -> done.accept(result);
                    status = Status.OK_STATUS;
                } catch (InputException e) {
                    sequel = () -> Dialogs.refuse(name, e.getMessage());
                } catch (OutOfMemoryError e) {
                    sequel = () -> Dialogs.refuse(name, Failures.OUT_OF_MEMORY);
                } catch (CancellationException e) {
                    return Status.CANCEL_STATUS;
                }
                if (monitor.isCanceled() || display.isDisposed()) {
                    return Status.CANCEL_STATUS;
                }
                display.asyncExec(sequel);
                return status;
            }

            @Override
            public boolean belongsTo(Object family) {
                return FAMILY.equals(family);
            }
        };
    }

    /** Runs something on the user interface's thread once a job has ended in any way, if a control still lives. */
    public static void whenOver(Job job, Control owner, Runnable action) {
        whenOver(job, () -> {
            if (!owner.isDisposed()) {
                action.run();
            }
        });
    }

    /** Runs something on the user interface's thread once a job has ended in any way, and after its result was passed on. */
    public static void whenOver(Job job, Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            if (!display.isDisposed()) {
                display.asyncExec(action);
            }
        }));
        if (job.getState() == Job.NONE) {
            display.asyncExec(action);
        }
    }

    /** Eclipse's bar never goes back, so it shows the furthest that any task has come. */
    private static final class MonitorProgress implements Progress {
        private final IProgressMonitor monitor;
        private String shownTask = "";
        private int shownTicks;

        MonitorProgress(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public synchronized void update(String task, double fraction) {
            if (!task.equals(shownTask)) {
                shownTask = task;
                monitor.subTask(task);
            }
            int ticks = (int) (fraction * TICKS);
            if (ticks > shownTicks) {
                monitor.worked(ticks - shownTicks);
                shownTicks = ticks;
            }
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }
}
