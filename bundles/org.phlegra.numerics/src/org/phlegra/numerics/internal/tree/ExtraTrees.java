package org.phlegra.numerics.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.Kernel;
import org.phlegra.numerics.internal.kernel.Workers;

/** Extremely randomised trees (Geurts and others, 2006), whose class shares are averaged. */
public record ExtraTrees(List<Tree> trees, int classes) {

    private static final int SAMPLES_PER_TREE = 8000;

    /** A node that holds less than one part in so many of a tree's samples is not split. */
    private static final int FINENESS = 500;

    /** A class is drawn in proportion to this power of its size, so that a rare rock is not voted down everywhere. */
    private static final double BALANCE = 0.7;

    /**
     * Grows a forest of {@code size} trees.
     *
     * @param columns indexed {@code [feature][sample]}, each of the order of 1
     * @param labels the class of each sample; negative for one that is to be left out
     */
    public static ExtraTrees grow(double[][] columns, int[] labels, int classes, int size, long seed, Workers workers) {
        int[][] byClass = IntStream.range(0, classes)
                .mapToObj(k -> IntStream.range(0, labels.length)
                        .filter(i -> labels[i] == k)
                        .toArray())
                .toArray(int[][]::new);
        List<Tree> trees = workers.mapSeeded(size, seed, (tree, random) -> {
            int[] samples = draw(byClass, random);
            return new TreeGrower(columns, labels, classes, samples.length / FINENESS, random).grow(samples);
        });
        return new ExtraTrees(trees, classes);
    }

    private static int[] draw(int[][] byClass, RandomGenerator random) {
        if (Stream.of(byClass).mapToInt(samples -> samples.length).sum() <= SAMPLES_PER_TREE) {
            return Stream.of(byClass).flatMapToInt(Arrays::stream).toArray();
        }
        double total = Stream.of(byClass)
                .mapToDouble(samples -> Math.pow(samples.length, BALANCE))
                .sum();
        return Stream.of(byClass)
                .filter(samples -> samples.length > 0)
                .flatMapToInt(samples -> {
                    long count = (long) Math.ceil(SAMPLES_PER_TREE * Math.pow(samples.length, BALANCE) / total);
                    return random.ints(count, 0, samples.length).map(i -> samples[i]);
                })
                .toArray();
    }

    /** Returns the trees of this forest and another, whose features must be the first of these. */
    public ExtraTrees with(ExtraTrees other) {
        return new ExtraTrees(
                Stream.concat(trees.stream(), other.trees.stream()).toList(), classes);
    }

    /** Returns the share of each class, indexed {@code [class][sample]}. */
    public double[][] shares(double[][] columns, Workers workers) {
        int size = columns[0].length;
        double[][] sums = new double[classes][size];
        int block = 4 * Kernel.TILE;
        workers.map(Math.ceilDiv(size, block), index -> {
            trees.forEach(tree -> tree.addShares(columns, index * block, Math.min(size, (index + 1) * block), sums));
            return index;
        });
        for (double[] sum : sums) {
            Arrays.setAll(sum, i -> sum[i] / trees.size());
        }
        return sums;
    }
}
