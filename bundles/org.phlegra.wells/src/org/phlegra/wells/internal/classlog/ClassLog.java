package org.phlegra.wells.internal.classlog;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.numerics.internal.clustering.ClusterValidity;
import org.phlegra.wells.internal.feature.FeatureLog;

/**
 * The classes of one well, row by row from the top down.
 *
 * @param memberships indexed {@code [class][row]}; {@code NaN} in a row without a class
 * @param classes the class of the largest membership (MCM), or with costs the cheapest; or -1
 * @param confusion one less the gap between the two largest memberships, or {@code NaN}
 * @param unfamiliar the rows that are unlike anything the model learned from
 * @param accuracyDeviation if the memberships are probabilities; see {@link Model#accuracyDeviation}
 */
public record ClassLog(
        FeatureLog features,
        double[][] memberships,
        int[] classes,
        double[] confusion,
        BitSet unfamiliar,
        OptionalDouble accuracyDeviation) {
    /** Derives the classes and the confusion index from the memberships. */
    public static ClassLog of(
            FeatureLog features,
            double[][] memberships,
            Optional<ErrorCosts> costs,
            BitSet unfamiliar,
            OptionalDouble accuracyDeviation) {
        int[] classes = new int[features.order().length];
        double[] confusion = new double[classes.length];
        Arrays.fill(classes, -1);
        Arrays.fill(confusion, Double.NaN);
        for (int row : features.usable()) {
            int best = 0;
            double second = 0;
            for (int k = 1; k < memberships.length; k++) {
                second = Math.max(second, Math.min(memberships[k][row], memberships[best][row]));
                best = memberships[k][row] > memberships[best][row] ? k : best;
            }
            classes[row] = costs.isPresent() ? costs.get().cheapest(memberships, row) : best;
            confusion[row] = ClusterValidity.confusion(memberships[best][row], second);
        }
        return new ClassLog(features, memberships, classes, confusion, unfamiliar, accuracyDeviation);
    }

    /** Returns the log with each class added into its target, one of so many. */
    ClassLog merged(int[] targets, int count, Optional<ErrorCosts> costs) {
        double[][] sums = new double[count][classes.length];
        for (int k = 0; k < targets.length; k++) {
            double[] sum = sums[targets[k]];
            double[] own = memberships[k];
            Arrays.setAll(sum, row -> sum[row] + own[row]);
        }
        return of(features, sums, costs, unfamiliar, accuracyDeviation);
    }

    /** Returns the membership of a row's own class. */
    public double confidence(int row) {
        return memberships[classes[row]][row];
    }

    public Well well() {
        return features.well();
    }

    public Depths depths() {
        return features.depths();
    }

    /** Returns the rows that have a class. */
    public IntStream classified() {
        return Arrays.stream(features.usable());
    }

    /** Returns the rows of one class. */
    public IntStream rowsOf(int k) {
        int[] rows = new int[features.usable().length];
        int count = 0;
        for (int row : features.usable()) {
            if (classes[row] == k) {
                rows[count++] = row;
            }
        }
        return Arrays.stream(rows, 0, count);
    }

    /** Tells whether a row is the first of a bed: the one above has another class, or none, or is across a gap. */
    public boolean startsBed(int row) {
        return depths().followsGap(row) || classes[row - 1] != classes[row];
    }

    /** Returns the depths from the first row with a class to the last, if any has one. */
    public Optional<Interval> extent() {
        int[] rows = features.usable();
        return rows.length == 0
                ? Optional.empty()
                : Optional.of(Interval.of(well().name(), depths().top(rows[0]), depths().base(rows[rows.length - 1])));
    }
}
