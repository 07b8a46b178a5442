package org.phlegra.numerics.internal.tree;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A tree that was shown only some of the curves, and that can classify a sample which lacks some of those. */
public final class SubspaceTree {
    private final Tree tree;
    private final BitSet curves;

    /** How many training samples passed through each node. */
    private final int[] sizes;

    /**
     * Takes a tree, and the curves that it was shown.
     *
     * @throws IllegalArgumentException if a leaf has no votes
     */
    public SubspaceTree(Tree tree, BitSet curves) {
        this.tree = tree;
        this.curves = (BitSet) curves.clone();
        this.sizes = new int[tree.features().length];
        for (int node = sizes.length - 1; node >= 0; node--) {
            int link = tree.links()[node];
            if (tree.features()[node] == Tree.LEAF) {
                for (int count : tree.votes()[link]) {
                    sizes[node] += Math.max(0, count);
                }
            } else {
                sizes[node] = sizes[node + 1] + sizes[link];
            }
            if (sizes[node] <= 0) {
                throw new IllegalArgumentException("a leaf has no votes");
            }
        }
    }

    public Tree tree() {
        return tree;
    }

    public IntStream curves() {
        return curves.stream();
    }

    /**
     * Samples that lack the same curves, on their way down the trees together.
     *
     * @param rows positions in the columns; they are reordered on the way
     * @param absent for each column, whether they lack it
     * @param sums what the leaves add to, indexed {@code [class][row]}
     */
    record Batch(float[][] columns, int[] rows, boolean[] absent, double[][] sums) {}

    /** Adds to the sums of a batch the class shares of its leaves, times a weight. */
    void addShares(Batch batch, double weight) {
        descend(batch, 0, 0, batch.rows.length, weight);
    }

    private void descend(Batch batch, int node, int from, int to, double weight) {
        int feature = tree.features()[node];
        int link = tree.links()[node];
        if (feature == Tree.LEAF) {
            addLeaf(batch, tree.votes()[link], from, to, weight / sizes[node]);
        } else if (batch.absent[feature]) {
            // Both branches count, by their shares of the training samples (Quinlan, 1993). A path of little weight
            // takes just one, with that probability, which bounds the work and leaves the mean as it is.
            double lower = (double) sizes[node + 1] / sizes[node];
            if (weight > SubspaceForest.LIGHTEST_FORK) {
                descend(batch, node + 1, from, to, weight * lower);
                descend(batch, link, from, to, weight * (1 - lower));
            } else {
                double draw = new SplittableRandom((long) sizes.length << 32 | node).nextDouble();
                descend(batch, draw < lower ? node + 1 : link, from, to, weight);
            }
        } else {
            int middle = partition(batch.rows, from, to, batch.columns[feature], tree.cuts()[node]);
            if (from < middle) {
                descend(batch, node + 1, from, middle, weight);
            }
            if (middle < to) {
                descend(batch, link, middle, to, weight);
            }
        }
    }

    /** Moves the rows below a cut to the front. It swaps every row, so that the processor has no branch to guess. */
    private static int partition(int[] rows, int from, int to, float[] column, double cut) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            rows[i] = rows[middle];
            rows[middle] = row;
            middle += column[row] < cut ? 1 : 0;
        }
        return middle;
    }

    private static void addLeaf(Batch batch, int[] counts, int from, int to, double perVote) {
        for (int k = 0; k < counts.length; k++) {
            if (counts[k] > 0) {
                double[] sum = batch.sums[k];
                double share = perVote * counts[k];
                for (int i = from; i < to; i++) {
                    sum[batch.rows[i]] += share;
                }
            }
        }
    }
}
