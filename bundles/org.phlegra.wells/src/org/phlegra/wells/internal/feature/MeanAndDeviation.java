package org.phlegra.wells.internal.feature;

import org.phlegra.core.util.Decimals;

/** The mean and the sample standard deviation of the values that are not missing; {@code NaN} where there are too few. */
public record MeanAndDeviation(double mean, double deviation) {
    /** Smaller values, such as a permeability in m², are written with an exponent. */
    private static final double TINY = 1e-9;

    public static MeanAndDeviation of(double[] all) {
        return of(all, 0, all.length);
    }

    /** Takes the values from one place up to another. */
    public static MeanAndDeviation of(double[] all, int from, int to) {
        // Summed from the first value, a constant keeps its own mean to the last bit.
        double origin = Double.NaN;
        double sum = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(all[i])) {
                origin = count++ == 0 ? all[i] : origin;
                sum += all[i] - origin;
            }
        }
        double mean = origin + sum / count;
        double squares = 0;
        for (int i = from; i < to; i++) {
            squares += Double.isNaN(all[i]) ? 0 : (all[i] - mean) * (all[i] - mean);
        }
        return new MeanAndDeviation(mean, count > 1 ? Math.sqrt(squares / (count - 1)) : Double.NaN);
    }

    /** Returns "mean ± deviation", to three digits of the larger. */
    @Override
    public String toString() {
        if (Double.isNaN(deviation)) {
            return Decimals.significant(mean, 3);
        }
        double size = Math.max(Math.abs(mean), deviation);
        if (size > 0 && size < TINY) {
            return Decimals.significant(mean, 3) + " ± " + Decimals.significant(deviation, 3);
        }
        int decimals = Decimals.decimalsFor(size, 3);
        return Decimals.fixed(mean, decimals) + " ± " + Decimals.fixed(deviation, decimals);
    }
}
