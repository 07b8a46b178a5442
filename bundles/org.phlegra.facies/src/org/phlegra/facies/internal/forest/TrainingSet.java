package org.phlegra.facies.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.gaps.SharedReadings;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.tree.SubspaceForest;

/**
 * The labelled samples of all wells, as the forest sees them.
 *
 * @param wells those that have labels
 */
record TrainingSet(SubspaceForest.Examples examples, List<Part> wells) {
    /** A class is drawn in proportion to this power of its size, so that a rare rock is not voted down everywhere. */
    private static final double CLASS_BALANCE = 0.75;

    /** Likewise a well within a class, so that one thick section does not define a rock. */
    private static final double WELL_BALANCE = 0.5;

    /** A stretch holds about one part in so many of its well's labels. */
    private static final int STRETCHES = 10;

    /** Descriptions up to this many metres apart, as those of plugs are, belong to one core. */
    private static final double LONGEST_BREAK = 2;

    /**
     * One well.
     *
     * @param first the position of its first example
     * @param rows its labelled samples, which are its examples
     * @param zones of all its samples, for a {@link BilateralFilter}
     * @param family the same for a well and its sidetracks, and counted from 0
     */
    record Part(WellSamples well, int first, int[] rows, int[] zones, int family) {
        /** Tells whether an example lies so close below the one before that the description has not broken off. */
        boolean adjoins(int i) {
            return i > 0
                    && (rows[i] == rows[i - 1] + 1
                            || well.depths()[rows[i]] - well.depths()[rows[i - 1]] <= LONGEST_BREAK);
        }
    }

    static TrainingSet of(Samples samples, List<WellSamples> wells, WindowFeatures features, Workers workers) {
        List<Part> parts = new ArrayList<>();
        int size = 0;
        Map<Integer, Integer> parents = SharedReadings.parents(samples);
        Map<Integer, Integer> families = new HashMap<>();
        for (WellSamples well : wells) {
            int[] rows = IntStream.range(0, well.size())
                    .filter(row -> samples.label(well.first() + row) >= 0)
                    .toArray();
            if (rows.length > 0) {
                int number = samples.well(well.first());
                int next = families.size();
                int family = families.computeIfAbsent(parents.getOrDefault(number, number), parent -> next);
                parts.add(new Part(well, size, rows, WindowFeatures.zones(well, samples), family));
                size += rows.length;
            }
        }
        int[] sources = features.sources();
        float[][] columns = new float[sources.length][size];
        workers.map(parts.size(), index -> {
            Part part = parts.get(index);
            float[][] own = features.columns(part.well, samples, part.rows);
            for (int column = 0; column < own.length; column++) {
                System.arraycopy(own[column], 0, columns[column], part.first, part.rows.length);
            }
            return index;
        });
        int[] labels = IntStream.range(0, samples.size())
                .map(samples::label)
                .filter(label -> label >= 0)
                .toArray();
        return new TrainingSet(
                new SubspaceForest.Examples(
                        columns,
                        sources,
                        features.plain(),
                        labels,
                        samples.labelNames().size()),
                parts);
    }

    int size() {
        return examples.labels().length;
    }

    /** Grows a forest on some of the examples. */
    SubspaceForest grow(IntPredicate shown, int trees, long seed, Workers workers) {
        int[] labels = examples.labels();
        double[] weights = new double[labels.length];
        double[] sizes = new double[examples.classes()];
        double[] sums = new double[examples.classes()];
        for (Part part : wells) {
            int[] own = IntStream.range(part.first, part.first + part.rows.length)
                    .filter(shown)
                    .toArray();
            double[] counts = new double[sizes.length];
            for (int i : own) {
                counts[labels[i]]++;
                sizes[labels[i]]++;
            }
            double[] each = Arrays.stream(counts)
                    .map(count -> StrictMath.pow(count, WELL_BALANCE - 1))
                    .toArray();
            for (int i : own) {
                weights[i] = each[labels[i]];
                sums[labels[i]] += weights[i];
            }
        }
        double[] factors = IntStream.range(0, sizes.length)
                .mapToDouble(k -> sizes[k] > 0 ? StrictMath.pow(sizes[k], CLASS_BALANCE) / sums[k] : 0)
                .toArray();
        Arrays.setAll(weights, i -> weights[i] * factors[labels[i]]);
        return SubspaceForest.grow(examples, weights, trees, seed, workers);
    }

    /** Returns for each example the family of its well. */
    int[] familyNumbers() {
        return wells.stream()
                .flatMapToInt(part -> Arrays.stream(part.rows).map(row -> part.family))
                .toArray();
    }

    /**
     * Returns for each example the number of its stretch, which is held back whole. A stretch ends where the description
     * breaks off, or once it is long enough at the next contact. It never ends within a bed, whose other part would give
     * the answer away.
     */
    int[] stretchNumbers() {
        int[] numbers = new int[size()];
        int number = -1;
        for (Part part : wells) {
            for (int i = 0, start = 0; i < part.rows.length; i++) {
                int at = part.first + i;
                if (!part.adjoins(i)
                        || examples.labels()[at] != examples.labels()[at - 1]
                                && (i - start) * STRETCHES >= part.rows.length) {
                    number++;
                    start = i;
                }
                numbers[at] = number;
            }
        }
        return numbers;
    }

    /** Returns for each example the number of its bed: an unbroken run of one label. */
    int[] bedNumbers() {
        int[] stretches = stretchNumbers();
        int[] beds = new int[size()];
        for (int i = 1; i < beds.length; i++) {
            beds[i] = beds[i - 1]
                    + (stretches[i] == stretches[i - 1] && examples.labels()[i] == examples.labels()[i - 1] ? 0 : 1);
        }
        return beds;
    }
}
