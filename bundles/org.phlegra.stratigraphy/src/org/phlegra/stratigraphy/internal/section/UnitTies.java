package org.phlegra.stratigraphy.internal.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Joins the units of two wells. Units are tied, never crossing, so that the ties are as alike as can be in classes,
 * velocity and depth, with thick ones counting more (the alignment of Needleman and Wunsch). A unit without a tie wedges out towards
 * the other well.
 */
final class UnitTies {
    /** The likeness above which two units may be tied. Classes, velocity and depth each give up to a third. */
    private static final double ALIKE = 0.4;

    /** The relative difference at which two velocities have little in common. */
    private static final double VELOCITY_SCALE = 0.15;

    /** The depths and velocity of a layer at one well. Where it has wedged out, its top is its base. */
    record End(double top, double base, double velocity, double[] shares) {}

    /** A layer from one well to the next. */
    record Layer(End left, End right) {}

    private UnitTies() {}

    /** Returns the layers between two wells, each with at least one unit, from the top down. */
    static List<Layer> between(List<End> left, List<End> right) {
        double[][] best = new double[left.size() + 1][right.size() + 1];
        for (int i = left.size() - 1; i >= 0; i--) {
            for (int j = right.size() - 1; j >= 0; j--) {
                double tied = best[i + 1][j + 1] + score(left.get(i), right.get(j));
                best[i][j] = Math.max(tied, Math.max(best[i + 1][j], best[i][j + 1]));
            }
        }
        List<Layer> layers = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < left.size() || j < right.size()) {
            boolean canSkipLeft = i < left.size() && best[i + 1][j] >= best[i][j];
            boolean canSkipRight = j < right.size() && best[i][j + 1] >= best[i][j];
            if (canSkipLeft && (!canSkipRight || left.get(i).top <= right.get(j).top)) {
                layers.add(new Layer(left.get(i), wedge(left.get(i++), right, j)));
            } else if (canSkipRight) {
                layers.add(new Layer(wedge(right.get(j), left, i), right.get(j++)));
            } else {
                layers.add(new Layer(left.get(i++), right.get(j++)));
            }
        }
        return layers;
    }

    private static double score(End one, End other) {
        double common = IntStream.range(0, one.shares.length)
                .mapToDouble(k -> Math.min(one.shares[k], other.shares[k]))
                .sum();
        double contrast = Math.log(one.velocity / other.velocity) / VELOCITY_SCALE;
        double speed = Double.isNaN(contrast) ? common : Math.exp(-contrast * contrast);
        double overlap = Math.min(one.base, other.base) - Math.max(one.top, other.top);
        double level = Math.max(0, overlap) / Math.max(1e-9, Math.min(one.base - one.top, other.base - other.top));
        return ((common + speed + level) / 3 - ALIKE) * Math.sqrt((one.base - one.top) * (other.base - other.top));
    }

    private static End wedge(End unit, List<End> otherWell, int next) {
        double depth = next < otherWell.size() ? otherWell.get(next).top : otherWell.getLast().base;
        return new End(depth, depth, unit.velocity, unit.shares);
    }
}
