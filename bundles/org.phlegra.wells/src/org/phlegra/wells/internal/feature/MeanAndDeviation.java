package org.phlegra.wells.internal.feature;

import java.util.DoubleSummaryStatistics;
import org.phlegra.core.util.Decimals;

/** The mean and the sample standard deviation of the values that are not missing; {@code NaN} where there are too few. */
public record MeanAndDeviation(double mean, double deviation) {

    public static MeanAndDeviation of(double[] all) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (double value : all) {
            if (!Double.isNaN(value)) {
                values.accept(value);
            }
        }
        double mean = values.getCount() == 0 ? Double.NaN : values.getAverage();
        double squares = 0;
        for (double value : all) {
            squares += Double.isNaN(value) ? 0 : (value - mean) * (value - mean);
        }
        return new MeanAndDeviation(
                mean, values.getCount() > 1 ? Math.sqrt(squares / (values.getCount() - 1)) : Double.NaN);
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
