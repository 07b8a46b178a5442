package org.phlegra.wavelet.internal.signal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;

/**
 * Puts the logs of several wells on one step, the coarsest among them, since a scale is counted in samples. Each sample
 * takes the nearest reading: interpolating would smooth the very roughness that is measured.
 *
 * @param step in the first well's unit of depth
 */
public record LogResampling(String curve, Unit unit, double step) {
    private static final int MOST_SAMPLES = 20_000_000;

    public static LogResampling of(List<Well> wells, String curve, Context context) {
        Unit unit = wells.getFirst().index().unit();
        DoubleSummaryStatistics steps = wells.stream()
                .mapToDouble(well -> stepOf(well) * well.index().unit().factorTo(unit))
                .summaryStatistics();
        if (steps.getMax() > 1.05 * steps.getMin()) {
            context.warn(
                    "the logs have steps from " + Decimals.rounded(steps.getMin(), 4) + " to "
                            + Decimals.rounded(steps.getMax(), 4) + " " + unit.symbol()
                            + ", and were thinned to the largest. Logs of different tools differ in roughness whatever the rock");
        }
        return new LogResampling(curve, unit, steps.getMax());
    }

    /** The mean of the ordinary steps, since depths are often rounded in the file. */
    private static double stepOf(Well well) {
        double[] depths =
                DoubleStream.of(well.index().values()).sorted().distinct().toArray();
        if (depths.length < 2) {
            throw new InputException(CurveFinder.place(well) + ": it has fewer than two depths");
        }
        double[] steps = IntStream.range(1, depths.length)
                .mapToDouble(i -> depths[i] - depths[i - 1])
                .toArray();
        double median = StatUtils.percentile(steps, 50);
        return DoubleStream.of(steps)
                .filter(step -> Math.abs(step - median) < median / 2)
                .average()
                .orElse(median);
    }

    /** Returns for each sample the well's row, or -1. */
    public int[] rows(Well well) {
        Sampling sampling = samplingOf(well);
        int[] rows = new int[sampling.count()];
        double[] distances = new double[rows.length];
        Arrays.fill(rows, -1);
        Arrays.fill(distances, 0.75);
        for (int row = 0; row < well.size(); row++) {
            double position = sampling.position(well.index().value(row));
            for (int sample = (int) position; sample <= (int) position + 1 && sample < rows.length; sample++) {
                if (Math.abs(position - sample) < distances[sample]) {
                    distances[sample] = Math.abs(position - sample);
                    rows[sample] = row;
                }
            }
        }
        return rows;
    }

    private Sampling samplingOf(Well well) {
        DoubleSummaryStatistics depths = well.index().statistics();
        double common = step * unit.factorTo(well.index().unit());
        // A step that is nearly the common one is kept, or a reading would be dropped now and then.
        double own = stepOf(well) > common / 1.05 ? stepOf(well) : common;
        double count = 1 + Math.rint((depths.getMax() - depths.getMin()) / own);
        if (count > MOST_SAMPLES) {
            throw new InputException(
                    CurveFinder.place(well) + ": its depths span more than " + Decimals.count(MOST_SAMPLES, "step"));
        }
        return new Sampling(depths.getMin(), own, (int) count);
    }

    public Signal signal(Well well, String name) {
        Curve log = CurveFinder.require(well, curve);
        if (!log.isNumeric()) {
            throw new InputException(CurveFinder.place(well) + ": " + log.mnemonic() + " holds text");
        }
        double[] values = IntStream.of(rows(well))
                .mapToDouble(row -> row < 0 ? Double.NaN : log.value(row))
                .toArray();
        return new Signal(
                name,
                Labels.withUnit("Depth", well.index().unit().symbol()),
                Labels.withUnit(log.mnemonic(), log.unit().symbol()),
                samplingOf(well),
                values,
                0,
                values.length);
    }
}
