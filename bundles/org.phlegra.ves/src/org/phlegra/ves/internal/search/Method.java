package org.phlegra.ves.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import org.phlegra.cluster.internal.Descent;
import org.phlegra.cluster.internal.Partition;
import org.phlegra.cluster.internal.Points;
import org.phlegra.cluster.internal.SubtractiveClustering;
import org.phlegra.cluster.internal.Workers;

/** The three clusterings of the paper. */
public enum Method {
    SUBTRACTIVE("Subtractive"),
    FCM("Fuzzy c-means"),
    KMEANS("K-means");

    private final String label;

    Method(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Returns so many centres of some points, in order of their first coordinate. */
    double[][] centres(double[][] columns, int count, RandomGenerator random) {
        Points points = new Points(columns, Workers.serial());
        double[][] centres = this == SUBTRACTIVE ? peaks(points, count, random) : means(points, count, random);
        Arrays.sort(centres, Comparator.comparingDouble(centre -> centre[0]));
        return centres;
    }

    /** The radius starts at about a cluster's share of the curve, and shrinks until it yields enough peaks. */
    private static double[][] peaks(Points points, int count, RandomGenerator random) {
        double[][] centres = {};
        for (double radius = random.nextDouble(0.8, 2) / count; centres.length < count; radius *= 0.8) {
            centres = new SubtractiveClustering(radius, 1.5, 0, 0).centres(points, count, 1);
        }
        return centres;
    }

    /** As in the paper, each run starts from centres drawn at random, and is not restarted. */
    private double[][] means(Points points, int count, RandomGenerator random) {
        double[][] start = random.ints(0, points.size())
                .distinct()
                .limit(count)
                .mapToObj(points::point)
                .toArray(double[][]::new);
        return Descent.from(new Partition(start, this == FCM ? 2 : 1), points, 1e-6, 100)
                .partition()
                .centroids();
    }
}
