package org.phlegra.wells.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.wells.internal.classes.Descriptions;
import org.phlegra.wells.internal.feature.FeatureLog;

/** Finds wells that share described rows, as a sidetrack does with its parent. Leaving one out then does not hide them. */
final class SharedReadings {
    private static final int LEAST_ROWS = 10;

    private SharedReadings() {}

    /** Returns a warning about the first two such wells, if there are any. */
    static Optional<String> among(List<FeatureLog> logs, Descriptions truth) {
        List<long[]> digests = IntStream.range(0, logs.size())
                .mapToObj(well -> digests(logs.get(well), truth.labels().get(well)))
                .toList();
        for (int well = 1; well < logs.size(); well++) {
            for (int other = 0; other < well; other++) {
                long[] known = digests.get(other);
                long shared = Arrays.stream(digests.get(well))
                        .filter(digest -> Arrays.binarySearch(known, digest) >= 0)
                        .count();
                if (shared >= LEAST_ROWS) {
                    return Optional.of(logs.get(other).well().name() + " and "
                            + logs.get(well).well().name() + " have the same readings at "
                            + Decimals.count(shared, "described depth")
                            + ", so leaving out one of them is no blind test there");
                }
            }
        }
        return Optional.empty();
    }

    /** Returns, sorted, a number for the depth and the readings of each described row. */
    private static long[] digests(FeatureLog log, int[] labels) {
        return Arrays.stream(log.usable())
                .filter(row -> labels[row] >= 0)
                .mapToLong(row -> {
                    long digest = Double.doubleToLongBits(log.depths().at(row));
                    for (double[] values : log.values()) {
                        digest = Long.rotateLeft(digest * 0x9e3779b97f4a7c15L, 29)
                                + Double.doubleToLongBits(values[row]);
                    }
                    return digest;
                })
                .sorted()
                .toArray();
    }
}
