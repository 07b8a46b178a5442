package org.phlegra.numerics.internal.map;

import java.util.Arrays;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.Points;

/** Sammon's projection (1969): points on a plane whose distances, the short ones above all, are those of the original. */
public final class SammonMapping {
    /** The pairs of points that are looked at in all, so that a large map takes no longer than a small one. */
    private static final double EFFORT = 1e7;

    private static final double APART = 1e-9;

    private SammonMapping() {}

    /** Starts from the first two coordinates, and moves one point at a time to where it lowers the stress. */
    public static double[][] project(double[][] points) {
        double[][] plane =
                Stream.of(points).map(point -> Arrays.copyOf(point, 2)).toArray(double[][]::new);
        int sweeps = (int) Math.clamp(EFFORT / points.length / points.length, 10, 200);
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int i = 0; i < points.length; i++) {
                plane[i] = moved(i, points, plane);
            }
        }
        return plane;
    }

    private static double[] moved(int i, double[][] points, double[][] plane) {
        double x = 0;
        double y = 0;
        double total = 0;
        for (int j = 0; j < points.length; j++) {
            double wanted = Math.sqrt(Points.squaredDistance(points[i], points[j]));
            if (wanted > APART) {
                double actual = Math.max(APART, Math.sqrt(Points.squaredDistance(plane[i], plane[j])));
                x += plane[j][0] / wanted + (plane[i][0] - plane[j][0]) / actual;
                y += plane[j][1] / wanted + (plane[i][1] - plane[j][1]) / actual;
                total += 1 / wanted;
            }
        }
        return total > 0 ? new double[] {x / total, y / total} : plane[i];
    }
}
