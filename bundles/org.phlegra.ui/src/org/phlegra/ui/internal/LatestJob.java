package org.phlegra.ui.internal;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.jobs.Job;
import org.phlegra.core.service.Progress;

/** Work of which only the latest request matters: starting it again cancels the one before, and drops its result. */
public final class LatestJob {
    private final AtomicInteger generation = new AtomicInteger();
    private Optional<Job> running = Optional.empty();

    /** Starts the work, in the Progress view if it is {@code seen}. */
    public <T> Job start(String name, boolean seen, Function<Progress, T> work, Consumer<T> done) {
        cancel();
        int mine = generation.get();
        Consumer<T> ifLatest = result -> {
            if (mine == generation.get()) {
                done.accept(result);
            }
        };
        Job job = seen ? Jobs.start(name, work, ifLatest) : Jobs.startUnseen(name, work, ifLatest);
        running = Optional.of(job);
        return job;
    }

    public void cancel() {
        generation.incrementAndGet();
        running.ifPresent(Job::cancel);
        running = Optional.empty();
    }

    /** Tells whether the latest work has ended without a result, as when the user cancelled it. */
    public boolean isAbandoned() {
        return running.filter(job -> job.getState() == Job.NONE
                        && job.getResult() != null
                        && !job.getResult().isOK())
                .isPresent();
    }
}
