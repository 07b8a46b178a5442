package org.phlegra.numerics.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Grows one extremely randomised tree on samples that may have gaps. Each split is the best, by information gain among
 * the samples that have the value, of a few drawn at random. The other samples are dealt to both branches by chance, so
 * the tree learns nothing from where a curve happened to be logged.
 */
final class SubspaceTreeGrower {
    private static final int DEEPEST = 60;
    private static final int LARGEST_UNSPLIT = 5;

    /** Holds n ln n. */
    private static final double[] ENTROPY_TERMS = IntStream.rangeClosed(0, SubspaceForest.SAMPLES_PER_TREE)
            .mapToDouble(n -> n == 0 ? 0 : n * StrictMath.log(n))
            .toArray();

    private final int[] offered;
    private final float[][] columns;
    private final int[] labels;
    private final int[] samples;
    private final int classes;
    private final RandomGenerator random;
    private final IntStream.Builder features = IntStream.builder();
    private final DoubleStream.Builder cuts = DoubleStream.builder();
    private final List<int[]> votes = new ArrayList<>();

    /** For each class, how many samples are below a cut, above it, and without a value. */
    private final int[] sides;

    private record Split(int column, double cut, double gain, double lowerShare) {}

    /** Copies the offered columns of the drawn samples, which then fit the processor's cache. */
    SubspaceTreeGrower(SubspaceForest.Examples all, int[] drawn, int[] offered, RandomGenerator random) {
        this.offered = offered;
        this.columns = new float[offered.length][drawn.length];
        for (int column = 0; column < offered.length; column++) {
            float[] source = all.columns()[offered[column]];
            for (int i = 0; i < drawn.length; i++) {
                columns[column][i] = source[drawn[i]];
            }
        }
        this.labels = Arrays.stream(drawn).map(sample -> all.labels()[sample]).toArray();
        this.samples = IntStream.range(0, drawn.length).toArray();
        this.classes = all.classes();
        this.random = random;
        this.sides = new int[3 * classes];
    }

    Tree grow() {
        grow(0, samples.length, 0);
        return Tree.of(features.build().toArray(), cuts.build().toArray(), votes.toArray(int[][]::new));
    }

    private void grow(int from, int to, int level) {
        boolean finished = to - from <= LARGEST_UNSPLIT || level == DEEPEST || isPure(from, to);
        Optional<Split> found = finished ? Optional.empty() : bestSplit(from, to);
        if (found.isEmpty()) {
            int[] counts = new int[classes];
            for (int i = from; i < to; i++) {
                counts[labels[samples[i]]]++;
            }
            features.add(Tree.LEAF);
            cuts.add(0);
            votes.add(counts);
            return;
        }
        Split split = found.get();
        features.add(offered[split.column]);
        cuts.add(split.cut);
        float[] column = columns[split.column];
        int middle = from;
        for (int i = from; i < to; i++) {
            int sample = samples[i];
            if (Float.isNaN(column[sample]) ? random.nextDouble() < split.lowerShare : column[sample] < split.cut) {
                samples[i] = samples[middle];
                samples[middle++] = sample;
            }
        }
        grow(from, middle, level + 1);
        grow(middle, to, level + 1);
    }

    private boolean isPure(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (labels[samples[i]] != labels[samples[from]]) {
                return false;
            }
        }
        return true;
    }

    private Optional<Split> bestSplit(int from, int to) {
        int wanted = (int) Math.ceil(Math.sqrt(columns.length));
        Split best = new Split(Tree.LEAF, 0, -1, 0);
        for (int draw = 0, found = 0; found < wanted && draw < 4 * wanted; draw++) {
            int column = random.nextInt(columns.length);
            // A cut between two samples follows the data, where one within their range would follow its spikes.
            double first = columns[column][samples[random.nextInt(from, to)]];
            double second = columns[column][samples[random.nextInt(from, to)]];
            double between = Double.isNaN(first)
                    ? second
                    : Double.isNaN(second) ? first : first + random.nextDouble() * (second - first);
            if (!Double.isNaN(between)) {
                Split split = measure(column, Math.rint(Tree.CUT_PARTS * between) / Tree.CUT_PARTS, from, to);
                found += split.gain >= 0 ? 1 : 0;
                best = split.gain > best.gain ? split : best;
            }
        }
        return best.gain < 0 ? Optional.empty() : Optional.of(best);
    }

    /** The gain is negative if a branch would be empty. */
    private Split measure(int column, double cut, int from, int to) {
        float[] values = columns[column];
        Arrays.fill(sides, 0);
        for (int i = from; i < to; i++) {
            float value = values[samples[i]];
            sides[3 * labels[samples[i]] + (value >= cut ? 1 : 0) + (Float.isNaN(value) ? 2 : 0)]++;
        }
        int below = 0;
        int above = 0;
        double gain = 0;
        for (int at = 0; at < sides.length; at += 3) {
            below += sides[at];
            above += sides[at + 1];
            gain -= mixing(sides[at], sides[at + 1]);
        }
        return new Split(
                column,
                cut,
                below == 0 || above == 0 ? -1 : Math.max(0, gain + mixing(below, above)),
                (double) below / (below + above));
    }

    /** Returns the entropy of two groups of samples, times their number. */
    private static double mixing(int one, int other) {
        return ENTROPY_TERMS[one + other] - ENTROPY_TERMS[one] - ENTROPY_TERMS[other];
    }
}
