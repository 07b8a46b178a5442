package org.phlegra.wells.internal.feature;

import java.util.Arrays;
import java.util.List;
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

    private record Extent(double least, double greatest, int count) {
        /** Leaves out the missing values, and one other. */
        static Extent of(double[] values, double leftOut) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            int count = 0;
            for (double value : values) {
                if (!Double.isNaN(value) && value - leftOut != 0) {
                    least = value < least ? value : least;
                    greatest = value > greatest ? value : greatest;
                    count++;
                }
            }
            return new Extent(least, greatest, count);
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
        Extent all = Extent.of(values, Double.NaN);
        boolean impossible = all.least <= 0 && UsualRanges.isAlwaysPositive(curve);
        if (impossible) {
            warnings.accept(CurveFinder.place(well) + ": " + curve.mnemonic() + " is " + Decimals.exact(all.least)
                    + " in " + Decimals.count(all.count - Extent.of(values, all.least).count, "row")
                    + ", which no rock can be; if that means missing, give it to " + MissingValues.NULL);
        }
        for (double extreme : impossible ? new double[] {all.greatest} : new double[] {all.least, all.greatest}) {
            Extent rest = Extent.of(values, extreme);
            int repeats = all.count - rest.count;
            double range = rest.greatest - rest.least;
            if (repeats >= 3 && range > 0 && Math.max(rest.least - extreme, extreme - rest.greatest) > 3 * range) {
                warnings.accept(CurveFinder.place(well) + ": " + curve.mnemonic() + " is " + Decimals.exact(extreme)
                        + " in " + Decimals.count(repeats, "row")
                        + ", far from its other values; if that means missing, give it to " + MissingValues.NULL);
            }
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
        double[] values = log.values()[feature];
        int[] rows = Rows.where(log.usable(), row -> Double.isFinite(values[row]));
        int count = Math.min(rows.length, 1001);
        return IntStream.range(0, count)
                .mapToDouble(i -> values[rows[(int) ((long) i * rows.length / count)]])
                .sorted()
                .toArray()[count / 2];
    }
}
