package org.phlegra.numerics.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A decision tree, as arrays over its nodes in depth-first order. The lower branch of a split is the next node.
 *
 * @param features the feature that each node splits on; {@link #LEAF} for a leaf
 * @param cuts a value below this takes the lower branch
 * @param links for a split, its upper branch; for a leaf, its row in {@code votes}
 * @param votes for each leaf, how many training samples of each class ended there
 */
public record Tree(int[] features, double[] cuts, int[] links, int[][] votes) {
    static final int LEAF = -1;

    /** Cuts are whole numbers of this part of a unit, so that a saved tree is short. Features are of the order of 1. */
    static final double CUT_PARTS = 1000;

    /**
     * Links up a tree from its nodes in depth-first order.
     *
     * @throws IllegalArgumentException if they do not form one tree
     */
    static Tree of(int[] features, double[] cuts, int[][] votes) {
        int[] links = new int[features.length];
        Deque<Integer> open = new ArrayDeque<>();
        int leaves = 0;
        for (int node = 0; node < features.length; node++) {
            if (features[node] != LEAF) {
                open.push(node);
                continue;
            }
            links[node] = leaves++;
            if (!open.isEmpty()) {
                links[open.pop()] = node + 1;
            } else if (node == features.length - 1 && leaves == votes.length && cuts.length == features.length) {
                return new Tree(features, cuts, links, votes);
            } else {
                break;
            }
        }
        throw new IllegalArgumentException("the nodes do not form a tree");
    }

    /** Adds to {@code sums[class][sample]} the class shares of the leaf that each sample in a range falls in. */
    void addShares(double[][] columns, int from, int to, double[][] sums) {
        for (int sample = from; sample < to; sample++) {
            int node = 0;
            while (features[node] != LEAF) {
                node = columns[features[node]][sample] < cuts[node] ? node + 1 : links[node];
            }
            int[] counts = votes[links[node]];
            double total = 0;
            for (int count : counts) {
                total += count;
            }
            for (int k = 0; k < counts.length; k++) {
                if (counts[k] > 0) {
                    sums[k][sample] += counts[k] / total;
                }
            }
        }
    }

    /**
     * Returns the nodes as whole numbers. A split is its feature and its cut in thousandths. A leaf is minus the number of
     * its classes, then each class and its votes.
     */
    public int[] pack() {
        IntStream.Builder packed = IntStream.builder();
        for (int node = 0; node < features.length; node++) {
            if (features[node] == LEAF) {
                int[] counts = votes[links[node]];
                int[] present = IntStream.range(0, counts.length)
                        .filter(k -> counts[k] > 0)
                        .toArray();
                packed.add(-present.length);
                Arrays.stream(present).forEach(k -> packed.add(k).add(counts[k]));
            } else {
                packed.add(features[node]).add((int) Math.rint(cuts[node] * CUT_PARTS));
            }
        }
        return packed.build().toArray();
    }

    /**
     * Reads what {@link #pack} wrote.
     *
     * @throws IllegalArgumentException if it is no tree on so many features and classes
     */
    public static Tree unpack(int[] packed, int featureCount, int classes) {
        IntStream.Builder features = IntStream.builder();
        DoubleStream.Builder cuts = DoubleStream.builder();
        List<int[]> votes = new ArrayList<>();
        int at = 0;
        while (at < packed.length) {
            int head = packed[at++];
            long end = at + (head < 0 ? -2L * head : 1);
            if (head >= featureCount || end > packed.length) {
                throw new IllegalArgumentException("a node is cut short, or splits on an unknown feature");
            }
            features.add(Math.max(head, LEAF));
            cuts.add(head < 0 ? 0 : packed[at++] / CUT_PARTS);
            if (head < 0) {
                int[] counts = new int[classes];
                for (; at < end; at += 2) {
                    if (packed[at] < 0 || packed[at] >= classes) {
                        throw new IllegalArgumentException("a leaf votes for an unknown class");
                    }
                    counts[packed[at]] = packed[at + 1];
                }
                votes.add(counts);
            }
        }
        return of(features.build().toArray(), cuts.build().toArray(), votes.toArray(int[][]::new));
    }
}
