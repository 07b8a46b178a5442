package org.phlegra.core.internal.output;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent tasks on several threads, as if one after another. */
public final class SideBySide {
    private SideBySide() {}

    /**
     * Returns the results of tasks numbered from 0, in order. After a failure no more are begun; once the others have ended, that of
     * the earliest task is thrown.
     */
    public static <T> List<T> map(int threads, int count, IntFunction<T> task) {
        List<FutureTask<T>> tasks = IntStream.range(0, count)
                .mapToObj(index -> new FutureTask<T>(() -> task.apply(index)))
                .toList();
        AtomicInteger begun = new AtomicInteger();
        Runnable work = () -> {
            for (int next = begun.getAndIncrement(); next < count; next = begun.getAndIncrement()) {
                tasks.get(next).run();
                if (tasks.get(next).state() == Future.State.FAILED) {
                    begun.set(count);
                }
            }
        };
        try (ExecutorService others = Executors.newCachedThreadPool()) {
            IntStream.range(1, Math.min(threads, count)).forEach(thread -> others.execute(work));
            work.run();
        }
        return tasks.stream().map(SideBySide::resultOf).toList();
    }

    private static <T> T resultOf(Future<T> task) {
        if (task.state() != Future.State.FAILED) {
            return task.resultNow();
        }
        if (task.exceptionNow() instanceof Error error) {
            throw error;
        }
        throw task.exceptionNow() instanceof RuntimeException failure
                ? failure
                : new IllegalStateException(task.exceptionNow());
    }
}
