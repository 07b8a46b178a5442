package org.phlegra.wells.internal.facies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Samples;

/**
 * The samples of one well.
 *
 * @param first the position of its first sample among those of all wells
 * @param depths in metres, from the top down
 * @param columns indexed {@code [feature][sample]}
 */
record Borehole(int first, double[] depths, double[][] columns) {
    /** Cuts columns that have a value for each of the samples into their wells. */
    static List<Borehole> split(Samples samples, double[][] columns) {
        List<Borehole> wells = new ArrayList<>();
        for (int from = 0, to = 1; to <= samples.size(); to++) {
            if (to == samples.size() || samples.well(to) != samples.well(from)) {
                int first = from;
                int end = to;
                wells.add(new Borehole(
                        first,
                        IntStream.range(first, end).mapToDouble(samples::depth).toArray(),
                        Stream.of(columns)
                                .map(column -> Arrays.copyOfRange(column, first, end))
                                .toArray(double[][]::new)));
                from = to;
            }
        }
        return wells;
    }

    /** Puts the columns of several wells one after another. */
    static double[][] join(List<double[][]> wells) {
        return IntStream.range(0, wells.getFirst().length)
                .mapToObj(i -> wells.stream()
                        .flatMapToDouble(well -> Arrays.stream(well[i]))
                        .toArray())
                .toArray(double[][]::new);
    }

    int size() {
        return depths.length;
    }

    /** Returns at each sample the mean of the values within so many metres above and below. */
    double[] smoothed(double[] values, double reach) {
        double[] sums = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
        }
        double[] means = new double[values.length];
        for (int i = 0, from = 0, to = 0; i < values.length; i++) {
            while (depths[from] < depths[i] - reach) {
                from++;
            }
            while (to < values.length && depths[to] <= depths[i] + reach) {
                to++;
            }
            means[i] = (sums[to] - sums[from]) / (to - from);
        }
        return means;
    }
}
