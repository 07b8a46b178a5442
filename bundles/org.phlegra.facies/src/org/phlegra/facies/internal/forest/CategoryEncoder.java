package org.phlegra.facies.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Labels;

/**
 * Turns a text curve, such as the formation, into numbers for trees.
 *
 * @param names those that were learned, from the shallowest to the deepest
 */
record CategoryEncoder(List<String> names) {
    /** Orders besides that of depth, so that a tree can also put distant formations together. */
    private static final int SHUFFLES = 3;

    /** Those orders, that of depth twice, and the position within the formation. */
    static final int COLUMNS = SHUFFLES + 3;

    private static final int LISTED = 3;

    /** Learns the names that the labelled samples have in a curve. */
    static CategoryEncoder of(Curve curve, Samples samples) {
        Map<String, DoubleSummaryStatistics> depths = new TreeMap<>();
        IntStream.range(0, samples.size())
                .filter(i -> samples.label(i) >= 0 && !curve.isMissing(i))
                .forEach(i -> depths.computeIfAbsent(key(curve.text(i)), name -> new DoubleSummaryStatistics())
                        .accept(samples.depth(i)));
        return new CategoryEncoder(depths.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> entry.getValue().getAverage()))
                .map(Map.Entry::getKey)
                .toList());
    }

    /** Names that differ only in letter case are one. */
    static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** Returns the columns for a well. They are {@code NaN} where it has no name, or one that was not learned. */
    double[][] encode(Curve curve, WellSamples well) {
        List<List<Integer>> orders = new ArrayList<>();
        for (int order = 0; order <= SHUFFLES + 1; order++) {
            orders.add(new ArrayList<>(IntStream.range(0, names.size()).boxed().toList()));
            if (order > 1) {
                Collections.shuffle(orders.getLast(), new Random(order));
            }
        }
        double[][] columns = new double[COLUMNS][well.size()];
        double[] depths = well.depths();
        for (int from = 0, to = 1; from < well.size(); from = to++) {
            String text = curve.text(well.first() + from);
            while (to < well.size() && curve.text(well.first() + to).equalsIgnoreCase(text)) {
                to++;
            }
            int code = names.indexOf(key(text));
            for (int order = 0; order < orders.size(); order++) {
                Arrays.fill(
                        columns[order],
                        from,
                        to,
                        code < 0 ? Double.NaN : orders.get(order).get(code));
            }
            for (int row = from; row < to; row++) {
                columns[COLUMNS - 1][row] = code < 0
                        ? Double.NaN
                        : (depths[row] - depths[from] + 0.05) / (depths[to - 1] - depths[from] + 0.1);
            }
        }
        return columns;
    }

    /** Returns a sentence on the names of a well that were not learned, if it has any. */
    Optional<String> describeUnknown(Curve curve, WellSamples well) {
        List<String> unknown = IntStream.range(well.first(), well.first() + well.size())
                .mapToObj(curve::text)
                .distinct()
                .filter(text -> !text.isEmpty() && !names.contains(key(text)))
                .map(text -> "'" + text + "'")
                .toList();

        return Optional.of("no described depth was learned in " + curve.mnemonic() + " "
                        + Labels.firstOf(unknown, LISTED) + ", so there the logs alone decide")
                .filter(text -> !unknown.isEmpty());
    }
}
