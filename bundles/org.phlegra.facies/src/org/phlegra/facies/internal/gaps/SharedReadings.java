package org.phlegra.facies.internal.gaps;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Samples;

/**
 * Finds wells that share rows, as a sidetrack does with its parent or a well with its renamed copy. Holding back one of them
 * does not hide those rows.
 */
public final class SharedReadings {
    /** Fewer equal rows than this may be chance, with readings of few digits. */
    private static final int LEAST_ROWS = 10;

    private SharedReadings() {}

    /** Returns a number for the depth and the readings of a sample. Rounding, as by a change of the depth's unit, seldom moves it. */
    public static long digest(Samples samples, int sample) {
        long digest = Math.round(9 * samples.depth(sample) + 0.25);
        for (Curve feature : samples.features()) {
            digest = Long.rotateLeft(digest * 0x9e3779b97f4a7c15L, 29)
                    + Float.floatToIntBits((float) feature.value(sample));
        }
        return digest;
    }

    /** Returns, for each well that shares labelled samples with an earlier one, the first of its family. Wells go by their numbers. */
    public static SortedMap<Integer, Integer> parents(Samples samples) {
        int[] labelled = IntStream.range(0, samples.size())
                .filter(i -> samples.label(i) >= 0)
                .toArray();
        long[] sorted = Arrays.stream(labelled)
                .mapToLong(i -> digest(samples, i))
                .sorted()
                .toArray();
        long[] repeated = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
        Map<Long, Integer> firstWells = new HashMap<>();
        Map<List<Integer>, Integer> counts = new HashMap<>();
        SortedMap<Integer, Integer> parents = new TreeMap<>();
        for (int i : labelled) {
            long digest = digest(samples, i);
            int well = samples.well(i);
            int first =
                    Arrays.binarySearch(repeated, digest) < 0 ? well : firstWells.computeIfAbsent(digest, key -> well);
            if (first != well && counts.merge(List.of(first, well), 1, Integer::sum) == LEAST_ROWS) {
                parents.putIfAbsent(well, parents.getOrDefault(first, first));
            }
        }
        return parents;
    }
}
