package org.phlegra.numerics.internal.clustering;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

/**
 * Searches for the global minimum of fuzzy k-means, or with a fuzziness of 1 of hard k-means.
 *
 * <p>Restarts alone miss a small, distant class surprisingly often. So the search has three stages: k-means++ starts;
 * rounds in which each centroid of the best solution is in turn taken out and seeded again; and a last descent to
 * convergence. The first two run on at most {@value #SEARCHED} samples, so the cost grows linearly with large data.
 *
 * @param fuzziness the exponent φ, at least 1
 * @param restarts the number of k-means++ starts, at least 1
 * @param extragrade whether to add a class for outliers; needs a fuzziness above 1
 */
public record FuzzyKMeans(double fuzziness, int restarts, boolean extragrade, long seed) {
    private static final int SEARCHED = 4 * Workers.BLOCK;
    private static final int RESEEDING_ROUNDS = 4;
    private static final double SEARCH_TOLERANCE = 1e-5;
    private static final int SEARCH_ITERATIONS = 100;
    private static final double FINAL_TOLERANCE = 1e-13;
    private static final int FINAL_ITERATIONS = 2000;

    /** Returns the best solution found. It depends on the seed and the class count, not on other counts tried. */
    public KMeansIteration solve(Points points, int classes) {
        SplittableRandom random = new SplittableRandom(seed * 1009 + classes);
        Points searched = points.subsample(SEARCHED, random);
        KMeansIteration best = bestOf(restarts, searched, classes, random, start -> List.of());
        for (int round = 0; round < RESEEDING_ROUNDS; round++) {
            double[][] centroids = best.partition().centroids();
            KMeansIteration moved =
                    bestOf(2 * classes, searched, classes, random, start -> without(centroids, start / 2));
            if (!(moved.cost() < best.cost() * (1 - 1e-4))) {
                break;
            }
            best = moved;
        }
        return KMeansIteration.from(best.partition(), points, FINAL_TOLERANCE, FINAL_ITERATIONS);
    }

    /** Tells whether {@link #solve} reached its minimum before its limit on iterations. */
    public static boolean converged(KMeansIteration descent) {
        return descent.movement() < 1e-8;
    }

    /**
     * Each start solves its own α, so their full objectives are not comparable. All give the extragrade class the same
     * share, though, which makes the cost of the ordinary classes a fair measure.
     */
    private KMeansIteration bestOf(
            int starts, Points points, int classes, SplittableRandom random, IntFunction<List<double[]>> kept) {
        List<SplittableRandom> streams =
                Stream.generate(random::split).limit(starts).toList();
        List<KMeansIteration> descents = points.workers().map(starts, start -> {
            KMeansPlusPlus seeding = new KMeansPlusPlus(start % 2 == 0 ? 2 + (int) Math.log(classes) : 1, extragrade);
            double[][] centroids = seeding.complete(kept.apply(start), classes, points, streams.get(start));
            Partition partition = new Partition(centroids, fuzziness);
            return KMeansIteration.from(
                    extragrade ? withExtragrade(partition, points) : partition,
                    points,
                    SEARCH_TOLERANCE,
                    SEARCH_ITERATIONS);
        });
        return Collections.min(descents, Comparator.comparingDouble(KMeansIteration::cost));
    }

    /** A sample turns extragrade about where d⁴ passes (1-α)/α, so the median d gives a first value for that. Where most readings are the same that is nothing, and the d at which the extragrades' share begins is a floor. */
    private static Partition withExtragrade(Partition start, Points points) {
        double[] nearest = KMeansPlusPlus.nearest(List.of(start.centroids()), points);
        Arrays.sort(nearest);
        double fringe = nearest[nearest.length - 1 - nearest.length / (start.centroids().length + 1)];
        double typical = Math.max(Math.max(nearest[nearest.length / 2], fringe / 4), 1e-20);
        return new Partition(start.centroids(), start.fuzziness(), 4 * typical * typical);
    }

    private static List<double[]> without(double[][] centroids, int dropped) {
        return IntStream.range(0, centroids.length)
                .filter(k -> k != dropped)
                .mapToObj(k -> centroids[k])
                .toList();
    }
}
