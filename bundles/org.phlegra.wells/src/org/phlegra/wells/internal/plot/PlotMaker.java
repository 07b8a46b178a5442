package org.phlegra.wells.internal.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Memo;
import org.phlegra.figure.track.CompositeTrack;
import org.phlegra.figure.track.Correlation;
import org.phlegra.figure.track.Shading;
import org.phlegra.figure.track.Trace;
import org.phlegra.figure.track.Track;
import org.phlegra.figure.track.WellPanel;
import org.phlegra.wells.internal.condition.Zones;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.figure.PlugFigures;
import org.phlegra.wells.internal.figure.WellPanels;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.plug.PlugProperties;
import org.phlegra.wells.internal.plug.Plugs;

/** Lays wells out by a template, and remembers the curves that it has evaluated. Not for several threads. */
public final class PlotMaker {
    /** Follows the name of a curve that a run has normalised. */
    static final String NORMALISED = " normalised";

    private final Memo<List<Object>, DepthConverter> converters = new Memo<>();
    private final Memo<List<Object>, Depths> depths = new Memo<>();
    private final Memo<List<Object>, Optional<CurveReadings>> readings = new Memo<>();
    private final Memo<List<Object>, Optional<Track>> secondDepths = new Memo<>();

    public WellPlot make(PlotContent content) {
        WellPlot plot = new Layout(content).plot();
        Stream.of(converters, depths, readings, secondDepths).forEach(Memo::forgetUnused);
        return plot;
    }

    /** The making of one plot. */
    private final class Layout {
        private final PlotContent content;
        private final PlotContent.View view;
        private final List<Well> wells;
        private final Unit unit;
        private final Set<String> warnings = new LinkedHashSet<>();
        private final Template template;
        private final List<PlugFigures.Scale> properties;
        private final PredictionTracks predictions;
        private final Map<String, List<Interval>> zones = new LinkedHashMap<>();

        Layout(PlotContent content) {
            this.content = content;
            this.view = content.view();
            this.predictions = new PredictionTracks(content.wells());
            this.wells = content.wells().stream().map(PlotWell::data).toList();
            this.unit = wells.stream()
                    .map(well -> well.index().unit())
                    .filter(Unit::isKnown)
                    .findFirst()
                    .orElse(Unit.NONE);
            this.template = view.templates()
                    .resolve(wells, content.interpretation().curves(), content.computed(), warnings::add);
            List<Plugs> plugs = content.wells().stream()
                    .map(PlotWell::plugs)
                    .filter(some -> some.size() > 0)
                    .toList();
            this.properties = PlugFigures.scales(view.properties().orElseGet(() -> PlugProperties.usual(plugs)), plugs);
            content.wells()
                    .forEach(well -> zones.put(
                            well.name(),
                            Zones.of(well.data().withTops(well.tops())).stream()
                                    .filter(zone -> isInPlace(well, zone))
                                    .map(converter(well)::drawn)
                                    .toList()));
        }

        WellPlot plot() {
            double usualShift = content.wells().stream()
                    .flatMapToDouble(well -> datum(well).stream())
                    .average()
                    .orElse(0);
            List<WellPlot.Column> columns = content.wells().stream()
                    .map(well -> column(well, usualShift))
                    .toList();
            Correlator correlator = new Correlator(template, content.interpretation(), zones, warnings::add);
            List<Correlation> between = IntStream.range(1, columns.size())
                    .mapToObj(i -> correlator.between(columns.get(i - 1), columns.get(i)))
                    .toList();
            return new WellPlot(content, template, columns, between, unit, List.copyOf(warnings));
        }

        private DepthConverter converter(PlotWell well) {
            return converters.get(
                    List.of(well.data(), view.reference(), unit),
                    () -> DepthConverter.of(well.data(), view.reference(), unit));
        }

        /** A top that the hole meets while it climbs would be drawn at the deepest that the hole has reached, and is left out. */
        private boolean isInPlace(PlotWell well, Interval top) {
            return converter(well).drawn(top.top()) - converter(well).exact(top.top()) < 0.05;
        }

        private OptionalDouble datum(PlotWell well) {
            return (view.datum().isEmpty() ? List.<Interval>of() : Zones.named(well.tops(), view.datum()))
                    .stream()
                            .mapToDouble(top -> converter(well).drawn(top.top()))
                            .findFirst();
        }

