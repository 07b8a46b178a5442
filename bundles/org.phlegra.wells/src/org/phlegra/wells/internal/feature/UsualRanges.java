package org.phlegra.wells.internal.feature;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;

/** What the common logs read in rock, by which a wrong or a missing unit shows. */
public final class UsualRanges {
    /** The range in which the median of a log lies, in the first of the units that it is recorded in. */
    private record Range(double least, double greatest, List<Unit> units) {
        Range(double least, double greatest, String usual, String other) {
            this(least, greatest, List.of(Unit.of(usual), Unit.of(other)));
        }

        /** No neutron log stays under one per cent all the way. */
        boolean holds(double[] sorted, Unit unit) {
            double factor = unit.factorTo(units.getFirst());
            double median = factor * sorted[sorted.length / 2];
            return least <= median
                    && median <= greatest
                    && factor * sorted[sorted.length - 1 - sorted.length / 50] > 0.01;
        }
    }

    private static final Map<String, Range> BY_LOG = Map.of(
            "DT", new Range(38, 215, "µs/ft", "µs/m"),
            "DTS", new Range(60, 900, "µs/ft", "µs/m"),
            "RHOB", new Range(0.9, 5.5, "g/cm³", "kg/m³"),
            "NPHI", new Range(-0.15, 1, "v/v", "%"));

    private static final int SAMPLED = 1001;

    private UsualRanges() {}

    private static Optional<Range> rangeOf(Curve curve) {
        return CurveFinder.aliasesOf(CurveFinder.bareName(curve)).stream()
                .limit(1)
                .flatMap(name -> Stream.ofNullable(BY_LOG.get(name)))
                .findFirst()
                .filter(range -> curve.isNumeric());
    }

    /** Tells whether a curve is a slowness or a density. */
    static boolean isAlwaysPositive(Curve curve) {
        return rangeOf(curve).filter(range -> range.least > 0).isPresent();
    }

    /** Returns evenly chosen readings of a curve, in rising order. */
    static double[] sample(Curve curve) {
        return Rows.sortedSample(Rows.all(curve.size()), curve.values(), SAMPLED);
    }

    /** Returns the one unit in which a curve's readings are those of rock, if there is just one. */
    public static Optional<Unit> likelyUnit(Curve curve) {
        return rangeOf(curve).flatMap(range -> {
            double[] sorted = sample(curve);
            List<Unit> fitting = range.units.stream()
                    .filter(unit -> sorted.length > 0 && range.holds(sorted, unit))
                    .toList();
            return fitting.stream().findFirst().filter(unit -> fitting.size() == 1);
        });
    }

    /** Warns of a curve that no rock would give in the unit that it claims. It is left as it is. */
    public static void check(Well well, Curve curve, Consumer<String> warnings) {
        rangeOf(curve)
                .filter(range -> curve.unit().isKnown()
                        && curve.unit().converterTo(range.units.getFirst()).isPresent())
                .ifPresent(range -> {
                    double[] sorted = sample(curve);
                    if (sorted.length > 0 && !range.holds(sorted, curve.unit())) {
                        warnings.accept(CurveFinder.place(well) + ": " + curve.mnemonic() + " is typically "
                                + Decimals.significant(sorted[sorted.length / 2], 3) + " "
                                + curve.unit().symbol() + ", which is unlike rock; "
                                + likelyUnit(curve)
                                        .map(unit -> "it may be in " + unit.symbol())
                                        .orElse("check its unit"));
                    }
                });
    }

    /**
     * Tells whether two typical values of a log differ as its units would make them. Rocks do not differ 25-fold, as per cent and
     * fractions do, unless in resistivity; and slownesses seldom differ as feet and metres do.
     */
    public static boolean differAsUnitsDo(double one, double other, Unit unit) {
        double ratio = Math.max(one, other) / Math.min(one, other);
        return Math.min(one, other) > 0
                && !unit.isResistivity()
                && ratio > (unit.converterTo(Unit.of("µs/m")).isPresent() ? 2.7 : 25);
    }

    /** Returns the median of a curve's readings; {@code NaN} if it has none. */
    public static double median(Curve curve) {
        double[] sorted = sample(curve);
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
