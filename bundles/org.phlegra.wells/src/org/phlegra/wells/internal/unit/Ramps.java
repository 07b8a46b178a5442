package org.phlegra.wells.internal.unit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.wells.internal.classes.ClassLog;
import org.phlegra.wells.internal.classes.Spread;

/**
 * Widens a transition between two homogeneous units to the whole of the gradual change. Confusion is high only near the
 * middle of such a change, where the rock is about half of each. So the logs are projected onto the line from the upper
 * rock to the lower, and a level, a slope and a level are fitted to that by least squares.
 */
final class Ramps {
    /** How many times its own thickness a transition may grow at each end. */
    private static final int REACH = 4;

    private static final int CANDIDATES = 200;

    private final double[][] values;
    private final int[] rows;

    Ramps(ClassLog log) {
        this.values = log.features().values();
        this.rows = log.features().usable();
    }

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
        Sums sums = new Sums(project(origin, middle, middle.to() + below));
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
        for (int top : candidates(above + inward, above - Math.min(3 * above / 4, REACH * middle.size()))) {
            for (int base :
                    candidates(end - below - inward, end - below + Math.min(3 * below / 4, REACH * middle.size()))) {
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

    private static int[] candidates(int start, int end) {
        int span = end - start;
        return IntStream.rangeClosed(0, CANDIDATES)
                .map(i -> start + (int) ((long) span * i / CANDIDATES))
                .distinct()
                .toArray();
    }

    /** Weighs each feature by the contrast between the two rocks over its variance within them. */
    private double[] project(int from, Stretch middle, int to) {
        double[] projection = new double[to - from];
        for (double[] feature : values) {
            double[] own = IntStream.range(from, to)
                    .mapToDouble(sample -> feature[rows[sample]])
                    .toArray();
            Spread upper = Spread.of(Arrays.copyOfRange(own, 0, middle.from() - from));
            Spread lower = Spread.of(Arrays.copyOfRange(own, middle.to() - from, own.length));
            double weight =
                    (lower.mean() - upper.mean()) / (Math.pow(upper.deviation(), 2) + Math.pow(lower.deviation(), 2));
            if (Double.isFinite(weight)) {
                Arrays.setAll(projection, i -> projection[i] + weight * (own[i] - upper.mean()));
            }
        }
        return projection;
    }

    /** Running sums, from which the misfit of any stretch follows at once. */
    private static final class Sums {
        private final double[] plain;
        private final double[] squared;
        private final double[] timesPosition;

        Sums(double[] values) {
            plain = new double[values.length + 1];
            squared = plain.clone();
            timesPosition = plain.clone();
            for (int i = 0; i < values.length; i++) {
                plain[i + 1] = plain[i] + values[i];
                squared[i + 1] = squared[i] + values[i] * values[i];
                timesPosition[i + 1] = timesPosition[i] + values[i] * i;
            }
        }

        double mean(int from, int to) {
            return (plain[to] - plain[from]) / (to - from);
        }

        /** Returns the sum of squares about the mean, or about the best straight line. */
        double misfit(int from, int to, boolean sloping) {
            double count = to - from;
            double sum = plain[to] - plain[from];
            double misfit = squared[to] - squared[from] - sum * sum / count;
            double covariance = timesPosition[to] - timesPosition[from] - sum * (from + to - 1) / 2;
            return sloping && count > 1
                    ? misfit - 12 * covariance * covariance / (count * (count * count - 1))
                    : misfit;
        }
    }
}
