package org.phlegra.wells.internal.prepare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;

/**
 * Where two runs logged the same depths, and how well they agree: figure 2 of Rabaute and others (2003).
 *
 * @param overlap named after the well
 */
public record RepeatSection(Well main, Well repeat, Interval overlap, List<Agreement> agreements) {
    private static final int FEWEST_SAMPLES = 10;
    private static final int LARGEST_SHIFT_STEPS = 20;

    /**
     * How one curve repeats.
     *
     * @param again the repeat's curve, in the unit of the main run's
     * @param bias the mean of repeat less main
     * @param shift the depth to add to the repeat that correlates it best with the main run
     * @param shifted the correlation with that shift
     */
    public record Agreement(
            Curve curve,
            Curve again,
            int samples,
            double bias,
            double rms,
            double correlation,
            double shift,
            double shifted) {}

    /** Compares each pair of runs that overlap and share a measurement. The longer of the two is the main one. */
    public static List<RepeatSection> of(List<Well> runs) {
        List<Well> longestFirst = Preparation.aligned(runs).stream()
                .filter(run -> run.size() > 0)
                .sorted(Comparator.comparingDouble(run -> Splice.top(run) - Splice.base(run)))
                .toList();
        List<RepeatSection> sections = new ArrayList<>();
        for (int i = 0; i < longestFirst.size(); i++) {
            for (Well repeat : longestFirst.subList(i + 1, longestFirst.size())) {
                compare(longestFirst.get(i), repeat).ifPresent(sections::add);
            }
        }
        return sections;
    }

    private static Optional<RepeatSection> compare(Well main, Well repeat) {
        double top = Math.max(Splice.top(main), Splice.top(repeat));
        double base = Math.min(Splice.base(main), Splice.base(repeat));
        if (top >= base) {
            return Optional.empty();
        }
        // The splice warns of any doubt about their units.
        List<Agreement> agreements = CurvePairs.of(
                        main.curves().stream().skip(1).filter(Log::isContinuous).toList(),
                        repeat.curves().stream().skip(1).toList())
                .entrySet()
                .stream()
                .map(pair -> agreement(
                        Log.of(main, pair.getKey()),
                        Log.of(repeat, CurvePairs.inUnitOf(pair.getKey(), pair.getValue(), repeat, warning -> {}))))
                .filter(agreement -> agreement.samples >= FEWEST_SAMPLES)
                .toList();
        return agreements.isEmpty()
                ? Optional.empty()
                : Optional.of(new RepeatSection(main, repeat, Interval.of(main.name(), top, base), agreements));
    }

    private static Agreement agreement(Log main, Log repeat) {
        DoubleSummaryStatistics differences = new DoubleSummaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        forEachPair(main, repeat, 0, (first, second) -> {
            differences.accept(second - first);
            squares.accept((second - first) * (second - first));
        });
        double unshifted = correlation(main, repeat, 0);
        double best = unshifted;
        double bestShift = Double.isNaN(unshifted) ? Double.NaN : 0;
        for (int steps = -LARGEST_SHIFT_STEPS; steps <= LARGEST_SHIFT_STEPS; steps++) {
            double shift = steps * main.depths().step();
            double correlation = correlation(main, repeat, shift);
            if (correlation > best) {
                best = correlation;
                bestShift = shift;
            }
        }
        return new Agreement(
                main.curve(),
                repeat.curve(),
                (int) squares.getCount(),
                differences.getAverage(),
                Math.sqrt(squares.getAverage()),
                unshifted,
                bestShift,
                best);
    }

    private static double correlation(Log main, Log repeat, double shift) {
        SimpleRegression fit = new SimpleRegression();
        forEachPair(main, repeat, shift, fit::addData);
        return fit.getN() < FEWEST_SAMPLES ? Double.NaN : fit.getR();
    }

    private static void forEachPair(Log main, Log repeat, double shift, BiConsumer<Double, Double> pair) {
        double[] values = main.curve().values();
        for (int row = 0; row < repeat.depths().size(); row++) {
            double first = main.interpolate(values, repeat.depths().at(row) + shift);
            if (!Double.isNaN(first) && !repeat.curve().isMissing(row)) {
                pair.accept(first, repeat.curve().value(row));
            }
        }
    }

    /** Returns which runs are compared. */
    public String title() {
        return CurveFinder.fileName(repeat) + " against " + CurveFinder.fileName(main);
    }

    public Table table() {
        String depthUnit = main.index().unit().symbol();
        List<Table.Row> rows = agreements.stream()
                .map(one -> new Table.Row(List.of(
                        one.curve.mnemonic(),
                        one.curve.unit().symbol(),
                        Decimals.count(one.samples),
                        Decimals.significant(one.bias, 3),
                        Decimals.significant(one.rms, 3),
                        Decimals.fixed(one.correlation, 3),
                        Decimals.fixed(Math.abs(one.shift), 2) + (one.shift > 0 ? " down" : one.shift < 0 ? " up" : ""),
                        Decimals.fixed(one.shifted, 3))))
                .toList();
        return new Table(
                List.of(
                        "Curve",
                        "Unit",
                        "Samples",
                        "Bias",
                        "RMS difference",
                        "Correlation",
                        Labels.withUnit("Best shift of repeat", depthUnit),
                        "Correlation then"),
                2,
                rows);
    }

    public List<Fields> summary() {
        return agreements.stream()
                .map(one -> Fields.EMPTY
                        .with("runs", title())
                        .with("curve", one.curve.mnemonic())
                        .with("samples", one.samples)
                        .with("bias", one.bias)
                        .with("rms", one.rms)
                        .with("correlation", one.correlation)
                        .with("shift", one.shift))
                .toList();
    }
}
