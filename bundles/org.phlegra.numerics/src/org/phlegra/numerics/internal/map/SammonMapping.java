package org.phlegra.numerics.internal.map;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.Points;

/** Sammon's projection (1969): points on a plane whose distances, the short ones above all, are those of the original. */
public final class SammonMapping {
    /** The pairs of points that are looked at in all, so that a large map takes no longer than a small one. */
    private static final double EFFORT = 1e7;

    private static final double APART = 1e-9;
    private static final int MOST_TABULATED = 1000;

    private SammonMapping() {}

    /** Starts from the first two coordinates, and moves one point at a time to where it lowers the stress. */
    public static double[][] project(double[][] points) {
        double[] xs = Stream.of(points).mapToDouble(point -> point[0]).toArray();
        double[] ys = Stream.of(points)
                .mapToDouble(point -> point.length > 1 ? point[1] : 0)
                .toArray();
        double[] pushes = new double[points.length];
        int sweeps = (int) Math.clamp(EFFORT / points.length / points.length, 10, 200);
        // A table of a large map's distances would not fit in memory.
        double[][] table = points.length > MOST_TABULATED
                ? new double[0][]
                : Stream.of(points).map(point -> closeness(point, points)).toArray(double[][]::new);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 0; i < points.length; i++) {
                findPushes(xs[i], ys[i], xs, ys, pushes);
                move(i, table.length > 0 ? table[i] : closeness(points[i], points), pushes, xs, ys);
            }
        }
        return IntStream.range(0, points.length)
                .mapToObj(i -> new double[] {xs[i], ys[i]})
                .toArray(double[][]::new);
    }

    /** Returns one over the distance to each point; 0 for one that coincides. */
    private static double[] closeness(double[] point, double[][] points) {
        return Stream.of(points)
                .mapToDouble(other -> Math.sqrt(Points.squaredDistance(point, other)))
                .map(distance -> distance > APART ? 1 / distance : 0)
                .toArray();
    }

    /** The roots are taken apart from the sums, so that the compiler can vectorise them. */
    private static void findPushes(double x, double y, double[] xs, double[] ys, double[] pushes) {
        for (int j = 0; j < pushes.length; j++) {
            pushes[j] = 1 / Math.sqrt((x - xs[j]) * (x - xs[j]) + (y - ys[j]) * (y - ys[j]) + APART * APART);
        }
    }

    private static void move(int point, double[] closeness, double[] pushes, double[] xs, double[] ys) {
        double x = 0;
        double y = 0;
        double total = 0;
        for (int j = 0; j < xs.length; j++) {
            double push = closeness[j] > 0 ? pushes[j] : 0;
            x += xs[j] * closeness[j] + (xs[point] - xs[j]) * push;
            y += ys[j] * closeness[j] + (ys[point] - ys[j]) * push;
            total += closeness[j];
        }
        if (total > 0) {
            xs[point] = x / total;
            ys[point] = y / total;
        }
    }
}
