package org.phlegra.wells.internal.classlog;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.Rows;
import org.phlegra.wells.internal.geometry.WellDepths;

/** Warns where classes may follow the wells, and not the rocks. */
public final class WellEffects {
    /** A class is a well's own if this share of it is there, while less than {@link #DOMINANT} of all samples are. */
    private static final double ALMOST_WHOLLY = 0.95;

    private static final double DOMINANT = 0.75;

    /** A class with less than this share of a well's samples is a rare rock, and no effect of the well. */
    private static final double LEAST_SHARE = 0.1;

    /** A curve stands apart if its low and high readings are both off, on average by this share of the usual range between them. */
    private static final double APART = 0.25;

    /** So it does if both are off by this factor, as with a wrong gain. */
    private static final double GAIN = 1.25;

    /** It must also be this many times as far off as the other wells usually are. */
    private static final double UNUSUAL = 2.5;

    private static final int FEWEST_READINGS = 100;
    private static final int SAMPLED = 2000;
    private static final int LISTED = 3;

    private record Range(String well, double low, double high) {}

    private WellEffects() {}

    /** Warns of the classes that lie almost wholly in one well. */
    public static void checkClasses(Classification all, Consumer<String> warnings) {
        for (ClassLog log : all.logs()) {
            int own = log.features().usable().length;
            List<String> classes = IntStream.range(
                            0, own < DOMINANT * all.samples() ? all.facies().size() : 0)
                    .filter(k -> {
                        long here = log.rowsOf(k).count();
                        return !all.facies().get(k).outliers()
                                && here > LEAST_SHARE * own
                                && all.logs().stream()
                                                .filter(other -> other != log)
                                                .flatMapToInt(other -> other.rowsOf(k))
                                                .limit(here)
                                                .count()
                                        <= (1 - ALMOST_WHOLLY) / ALMOST_WHOLLY * here;
                    })
                    .mapToObj(k -> all.facies().get(k).title())
                    .toList();
            if (!classes.isEmpty()) {
                warnings.accept(
                        String.join(" and ", classes) + (classes.size() > 1 ? " belong" : " belongs")
                                + " almost wholly to one well, " + log.well().name()
                                + "; that may be a rock which only it meets, or the calibration of its tools or the state of its hole");
            }
        }
    }

    /** Warns of each curve in which a well stands apart from the rest. */
    public static void checkCurves(List<FeatureLog> logs, FeatureSet features, Consumer<String> warnings) {
        for (int i = 0; i < features.size() && logs.size() > 1; i++) {
            int position = i;
            Feature feature = features.get(i);
            List<Range> ranges = logs.stream()
                    .filter(log -> feature.expression()
                            .names()
                            .noneMatch(name -> CurveFinder.find(log.well(), name)
                                    .filter(curve -> curve == log.well().index() || WellDepths.isGeometry(curve))
                                    .isPresent()))
                    .flatMap(log -> range(log, position).stream())
                    .toList();
            // Of two wells, each is as far from the other.
            List<String> apart = ranges.stream()
                    .skip(ranges.size() <= 2 ? 1 : 0)
                    .flatMap(range -> finding(range, ranges, feature).stream())
                    .toList();
            if (!apart.isEmpty()) {
                warnings.accept(feature.shownName() + " stands apart in " + Labels.firstOf(apart, LISTED)
                        + "; if the rocks are the same there, normalise it");
            }
        }
    }

    private static Optional<Range> range(FeatureLog log, int feature) {
        double[] sorted = Rows.sortedSample(log.usable(), log.values()[feature], SAMPLED);
        return sorted.length < FEWEST_READINGS
                ? Optional.empty()
                : Optional.of(new Range(
                        log.well().name(), sorted[sorted.length / 10], sorted[sorted.length - 1 - sorted.length / 10]));
    }

    private static Optional<String> finding(Range range, List<Range> all, Feature feature) {
        List<Range> others = all.stream().filter(other -> other != range).toList();
        double low = median(others, Range::low);
        double high = median(others, Range::high);
        ToDoubleFunction<Range> offset = one -> Math.abs(one.low - low + one.high - high) / 2;
        boolean scaled = !feature.isLogarithm() && isScaled(range.low, low) && isScaled(range.high, high);
        boolean apart = (range.low - low) * (range.high - high) > 0
                && (scaled || offset.applyAsDouble(range) > APART * (high - low))
                && offset.applyAsDouble(range) > UNUSUAL * median(others, offset);
        DoubleFunction<String> shown = value -> Decimals.significant(feature.shown(value), 3);
        return Optional.of(range.well + " (mostly " + shown.apply(range.low) + " to " + shown.apply(range.high)
                        + ", against " + shown.apply(low) + " to " + shown.apply(high)
                        + (others.size() == 1 ? " in " + others.getFirst().well : " elsewhere") + ")")
                .filter(text -> apart);
    }

    private static boolean isScaled(double reading, double usual) {
        return Math.min(reading, usual) > 0 && Math.max(reading, usual) > GAIN * Math.min(reading, usual);
    }

    private static double median(List<Range> ranges, ToDoubleFunction<Range> value) {
        double[] sorted = ranges.stream().mapToDouble(value).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
