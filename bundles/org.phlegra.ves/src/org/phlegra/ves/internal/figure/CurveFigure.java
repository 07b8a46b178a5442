package org.phlegra.ves.internal.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.fit.Segments;
import org.phlegra.ves.internal.search.Interpretation;

/**
 * The log-log chart of a sounding: its readings, the fitted curve, and the layers with depth along the axis of AB/2.
 */
public final class CurveFigure {
    static final Box SIZE = Box.of(520, 400);
    static final Colour MODEL = Colour.ACCENT;

    private CurveFigure() {}

    /** Returns a logarithmic axis of whole half-decades that covers a range. */
    static Axis logarithmic(String label, double low, double high) {
        DoubleUnaryOperator value = halves -> Math.pow(10, Math.floor(halves / 2)) * (halves % 2 == 0 ? 1 : 3);
        double first = Math.floor(2 * Math.log10(low));
        return new Axis(
                label,
                value.applyAsDouble(first),
                value.applyAsDouble(Math.max(first + 2, Math.ceil(2 * Math.log10(high) + 0.05))),
                true,
                false);
    }

    private static List<Sounding.Reading> drawable(Sounding sounding) {
        return sounding.readings().stream()
                .filter(reading -> reading.fault().isEmpty())
                .toList();
    }

    private static DoubleSummaryStatistics range(Sounding sounding, ToDoubleFunction<Sounding.Reading> value) {
        double[] values = drawable(sounding).stream().mapToDouble(value).toArray();
        return DoubleStream.of(values.length == 0 ? new double[] {10} : values).summaryStatistics();
    }

    /** Returns an axis with room for the layers' own resistivities, which lie beyond the apparent ones. */
    private static Axis resistivityAxis(Sounding sounding, DoubleStream layers) {
        DoubleSummaryStatistics seen = range(sounding, Sounding.Reading::resistivity);
        DoubleSummaryStatistics all = DoubleStream.concat(DoubleStream.of(seen.getMin() / 3, seen.getMax() * 3), layers)
                .summaryStatistics();
        return logarithmic("Resistivity (ohm·m)", all.getMin(), all.getMax());
    }

    /** Returns an axis that holds the readings and every layer whose resistivity is bounded. */
    static Axis resistivityAxis(Interpretation interpretation) {
        return resistivityAxis(
                interpretation.sounding(),
                heldResistivities(interpretation).flatMap(rho -> DoubleStream.of(rho / 1.1, rho * 1.1)));
    }

    /** Returns what a scale must hold: the readings in use, and the layers whose resistivity is bounded. */
    static DoubleStream heldResistivities(Interpretation interpretation) {
        return DoubleStream.concat(
                interpretation.fit().problem().readings().stream().mapToDouble(Sounding.Reading::resistivity),
                IntStream.range(0, interpretation.earth().layers())
                        .mapToObj(layer -> interpretation.range(Property.RESISTIVITY.of(layer)))
                        .filter(Range::isBounded)
                        .mapToDouble(Range::best));
    }

    static Axis spacingAxis(Sounding sounding, String label, double least, double most) {
        DoubleSummaryStatistics spacings = range(sounding, Sounding.Reading::halfAb);
        return logarithmic(label, least * spacings.getMin(), most * spacings.getMax());
    }

    /** Returns the label of an axis of spacings. Other arrays are drawn at the AB/2 with which Schlumberger's sees as deep. */
    static String spacingLabel(boolean symmetric) {
        return symmetric ? "AB/2" : "Equivalent AB/2";
    }

    public static Mark discs(List<Sounding.Reading> readings, double radius, Colour fill, Colour rim) {
        return new Mark.Discs(
                readings.stream().mapToDouble(Sounding.Reading::halfAb).toArray(),
                readings.stream().mapToDouble(Sounding.Reading::resistivity).toArray(),
                radius,
                fill,
                rim);
    }

    /** Returns the readings alone. */
    public static XyChart of(Sounding sounding) {
        return chart(sounding, resistivityAxis(sounding, DoubleStream.empty()), sounding.name(), List.of(), List.of());
    }

    public static XyChart of(Interpretation interpretation) {
        Fit fit = interpretation.fit();
        List<Sounding.Reading> used = fit.problem().readings();
        Sounding sounding = interpretation.sounding();
        List<Mark> marks = new ArrayList<>(List.of(
                new Staircase(interpretation.earth(), MODEL, 1.6, false, Staircase.unresolved(interpretation))));
        for (List<Integer> segment : Segments.of(used)) {
            marks.add(new Mark.Line(
                    "fit",
                    segment.stream().mapToDouble(i -> used.get(i).halfAb()).toArray(),
                    segment.stream()
                            .mapToDouble(i -> used.get(i).resistivity() * (1 + fit.residuals()[i]))
                            .toArray(),
                    new Pen(Colour.INK, 1.5),
                    0));
        }
        return chart(
                sounding,
                resistivityAxis(interpretation),
                sounding.name() + ": RMS " + Decimals.fixed(fit.rmsPercent(), 1) + "%",
                marks,
                List.of(
                        new Key.Entry(fit.problem().shifts() > 0 ? "Fit, shifted" : "Fit", Colour.INK),
                        new Key.Entry("Layers", MODEL)));
    }

    private static XyChart chart(
            Sounding sounding, Axis resistivity, String title, List<Mark> below, List<Key.Entry> named) {
        List<Mark> marks = new ArrayList<>(below);
        List<Key.Entry> key = new ArrayList<>();
        List<Sounding.Reading> used =
                drawable(sounding).stream().filter(Sounding.Reading::isUsed).toList();
        List<List<Integer>> segments = Segments.of(used);
        for (List<Integer> segment : segments) {
            Colour colour = Palette.ofClass(segments.size() > 1 ? key.size() : 1);
            marks.add(discs(segment.stream().map(used::get).toList(), 3, colour, colour.mixed(Colour.INK, 0.5)));
            key.add(new Key.Entry(
                    segments.size() > 1
                            ? "MN/2 "
                                    + Decimals.rounded(
                                            used.get(segment.getFirst()).halfMn(), 2)
                            : "Readings",
                    colour));
        }
        List<Sounding.Reading> left =
                drawable(sounding).stream().filter(reading -> !reading.isUsed()).toList();
        if (!left.isEmpty()) {
            marks.add(discs(left, 3, Colour.GRID, Colour.MUTED));
            key.add(new Key.Entry("Left out", Colour.GRID));
        }
        return new XyChart(
                        title,
                        spacingAxis(sounding, spacingLabel(sounding.isSymmetric()) + " and depth (m)", 0.35, 1),
                        resistivity,
                        marks,
                        SIZE)
                .withKey(Lists.joined(key, named));
    }
}
