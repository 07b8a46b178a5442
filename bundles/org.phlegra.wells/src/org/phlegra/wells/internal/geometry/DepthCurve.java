package org.phlegra.wells.internal.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.wells.internal.feature.FeatureLog;

/**
 * A curve that gives another depth for each of a well's own, such as the true vertical one. Beyond its ends the hole is taken to
 * go straight on.
 */
final class DepthCurve {
    private static final Map<DepthReference, List<String>> NAMES = Map.of(
            DepthReference.MD, List.of("MD", "DEPTH_MD"),
            DepthReference.TVD,
                    List.of("TVD", "TVDKB", "TVDRKB", "TVDRT", "TVDBRT", "TVDDF", "TVD_KB", "TVD_RKB", "DEPTH_TVD"),
            DepthReference.TVDSS,
                    List.of("TVDSS", "SSTVD", "TVDMSL", "TVD_SS", "TVD_MSL", "Z_LOC", "ELEVATION", "ELEV", "Z"));

    /** The slope at an end is measured over this many metres, so that rounded values do not tilt it. */
    private static final double END_LENGTH = 20;

    /** No hole climbs by this share of its length. */
    private static final double STEEP = 0.35;

    /** A hole is known well enough for this many metres beyond its last measurement, as between the instrument and the bit. */
    static final double REACH = 50;

    private final Curve source;
    private final double reach;
    private final Rising own;
    private final double[] values;
    private final double[] deepest;
    private final Rising reached;
    private final double slopeAbove;
    private final double slopeBelow;

    /** Numbers that never decrease. {@link Depths} would also look for their step and their gaps, which is most of its cost. */
    private record Rising(double[] values) {
        int size() {
            return values.length;
        }

        double at(int index) {
            return values[index];
        }

        int firstFrom(double value) {
            int found = Arrays.binarySearch(values, value);
            while (found > 0 && values[found - 1] >= value) {
                found--;
            }
            return found < 0 ? -found - 1 : found;
        }
    }

