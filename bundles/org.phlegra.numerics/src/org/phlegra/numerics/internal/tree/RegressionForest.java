package org.phlegra.numerics.internal.tree;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.phlegra.numerics.internal.kernel.Workers;

/**
 * Extremely randomised regression trees (Geurts and others, 2006). The samples that share a leaf with a new one are its
 * neighbours, and the forest gives the mean among them of any outputs that it was grown with (Meinshausen, 2006). So it can
 * tell how far they scatter, as well as where they lie.
 */
public record RegressionForest(List<RegressionTree> trees, int outputs) {

    private static final int SAMPLES_PER_TREE = 5000;
    private static final int BATCH = 2048;

    /**
     * Samples to learn from. No value is missing, and all are of the order of 1.
     *
     * @param columns indexed {@code [feature][sample]}
     * @param response what the splits are chosen to explain
     * @param outputs what the leaves average, indexed {@code [output][sample]}
     */
    public record Examples(double[][] columns, double[] response, double[][] outputs) {}

    /** Grows {@code size} trees, none with a leaf of fewer than {@code smallestLeaf} samples. */
    public static RegressionForest grow(Examples examples, int size, int smallestLeaf, long seed, Workers workers) {
        return new RegressionForest(
                workers.mapSeeded(
                        size,
                        seed,
                        (tree, random) -> new RegressionTreeGrower(
                                        examples, draw(examples.response.length, random), smallestLeaf, random)
                                .grow()),
                examples.outputs.length);
    }

    /** Takes one sample from each equal stretch, so that every bed has its share. */
    private static int[] draw(int size, RandomGenerator random) {
        int count = Math.min(size, SAMPLES_PER_TREE);
        return IntStream.range(0, count)
                .map(i -> random.nextInt((int) ((long) i * size / count), (int) ((i + 1L) * size / count)))
                .toArray();
    }

    /** Returns the mean of each output among the neighbours of each sample, indexed {@code [output][sample]}. */
    public double[][] means(double[][] columns, Workers workers) {
        int size = columns[0].length;
        double[][] sums = new double[outputs][size];
        workers.map(Math.ceilDiv(size, BATCH), batch -> {
            trees.forEach(tree -> tree.addMeans(columns, batch * BATCH, Math.min(size, (batch + 1) * BATCH), sums));
            return batch;
        });
        for (double[] sum : sums) {
            Arrays.setAll(sum, i -> sum[i] / RegressionTree.PARTS / trees.size());
        }
        return sums;
    }
}
