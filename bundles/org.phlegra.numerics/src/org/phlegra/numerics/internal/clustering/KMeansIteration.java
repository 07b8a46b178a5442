package org.phlegra.numerics.internal.clustering;

import org.phlegra.numerics.internal.kernel.Points;

/**
 * Iterates fuzzy k-means from a start to the nearest minimum of J = Σ u^φ d² (Bezdek, 1981). An iteration is one pass
 * over the samples, and keeps no memberships.
 *
 * <p>With an extragrade class, each iteration also takes a Newton step on ln((1-α)/α) towards a mean extragrade
 * membership of 1/(k+1).
 *
 * @param cost Σ u^φ d² over the ordinary classes, at the start of the last iteration
 * @param movement the largest squared step of a centroid in the last iteration, over the mean cost of a sample
 */
public record KMeansIteration(Partition partition, double cost, double movement) {

    /** Iterates until the {@link #movement} is at most {@code tolerance}, or for {@code limit} iterations. */
    public static KMeansIteration from(Partition start, Points points, double tolerance, int limit) {
        KMeansIteration descent = step(start, points);
        for (int iteration = 1; iteration < limit && descent.movement > tolerance; iteration++) {
            descent = step(descent.partition, points);
        }
        return descent;
    }

    /** Makes one iteration. */
    public static KMeansIteration step(Partition partition, Points points) {
        double[][] old = partition.centroids();
        int stride = points.dimension() + 1;
        int tail = old.length * stride;
        double[] sums = MembershipTile.sum(points, partition, tail + 3, (tile, partial) -> {
            partial[tail] += tile.ordinaryCost();
            double[][] pulls = new double[old.length][];
            for (int k = 0; k < old.length; k++) {
                pulls[k] = pull(tile, partition, k);
            }
            points.kernel().addMoments(pulls, tile.features(), tile.count(), partial);
            if (partition.hasExtragrade()) {
                double[] outlying = tile.memberships(old.length);
                partial[tail + 1] += points.kernel().sum(outlying, tile.count());
                partial[tail + 2] += points.kernel().dot(outlying, outlying, tile.count());
            }
        });

        double[][] centroids = new double[old.length][];
        double movement = 0;
        double farthest = 0;
        double[] origin = new double[points.dimension()];
        for (int k = 0; k < old.length; k++) {
            double mass = sums[k * stride];
            // A class that has lost every sample stays where it is.
            centroids[k] = old[k].clone();
            for (int axis = 0; mass > 1e-90 && axis < stride - 1; axis++) {
                centroids[k][axis] = sums[k * stride + 1 + axis] / mass;
            }
            movement = Math.max(movement, Points.squaredDistance(centroids[k], old[k]));
            farthest = Math.max(farthest, Points.squaredDistance(centroids[k], origin));
        }
        // Where every sample sits on a centroid, a step of rounding error must still count as none.
        movement /= Math.max(sums[tail] / points.size(), 1e-12 * Math.min(1, farthest));
        double weight = partition.extragradeWeight();
        if (partition.hasExtragrade()) {
            double change = newtonStep(sums[tail + 1], sums[tail + 2], points.size(), partition);
            weight = Math.clamp(weight * Math.exp(change), 1e-60, 1e60);
            movement = Math.max(movement, change * change);
        }
        return new KMeansIteration(new Partition(centroids, partition.fuzziness(), weight), sums[tail], movement);
    }

    /** Returns each sample's weight in a centroid: u^φ, less (1-α)/α · u*^φ / d⁴ where there is an extragrade class. */
    private static double[] pull(MembershipTile tile, Partition partition, int k) {
        double[] weights = tile.weights(k);
        if (partition.hasExtragrade()) {
            double[] outlying = tile.weights(partition.centroids().length);
            double[] distances = tile.squaredDistances(k);
            for (int i = 0; i < tile.count(); i++) {
                // On a centroid the term tends to zero, but the kernel's floor on u*^φ would not.
                if (outlying[i] > 1e-30) {
                    weights[i] -= partition.extragradeWeight() * outlying[i] / (distances[i] * distances[i]);
                }
            }
        }
        return weights;
    }

    /** Uses d(Σu*) / d ln((1-α)/α) = -Σ u*(1 - u*) / (φ - 1). */
    private static double newtonStep(double sum, double sumOfSquares, int samples, Partition partition) {
        double excess = sum - (double) samples / partition.classes();
        double slope = Math.max(sum - sumOfSquares, 1e-9) / (partition.fuzziness() - 1);
        return Math.clamp(excess / slope, -0.5, 0.5);
    }
}
