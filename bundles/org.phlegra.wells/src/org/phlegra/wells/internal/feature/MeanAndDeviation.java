package org.phlegra.wells.internal.feature;

import java.util.Arrays;
import org.phlegra.core.util.Decimals;

/** The mean and the sample standard deviation of the values that are not missing; {@code NaN} where there are too few. */
public record MeanAndDeviation(double mean, double deviation) {

    public static MeanAndDeviation of(double[] all) {
        double[] values =
                Arrays.stream(all).filter(value -> !Double.isNaN(value)).toArray();
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new MeanAndDeviation(mean, values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : Double.NaN);
    }

    /** Returns "mean ± deviation", to three digits of the larger. */
    @Override
    public String toString() {
        if (Double.isNaN(deviation)) {
            return Decimals.significant(mean, 3);
        }
        int decimals = Decimals.decimalsFor(Math.max(Math.abs(mean), deviation), 3);
        return Decimals.fixed(mean, decimals) + " ± " + Decimals.fixed(deviation, decimals);
    }
}
