package org.phlegra.numerics.internal.clustering;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.NearestCentres;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

/** Chooses the samples that stand best for all: those at the centres of a k-means in which earlier choices stay put. */
public final class RepresentativeSamples {
    private static final int SEARCHED = 2 * Workers.BLOCK;
    private static final int STARTS = 4;
    private static final int ITERATIONS = 30;

    private record Solution(double[][] centres, double cost) {}

    private RepresentativeSamples() {}

    /**
     * Returns {@code count} different samples, of which there must be as many.
     *
     * @param kept the points that are represented already
     */
    public static int[] choose(Points points, List<double[]> kept, int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Points searched = points.subsample(SEARCHED, random);
        List<SplittableRandom> streams =
                Stream.generate(random::split).limit(STARTS).toList();
        List<Solution> solutions = points.workers()
                .map(
                        STARTS,
                        start -> settle(
                                new KMeansPlusPlus(4, false)
                                        .complete(kept, kept.size() + count, searched, streams.get(start)),
                                kept.size(),
                                searched));
        double[][] centres = Collections.min(solutions, Comparator.comparingDouble(Solution::cost)).centres;
        BitSet chosen = new BitSet();
        for (int k = kept.size(); k < centres.length; k++) {
            double[] distances = points.squaredDistances(centres[k]);
            int best = chosen.nextClearBit(0);
            for (int sample = best; sample < distances.length; sample++) {
                best = distances[sample] < distances[best] && !chosen.get(sample) ? sample : best;
            }
            chosen.set(best);
        }
        return chosen.stream().toArray();
    }

    private static Solution settle(double[][] centres, int fixed, Points points) {
        int size = points.dimension();
        double cost = 0;
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            NearestCentres owners = NearestCentres.of(centres, points);
            double[][] sums = owners.sums(points, centres.length);
            for (int k = fixed; k < centres.length; k++) {
                double[] sum = sums[k];
                if (sum[size] > 0) {
                    Arrays.setAll(centres[k], axis -> sum[axis] / sum[size]);
                }
            }
            cost = Arrays.stream(owners.squaredDistances()).sum();
        }
        return new Solution(centres, cost);
    }
}
