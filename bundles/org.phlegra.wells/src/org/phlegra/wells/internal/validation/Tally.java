package org.phlegra.wells.internal.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Fields;

/** Counts right and wrong answers. */
final class Tally {
    private static final int BANDS = 5;

    private final List<String> names;

    /** Indexed {@code [described][predicted]}. The last column is for a class that is none of the described. */
    private final double[][] matrix;

    private final Map<String, Count> wells = new LinkedHashMap<>();
    private final List<Count> bands = Stream.generate(Count::new).limit(BANDS).toList();
    private final Count all = new Count();

    private static final class Count {
        private int samples;
        private int right;
        private int commonest;

        Fields addTo(Fields fields) {
            return fields.with("samples", samples)
                    .with("accuracy", accuracy())
                    .with("baseline", (double) commonest / samples);
        }

        double accuracy() {
            return (double) right / samples;
        }
    }

    Tally(List<String> names) {
        this.names = names;
        this.matrix = new double[names.size()][names.size() + 1];
    }

    /**
     * Counts one sample.
     *
     * @param predicted a position in the names, or -1
     * @param commonest the label that the classifier was shown most often
     */
    void add(String well, int described, int predicted, int commonest, double confusion) {
        matrix[described][predicted < 0 ? names.size() : predicted]++;
        Count band = bands.get(Math.clamp((int) (confusion * BANDS), 0, BANDS - 1));
        for (Count count : List.of(all, band, wells.computeIfAbsent(well, name -> new Count()))) {
            count.samples++;
            count.right += predicted == described ? 1 : 0;
            count.commonest += commonest == described ? 1 : 0;
        }
    }

    /** Returns the figures as {@code summary.json} has them; none if nothing was counted. */
    Fields toFields(String method) {
        if (all.samples == 0) {
            return Fields.EMPTY;
        }
        return all.addTo(Fields.EMPTY.with("method", method))
                .with(
                        "meanAccuracy",
                        wells.values().stream()
                                .mapToDouble(Count::accuracy)
                                .average()
                                .orElseThrow())
                .with(
                        "macroF1",
                        IntStream.range(0, names.size())
                                .mapToDouble(this::harmonicMean)
                                .filter(Double::isFinite)
                                .average()
                                .orElseThrow())
                .withTexts("classes", names)
                .with(
                        "recall",
                        IntStream.range(0, names.size())
                                .mapToDouble(k -> matrix[k][k] / StatUtils.sum(matrix[k]))
                                .toArray())
                .with("matrix", matrix)
                .withGroups(
                        "wells",
                        wells.entrySet().stream()
                                .map(well -> well.getValue().addTo(Fields.EMPTY.with("name", well.getKey())))
                                .toList())
                .withGroups(
                        "byConfusion",
                        IntStream.range(0, BANDS)
                                .filter(band -> bands.get(band).samples > 0)
                                .mapToObj(band -> bands.get(band)
                                        .addTo(Fields.EMPTY
                                                .with("from", (double) band / BANDS)
                                                .with("to", (band + 1.0) / BANDS)))
                                .toList());
    }

    /** Returns F1; {@code NaN} for a class that was neither described nor predicted. */
    private double harmonicMean(int k) {
        return 2
                * matrix[k][k]
                / (StatUtils.sum(matrix[k])
                        + Stream.of(matrix).mapToDouble(row -> row[k]).sum());
    }
}