        private WellPlot.Column column(PlotWell well, double usualShift) {
            DepthConverter converter = converter(well);
            Depths own = depths.get(List.of(converter), () -> converter.drawn(FeatureLog.depthsOf(well.data())));
            boolean compact = view.compact() && content.interpretation() != Interpretation.NONE;
            List<PlacedTrack> tracks = IntStream.range(0, template.tracks().size())
                    .filter(i -> !compact || template.tracks().get(i).kind().isCompact())
                    .mapToObj(i -> tracks(well, i, own))
                    .flatMap(List::stream)
                    .collect(Collectors.toCollection(ArrayList::new));
            if (tracks.isEmpty()) {
                tracks.add(placed(new CompositeTrack(1, List.of(), List.of()), 0, List.of()));
            }
            // The track of zones names the tops, which then need not hide the logs.
            boolean named = tracks.stream().noneMatch(track -> track.kind() == TrackKind.ZONES);
            List<Interval> tops = well.tops().stream()
                    .filter(top -> isInPlace(well, top))
                    .map(top -> converter.drawn(Interval.of(named ? top.name() : "", top.top(), top.base())))
                    .toList();
            OptionalDouble datum = datum(well);
            String title = converter.title(well.name())
                    + (datum.isEmpty() && usualShift != 0 ? " (no " + view.datum() + ")" : "");
            WellPanel panel = new WellPanel(
                    title,
                    converter.heading(),
                    unit.symbol(),
                    List.copyOf(tracks),
                    datum.orElse(usualShift),
                    tops,
                    Optional.empty());
            return new WellPlot.Column(
                    well, converter, own, panel, content.interpretation().classesOf(well.name()));
        }

        private PlacedTrack placed(Track track, int position, List<Integer> curves) {
            TrackStyle style = template.tracks().get(position);
            return new PlacedTrack(track, style.kind(), style.width() * PlacedTrack.MILLIMETRE, position, curves);
        }

        private List<PlacedTrack> tracks(PlotWell well, int position, Depths own) {
            TrackKind kind = template.tracks().get(position).kind();
            return kind == TrackKind.CURVES
                    ? curves(well.data(), position, own).stream().toList()
                    : others(well, kind, own).stream()
                            .map(track -> placed(track, position, List.of()))
                            .toList();
        }

        private List<Track> others(PlotWell well, TrackKind kind, Depths own) {
            DepthConverter converter = converter(well);
            List<Interval> ownZones = zones.getOrDefault(well.name(), List.of());
            return switch (kind) {
                case SECOND_DEPTH ->
                    secondDepths
                            .get(List.of(converter), () -> SecondDepthTrack.of(well.data(), converter, unit))
                            .stream()
                            .toList();
                case ZONES -> ownZones.isEmpty() ? List.of() : List.of(new ZoneTrack(ownZones));
                case PREDICTIONS -> predictions.of(well, converter, own);
                case SUGGESTIONS ->
                    well.suggested().isEmpty()
                            ? List.of()
                            : List.of(WellPanels.suggestions(well.suggested().stream()
                                    .map(converter::drawn)
                                    .toList()));
                case CORES ->
                    PlugFigures.cores(well.plugs(), converter).stream().toList();
                case PLUGS -> PlugFigures.tracks(well.plugs(), properties, converter);
                case CORE ->
                    well.core().stream()
                            .map(core -> core.track(template, converter, own))
                            .toList();
                default -> content.interpretation().tracks(kind, well.name(), converter, own, template);
            };
        }

        /** A track of curves is left out where the well has none of them, but not while it is still empty. */
        private Optional<PlacedTrack> curves(Well well, int position, Depths own) {
            TrackStyle track = template.tracks().get(position);
            List<Integer> present = new ArrayList<>();
            List<Trace> traces = new ArrayList<>();
            Map<String, Trace> onScale = new HashMap<>();
            for (CurveStyle style : track.curves()) {
                List<Object> key = List.of(well, style.curve(), style.unit(), style.axis(), wells);
                readings.get(key, () -> CurveReadings.of(well, style, wells)).ifPresent(found -> {
                    warnings.addAll(found.warnings());
                    boolean normalised = content.interpretation()
                            .normalises(well, FeatureSet.parse(style.curve()).curveNames());
                    present.add(track.curves().indexOf(style));
                    traces.add(new Trace(
                            found.name() + (normalised ? NORMALISED : ""),
                            found.unit(),
                            found.ownScale().orElse(style.axis()),
                            style.pen(),
                            style.wraps(),
                            own,
                            found.values()));
                    if (found.ownScale().isEmpty()) {
                        onScale.put(style.curve(), traces.getLast());
                    }
                });
            }
            List<Shading> shadings = new ArrayList<>();
            for (Fill fill : track.fills()) {
                fill.between(onScale)
                        .ifPresent(shading -> ScaleCheck.doubt(fill, track)
                                .ifPresentOrElse(warnings::add, () -> shadings.add(shading)));
            }
            return Optional.of(placed(new CompositeTrack(track.width(), traces, shadings), position, present))
                    .filter(made -> !traces.isEmpty() || track.curves().isEmpty());
        }
    }
}
