package org.phlegra.wells.internal.classifier;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.phlegra.cluster.internal.Validity;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.figure.internal.Axis;
import org.phlegra.figure.internal.Box;
import org.phlegra.figure.internal.Key;
import org.phlegra.figure.internal.Palette;
import org.phlegra.figure.internal.Panels;
import org.phlegra.figure.internal.Pen;
import org.phlegra.figure.internal.chart.Mark;
import org.phlegra.figure.internal.chart.XyChart;
import org.phlegra.figure.internal.report.Report;

/**
 * The sweep over class counts, repeated at other exponents.
 *
 * @param classes the count at which the exponents are compared
 */
record ExponentSweep(List<ClassSweep> sweeps, int classes) {
    private static final double STEP = 0.1;

    static List<Double> parse(String text) {
        String[] ends = text.split("\\.\\.", 2);
        if (ends.length == 1) {
            return Stream.of(text.split(","))
                    .map(FuzzyClassifier.FUZZINESS::parse)
                    .distinct()
                    .sorted()
                    .toList();
        }
        double first = FuzzyClassifier.FUZZINESS.parse(ends[0]);
        double last = FuzzyClassifier.FUZZINESS.parse(ends[1]);
        if (first > last) {
            throw new InputException("'" + text + "' runs backwards");
        }
        return Stream.iterate(first, value -> value <= last, value -> Decimals.round(value + STEP, 6))
                .toList();
    }

    List<Fields> summary() {
        return sweeps.stream()
                .map(sweep -> Fields.EMPTY
                        .with("fuzziness", sweep.fuzziness())
                        .with("bestClasses", sweep.chosen().classes())
                        .with(
                                "sensitivity",
                                sweep.withClasses(classes).validity().sensitivity())
                        .withAll(sweep.withClasses(classes).summary()))
                .toList();
    }

    String verdict() {
        long agreeing = sweeps.stream()
                .filter(sweep -> sweep.chosen().classes() == classes)
                .count();
        return agreeing + " of the " + Decimals.count(sweeps.size(), "exponent") + " tried from "
                + Decimals.exact(sweeps.getFirst().fuzziness()) + " to "
                + Decimals.exact(sweeps.getLast().fuzziness())
                + " also choose " + classes + " classes.";
    }

    void addTo(Report report, double used) {
        List<XyChart> charts = List.of(
                chart(
                        "Classes that S chooses",
                        "Classes",
                        sweep -> sweep.chosen().classes(),
                        used),
                chart("Confusion with " + classes + " classes", "Mean confusion", at(Validity::meanConfusion), used),
                chart("Sensitivity of the objective", "−(dJ/dφ) √k", at(Validity::sensitivity), used));
        report.heading("How fuzzy")
                .paragraph(verdict())
                .figure(
                        "exponents",
                        new Panels(charts, 3, Key.NONE),
                        "The effect of the exponent φ. McBratney and Moore (1985) advise the one at which the"
                                + " objective is most sensitive; for logs, Rabaute and others (2003) prefer a lower"
                                + " one, because each reading already averages over a bed.");
    }

    private ToDoubleFunction<ClassSweep> at(ToDoubleFunction<Validity> measure) {
        return sweep -> measure.applyAsDouble(sweep.withClasses(classes).validity());
    }

    private XyChart chart(String title, String label, ToDoubleFunction<ClassSweep> measure, double used) {
        double[] exponents = sweeps.stream().mapToDouble(ClassSweep::fuzziness).toArray();
        double[] values = sweeps.stream().mapToDouble(measure).toArray();
        Axis x = Axis.covering("Exponent φ", 1, Math.max(used, sweeps.getLast().fuzziness()));
        List<Solution> counts = sweeps.getFirst().solutions();
        Axis y = label.equals("Classes")
                ? Axis.counting(
                        label, counts.getFirst().classes(), counts.getLast().classes())
                : ClassSweep.axisFromZero(label, values);
        List<Mark> marks = List.of(
                new Mark.Rule(used, "used"),
                new Mark.Line(label, exponents, values, new Pen(Palette.ofCurve(0), 1.6), 3.2));
        return new XyChart(title, x, y, marks, Box.of(350, 260));
    }
}
