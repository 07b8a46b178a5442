package org.phlegra.facies.internal.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;

/** The accuracy to expect in each well whose memberships are calibrated probabilities. */
public record ExpectedAccuracy(List<Estimate> wells) {
    /** Below this, a well earns a warning. */
    private static final double LOW = 0.7;

    /** So does a long stretch below this, which the mean of its well would hide. */
    private static final double WEAK = 0.6;

    /** A long stretch has at least one part in so many of a well's samples. */
    private static final int LONG = 6;

    /** So many standard deviations each way hold nine wells in ten. */
    private static final double RANGE = 1.645;

    /** The deviation of the accuracy at unfamiliar depths, which may be a rock that no class stands for. */
    private static final double UNFAMILIAR_DEVIATION = 0.4;

    private static final int WARNED_WELLS = 10;

    /**
     * One well.
     *
     * @param samples those that it is about: all but the described ones that keep their labels
     * @param accuracy the mean probability of their classes
     * @param weakest its least sure long stretch, if that is weak
     */
    public record Estimate(String well, int samples, double accuracy, double deviation, Optional<Weak> weakest) {
        /** Returns that of a well, unless its memberships are not calibrated or nothing in it is left to doubt. */
        public static Optional<Estimate> of(ClassLog log) {
            int[] open = log.accuracyDeviation().isEmpty()
                    ? new int[0]
                    : log.classified()
                            .filter(row -> log.confidence(row) < 1 - 1e-9)
                            .toArray();
            if (open.length == 0) {
                return Optional.empty();
            }
            double unfamiliar =
                    (double) Arrays.stream(open).filter(log.unfamiliar()::get).count() / open.length;
            return Optional.of(new Estimate(
                    log.well().name(),
                    open.length,
                    Arrays.stream(open).mapToDouble(log::confidence).average().orElseThrow(),
                    Math.hypot(log.accuracyDeviation().orElseThrow(), UNFAMILIAR_DEVIATION * unfamiliar),
                    Weak.in(log, open)));
        }

        public double low() {
            return Math.max(0, accuracy - RANGE * deviation);
        }

        public double high() {
            return Math.min(1, accuracy + RANGE * deviation);
        }

        private String range() {
            return percent(low()) + " to " + percent(high());
        }

        private Optional<String> warning() {
            Optional<String> stretch =
                    weakest.filter(weak -> weak.accuracy < accuracy - 0.05).map(weak -> "about " + weak);
            return accuracy < LOW
                    ? Optional.of("about " + percent(accuracy) + " (" + range() + ")"
                            + stretch.map(text -> ", and " + text).orElse(""))
                    : stretch;
        }

        public Fields toFields() {
            return Fields.EMPTY
                    .with("expectedAccuracy", accuracy)
                    .with("expectedAccuracyLow", low())
                    .with("expectedAccuracyHigh", high());
        }
    }

    /** A stretch of a well, and the mean probability of its classes. */
    public record Weak(double top, double base, String unit, double accuracy) {
        /** Finds the stretch of some rows that falls furthest short of {@link #WEAK} in sum, if that is a long one. */
        static Optional<Weak> in(ClassLog log, int[] rows) {
            int first = 0;
            int end = 0;
            double worst = 0;
            double shortfall = 0;
            for (int i = 0, start = 0; i < rows.length; i++) {
                if (shortfall <= 0) {
                    start = i;
                    shortfall = 0;
                }
                shortfall += WEAK - log.confidence(rows[i]);
                if (shortfall > worst) {
                    worst = shortfall;
                    first = start;
                    end = i + 1;
                }
            }
            return LONG * (end - first) < rows.length
                    ? Optional.empty()
                    : Optional.of(new Weak(
                            log.depths().top(rows[first]),
                            log.depths().base(rows[end - 1]),
                            log.well().index().unit().symbol(),
                            WEAK - worst / (end - first)));
        }

        @Override
        public String toString() {
            return (percent(accuracy) + " from " + Decimals.fixed(top, 0) + " to " + Decimals.fixed(base, 0) + " "
                            + unit)
                    .strip();
        }
    }

    public static ExpectedAccuracy of(Classification classification) {
        return new ExpectedAccuracy(classification.logs().stream()
                .flatMap(log -> Estimate.of(log).stream())
                .toList());
    }

    /** A decimal would claim more than is known. */
    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** Returns a sentence on all the wells, if there are any. */
    public Optional<String> finding() {
        DoubleSummaryStatistics all =
                wells.stream().mapToDouble(Estimate::accuracy).summaryStatistics();
        return wells.stream()
                .findFirst()
                .map(first -> wells.size() == 1
                        ? "Expect about " + percent(first.accuracy) + " of the classes in " + first.well
                                + " to be right (" + first.range() + ")."
                        : "The accuracy to expect is " + percent(all.getMin()) + " in the least sure well, and "
                                + percent(all.getMax()) + " in the surest.");
    }

    /** Returns a warning for each well where it is low, throughout or over a long stretch; the lowest first. */
    public List<String> warnings() {
        List<String> each = wells.stream()
                .sorted(Comparator.comparingDouble(Estimate::accuracy))
                .flatMap(well -> well
                        .warning()
                        .map(text -> well.well + ": the accuracy to expect is low, " + text
                                + "; describing some depths there would help")
                        .stream())
                .toList();
        return each.size() <= WARNED_WELLS
                ? each
                : Stream.concat(
                                each.stream().limit(WARNED_WELLS),
                                Stream.of("the accuracy to expect is also low in "
                                        + Decimals.count(each.size() - WARNED_WELLS, "other well")))
                        .toList();
    }

    public Table table() {
        return Table.of(
                List.of("Well", "Unlabelled samples", "Expected accuracy", "90% range", "Weak stretch"),
                1,
                wells.stream()
                        .map(well -> List.of(
                                well.well,
                                Decimals.count(well.samples),
                                percent(well.accuracy),
                                well.range(),
                                well.weakest.map(Weak::toString).orElse(""))));
    }
}
