package org.phlegra.wells.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.figure.report.Report;
import org.phlegra.figure.track.CurveTrack;
import org.phlegra.figure.track.IntervalTrack;
import org.phlegra.figure.track.LogPlot;
import org.phlegra.figure.track.OverlayTrack;
import org.phlegra.figure.track.PointTrack;
import org.phlegra.figure.track.Track;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.MeanAndDeviation;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.plug.ClassifiedPlugs;
import org.phlegra.wells.internal.plug.CoreShift;
import org.phlegra.wells.internal.plug.PlugProperties;
import org.phlegra.wells.internal.plug.Plugs;

/** Draws core plugs: in tracks, against the logs, and the search for their depth. */
public final class PlugFigures {

    private static final Colour PLUGS = Colour.of(0xa8321e);
    private static final Colour LOG = Colour.of(0x1b4f8a);
    private static final int CROSSPLOTTED_CURVES = 5;

    private PlugFigures() {}

    /** Returns the scale of a property. */
    public static Axis axis(Curve property) {
        return Axis.spanning(
                Labels.withUnit(property.mnemonic(), property.unit().symbol()),
                PlugProperties.isLogarithmic(property),
                property.values());
    }

    /** A property in all wells, and the scale that they share for it. */
    public record Scale(Curve pooled, Axis axis) {}

    public static List<Scale> scales(List<String> properties, Collection<Plugs> all) {
        return properties.stream()
                .map(name -> PlugProperties.pooled(name, all))
                .map(pooled -> new Scale(pooled, axis(pooled)))
                .toList();
    }

    /** Returns the track that shows where a well's cores are, if it has any. */
    public static Optional<Track> cores(Plugs plugs, DepthConverter depths) {
        List<String> cores = plugs.coreNames();
        return plugs.size() == 0
                ? Optional.empty()
                : Optional.of(new IntervalTrack(
                        "Core no.",
                        76,
                        IntStream.range(0, cores.size())
                                .mapToObj(i -> new IntervalTrack.Block(
                                        depths.drawn(plugs.shiftedSpan(cores.get(i))),
                                        Colour.INK.mixed(Colour.WHITE, i % 2 == 0 ? 0.2 : 0.45)))
                                .toList()));
    }

    /** Returns a track for each of some properties that a well's plugs have. */
    public static List<Track> tracks(Plugs plugs, List<Scale> properties, DepthConverter depths) {
        double[] at = IntStream.range(0, plugs.size())
                .mapToDouble(plug -> depths.drawn(plugs.depth(plug)))
                .toArray();
        return properties.stream()
                .filter(scale -> plugs.property(scale.pooled.mnemonic()).isPresent())
                .<Track>map(scale -> new PointTrack(
                        scale.pooled.mnemonic(),
                        scale.pooled.unit().symbol(),
                        scale.axis,
                        PLUGS,
                        at,
                        plugs.values(scale.pooled)))
                .toList();
    }

    /** Returns the correlation of a core at each shift, with a line at the one that it has. */
    public static XyChart correlation(CoreShift core, double shift, Unit unit) {
        double[] shifts = core.shifts();
        List<Mark> marks = new ArrayList<>();
        if (core.isClear()) {
            marks.add(new Mark.Patch(core.low(), core.high(), -1, 1, LOG.withOpacity(0.12)));
        }
        marks.add(new Mark.Line("", new double[] {shifts[0], shifts[shifts.length - 1]}, new double[2], Pen.FRAME, 0));
        marks.add(new Mark.Line("Correlation", shifts, core.correlations(), new Pen(LOG, 1.6), 0));
        marks.add(new Mark.Rule(shift, (Decimals.fixed(shift, 2) + " " + unit.symbol()).strip()));
        return new XyChart(
                "Core " + core.core() + (core.isClear() ? "" : ": no clear shift"),
                Axis.linear(Labels.withUnit("Shift", unit.symbol()), shifts[0], shifts[shifts.length - 1]),
                Axis.linear("Correlation", -1, 1),
                marks,
                Box.of(300, 230));
    }

