package org.phlegra.numerics.internal.kernel;

import java.util.Random;
import java.util.stream.Stream;

/** Seeded clouds of points with known centres. */
public final class Clouds {
    public static final double[][] CENTRES = {{0, 0, 0}, {6, 0, 1}, {0, 7, -2}, {5, 6, 6}};

    private Clouds() {}

    /** Returns columns of unit normal scatter about each of the centres in turn. */
    public static double[][] columns(int samples, long seed) {
        Random random = new Random(seed);
        double[][] columns = new double[3][samples];
        for (int feature = 0; feature < 3; feature++) {
            for (int i = 0; i < samples; i++) {
                columns[feature][i] = CENTRES[i % CENTRES.length][feature] + random.nextGaussian();
            }
        }
        return columns;
    }

    public static Points points(int samples, long seed) {
        return new Points(columns(samples, seed), Workers.serial());
    }

    /** Returns the distance from a point to the nearest of some others. */
    public static double nearest(double[] point, double[][] others) {
        return Stream.of(others)
                .mapToDouble(other -> Math.sqrt(Points.squaredDistance(point, other)))
                .min()
                .orElseThrow();
    }
}