    private DepthCurve(Well well, Curve curve, DepthReference reference, boolean flipped) {
        int[] order = FeatureLog.depthOrder(well);
        int[] rows = curve.count() == order.length
                ? order
                : Arrays.stream(order).filter(row -> !curve.isMissing(row)).toArray();
        int last = rows.length - 1;
        this.source = curve;
        this.reach = REACH * Unit.METRE.factorTo(well.index().unit());
        this.own = new Rising(well.index().select(rows).values());
        double factor = curve.unit().factorTo(well.index().unit());
        double sign = (flipped ? -1 : 1)
                * sign(
                        curve,
                        reference,
                        curve.value(rows[last]),
                        factor * (curve.value(rows[last]) - curve.value(rows[0])) / (own.at(last) - own.at(0)));
        this.values = curve.select(rows).values();
        this.deepest = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            values[i] *= sign * factor;
            deepest[i] = i == 0 || values[i] > deepest[i - 1] ? values[i] : deepest[i - 1];
        }
        this.reached = new Rising(deepest);
        double end = END_LENGTH * Unit.METRE.factorTo(well.index().unit());
        this.slopeAbove = slope(0, Math.min(last, own.firstFrom(own.at(0) + end)));
        this.slopeBelow = slope(Math.max(0, own.firstFrom(own.at(last) - end) - 1), last);
    }

    /** Returns -1 for a curve that rises upwards. Down a steep hole its trend tells; along a level one, its name or else the sign of its values. */
    private static double sign(Curve curve, DepthReference reference, double value, double trend) {
        if (Trajectory.isComputed(curve)) {
            return 1;
        }
        if (reference == DepthReference.TVDSS && Math.abs(trend) > STEEP) {
            return Math.signum(trend);
        }
        return value < 0
                        || reference == DepthReference.TVDSS && curve.mnemonic().matches("(?i)ELEV.*")
                ? -1
                : 1;
    }

    /** Tells whether the name and the unit of a curve are those of one kind of depth. Z is as often an impedance, and needs a unit of length. */
    static boolean holds(Curve curve, DepthReference reference) {
        String name = CurveFinder.bareName(curve).toUpperCase(Locale.ROOT);
        return curve.isNumeric()
                && NAMES.getOrDefault(reference, List.of()).contains(name)
                && (curve.unit().converterTo(Unit.METRE).isPresent()
                        || !curve.unit().isKnown() && !name.equals("Z"));
    }

    /** Returns a well's curve of one kind of depth. A constant in a file, such as the height of the ground in every row, is none. */
    static Optional<DepthCurve> find(Well well, DepthReference reference) {
        return well.curves().stream()
                .skip(1)
                .filter(curve ->
                        holds(curve, reference) && curve.count() > 1 && (Trajectory.isComputed(curve) || varies(curve)))
                .sorted(Comparator.comparingInt(curve -> NAMES.getOrDefault(reference, List.of())
                        .indexOf(CurveFinder.bareName(curve).toUpperCase(Locale.ROOT))))
                .map(curve -> new DepthCurve(well, curve, reference, false))
                .filter(curve -> curve.base() > curve.top())
                .findFirst();
    }

    private static boolean varies(Curve curve) {
        return IntStream.range(0, curve.size())
                        .mapToDouble(curve::value)
                        .filter(Double::isFinite)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** Returns this curve of depths below sea level, or the same with the other sign if that has the smaller misfit to what else is known. */
    DepthCurve orFlipped(Well well, ToDoubleFunction<DepthCurve> misfit) {
        DepthCurve other = new DepthCurve(well, source, DepthReference.TVDSS, true);
        return !Trajectory.isComputed(source) && misfit.applyAsDouble(other) < misfit.applyAsDouble(this)
                ? other
                : this;
    }

    private double slope(int from, int to) {
        double slope = (values[to] - values[from]) / (own.at(to) - own.at(from));
        return Double.isFinite(slope) && Math.abs(slope - 1) > 0.002 ? slope : 1;
    }

    String name() {
        return source.mnemonic();
    }

    /** Returns the well's own depth at which the curve begins. */
    double top() {
        return own.at(0);
    }

    double base() {
        return own.at(own.size() - 1);
    }

    /** Returns how much it changes for each unit of the well's own depth, from end to end. */
    double meanSlope() {
        return (values[values.length - 1] - values[0]) / (base() - top());
    }

    boolean startsVertical() {
        return Math.abs(slopeAbove - 1) < 0.004;
    }

    /** Tells whether the curve reaches an own depth, or nearly. A hole that is vertical where the curve begins is so above that too. */
    boolean covers(double depth) {
        return depth <= base() + reach && (depth >= top() - reach || startsVertical());
    }

    /** Returns the height between the shallowest and the deepest of its values from one own depth to another. */
    double span(double from, double to) {
        double least = Math.min(at(from), at(to));
        double greatest = Math.max(at(from), at(to));
        for (int i = own.firstFrom(from), end = own.firstFrom(to); i < end; i++) {
            least = values[i] < least ? values[i] : least;
            greatest = values[i] > greatest ? values[i] : greatest;
        }
        return greatest - least;
    }

    /** Returns the most by which the hole rises above the deepest that it has been. */
    double climb() {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> deepest[i] - values[i])
                .max()
                .orElse(0);
    }

    double at(double depth) {
        return interpolate(values, depth, slopeAbove, slopeBelow);
    }

    /** Returns the greatest value at or above an own depth. */
    double deepestAt(double depth) {
        return interpolate(deepest, depth, Math.max(0, slopeAbove), Math.max(0, slopeBelow));
    }

    private double interpolate(double[] samples, double depth, double above, double below) {
        int next = own.firstFrom(depth);
        if (next == 0 || next == samples.length) {
            int end = Math.min(next, samples.length - 1);
            return samples[end] + (next == 0 ? above : below) * (depth - own.at(end));
        }
        return samples[next]
                + (samples[next] - samples[next - 1]) * (depth - own.at(next)) / (own.at(next) - own.at(next - 1));
    }

    /** Returns the own depth at which the hole first reaches a value. Past a level end it is taken to be vertical. */
    double firstReaching(double value) {
        int next = reached.firstFrom(value);
        if (next == 0 || next == values.length) {
            int end = Math.min(next, values.length - 1);
            double slope = next == 0 ? slopeAbove : slopeBelow;
            return own.at(end) + (value - deepest[end]) / (slope > 0.05 ? slope : 1);
        }
        return own.at(next)
                + (own.at(next) - own.at(next - 1)) * (value - deepest[next]) / (deepest[next] - deepest[next - 1]);
    }
}
