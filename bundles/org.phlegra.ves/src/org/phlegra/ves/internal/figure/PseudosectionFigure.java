package org.phlegra.ves.internal.figure;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Sounding;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Site;

/** The apparent resistivities along a profile against AB/2, interpolated in their logarithms. No model has a part in it. */
final class PseudosectionFigure {
    private PseudosectionFigure() {}

    /** Takes soundings in order of distance, at different ones. */
    static XyChart of(List<Interpretation> all, Function<Interpretation, Site> sites) {
        ProfileLine line = ProfileLine.of(all, sites);
        List<List<Sounding.Reading>> readings =
                all.stream().map(one -> one.fit().problem().readings()).toList();
        List<DoubleUnaryOperator> curves =
                readings.stream().map(PseudosectionFigure::curve).toList();
        DoubleSummaryStatistics seen = readings.stream()
                .flatMap(List::stream)
                .mapToDouble(Sounding.Reading::resistivity)
                .summaryStatistics();
        DoubleSummaryStatistics spacings = readings.stream()
                .flatMap(List::stream)
                .mapToDouble(Sounding.Reading::halfAb)
                .summaryStatistics();
        ColourScale colours =
                new ColourScale(CurveFigure.logarithmic("Apparent resistivity (ohm·m)", seen.getMin(), seen.getMax()));
        Mark shading = new Mark.Shading(
                (distance, halfAb) -> {
                    ProfileLine.Between place = line.at(distance);
                    double log = Math.log(halfAb);
                    double blend = place.of(i -> curves.get(i).applyAsDouble(log));
                    // Where only one of two neighbours was read, it colours its own half of the way.
                    return Math.exp(
                            Double.isNaN(blend)
                                    ? curves.get(place.before() + (place.share() < 0.5 ? 0 : 1))
                                            .applyAsDouble(log)
                                    : blend);
                },
                colours);
        Mark stations = (canvas, x, y, area) -> IntStream.range(0, all.size()).forEach(i -> {
            canvas.dots(
                    readings.get(i).stream()
                            .flatMapToDouble(
                                    one -> DoubleStream.of(x.x(line.distances()[i], area), y.y(one.halfAb(), area)))
                            .toArray(),
                    1.4,
                    Colour.INK);
            line.label(i, all.get(i).name(), canvas, x, area, y.y(spacings.getMin(), area));
        });
        String label = CurveFigure.spacingLabel(
                        all.stream().allMatch(one -> one.sounding().isSymmetric())) + " (m)";
        return new XyChart(
                        "",
                        line.axis(),
                        new Axis(label, 1.01 * spacings.getMax(), spacings.getMin(), true, false)
                                .between(0, 1 + ProfileLine.headroom(all)),
                        List.of(shading, stations),
                        Box.of(960, 360))
                .withColours(colours);
    }

    /** Returns ln ρa against ln AB/2, which is {@code NaN} beyond the readings. Those at one AB/2 are averaged. */
    private static DoubleUnaryOperator curve(List<Sounding.Reading> readings) {
        NavigableMap<Double, Double> points = readings.stream()
                .collect(Collectors.groupingBy(
                        one -> Math.log(one.halfAb()),
                        TreeMap::new,
                        Collectors.averagingDouble(one -> Math.log(one.resistivity()))));
        if (points.size() < 2) {
            return log -> Double.NaN;
        }
        PolynomialSplineFunction joined = new LinearInterpolator()
                .interpolate(
                        points.keySet().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                        points.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
        return log -> joined.isValidPoint(log) ? joined.value(log) : Double.NaN;
    }
}
