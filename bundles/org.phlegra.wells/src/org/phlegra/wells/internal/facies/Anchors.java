package org.phlegra.wells.internal.facies;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.figure.internal.track.Depths;

/**
 * Some samples of one well with their labels. They are found again by their depths and their readings.
 *
 * @param checks the sum of the readings of each, in spreads from their medians
 */
record Anchors(double[] depths, double[] checks, int[] labels) {
    private static final double SAME = 1e-4;

    /** Takes some rows of a well, given the label of each of its rows. */
    static Anchors of(Borehole well, int[] rows, IntUnaryOperator label) {
        return new Anchors(
                Arrays.stream(rows).mapToDouble(i -> well.depths()[i]).toArray(),
                Arrays.stream(rows)
                        .mapToDouble(i -> Decimals.round(check(well, i), 6))
                        .toArray(),
                Arrays.stream(rows).map(label).toArray());
    }

    static Anchors from(Fields fields, int classes) {
        Anchors anchors = new Anchors(fields.numbers("depths"), fields.numbers("checks"), fields.integers("labels"));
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

    private static double check(Borehole well, int row) {
        return Stream.of(well.columns())
                .mapToDouble(column -> column[row])
                .filter(Double::isFinite)
                .sum();
    }

    /** Returns the label of each sample of a well, if it has more than half of these anchors. */
    Optional<int[]> findIn(Borehole well) {
        int[] found = labelsIn(well);
        return 2 * Arrays.stream(found).filter(label -> label >= 0).count() > depths.length
                ? Optional.of(found)
                : Optional.empty();
    }

    /** Returns the label of each sample of a well that is one of these anchors. */
    int[] labelsIn(Borehole well) {
        Depths rows = new Depths(well.depths());
        int[] found =
                IntStream.generate(() -> Samples.UNLABELLED).limit(well.size()).toArray();
        for (int i = 0; i < depths.length; i++) {
            int end = rows.firstFrom(depths[i] + SAME);
            int row = rows.firstFrom(depths[i] - SAME);
            while (row < end && (found[row] >= 0 || Math.abs(check(well, row) - checks[i]) >= SAME)) {
                row++;
            }
            if (row < end) {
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
    long countWithin(Borehole well) {
        return Arrays.stream(depths)
                .filter(depth -> well.depths()[0] - SAME < depth && depth < well.depths()[well.size() - 1] + SAME)
                .count();
    }
}
