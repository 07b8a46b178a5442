package org.phlegra.wells.internal.classifier;

import org.phlegra.cluster.internal.Workers;
import org.phlegra.core.algorithm.Context;

/** Kernel threads that report to a run's context, and stop when the user cancels. */
public final class TaskWorkers implements AutoCloseable {
    private final Runnable report;
    private final Workers workers;
    private volatile double fraction;

    public TaskWorkers(String task, Context context) {
        report = () -> context.progress(task, fraction);
        workers = new Workers(context.threads(), report);
    }

    public Workers workers() {
        return workers;
    }

    /** Says how much of the task is done. */
    public void reach(double newFraction) {
        fraction = newFraction;
        report.run();
    }

    @Override
    public void close() {
        workers.close();
    }
}
