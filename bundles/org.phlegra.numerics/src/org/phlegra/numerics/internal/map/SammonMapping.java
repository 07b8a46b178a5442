package org.phlegra.numerics.internal.map;

import java.util.Arrays;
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
        double[][] plane =
                Stream.of(points).map(point -> Arrays.copyOf(point, 2)).toArray(double[][]::new);
        int sweeps = (int) Math.clamp(EFFORT / points.length / points.length, 10, 200);
        // A table of a large map's distances would not fit in memory.
        double[][] table = points.length > MOST_TABULATED
                ? new double[0][]
                : Stream.of(points).map(point -> closeness(point, points)).toArray(double[][]::new);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 0; i < points.length; i++) {
                move(plane[i], table.length > 0 ? table[i] : closeness(points[i], points), plane);
            }
        }
        return plane;
    }

    /** Returns one over the distance to each point; 0 for one that coincides. */
    private static double[] closeness(double[] point, double[][] points) {
        return Stream.of(points)
                .mapToDouble(other -> Math.sqrt(Points.squaredDistance(point, other)))
                .map(distance -> distance > APART ? 1 / distance : 0)
                .toArray();
    }

    private static void move(double[] place, double[] closeness, double[][] plane) {
        double x = 0;
        double y = 0;
        double total = 0;
        for (int j = 0; j < plane.length; j++) {
            double across = place[0] - plane[j][0];
            double along = place[1] - plane[j][1];
            double push = closeness[j] > 0 ? 1 / Math.sqrt(across * across + along * along + APART * APART) : 0;
            x += plane[j][0] * closeness[j] + across * push;
            y += plane[j][1] * closeness[j] + along * push;
            total += closeness[j];
        }
        if (total > 0) {
            place[0] = x / total;
            place[1] = y / total;
        }
    }
}
