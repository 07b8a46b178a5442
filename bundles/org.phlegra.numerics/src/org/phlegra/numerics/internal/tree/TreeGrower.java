package org.phlegra.numerics.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Grows one extremely randomised tree: each split is the best, by Gini impurity, of a few drawn at random. */
final class TreeGrower {

    private static final int DEEPEST = 60;

    private final double[][] columns;
    private final int[] labels;
    private final int classes;
    private final int smallest;
    private final RandomGenerator random;
    private final IntStream.Builder features = IntStream.builder();
    private final DoubleStream.Builder cuts = DoubleStream.builder();
    private final List<int[]> votes = new ArrayList<>();

    private record Split(int feature, double cut, double purity) {}

    /** Prepares a tree that does not split a node of {@code smallest} samples or fewer. */
    TreeGrower(double[][] columns, int[] labels, int classes, int smallest, RandomGenerator random) {
        this.columns = columns;
        this.labels = labels;
        this.classes = classes;
        this.smallest = smallest;
        this.random = random;
    }

    /** Grows the tree on some samples, which it reorders. */
    Tree grow(int[] samples) {
        grow(samples, 0, samples.length, 0);
        return Tree.of(features.build().toArray(), cuts.build().toArray(), votes.toArray(int[][]::new));
    }

    private void grow(int[] samples, int from, int to, int level) {
        int[] counts = new int[classes];
        for (int i = from; i < to; i++) {
            counts[labels[samples[i]]]++;
        }
        boolean finished = counts[labels[samples[from]]] == to - from || to - from <= smallest || level == DEEPEST;
        Optional<Split> split = finished ? Optional.empty() : bestSplit(samples, from, to, counts);
        features.add(split.map(Split::feature).orElse(Tree.LEAF));
        cuts.add(split.map(Split::cut).orElse(0.0));
        if (split.isEmpty()) {
            votes.add(counts);
            return;
        }
        double[] column = columns[split.get().feature];
        double cut = split.get().cut;
        int middle = from;
        for (int i = from; i < to; i++) {
            int sample = samples[i];
            if (column[sample] < cut) {
                samples[i] = samples[middle];
                samples[middle++] = sample;
            }
        }
        grow(samples, from, middle, level + 1);
        grow(samples, middle, to, level + 1);
    }

    private Optional<Split> bestSplit(int[] samples, int from, int to, int[] counts) {
        int wanted = (int) Math.ceil(Math.sqrt(columns.length));
        Split best = new Split(Tree.LEAF, 0, 0);
        for (int draw = 0, found = 0; found < wanted && draw < 4 * wanted; draw++) {
            int feature = random.nextInt(columns.length);
            double[] column = columns[feature];
            // A cut between two samples follows the data, where one within their range would follow its spikes.
            double first = column[samples[random.nextInt(from, to)]];
            double second = column[samples[random.nextInt(from, to)]];
            double cut = Math.rint(Tree.CUT_PARTS * (first + random.nextDouble() * (second - first))) / Tree.CUT_PARTS;
            int[] lower = new int[classes];
            for (int i = from; i < to; i++) {
                lower[labels[samples[i]]] += column[samples[i]] < cut ? 1 : 0;
            }
            double purity = purity(lower, counts, to - from);
            found += purity > 0 ? 1 : 0;
            best = purity > best.purity ? new Split(feature, cut, purity) : best;
        }
        return best.feature == Tree.LEAF ? Optional.empty() : Optional.of(best);
    }

    /** Returns what is largest where the Gini impurity is least; 0 if one side is empty. */
    private static double purity(int[] lower, int[] counts, int size) {
        int below = 0;
        double lowerSquares = 0;
        double upperSquares = 0;
        for (int k = 0; k < counts.length; k++) {
            below += lower[k];
            lowerSquares += (double) lower[k] * lower[k];
            upperSquares += (double) (counts[k] - lower[k]) * (counts[k] - lower[k]);
        }
        return below == 0 || below == size ? 0 : lowerSquares / below + upperSquares / (size - below);
    }
}
