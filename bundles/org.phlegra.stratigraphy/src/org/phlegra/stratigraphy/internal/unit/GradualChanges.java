package org.phlegra.stratigraphy.internal.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.feature.MeanAndDeviation;

/**
 * Looks in the logs for gradual changes of rock. Confusion is high near the middle of one, where the rock is about half of
 * each, but also wherever a classifier is simply unsure. So the logs are projected onto the line from the upper rock to
 * the lower, and a level, a slope and a level are fitted to that by least squares.
 */
final class GradualChanges {
    /** How many times its own thickness a transition may grow at each end. */
    private static final int REACH = 4;

    private static final int CANDIDATES = 200;

    /** Fewer places are enough to tell whether there is a slope at all. */
    private static final int COARSE_CANDIDATES = 40;

    /** A gradual change must be at least this many times the scatter about it. */
    private static final double LEAST_CONTRAST = 2.5;

    /** Beds that alternate leave more scatter about a slope than this many times that about the levels. */
    private static final double MOST_SCATTER = 1.5;

    private static final int LEAST_SAMPLES = 8;

    private final double[][] values;
    private final int[] rows;

    GradualChanges(ClassLog log) {
        this.values = log.features().values();
        this.rows = log.features().usable();
    }

    /**
     * Tells whether the logs change gradually through a stretch, and not at one contact or two, bed by bed, or not at all.
     *
     * @param from the first sample of the unbroken log that holds it
     * @param to where that ends
     */
    boolean isGradual(Stretch stretch, int from, int to) {
        int origin = Math.max(from, stretch.from() - 2 * stretch.size());
        int end = Math.min(to, stretch.to() + 2 * stretch.size());
        // At an end of the log, the stretch's own end stands for the rock beyond it.
        int quarter = stretch.size() / 4;
        Stretch middle = new Stretch(
                Math.max(stretch.from(), origin + quarter), Math.min(stretch.to(), end - quarter), stretch.state());
        // Other rocks may lie close by, so a narrower window is tried too.
        return stretch.size() >= LEAST_SAMPLES
                && (isGradual(origin, middle, end)
                        || isGradual(
                                Math.max(origin, middle.from() - 2 * quarter),
                                middle,
                                Math.min(end, middle.to() + 2 * quarter)));
    }

    private boolean isGradual(int origin, Stretch middle, int end) {
        RunningSums sums = new RunningSums(project(origin, middle, end));
        RunningSums.Ramp best = sums.ramp(0, sums.size());
        double steps = Double.POSITIVE_INFINITY;
        int[] places = candidates(0, sums.size(), COARSE_CANDIDATES);
        for (int top : places) {
            for (int base : places) {
                if (top < base) {
                    RunningSums.Ramp ramp = sums.ramp(top, base);
                    best = ramp.misfit() < best.misfit() ? ramp : best;
                    steps = Math.min(
                            steps,
                            sums.misfit(0, top, false)
                                    + sums.misfit(top, base, false)
                                    + sums.misfit(base, sums.size(), false));
                }
            }
        }
        int width = best.base() - best.top();
        int overlap = Math.min(origin + best.base(), middle.to()) - Math.max(origin + best.top(), middle.from());
        double aboutSlope = Math.sqrt(sums.misfit(best.top(), best.base(), true) / width);
        double aboutLevels =
                Math.sqrt((sums.misfit(0, best.top(), false) + sums.misfit(best.base(), sums.size(), false))
                        / (sums.size() - width));
        return 2 * overlap >= middle.size()
                && best.misfit() < steps
                && Math.abs(best.rise()) > LEAST_CONTRAST * aboutSlope
                && (5 * width > 4 * sums.size() || aboutSlope < MOST_SCATTER * aboutLevels);
    }

