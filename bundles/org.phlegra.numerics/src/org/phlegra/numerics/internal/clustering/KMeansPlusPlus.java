package org.phlegra.numerics.internal.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.phlegra.numerics.internal.kernel.Kernel;
import org.phlegra.numerics.internal.kernel.Points;

/**
 * Starting centroids by greedy k-means++ (Arthur and Vassilvitskii, 2007): each is the best of a few samples drawn with
 * a probability proportional to their squared distance from the centroids so far.
 *
 * @param trials the samples drawn for each new centroid; fewer make more varied starts
 * @param trimmed whether the farthest samples count as no farther than the rest, so that outliers attract no centroid
 */
record KMeansPlusPlus(int trials, boolean trimmed) {
    private static final double UNTRIMMED_SHARE = 0.8;

    /** Returns {@code kept} and as many new centroids as make {@code classes}. */
    double[][] complete(List<double[]> kept, int classes, Points points, RandomGenerator random) {
        List<double[]> centroids = new ArrayList<>(kept);
        if (centroids.isEmpty()) {
            centroids.add(points.point(random.nextInt(points.size())));
        }
        double[] nearest = nearest(centroids, points);
        while (centroids.size() < classes) {
            if (trimmed) {
                trim(nearest);
            }
            double[] best = nearest;
            int bestSample = 0;
            double bestTotal = Double.POSITIVE_INFINITY;
            for (int trial = 0; trial < trials; trial++) {
                int sample = draw(nearest, random);
                double[] distances = points.squaredDistances(points.point(sample));
                double total = lower(distances, nearest);
                if (total < bestTotal) {
                    best = distances;
                    bestSample = sample;
                    bestTotal = total;
                }
            }
            centroids.add(points.point(bestSample));
            nearest = best;
        }
        return centroids.toArray(double[][]::new);
    }

    /** Returns the squared distance from each sample to the nearest of some centroids. */
    static double[] nearest(List<double[]> centroids, Points points) {
        double[] nearest = points.squaredDistances(centroids.getFirst());
        centroids.stream().skip(1).forEach(centroid -> lower(nearest, points.squaredDistances(centroid)));
        return nearest;
    }

    private static void trim(double[] distances) {
        double[] sorted = distances.clone();
        Arrays.sort(sorted);
        double ceiling = sorted[(int) (UNTRIMMED_SHARE * sorted.length)];
        // If most samples sit on a centroid, only the outliers are left to choose from.
        if (ceiling > 2 * Kernel.NEAR) {
            Arrays.setAll(distances, i -> Math.min(distances[i], ceiling));
        }
    }

    /** Lowers each distance to its ceiling, and returns their sum. */
    private static double lower(double[] distances, double[] ceilings) {
        double total = 0;
        for (int i = 0; i < distances.length; i++) {
            distances[i] = Math.min(distances[i], ceilings[i]);
            total += distances[i];
        }
        return total;
    }

    private static int draw(double[] weights, RandomGenerator random) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double remaining = random.nextDouble() * total;
        for (int i = 0; i < weights.length; i++) {
            remaining -= weights[i];
            if (remaining < 0) {
                return i;
            }
        }
        return weights.length - 1;
    }
}
