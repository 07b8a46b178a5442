package org.phlegra.numerics.internal.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.Kernel;
import org.phlegra.numerics.internal.kernel.Points;

/**
 * Finds class centres, and their number, as peaks of sample density (Chiu, 1994). A sample's potential is
 * Σ exp(-4 d²/r²) over all samples. The highest becomes a centre, the potential around it is subtracted, and so on.
 *
 * <p>Chiu's method takes quadratic time. Here at most {@value #CANDIDATES} evenly drawn samples may become centres, but
 * every sample counts in their potentials. That is exact for small data and linear for large; a peak dense enough to be
 * accepted holds many candidates.
 *
 * @param radius r, the reach of a class, in the units of the points
 * @param squash how much wider than r the subtraction reaches; Chiu takes 1.25 to 1.5
 * @param accept the share of the first potential above which a peak is always a centre
 * @param reject the share below which the search ends; between the two, a peak must be far from the other centres
 */
public record SubtractiveClustering(double radius, double squash, double accept, double reject) {
    static final int CANDIDATES = 2048;

    /** Returns at most {@code limit} centres, the densest first. Each is one of the samples. */
    public double[][] centres(Points points, int limit, long seed) {
        Points candidates = points.subsample(CANDIDATES, new SplittableRandom(seed));
        double[] potentials = potentials(candidates, points);
        double first = potentials[highest(potentials)];
        List<double[]> centres = new ArrayList<>();
        while (centres.size() < limit) {
            int best = highest(potentials);
            double peak = potentials[best];
            if (peak <= 0 || peak < reject * first) {
                break;
            }
            double[] centre = candidates.point(best);
            double nearest = centres.stream()
                    .mapToDouble(other -> Math.sqrt(Points.squaredDistance(centre, other)))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            if (peak > accept * first || nearest / radius + peak / first >= 1) {
                centres.add(centre);
                double[] distances = candidates.squaredDistances(centre);
                double decay = decay(squash * radius);
                Arrays.setAll(potentials, i -> potentials[i] - peak * Math.exp(decay * distances[i]));
            }
            potentials[best] = 0;
        }
        return centres.toArray(double[][]::new);
    }

    /** Returns exp(-4 d²/r²) to each centre, scaled to sum to one, indexed {@code [class][sample]}. */
    public static double[][] memberships(double[][] centres, double radius, Points points) {
        double[][] memberships =
                Stream.of(centres).map(points::squaredDistances).toArray(double[][]::new);
        for (int i = 0; i < points.size(); i++) {
            // Measured from the nearest centre, so that a remote sample does not give 0/0.
            double least = Double.POSITIVE_INFINITY;
            for (double[] distances : memberships) {
                least = Math.min(least, distances[i]);
            }
            double total = 0;
            for (double[] values : memberships) {
                values[i] = Math.exp(decay(radius) * (values[i] - least));
                total += values[i];
            }
            for (double[] values : memberships) {
                values[i] /= total;
            }
        }
        return memberships;
    }

    private static double decay(double reach) {
        return -4 / (reach * reach);
    }

    private double[] potentials(Points candidates, Points points) {
        Kernel kernel = points.kernel();
        double[][] places = IntStream.range(0, candidates.size())
                .mapToObj(candidates::point)
                .toArray(double[][]::new);
        return points.workers().sum(points.size(), (start, end) -> {
            double[] sums = new double[places.length];
            double[] tile = new double[Kernel.TILE];
            double[][] features = points.newTiles();
            for (int at = start; at < end; at += Kernel.TILE) {
                int count = points.load(at, end, features);
                for (int c = 0; c < places.length; c++) {
                    kernel.squaredDistances(features, count, places[c], tile);
                    kernel.exp(tile, decay(radius), tile, count);
                    sums[c] += kernel.sum(tile, count);
                }
            }
            return sums;
        });
    }

    private static int highest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            best = values[i] > values[best] ? i : best;
        }
        return best;
    }
}
