package org.phlegra.wells.internal.prepare;

import java.util.Arrays;
import org.phlegra.core.data.Depths;

/** Filters that go by depth, so uneven sampling does no harm. None reaches across a gap or fills one. */
final class Filters {
    /** The median absolute deviation of normal values is this share of their standard deviation. */
    private static final double MAD_PER_DEVIATION = 0.6745;

    /** Computes a row's new value from the rows {@code from} up to {@code to} around it. */
    @FunctionalInterface
    private interface Neighbourhood {
        double at(int row, int from, int to);
    }

    private Filters() {}

    /**
     * Replaces each value that is more than some robust standard deviations from the median around it by that median
     * (a Hampel filter). A bed thicker than half the window is kept, with its edges.
     */
    static double[] despike(Depths depths, double[] values, double window, double deviations) {
        return map(depths, values, window / 2, (row, from, to) -> {
            double[] near = Arrays.copyOfRange(values, from, to);
            double median = median(near);
            Arrays.setAll(near, i -> Math.abs(near[i] - median));
            return Math.abs(values[row] - median) > deviations * median(near) / MAD_PER_DEVIATION
                    ? median
                    : values[row];
        });
    }

    /** Smooths with a Gaussian that halves the amplitude at a wavelength. It shifts no contact and does not ring. */
    static double[] lowPass(Depths depths, double[] values, double wavelength) {
        double deviation = wavelength * Math.sqrt(Math.log(2) / 2) / Math.PI;
        return map(depths, values, 4 * deviation, (row, from, to) -> {
            double sum = 0;
            double weights = 0;
            for (int i = from; i < to; i++) {
                double distance = (depths.at(i) - depths.at(row)) / deviation;
                double weight = Math.exp(-distance * distance / 2);
                sum += weight * values[i];
                weights += weight;
            }
            return sum / weights;
        });
    }

    private static double[] map(Depths depths, double[] values, double reach, Neighbourhood filter) {
        double[] filtered = values.clone();
        int from = 0;
        int to = 0;
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row])) {
                continue;
            }
            if (breaks(depths, values, row)) {
                from = row;
            }
            from = Math.max(from, depths.firstFrom(depths.at(row) - reach));
            to = Math.max(to, row + 1);
            int limit = depths.firstFrom(Math.nextUp(depths.at(row) + reach));
            while (to < limit && !breaks(depths, values, to)) {
                to++;
            }
            filtered[row] = filter.at(row, from, to);
        }
        return filtered;
    }

    private static boolean breaks(Depths depths, double[] values, int row) {
        return depths.followsGap(row) || Double.isNaN(values[row]) || Double.isNaN(values[row - 1]);
    }

    private static double median(double[] values) {
        Arrays.sort(values);
        return (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
    }
}
