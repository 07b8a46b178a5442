package org.phlegra.facies.internal.gaps;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;

/** The usual level and spread of each feature, which a few spikes do not move. */
public record RobustScaler(double[] medians, double[] spreads) {
    /** The distance from the 10th to the 90th percentile of a normal distribution. */
    private static final double DECILES = 2.563;

    /** Values are squeezed ever more from about this many spreads outwards. */
    private static final double KNEE = 1.5;

    /** Measures columns. One without any value gets no spread, so that it stays missing wherever this is applied. */
    public static RobustScaler of(double[][] columns) {
        RobustScaler scaler = new RobustScaler(new double[columns.length], new double[columns.length]);
        for (int i = 0; i < columns.length; i++) {
            double[] sorted =
                    Arrays.stream(columns[i]).filter(Double::isFinite).sorted().toArray();
            int last = sorted.length - 1;
            if (last < 0) {
                scaler.spreads[i] = Double.NaN;
                continue;
            }
            double inner = sorted[last - last / 10] - sorted[last / 10];
            double whole = sorted[last] - sorted[0];
            scaler.medians[i] = sorted[last / 2];
            scaler.spreads[i] = inner > 0 ? inner / DECILES : whole > 0 ? whole / DECILES : 1;
        }
        return scaler;
    }

    /** Loads what {@link #toFields} wrote. */
    public static RobustScaler from(Fields fields) {
        RobustScaler scaler = new RobustScaler(fields.numbers("medians"), fields.numbers("spreads"));
        if (scaler.spreads.length != scaler.medians.length
                || !Arrays.stream(scaler.medians).allMatch(Double::isFinite)
                || !Arrays.stream(scaler.spreads).allMatch(spread -> spread > 0)) {
            throw new InputException("each of its \"medians\" needs one of its \"spreads\", above 0");
        }
        return scaler;
    }

    public Fields toFields() {
        return Fields.EMPTY.with("medians", medians).with("spreads", spreads);
    }

    /** Returns values in spreads from the median, with the tails drawn in. */
    public double[][] apply(double[][] columns) {
        if (columns.length != medians.length) {
            throw new InputException("the model's \"medians\" do not match its \"curves\"");
        }
        return IntStream.range(0, columns.length)
                .mapToObj(i -> Arrays.stream(columns[i])
                        .map(value -> KNEE * FastMath.asinh((value - medians[i]) / spreads[i] / KNEE))
                        .toArray())
                .toArray(double[][]::new);
    }
}
