package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The threads of one computation, and its line to the user. */
public final class Workers implements AutoCloseable {
    /** The samples in a block: enough to outweigh handing it to a thread. */
    public static final int BLOCK = 8192;

    /** Works on the samples {@code from} up to {@code to} and returns partial sums. */
    @FunctionalInterface
    public interface BlockSum {
        double[] of(int from, int to);
    }

    private final @Nullable ForkJoinPool pool;
    private final DoubleConsumer progress;
    private volatile double done;

    /**
     * Starts the threads.
     *
     * @param progress is told the share that was last {@link #reach reached}, often and on any thread; it cancels the computation by throwing
     */
    public Workers(int threads, DoubleConsumer progress) {
        this.pool = threads > 1 ? new ForkJoinPool(threads) : null;
        this.progress = progress;
    }

    /** Says how much of the computation is done, from 0 to 1. */
    public void reach(double share) {
        done = share;
        progress.accept(share);
    }

    /** Returns workers that use only the calling thread, and need no closing. */
    public static Workers serial() {
        return new Workers(1, reached -> {});
    }

    /**
     * Runs independent tasks on some threads, and returns their results in order.
     *
     * @param progress is told the share that has been started; it cancels the rest by throwing
     */
    public static <T> List<T> each(int threads, int count, DoubleConsumer progress, IntFunction<T> task) {
        AtomicInteger started = new AtomicInteger();
        try (Workers workers =
                new Workers(threads, reached -> progress.accept((double) started.getAndIncrement() / count))) {
            return workers.map(count, task);
        }
    }

    /** Runs tasks numbered from 0, which may start tasks of their own, and returns their results in order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        IntFunction<T> checked = index -> {
            progress.accept(done);
            return task.apply(index);
        };
        ForkJoinPool threads = pool;
        if (threads == null || count <= 1) {
            return IntStream.range(0, count).mapToObj(checked).toList();
        }
        List<ForkJoinTask<T>> tasks = IntStream.range(0, count)
                .mapToObj(index -> ForkJoinTask.<T>adapt(() -> checked.apply(index)))
                .toList();
        if (ForkJoinTask.getPool() == threads) {
            ForkJoinTask.invokeAll(tasks);
        } else {
            threads.invoke(ForkJoinTask.adapt(() -> ForkJoinTask.invokeAll(tasks)));
        }
        return tasks.stream().map(ForkJoinTask::join).toList();
    }

    /** Runs tasks that each draw from a random stream of their own, so that the result does not depend on the threads. */
    public <T> List<T> mapSeeded(int count, long seed, BiFunction<Integer, SplittableRandom, T> task) {
        SplittableRandom random = new SplittableRandom(seed);
        List<SplittableRandom> streams =
                Stream.generate(random::split).limit(count).toList();
        return map(count, index -> task.apply(index, streams.get(index)));
    }

    /** Cuts the samples into blocks and adds their partial sums in block order. */
    public double[] sum(int samples, BlockSum block) {
        int blocks = Math.max(1, Math.ceilDiv(samples, BLOCK));
        List<double[]> parts = map(blocks, index -> block.of(index * BLOCK, Math.min(samples, (index + 1) * BLOCK)));
        double[] total = parts.getFirst();
        for (double[] part : parts.subList(1, blocks)) {
            Arrays.setAll(total, i -> total[i] + part[i]);
        }
        return total;
    }

    @Override
    public void close() {
        ForkJoinPool threads = pool;
        if (threads != null) {
            threads.shutdownNow();
        }
    }
}
