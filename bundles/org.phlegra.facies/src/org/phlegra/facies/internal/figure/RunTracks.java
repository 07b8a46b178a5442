package org.phlegra.facies.internal.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Palette;
import org.phlegra.core.data.Well;
import org.phlegra.facies.internal.table.IncompleteDepths;
import org.phlegra.facies.internal.table.MappedWells;
import org.phlegra.facies.internal.table.UnfamiliarDepths;
import org.phlegra.figure.Key;
import org.phlegra.figure.track.ClassTrack;
import org.phlegra.figure.track.Correlation;
import org.phlegra.figure.track.IndexTrack;
import org.phlegra.figure.track.IntervalTrack;
import org.phlegra.figure.track.MarkTrack;
import org.phlegra.figure.track.StackTrack;
import org.phlegra.figure.track.Track;
import org.phlegra.stratigraphy.internal.section.UnitCorrelation;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.stratigraphy.internal.unit.UnitKind;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.figure.ConditionFigures;
import org.phlegra.wells.internal.figure.Legends;
import org.phlegra.wells.internal.geometry.DepthConverter;
import org.phlegra.wells.internal.plot.Interpretation;
import org.phlegra.wells.internal.plot.Template;
import org.phlegra.wells.internal.plot.TrackKind;

/** The tracks of a classification in a log plot: figures 4 to 9 of Rabaute and others (2003). */
public record RunTracks(
        String method, LogUnits units, IncompleteDepths incomplete, Optional<MappedWells> map, FieldContext field)
        implements Interpretation {
    private Classification classification() {
        return units.classification();
    }

    @Override
    public String account() {
        return method + " on " + String.join(", ", classification().features().texts());
    }

    @Override
    public List<String> curves() {
        return classification().features().features().stream()
                .map(Feature::text)
                .toList();
    }

    private Optional<Integer> positionOf(String well) {
        List<ClassLog> logs = classification().logs();
        return IntStream.range(0, logs.size())
                .filter(i -> logs.get(i).well().name().equals(well))
                .boxed()
                .findFirst();
    }

    @Override
    public Optional<ClassLog> classesOf(String well) {
        return positionOf(well).map(classification().logs()::get);
    }

    @Override
    public boolean normalises(Well well, List<String> curves) {
        return field.ready().normalises(well, curves);
    }

    @Override
    public Optional<Correlation> unitsBetween(String left, String right) {
        return positionOf(left)
                .flatMap(one -> positionOf(right)
                        .flatMap(other -> UnitCorrelation.between(units, one, other, field.reference(), field.plan())));
    }

    @Override
    public List<Track> tracks(TrackKind kind, String well, DepthConverter converter, Depths depths, Template template) {
        return positionOf(well).stream()
                .flatMap(position -> tracks(kind, position, converter, depths, template))
                .toList();
    }

    private Stream<Track> tracks(TrackKind kind, int well, DepthConverter converter, Depths depths, Template template) {
        ClassLog log = classification().logs().get(well);
        Key key = template.patterns().on(Legends.of(classification()));
        boolean graded = (kind == TrackKind.MEMBERSHIPS || kind == TrackKind.CONFUSION)
                && classification().isGraded();
        return switch (kind) {
            case CATEGORIES -> log.features().categories().stream().map(curve -> categoryTrack(curve, depths));
            case CLASS ->
                Stream.of(new ClassTrack(
                        "Class",
                        classification().costs().isPresent() ? "least cost" : "from logs",
                        key,
                        depths,
                        log.classes(),
                        template.has(Template.Option.THICKNESSES)));
            case FACIES_LOG -> map.stream().map(sheet -> FaciesLogTrack.of(sheet, well, depths));
            case MEMBERSHIPS ->
                graded ? Stream.of(new StackTrack("Memberships", key, depths, log.memberships())) : Stream.empty();
            case CONFUSION -> graded ? Stream.of(new IndexTrack("Confusion", depths, log.confusion())) : Stream.empty();
            case FLAGS -> ConditionFigures.flags(field.ready().each().get(well), depths).stream();
            case GAPS ->
                Stream.of(incomplete.byWell().get(well))
                        .filter(gaps -> !gaps.isEmpty())
                        .map(gaps -> gapTrack(gaps, converter));
            case NOVEL ->
                log.unfamiliar().isEmpty()
                        ? Stream.empty()
                        : Stream.of(new MarkTrack(
                                "Unfamiliar",
                                Colour.ACCENT,
                                UnfamiliarDepths.intervals(log).stream()
                                        .map(converter::drawn)
                                        .toList()));
            case UNITS -> Stream.of(unitTrack(well, converter));
            default -> Stream.empty();
        };
    }

    /** Returns the track of a text curve, whose rows are in the order of the depths. */
    private static Track categoryTrack(Curve curve, Depths depths) {
        List<String> names = IntStream.range(0, curve.size())
                .mapToObj(curve::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        Key key = new Key(IntStream.range(0, names.size())
                .mapToObj(k -> new Key.Entry(names.get(k), Palette.ofDescription(k)))
                .toList());
        return new ClassTrack(
                curve.mnemonic(),
                "",
                key,
                depths,
                IntStream.range(0, curve.size())
                        .map(row -> names.indexOf(curve.text(row)))
                        .toArray());
    }

    /** The more curves a stretch lacks, the darker it is. */
    private Track gapTrack(List<IncompleteDepths.Gap> gaps, DepthConverter converter) {
        double curves = classification().features().texts().size();
        return new IntervalTrack(
                "Gaps",
                40,
                gaps.stream()
                        .map(gap -> new IntervalTrack.Block(
                                converter.drawn(
                                        Interval.of("no " + String.join(", ", gap.missing()), gap.top(), gap.base())),
                                Colour.GRID.mixed(Colour.MUTED, gap.missing().size() / curves)))
                        .toList());
    }

    private Track unitTrack(int well, DepthConverter converter) {
        return new IntervalTrack(
                "Units",
                132,
                units.byWell().get(well).stream()
                        .map(unit -> new IntervalTrack.Block(
                                converter.drawn(Interval.of(
                                        (unit.name() + "\n"
                                                        + unit.entry().kind().word() + "\n"
                                                        + unit.velocities().label())
                                                .strip(),
                                        unit.entry().top(),
                                        unit.entry().base())),
                                unit.entry().kind().colour()))
                        .toList(),
                new Key(Stream.of(UnitKind.values())
                        .map(kind -> new Key.Entry("Unit: " + kind.word(), kind.colour()))
                        .toList()));
    }
}