    /** Widens each transition between two homogeneous units to the whole of its gradual change. */
    List<Stretch> widen(List<Stretch> found) {
        List<Stretch> units = new ArrayList<>(found);
        for (int i = 1; i + 1 < units.size(); i++) {
            Stretch upper = units.get(i - 1);
            Stretch middle = units.get(i);
            Stretch lower = units.get(i + 1);
            if (middle.state() == UnitKind.TRANSITION.ordinal()
                    && upper.state() == UnitKind.HOMOGENEOUS.ordinal()
                    && lower.state() == UnitKind.HOMOGENEOUS.ordinal()) {
                Stretch wide = widen(upper, middle, lower);
                units.set(i - 1, new Stretch(upper.from(), wide.from(), upper.state()));
                units.set(i, wide);
                units.set(i + 1, new Stretch(wide.to(), lower.to(), lower.state()));
            }
        }
        return units;
    }

    private Stretch widen(Stretch upper, Stretch middle, Stretch lower) {
        int above = Math.min(upper.size(), 2 * REACH * middle.size());
        int below = Math.min(lower.size(), 2 * REACH * middle.size());
        int origin = middle.from() - above;
        RunningSums sums = new RunningSums(project(origin, middle, middle.to() + below));
        int end = above + middle.size() + below;
        // A slope that is only a trend within one rock is no transition: the levels must differ by more than the
        // scatter.
        double scatter =
                Math.sqrt((sums.misfit(0, above, false) + sums.misfit(end - below, end, false)) / (above + below));
        if (!(Math.abs(sums.mean(0, above) - sums.mean(end - below, end)) > 2 * scatter)) {
            return middle;
        }
        Stretch best = middle;
        double least = Double.POSITIVE_INFINITY;
        int inward = middle.size() / 3;
        int[] bases = candidates(
                end - below - inward, end - below + Math.min(3 * below / 4, REACH * middle.size()), CANDIDATES);
        for (int top : candidates(above + inward, above - Math.min(3 * above / 4, REACH * middle.size()), CANDIDATES)) {
            for (int base : bases) {
                double misfit =
                        sums.misfit(0, top, false) + sums.misfit(top, base, true) + sums.misfit(base, end, false);
                if (misfit < least) {
                    least = misfit;
                    best = new Stretch(origin + top, origin + base, middle.state());
                }
            }
        }
        // Beds that alternate leave much more scatter about a slope than a gradual change does.
        double aboutSlope = Math.sqrt(sums.misfit(best.from() - origin, best.to() - origin, true) / best.size());
        double aboutLevels =
                Math.sqrt((sums.misfit(0, best.from() - origin, false) + sums.misfit(best.to() - origin, end, false))
                        / (end - best.size()));
        return aboutSlope < 1.3 * aboutLevels ? best : middle;
    }

    private static int[] candidates(int start, int end, int count) {
        int span = end - start;
        return IntStream.rangeClosed(0, count)
                .map(i -> start + (int) ((long) span * i / count))
                .distinct()
                .toArray();
    }

    /**
     * Weighs each feature by the contrast between the two rocks over its variance within them. A short gap in a feature
     * takes the reading above it; one with more gaps than a tenth of the samples has no say.
     */
    private double[] project(int from, Stretch middle, int to) {
        double[] projection = new double[to - from];
        double[] own = new double[to - from];
        for (double[] feature : values) {
            int gaps = 0;
            for (int i = 0; i < own.length; i++) {
                own[i] = feature[rows[from + i]];
                gaps += Double.isNaN(own[i]) ? 1 : 0;
            }
            MeanAndDeviation upper = MeanAndDeviation.of(own, 0, middle.from() - from);
            MeanAndDeviation lower = MeanAndDeviation.of(own, middle.to() - from, own.length);
            double weight =
                    (lower.mean() - upper.mean()) / (Math.pow(upper.deviation(), 2) + Math.pow(lower.deviation(), 2));
            if (Double.isFinite(weight) && 10 * gaps <= own.length) {
                addDepartures(own, upper.mean(), weight, projection);
            }
        }
        return projection;
    }

    private static void addDepartures(double[] readings, double level, double weight, double[] total) {
        double last = level;
        for (int i = 0; i < readings.length; i++) {
            last = Double.isNaN(readings[i]) ? last : readings[i];
            total[i] += weight * (last - level);
        }
    }
}
