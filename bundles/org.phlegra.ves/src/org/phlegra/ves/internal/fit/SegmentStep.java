package org.phlegra.ves.internal.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.phlegra.core.data.Sounding;

/**
 * A jump of the curve where MN was widened, beyond what the wider MN itself explains. It comes from ground near the
 * potential electrodes, and flat layers cannot fit it.
 *
 * @param from the MN/2 before the jump
 * @param to the MN/2 after it
 * @param factor by which the readings rise there
 */
public record SegmentStep(double from, double to, double factor) {
    /** A step is at least this large in the logarithm, and so many standard errors. */
    private static final double LEAST = 0.07;

    private static final double SIGNIFICANT = 3;

    /** Returns the steps that a fit leaves. They are measured at repeated AB/2, or else across the gap between two segments. */
    public static List<SegmentStep> in(Fit fit) {
        List<Sounding.Reading> readings = fit.problem().readings();
        List<List<Integer>> segments = Segments.of(readings);
        ToDoubleBiFunction<Integer, Integer> rise =
                (before, after) -> Math.log1p(fit.residuals()[before]) - Math.log1p(fit.residuals()[after]);
        double scatter = Math.sqrt(segments.stream()
                .flatMapToDouble(segment -> IntStream.range(1, segment.size())
                        .mapToDouble(i -> Math.pow(rise.applyAsDouble(segment.get(i - 1), segment.get(i)), 2)))
                .average()
                .orElse(0));
        List<SegmentStep> steps = new ArrayList<>();
        for (int i = 1; i < segments.size(); i++) {
            List<Integer> narrow = segments.get(i - 1);
            List<Integer> wide = segments.get(i);
            DoubleSummaryStatistics repeated = narrow.stream()
                    .flatMapToDouble(before -> wide.stream()
                            .filter(after -> Double.compare(
                                            readings.get(before).halfAb(),
                                            readings.get(after).halfAb())
                                    == 0)
                            .mapToDouble(after -> rise.applyAsDouble(before, after)))
                    .summaryStatistics();
            double step = repeated.getCount() > 0
                    ? repeated.getAverage()
                    : rise.applyAsDouble(narrow.getLast(), wide.getFirst());
            if (Math.abs(step) > Math.max(LEAST, SIGNIFICANT * scatter / Math.sqrt(Math.max(1, repeated.getCount())))) {
                steps.add(new SegmentStep(
                        readings.get(narrow.getFirst()).halfMn(),
                        readings.get(wide.getFirst()).halfMn(),
                        Math.exp(step)));
            }
        }
        return steps;
    }
}
