package org.phlegra.facies.internal.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.Memo;
import org.phlegra.facies.internal.analysis.Suggestions;
import org.phlegra.facies.internal.figure.Legends;
import org.phlegra.facies.internal.figure.LogFigures;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Key;
import org.phlegra.figure.track.CurveTrack;
import org.phlegra.figure.track.IntervalTrack;
import org.phlegra.figure.track.LogPlot;
import org.phlegra.figure.track.SelectionMask;
import org.phlegra.figure.track.Track;
import org.phlegra.figure.track.WellPanel;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.figure.Scales;
import org.phlegra.wells.internal.lithology.RockColours;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.TrackLayout;

/**
 * The log tracks of a project: its wells side by side, with the classes of the run on show. All depths are in the unit
 * of the first well.
 *
 * @param curves the expressions that are drawn, as the first tracks of every well
 */
public record ProjectPlot(List<Column> columns, List<String> curves, Key key, Unit depthUnit) {
    private static final int USUAL_CURVES = 5;

    /**
     * One well.
     *
     * @param scale the factor from the well's own depths to those of the plot
     * @param classes if the run on show has classified it
     */
    public record Column(String well, double scale, Depths depths, WellPanel panel, Optional<ClassLog> classes) {}

    /** Makes plots, and remembers the curves it has evaluated. Not for several threads. */
    public static final class Maker {
        private final Memo<List<Object>, Depths> depths = new Memo<>();
        private final Memo<List<Object>, double[]> values = new Memo<>();
        private final Memo<List<Object>, Axis> axes = new Memo<>();

        public ProjectPlot make(Snapshot snapshot) {
            TrackLayout layout = snapshot.project().layout();
            List<LoadedWell> shown = snapshot.wells().stream()
                    .filter(well ->
                            well.prepared().filter(data -> data.size() > 0).isPresent()
                                    && !layout.hiddenWells().contains(well.name()))
                    .toList();
            List<Well> wells = shown.stream().map(LoadedWell::require).toList();
            Unit unit = wells.isEmpty() ? Unit.NONE : wells.getFirst().index().unit();
            List<String> curves = curvesOf(snapshot);
            List<FeatureSet> features = layout.compact() && snapshot.outcome().isPresent()
                    ? List.of()
                    : curves.stream().map(curve -> inUnitsOf(curve, wells)).toList();
            Optional<LogFigures> figures = snapshot.outcome()
                    .map(outcome -> new LogFigures(outcome.units(), outcome.incomplete(), outcome.core(), List.of()));
            double usualShift = shown.stream()
                    .flatMapToDouble(well -> datum(well, layout, unit).stream())
                    .average()
                    .orElse(0);
            List<Column> columns = new ArrayList<>();
            for (LoadedWell loaded : shown) {
                Well well = loaded.require();
                double scale = well.index().unit().factorTo(unit);
                Depths own = depths.get(
                        List.of(well, scale),
                        () -> new Depths(well.index()
                                        .select(FeatureLog.depthOrder(well))
                                        .values())
                                .scaled(scale));
                List<Track> tracks = new ArrayList<>();
                features.forEach(curve -> tracks.add(track(well, own, curve, tracks.size(), wells, layout)));
                OptionalInt classified = snapshot.classified(loaded.name());
                classified.stream()
                        .filter(index -> !layout.compact())
                        .mapToObj(index -> snapshot.outcome()
                                .orElseThrow()
                                .classification()
                                .logs()
                                .get(index))
                        .forEach(log -> log.features()
                                .categories()
                                .forEach(curve -> tracks.add(LogFigures.categoryTrack(curve, own))));
                classified.ifPresentOrElse(
                        index -> tracks.addAll(figures.orElseThrow().classTracks(index, scale, !layout.compact())),
                        () -> tracks.addAll(described(loaded.entry().intervals(), scale, tracks.isEmpty())));
                List<Interval> open = layout.openSuggestions(loaded.entry());
                if (!open.isEmpty()) {
                    tracks.add(
                            features.size(),
                            Suggestions.track(open.stream()
                                    .map(depth -> scaled(depth, scale))
                                    .toList()));
                }
                OptionalDouble datum = datum(loaded, layout, unit);
                String title =
                        loaded.name() + (datum.isEmpty() && usualShift != 0 ? " (no " + layout.datum() + ")" : "");
                List<Interval> tops = loaded.entry().tops().stream()
                        .map(top -> scaled(top, scale))
                        .toList();
                columns.add(new Column(
                        loaded.name(),
                        scale,
                        own,
                        new WellPanel(title, unit.symbol(), tracks, datum.orElse(usualShift), tops, Optional.empty()),
                        classified.stream()
                                .mapToObj(index -> snapshot.outcome()
                                        .orElseThrow()
                                        .classification()
                                        .logs()
                                        .get(index))
                                .findFirst()));
            }
            Stream.of(depths, values, axes).forEach(Memo::forgetUnused);
            Key key = snapshot.outcome()
                    .map(outcome -> Legends.of(outcome.classification()))
                    .orElse(Key.NONE);
            return new ProjectPlot(
                    columns, features.stream().map(FeatureSet::toString).toList(), key, unit);
        }

