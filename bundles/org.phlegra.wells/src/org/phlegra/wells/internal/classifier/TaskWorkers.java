package org.phlegra.wells.internal.classifier;

import org.phlegra.cluster.internal.Workers;
import org.phlegra.core.algorithm.Context;

/** Kernel threads that report to a run's context, and stop when the user cancels. */
final class TaskWorkers implements AutoCloseable {
    private final Workers workers;
    private volatile double fraction;

    TaskWorkers(String task, Context context) {
        workers = new Workers(context.threads(), () -> context.progress(task, fraction));
    }

    Workers workers() {
        return workers;
    }

    void reach(double newFraction) {
        fraction = newFraction;
    }

    @Override
    public void close() {
        workers.close();
    }
}
