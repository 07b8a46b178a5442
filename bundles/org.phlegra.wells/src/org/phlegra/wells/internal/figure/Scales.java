package org.phlegra.wells.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Unit;
import org.phlegra.figure.Axis;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.feature.Feature;

/** Chooses the axis on which people see a log. */
public final class Scales {
    /** The share of the values at each end that may fall off the axis, so that a spike does not flatten the rest. */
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
                    return of(feature.shownLabel(), feature.curveUnit(), feature.isLogarithm(), values);
                })
                .toList();
    }

    /** Returns a logarithmic axis for a resistivity, and for positive values with a long tail; otherwise a linear one. */
    public static Axis of(String label, Unit unit, boolean logarithmic, double[] values) {
        double[] sorted = sorted(values, false);
        boolean skewed = !unit.isKnown()
                && sorted.length > 0
                && low(sorted) > 0
                && high(sorted) > 12 * sorted[sorted.length / 2];
        return of(label, logarithmic || unit.isResistivity() || skewed, values);
    }

    /** Returns an axis of the given kind. */
    public static Axis of(String label, boolean logarithmic, double[] values) {
        double[] sorted = sorted(values, logarithmic);
        if (sorted.length == 0) {
            return Axis.linear(label, 0, 1);
        }
        return logarithmic
                ? Axis.decades(label, low(sorted), high(sorted))
                : Axis.covering(label, low(sorted), high(sorted));
    }

    private static double[] sorted(double[] values, boolean positive) {
        return Arrays.stream(values)
                .filter(value -> positive ? value > 0 : !Double.isNaN(value))
                .sorted()
                .toArray();
    }

    private static double low(double[] sorted) {
        return sorted[(int) (TAIL * sorted.length)];
    }

    private static double high(double[] sorted) {
        return sorted[sorted.length - 1 - (int) (TAIL * sorted.length)];
    }

    /** Returns the axis as a log plot has it: by custom, slowness and neutron porosity rise to the left. */
    public static Axis forTrack(Feature feature, Axis axis) {
        List<String> aliases = CurveFinder.aliasesOf(feature.shownName());
        return Stream.of("DT", "DTS", "NPHI").anyMatch(aliases::contains) ? axis.reversed() : axis;
    }
}
