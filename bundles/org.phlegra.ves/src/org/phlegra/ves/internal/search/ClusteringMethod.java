package org.phlegra.ves.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import org.phlegra.numerics.internal.clustering.KMeansIteration;
import org.phlegra.numerics.internal.clustering.Partition;
import org.phlegra.numerics.internal.clustering.SubtractiveClustering;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

/** The three clusterings of Stanley Raj and others (2015). */
public enum ClusteringMethod {
    SUBTRACTIVE("Subtractive"),
    FCM("Fuzzy c-means"),
    KMEANS("K-means");

    private final String label;

    ClusteringMethod(String label) {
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

    /** As in Stanley Raj and others (2015), each run starts from centres drawn at random, and is not restarted. */
    private double[][] means(Points points, int count, RandomGenerator random) {
        double[][] start = random.ints(0, points.size())
                .distinct()
                .limit(count)
                .mapToObj(points::point)
                .toArray(double[][]::new);
        return KMeansIteration.from(new Partition(start, this == FCM ? 2 : 1), points, 1e-6, 100)
                .partition()
                .centroids();
    }
}
