package org.phlegra.facies.internal.forest;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Decimals;

/**
 * Some samples of one well with their labels. They are found again by their depths and their readings.
 *
 * @param checks the sum of the readings of each, in spreads from their medians
 */
record LabelledSamples(double[] depths, double[] checks, int[] labels) {
    private static final double SAME = 1e-4;

    /** Takes some rows of a well, given the label of each of its rows. */
    static LabelledSamples of(WellSamples well, int[] rows, IntUnaryOperator label) {
        return new LabelledSamples(
                Arrays.stream(rows).mapToDouble(i -> well.depths()[i]).toArray(),
                Arrays.stream(rows)
                        .mapToDouble(i -> Decimals.round(check(well, i), 6))
                        .toArray(),
                Arrays.stream(rows).map(label).toArray());
    }

    static LabelledSamples from(Fields fields, int classes) {
        LabelledSamples anchors =
                new LabelledSamples(fields.numbers("depths"), fields.numbers("checks"), fields.integers("labels"));
        if (anchors.checks.length != anchors.depths.length
                || anchors.labels.length != anchors.depths.length
                || Arrays.stream(anchors.labels).anyMatch(label -> label < 0 || label >= classes)) {
            throw new InputException("each of the \"anchors\" needs a depth, a check and one of the classes");
        }
        return anchors;
    }

    Fields toFields() {
        return Fields.EMPTY.with("depths", depths).with("checks", checks).with("labels", labels);
    }

    private static double check(WellSamples well, int row) {
        double sum = 0;
        for (double[] column : well.columns()) {
            sum += Double.isNaN(column[row]) ? 0 : column[row];
        }
        return sum;
    }

    /** Returns the label of each sample of a well, if it has more than half of these anchors. */
    Optional<int[]> findIn(WellSamples well) {
        return 2 * countIn(well) > depths.length ? Optional.of(labelsIn(well)) : Optional.empty();
    }

    /** Returns how many of these anchors are samples of a well. */
    int countIn(WellSamples well) {
        int count = 0;
        for (int i = 0; i < depths.length; i++) {
            count += find(i, well, row -> true) >= 0 ? 1 : 0;
        }
        return count;
    }

    /** Returns the first free row with the depth and the readings of an anchor, or -1. */
    private int find(int anchor, WellSamples well, IntPredicate free) {
        for (int row = well.firstFrom(depths[anchor] - SAME);
                row < well.size() && well.depths()[row] < depths[anchor] + SAME;
                row++) {
            if (free.test(row) && Math.abs(check(well, row) - checks[anchor]) < SAME) {
                return row;
            }
        }
        return -1;
    }

    /** Returns the label of each sample of a well that is one of these anchors. */
    private int[] labelsIn(WellSamples well) {
        int[] found =
                IntStream.generate(() -> Samples.UNLABELLED).limit(well.size()).toArray();
        for (int i = 0; i < depths.length; i++) {
            int row = find(i, well, other -> found[other] < 0);
            if (row >= 0) {
                found[row] = labels[i];
            }
        }
        return found;
    }

    /** Gives each sample that has a label wholly to that class. */
    static void pin(int[] labels, double[][] memberships) {
        for (int i = 0; i < labels.length; i++) {
            for (int k = 0; labels[i] >= 0 && k < memberships.length; k++) {
                memberships[k][i] = labels[i] == k ? 1 : 0;
            }
        }
    }

    /** Returns how many of these anchors lie between the first and the last depth of a well. */
    long countWithin(WellSamples well) {
        return Arrays.stream(depths)
                .filter(depth -> well.depths()[0] - SAME < depth && depth < well.depths()[well.size() - 1] + SAME)
                .count();
    }
}
