package org.phlegra.wells.internal.feature;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.MissingValues;

/** Warns of data that read without fault but are probably not what they seem. It changes nothing. */
public final class Plausibility {

    private Plausibility() {}

    /** Warns of a depth that repeats or turns back, as when two runs were pasted into one file. */
    public static void checkOrder(Well well, Consumer<String> warnings) {
        double[] index = well.index().values();
        int[] all = Rows.all(index.length);
        int rising = Rows.where(all, row -> row > 0 && index[row] > index[row - 1]).length;
        double direction = 2 * rising >= index.length - 1 ? 1 : -1;
        int[] against = Rows.where(all, row -> row > 0 && direction * (index[row] - index[row - 1]) <= 0);
        if (against.length > 0) {
            warnings.accept(well.source() + ", line " + well.line(against[0]) + ": depth turns back or repeats, in "
                    + Decimals.count(against.length, "row") + " of " + well.name()
                    + "; beds are counted with all rows sorted by depth");
        }
    }

    /** The least of some values, how often it comes, and the next above it. */
    private record Extreme(double value, int repeats, double next) {
        /** Takes a sign of -1 for the greatest, and the next below it. */
        static Extreme of(double[] values, int sign) {
            double least = Double.POSITIVE_INFINITY;
            double next = least;
            int repeats = 0;
            for (double reading : values) {
                double value = sign * reading;
                if (value < least) {
                    next = least;
                    least = value;
                    repeats = 1;
                } else if (value <= least) {
                    repeats++;
                } else if (value < next) {
                    next = value;
                }
            }
            return new Extreme(sign * least, repeats, sign * next);
        }

        /** Tells whether it recurs, and far outside the other values, which reach to the other extreme. */
        boolean standsApart(Extreme other) {
            double range = Math.abs(other.value - next);
            return repeats >= 3 && range > 0 && Math.abs(value - next) > 3 * range;
        }
    }

    /** Warns of readings of a numeric curve that look like marks for missing ones, or like those of another unit. */
    public static void checkReadings(Well well, Curve curve, Consumer<String> warnings) {
        checkForMarker(well, curve, warnings);
        UsualRanges.check(well, curve, warnings);
    }

    /** Warns of one value that recurs far outside all others, such as a marker that was converted to another unit. */
    private static void checkForMarker(Well well, Curve curve, Consumer<String> warnings) {
        double[] values = curve.values();
        Extreme least = Extreme.of(values, 1);
        Extreme greatest = Extreme.of(values, -1);
        BiConsumer<Extreme, String> tell =
                (extreme, doubt) -> warnings.accept(CurveFinder.place(well) + ": " + curve.mnemonic() + " is "
                        + Decimals.exact(extreme.value) + " in " + Decimals.count(extreme.repeats, "row") + ", " + doubt
                        + "; if that means missing, give it to " + MissingValues.NULL);
        if (least.value <= 0 && UsualRanges.isAlwaysPositive(curve)) {
            tell.accept(least, "which no rock can be");
        } else if (least.standsApart(greatest)) {
            tell.accept(least, "far from its other values");
        }
        if (greatest.standsApart(least)) {
            tell.accept(greatest, "far from its other values");
        }
    }

    /** Warns of a feature whose level differs between wells as if its unit did. A resistivity may really do so. */
    public static void checkLevels(List<FeatureLog> logs, FeatureSet features, Consumer<String> warnings) {
        for (int i = 0; i < features.size() && logs.size() > 1; i++) {
            int feature = i;
            List<FeatureLog> usable = logs.stream()
                    .filter(log -> readings(log, feature).findAny().isPresent())
                    .toList();
            if (usable.isEmpty()) {
                continue;
            }
            double[] medians =
                    usable.stream().mapToDouble(log -> median(log, feature)).toArray();
            int lowest = IntStream.range(0, medians.length)
                    .reduce((a, b) -> medians[b] < medians[a] ? b : a)
                    .orElseThrow();
            int highest = IntStream.range(0, medians.length)
                    .reduce((a, b) -> medians[b] > medians[a] ? b : a)
                    .orElseThrow();
            if (!features.get(i).isLogarithm()
                    && UsualRanges.differAsUnitsDo(
                            medians[lowest], medians[highest], features.get(i).unit())) {
                warnings.accept("the median of " + features.get(i).text() + " is "
                        + Decimals.significant(medians[highest], 3) + " in "
                        + usable.get(highest).well().name() + " but " + Decimals.significant(medians[lowest], 3)
                        + " in "
                        + usable.get(lowest).well().name() + "; check their units");
            }
        }
    }

    private static DoubleStream readings(FeatureLog log, int feature) {
        return Arrays.stream(log.usable())
                .mapToDouble(row -> log.values()[feature][row])
                .filter(Double::isFinite);
    }

    private static double median(FeatureLog log, int feature) {
        double[] sorted = Rows.sortedSample(log.usable(), log.values()[feature], 1001);
        return sorted[sorted.length / 2];
    }
}
