package org.phlegra.wells.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.data.Unit;
import org.phlegra.figure.Axis;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.feature.Feature;

/** Chooses the axis on which people see a log. */
public final class Scales {
    /** The share of the values at each end that are spikes, and say nothing of the shape of the rest. */
    private static final double TAIL = 0.001;

    private static final int SAMPLED = 50_000;

    private Scales() {}

    /** Returns one axis per feature, for its shown values in all wells. */
    public static List<Axis> of(Classification classification) {
        int stride = 1 + classification.samples() / SAMPLED;
        return IntStream.range(0, classification.features().size())
                .mapToObj(i -> {
                    Feature feature = classification.features().get(i);
                    double[] values = classification.logs().stream()
                            .flatMapToDouble(log -> log.classified()
                                    .filter(row -> row % stride == 0)
                                    .mapToDouble(
                                            row -> feature.shown(log.features().values()[i][row])))
                            .toArray();
                    return of(classification.label(feature), feature.curveUnit(), feature.isLogarithm(), values);
                })
                .toList();
    }

    /** Returns a logarithmic axis for a resistivity, and for positive values with a long tail; otherwise a linear one. */
    public static Axis of(String label, Unit unit, boolean logarithmic, double[] values) {
        return Axis.spanning(label, logarithmic || unit.isResistivity() || !unit.isKnown() && isSkewed(values), values);
    }

    private static boolean isSkewed(double[] values) {
        double[] sorted = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        return sorted.length > 0 && low(sorted) > 0 && high(sorted) > 12 * sorted[sorted.length / 2];
    }

    private static double low(double[] sorted) {
        return sorted[(int) (TAIL * sorted.length)];
    }

    private static double high(double[] sorted) {
        return sorted[sorted.length - 1 - (int) (TAIL * sorted.length)];
    }
}
