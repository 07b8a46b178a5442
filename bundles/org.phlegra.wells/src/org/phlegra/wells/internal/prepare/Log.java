package org.phlegra.wells.internal.prepare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.feature.FeatureLog;

/**
 * One curve against depth, from the top down.
 *
 * <p>Codes, such as those of a lithology, are never averaged. A resistivity is averaged in its logarithm, in which its
 * noise is about even.
 */
public record Log(Depths depths, Curve curve) {
    private static final int MOST_CODES = 30;

    /** Returns a curve of a well whose rows already run from the top down. */
    static Log of(Well well, Curve curve) {
        return new Log(new Depths(well.index().values()), curve);
    }

    /** Returns a well with its rows from the top down, and its index in a unit if that is a known length. */
    public static Well downwards(Well well, Unit unit) {
        int[] order = FeatureLog.depthOrder(well);
        List<Curve> curves = new ArrayList<>(
                well.curves().stream().map(curve -> curve.select(order)).toList());
        double factor = well.index().unit().factorTo(unit);
        if (factor != 1) {
            double[] depths = Arrays.stream(curves.getFirst().values())
                    .map(depth -> Decimals.round(depth * factor, 6))
                    .toArray();
            curves.set(0, Curve.of(well.index().mnemonic(), unit, depths));
        }
        return like(well, curves)
                .from(well.source(), Arrays.stream(order).map(well::line).toArray());
    }

    /** Returns a well of other curves with the name, header and source of this one. */
    static Well like(Well well, List<Curve> curves) {
        return Well.of(well.name(), curves).withHeader(well.header()).from(well.source());
    }

    /** Tells a measurement from text, and from a handful of whole numbers that keep recurring. */
    public static boolean isContinuous(Curve curve) {
        if (!curve.isNumeric()) {
            return false;
        }
        long different = Arrays.stream(curve.values())
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(MOST_CODES + 1)
                .count();
        boolean whole = Arrays.stream(curve.values()).noneMatch(value -> value % 1 > 0 || value % 1 < 0);
        return !whole || different > MOST_CODES || different * 4 > curve.count();
    }

    private boolean isLogarithmic() {
        return curve.unit().isResistivity() && curve.statistics().getMin() > 0;
    }

    /** Returns the values in the form in which they are averaged. */
    double[] working() {
        return isLogarithmic() ? Arrays.stream(curve.values()).map(Math::log).toArray() : curve.values();
    }

    /** Returns a curve like this one from {@link #working} values. Ten digits drop the noise of the round trip. */
    Curve from(double[] working) {
        boolean logarithmic = isLogarithmic();
        double[] values = Arrays.stream(working)
                .map(value -> logarithmic ? Math.exp(value) : value)
                .map(value -> Decimals.round(value, Decimals.decimalsFor(Math.abs(value), 10)))
                .toArray();
        return Curve.of(curve.mnemonic(), curve.unit(), values).describedAs(curve.description());
    }

    /** Returns the curve at other depths: interpolated, never across a gap; for codes, from the nearest sample. */
    Curve at(double[] targets) {
        if (isContinuous(curve)) {
            double[] values = working();
            return from(Arrays.stream(targets)
                    .map(depth -> interpolate(values, depth))
                    .toArray());
        }
        int[] rows = Arrays.stream(targets)
                .mapToInt(depth -> depths.sampleAt(depth).orElse(-1))
                .toArray();
        Curve picked = curve.isNumeric()
                ? Curve.of(
                        curve.mnemonic(),
                        curve.unit(),
                        Arrays.stream(rows)
                                .mapToDouble(row -> row < 0 ? Double.NaN : curve.value(row))
                                .toArray())
                : Curve.ofText(
                        curve.mnemonic(),
                        curve.unit(),
                        Arrays.stream(rows)
                                .mapToObj(row -> row < 0 ? "" : curve.text(row))
                                .toList());
        return picked.describedAs(curve.description());
    }

    double interpolate(double[] values, double depth) {
        double tolerance = 1e-4 * depths.step();
        int below = depths.firstFrom(depth - tolerance);
        if (below < depths.size() && depths.at(below) <= depth + tolerance) {
            return values[below];
        }
        if (depths.followsGap(below)) {
            return Double.NaN;
        }
        double share = (depth - depths.at(below - 1)) / (depths.at(below) - depths.at(below - 1));
        return values[below - 1] + share * (values[below] - values[below - 1]);
    }
}