    /** Returns a core over a log, at the driller's depths and shifted. Its values are scaled to the mean and the spread of the log. */
    public static LogPlot overLog(Well well, Plugs plugs, String property, FeatureSet curve, CoreShift core) {
        FeatureSet features = curve.inUnitsOf(List.of(well));
        Feature feature = features.get(0);
        FeatureLog log = FeatureLog.of(well, features, toldAlready -> {});
        int[] own = plugs.plugsOf(core.core());
        DoubleSummaryStatistics span = Arrays.stream(own)
                .boxed()
                .flatMapToDouble(plug ->
                        DoubleStream.of(plugs.depth(plug), plugs.depths().value(plug)))
                .summaryStatistics();
        double margin = 3 * Unit.METRE.factorTo(well.index().unit());
        double[] shown = feature.shown(log.values()[0]);
        double[] beside = Arrays.copyOfRange(
                shown,
                log.depths().firstFrom(span.getMin() - margin),
                log.depths().firstFrom(span.getMax() + margin));
        Axis usual = Scales.of(feature.shownLabel(), feature.curveUnit(), feature.isLogarithm(), beside);
        Curve measured = plugs.property(property).orElseThrow();
        Axis ofPlugs = axis(measured);
        double[] values = Arrays.stream(measured.select(own).values())
                .map(value -> ofPlugs.logarithmic() && value <= 0 ? Double.NaN : ofPlugs.fraction(value))
                .toArray();
        MeanAndDeviation from = MeanAndDeviation.of(values);
        MeanAndDeviation to =
                MeanAndDeviation.of(Arrays.stream(beside).map(usual::fraction).toArray());
        double sign = core.correlationAt(core.best()) < 0 ? -1 : 1;
        double[] scaled = Arrays.stream(values)
                .map(value -> usual.value(to.mean() + sign * (value - from.mean()) * to.deviation() / from.deviation()))
                .toArray();
        Axis axis = usual.forTrackOf(feature.shownName());
        Track line = new CurveTrack(feature.shownName(), "", axis, LOG, log.depths(), shown);
        BiFunction<String, IntToDoubleFunction, Track> track = (title, depth) -> new OverlayTrack(
                line,
                new PointTrack(
                        title,
                        feature.shownLabel(),
                        axis,
                        PLUGS,
                        Arrays.stream(own).mapToDouble(depth).toArray(),
                        scaled));
        return new LogPlot(
                List.of(WellPanels.asLogged(
                        well.named("Core " + core.core()).withTops(List.of()),
                        List.of(
                                track.apply("As drilled", plugs.depths()::value),
                                track.apply("Shifted", plugs::depth)))),
                span.getMin() - margin,
                span.getMax() + margin,
                new Key(List.of(
                        new Key.Entry(feature.shownName(), LOG),
                        new Key.Entry(measured.mnemonic() + ", scaled", PLUGS))),
                620);
    }

    /** What a plug can be plotted by: one of its properties, or one of the curves at its depth. */
    public record Quantity(Axis axis, double[] values) {
        public static Quantity ofProperty(ClassifiedPlugs plugs, String property) {
            return new Quantity(
                    PlugFigures.axis(plugs.pooled(property)),
                    plugs.all(property).mapToDouble(ClassifiedPlugs.Plug::value).toArray());
        }

        public static Quantity ofCurve(ClassifiedPlugs plugs, int position) {
            Feature feature = plugs.classification().features().get(position);
            double[] values = plugs.all("")
                    .mapToDouble(plug -> feature.shown(plug.log().features().values()[position][plug.row()]))
                    .toArray();
            return new Quantity(
                    Scales.of(
                            plugs.classification().label(feature), feature.curveUnit(), feature.isLogarithm(), values),
                    values);
        }
    }

    /** Returns the plugs in the colours of their classes. Those that are not picked are grey. */
    public static XyChart crossplot(ClassifiedPlugs plugs, Quantity x, Quantity y, Selection pick) {
        List<ClassifiedPlugs.Plug> all = plugs.all("").toList();
        List<Mark> marks = IntStream.range(0, all.size())
                .filter(i -> Double.isFinite(x.values[i] + y.values[i]))
                .boxed()
                .sorted(Comparator.comparing(
                        i -> pick.lights(all.get(i).log(), all.get(i).row())))
                .<Mark>map(i -> {
                    Colour colour = pick.lights(all.get(i).log(), all.get(i).row())
                            ? plugs.classification()
                                    .facies()
                                    .get(all.get(i).facies())
                                    .colour()
                            : Colour.GRID;
                    return new Mark.Discs(
                            new double[] {x.values[i]},
                            new double[] {y.values[i]},
                            2,
                            colour,
                            colour.mixed(Colour.INK, 0.35));
                })
                .toList();
        return new XyChart("", x.axis, y.axis, marks, Box.of(360, 300));
    }

    /** Adds to a report the plugs of each class, if any has some. */
    public static void addTo(Report report, ClassifiedPlugs plugs, Key key) {
        if (plugs.all("").findAny().isEmpty()) {
            return;
        }
        List<Quantity> usual = PlugProperties.usual(plugs.byWell().values()).stream()
                .map(name -> Quantity.ofProperty(plugs, name))
                .toList();
        Stream<XyChart> together =
                usual.stream().skip(1).map(second -> crossplot(plugs, usual.getFirst(), second, Selection.NONE));
        Stream<XyChart> againstLogs = IntStream.range(
                        0, Math.min(plugs.classification().features().size(), CROSSPLOTTED_CURVES))
                .mapToObj(curve -> crossplot(plugs, Quantity.ofCurve(plugs, curve), usual.getFirst(), Selection.NONE));
        report.heading("Core plugs")
                .figure(
                        "plugs",
                        new Panels(Stream.concat(together, againstLogs).toList(), 3, key),
                        "Each plug in the colour of the class at its depth. The plugs had no say in the classes.")
                .table(
                        plugs.table().shortened(),
                        "The plugs of each class. For a permeability the geometric mean is the more typical value.");
    }
}
