package org.phlegra.facies.internal.validation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Fields;

/** Counts right and wrong answers. */
final class ConfusionMatrix {
    private static final int BANDS = 5;
    private static final int BINS = 10;

    private final List<String> names;

    /** Indexed {@code [described][predicted]}. The last column is for a class that is none of the described. */
    private final double[][] matrix;

    private final Map<String, Count> wells = new LinkedHashMap<>();
    private final List<Count> bands = Stream.generate(Count::new).limit(BANDS).toList();
    private final List<Count> bins = Stream.generate(Count::new).limit(BINS).toList();
    private final Count all = new Count();
    private final Count incomplete = new Count();
    private final DoubleSummaryStatistics costs = new DoubleSummaryStatistics();

    /**
     * What a classifier said of one sample.
     *
     * @param predicted a position in the names, or -1
     * @param confidence the membership of that class
     * @param incomplete whether the sample lacked a curve
     */
    record Call(int predicted, double confidence, double confusion, boolean incomplete) {}

    private static final class Count {
        private int samples;
        private int unanswered;
        private int right;
        private int commonest;
        private double confidence;

        Fields addTo(Fields fields) {
            return fields.with("samples", samples)
                    .with("accuracy", accuracy())
                    .with("baseline", (double) commonest / samples)
                    .with("meanMembership", confidence / samples);
        }

        double accuracy() {
            return (double) right / samples;
        }
    }

    ConfusionMatrix(List<String> names) {
        this.names = names;
        this.matrix = new double[names.size()][names.size() + 1];
    }

    /**
     * Counts one sample. One without a class is wrong.
     *
     * @param commonest the label that the classifier was shown most often
     */
    void add(String well, int described, int commonest, Optional<Call> answer) {
        int predicted = answer.map(Call::predicted).orElse(-1);
        matrix[described][predicted < 0 ? names.size() : predicted]++;
        List<Count> counts = new ArrayList<>(List.of(all, wells.computeIfAbsent(well, name -> new Count())));
        answer.ifPresent(call -> counts.addAll(List.of(
                bands.get(Math.clamp((int) (call.confusion * BANDS), 0, BANDS - 1)),
                bins.get(Math.clamp((int) (call.confidence * BINS), 0, BINS - 1)))));
        answer.filter(Call::incomplete).ifPresent(call -> counts.add(incomplete));
        for (Count count : counts) {
            count.samples++;
            count.unanswered += answer.isEmpty() ? 1 : 0;
            count.right += predicted == described ? 1 : 0;
            count.commonest += commonest == described ? 1 : 0;
            count.confidence += answer.map(Call::confidence).orElse(0.0);
        }
    }

    /** Counts what the answer for one sample cost. */
    void addCost(double cost) {
        costs.accept(cost);
    }

    /** Returns the figures as {@code summary.json} has them; none if nothing was counted. */
    Fields toFields(String method) {
        if (all.samples == 0) {
            return Fields.EMPTY;
        }
        int answered = all.samples - all.unanswered;
        return all.addTo(Fields.EMPTY.with("method", method))
                .with("unanswered", all.unanswered)
                .with("answeredAccuracy", (double) all.right / answered)
                .with(
                        "calibrationError",
                        bins.stream()
                                        .mapToDouble(bin -> Math.abs(bin.confidence - bin.right))
                                        .sum()
                                / answered)
                .withAll(costs.getCount() > 0 ? Fields.EMPTY.with("meanCost", costs.getAverage()) : Fields.EMPTY)
                .withAll(
                        incomplete.samples > 0
                                ? Fields.EMPTY.with("incomplete", incomplete.addTo(Fields.EMPTY))
                                : Fields.EMPTY)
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
                .withGroups("byConfusion", toFields(bands))
                .withGroups("byMembership", toFields(bins));
    }

    /** Returns those that have samples, of some counts that share the range from 0 to 1 equally. */
    private static List<Fields> toFields(List<Count> counts) {
        return IntStream.range(0, counts.size())
                .filter(i -> counts.get(i).samples > 0)
                .mapToObj(i -> counts.get(i)
                        .addTo(Fields.EMPTY
                                .with("from", (double) i / counts.size())
                                .with("to", (i + 1.0) / counts.size())))
                .toList();
    }

    /** Returns F1; {@code NaN} for a class that was neither described nor predicted. */
    private double harmonicMean(int k) {
        return 2
                * matrix[k][k]
                / (StatUtils.sum(matrix[k])
                        + Stream.of(matrix).mapToDouble(row -> row[k]).sum());
    }
}