        private Track track(
                Well well, Depths own, FeatureSet curve, int position, List<Well> wells, TrackLayout layout) {
            Feature feature = curve.get(0);
            boolean flipped = layout.flipped().contains(feature.text());
            Axis axis = axes.get(List.of(wells, feature.text(), flipped), () -> {
                double[] all = wells.stream()
                        .flatMapToDouble(one -> Arrays.stream(shown(one, curve)))
                        .toArray();
                Axis usual = Scales.of(feature.shownLabel(), feature.curveUnit(), feature.isLogarithm(), all);
                return Scales.forTrack(feature, flipped ? Scales.of(usual.label(), !usual.logarithmic(), all) : usual);
            });
            return new CurveTrack(
                    feature.shownName(),
                    feature.curveUnit().symbol(),
                    axis,
                    Palette.ofCurve(position),
                    own,
                    shown(well, curve));
        }

        /** A well that lacks the curve keeps an empty track, so that the wells stay alike. */
        private double[] shown(Well well, FeatureSet curve) {
            return values.get(List.of(well, curve.toString(), curve.units()), () -> {
                try {
                    return curve.get(0)
                            .shown(FeatureLog.of(well, curve, warning -> {}).values()[0]);
                } catch (InputException e) {
                    return DoubleStream.generate(() -> Double.NaN)
                            .limit(well.size())
                            .toArray();
                }
            });
        }
    }

    /** Returns the curves that the user chose; else those of the run on show, or the usual logs, and any that runs have computed. */
    public static List<String> curvesOf(Snapshot snapshot) {
        List<String> chosen = snapshot.project().layout().curves();
        if (!chosen.isEmpty()) {
            return chosen;
        }
        Stream<String> computed = snapshot.wells().stream()
                .flatMap(well -> well.computed().stream()
                        .filter(name ->
                                CurveFinder.require(well.require(), name).isNumeric()))
                .map(name -> CurveChoice.expression(name, false));
        return Stream.concat(usualCurves(snapshot).stream(), computed)
                .distinct()
                .toList();
    }

    private static List<String> usualCurves(Snapshot snapshot) {
        return snapshot.outcome()
                .map(outcome -> outcome.classification().features().features().stream()
                        .map(Feature::text)
                        .toList())
                .orElseGet(() -> snapshot.preparedWells().stream()
                        .limit(1)
                        .flatMap(well -> CurveChoice.toShow(well, USUAL_CURVES).stream())
                        .map(name -> CurveChoice.expression(name, false))
                        .toList());
    }

    private static FeatureSet inUnitsOf(String curve, List<Well> wells) {
        FeatureSet parsed = FeatureSet.parse(curve);
        return parsed.inUnitsOf(wells.stream()
                .filter(well -> parsed.curveNames().stream()
                        .allMatch(name -> CurveFinder.find(well, name).isPresent()))
                .toList());
    }

    private static OptionalDouble datum(LoadedWell well, TrackLayout layout, Unit unit) {
        return well.entry().tops().stream()
                .filter(top -> top.name().equalsIgnoreCase(layout.datum()))
                .mapToDouble(top -> top.top() * well.require().index().unit().factorTo(unit))
                .findFirst();
    }

    private static List<Track> described(List<Interval> intervals, double scale, boolean evenIfEmpty) {
        List<String> names = intervals.stream().map(Interval::name).distinct().toList();
        List<Colour> colours = RockColours.of(names, Map.of(), Palette::ofDescription);
        List<IntervalTrack.Block> blocks = intervals.stream()
                .map(interval ->
                        new IntervalTrack.Block(scaled(interval, scale), colours.get(names.indexOf(interval.name()))))
                .toList();
        return blocks.isEmpty() && !evenIfEmpty ? List.of() : List.of(new IntervalTrack("Core", 70, blocks));
    }

    private static Interval scaled(Interval interval, double scale) {
        return Interval.of(interval.name(), scale * interval.top(), scale * interval.base());
    }

    /** Returns the depths of the plot that hold all logs, or with {@code classified} just those that have classes. */
    public Interval extent(boolean classified) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Column column : columns) {
            Optional<Interval> own = classified
                    ? column.classes.flatMap(ClassLog::extent).map(extent -> scaled(extent, column.scale))
                    : Optional.of(Interval.of("", column.depths.top(0), column.depths.base(column.depths.size() - 1)));
            own.ifPresent(extent -> DoubleStream.of(extent.top(), extent.base())
                    .forEach(depth -> range.accept(depth - column.panel.shift())));
        }
        return range.getCount() > 0
                ? Interval.of("", range.getMin(), range.getMax())
                : classified ? extent(false) : Interval.of("", 0, 1);
    }

    /** Returns the figure of all depths, with what is not picked dimmed. */
    public LogPlot figure(Selection pick) {
        Interval extent = extent(false);
        List<WellPanel> panels = columns.stream()
                .map(column -> column.panel.veiled(veil(column, pick)))
                .toList();
        return new LogPlot(panels, extent.top(), extent.base(), key, 800);
    }

    private static Optional<SelectionMask> veil(Column column, Selection pick) {
        if (pick instanceof Selection.DepthRange(Interval range)) {
            BitSet lit = new BitSet();
            lit.set(
                    column.depths.firstFrom(column.scale * range.top()),
                    column.depths.firstFrom(Math.nextUp(column.scale * range.base())));
            return range.name().equals(column.well)
                    ? Optional.of(new SelectionMask(column.depths, lit))
                    : Optional.empty();
        }
        return column.classes
                .filter(log -> !pick.equals(Selection.NONE))
                .map(log -> new SelectionMask(column.depths, pick.litRows(log)));
    }
}
