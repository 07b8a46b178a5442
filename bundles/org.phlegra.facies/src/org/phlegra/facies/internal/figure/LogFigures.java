package org.phlegra.facies.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Palette;
import org.phlegra.facies.internal.table.IncompleteDepths;
import org.phlegra.facies.internal.table.UnfamiliarDepths;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Key;
import org.phlegra.figure.track.ClassTrack;
import org.phlegra.figure.track.CurveTrack;
import org.phlegra.figure.track.IndexTrack;
import org.phlegra.figure.track.IntervalTrack;
import org.phlegra.figure.track.LogPlot;
import org.phlegra.figure.track.MarkTrack;
import org.phlegra.figure.track.StackTrack;
import org.phlegra.figure.track.Track;
import org.phlegra.figure.track.WellPanel;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.figure.Scales;
import org.phlegra.wells.internal.lithology.Descriptions;

/** The log plots of a classification: figures 4 to 9 of Rabaute and others (2003). */
public final class LogFigures {
    /** The samples in a close-up: few enough that each has a pixel or two. */
    private static final int DETAIL_SAMPLES = 400;

    private final Classification classification;
    private final Optional<Descriptions> core;
    private final LogUnits units;
    private final IncompleteDepths incomplete;
    private final boolean graded;
    private final List<Axis> scales;

    public LogFigures(LogUnits units, IncompleteDepths incomplete, Optional<Descriptions> core, List<Axis> scales) {
        this.incomplete = incomplete;
        this.classification = units.classification();
        this.units = units;
        this.graded = classification.isGraded();
        this.core = core;
        this.scales = scales;
    }

    /** Returns all tracks of a well over a range of its own depths. */
    public LogPlot plot(int well, Interval depths, double height) {
        ClassLog log = classification.logs().get(well);
        WellPanel panel =
                new WellPanel(log.well().name(), log.well().index().unit().symbol(), tracks(well));
        return new LogPlot(List.of(panel), depths.top(), depths.base(), key(), height);
    }

    private List<Track> tracks(int well) {
        ClassLog log = classification.logs().get(well);
        Depths depths = log.depths();
        List<Track> tracks = new ArrayList<>();
        for (int i = 0; i < classification.features().size(); i++) {
            Feature feature = classification.features().get(i);
            double[] values = feature.shown(log.features().values()[i]);
            tracks.add(new CurveTrack(
                    feature.shownName(),
                    feature.curveUnit().symbol(),
                    Scales.forTrack(feature, scales.get(i)),
                    Palette.ofCurve(i),
                    depths,
                    values));
        }
        log.features().categories().forEach(curve -> tracks.add(categoryTrack(curve, depths)));
        tracks.addAll(classTracks(well, 1, true));
        return tracks;
    }

    /** Returns the track of a text curve, whose rows are in the order of the depths. */
    public static Track categoryTrack(Curve curve, Depths depths) {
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
    private Track gapTrack(List<IncompleteDepths.Gap> gaps, double scale, boolean full) {
        double curves = classification.features().texts().size();
        return new IntervalTrack(
                "Gaps",
                full ? 64 : 40,
                gaps.stream()
                        .map(gap -> new IntervalTrack.Block(
                                Interval.of(
                                        "no " + String.join(", ", gap.missing()),
                                        scale * gap.top(),
                                        scale * gap.base()),
                                Colour.GRID.mixed(Colour.MUTED, gap.missing().size() / curves)))
                        .toList());
    }

    /**
     * Returns the described lithology, the MCM and the units of a well, with its depths multiplied by a factor.
     *
     * @param full whether to add the memberships and the confusion index
     */
    public List<Track> classTracks(int well, double scale, boolean full) {
        ClassLog log = classification.logs().get(well);
        Depths depths = log.depths().scaled(scale);
        List<Track> tracks = new ArrayList<>();
        core.filter(given -> Arrays.stream(given.labels().get(well)).anyMatch(label -> label >= 0))
                .ifPresent(given -> tracks.add(new ClassTrack(
                        "Core",
                        "",
                        Legends.of(given, classification.facies()),
                        depths,
                        given.labels().get(well))));
        tracks.add(new ClassTrack(
                "Class",
                classification.costs().isPresent() ? "least cost" : "MCM",
                Legends.of(classification),
                depths,
                log.classes()));
        if (full && graded) {
            tracks.add(new StackTrack("Memberships", Legends.of(classification), depths, log.memberships()));
            tracks.add(new IndexTrack("Confusion", depths, log.confusion()));
        }
        List<IncompleteDepths.Gap> gaps = incomplete.byWell().get(well);
        if (!gaps.isEmpty()) {
            tracks.add(gapTrack(gaps, scale, full));
        }
        if (full && !log.unfamiliar().isEmpty()) {
            tracks.add(new MarkTrack("Novel", Colour.ACCENT, UnfamiliarDepths.intervals(log, scale)));
        }
        tracks.add(unitTrack(well, scale));
        return tracks;
    }

    public Key key() {
        Stream<Key.Entry> described =
                core.stream().flatMap(given -> Legends.of(given, classification.facies()).entries().stream());
        return new Key(Stream.concat(Legends.of(classification).entries().stream(), described)
                .distinct()
                .toList());
    }

    /** Returns the class columns of some wells side by side, on one scale of depth. */
    public LogPlot correlation(List<Integer> wells) {
        List<WellPanel> panels = new ArrayList<>();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int well : wells) {
            ClassLog log = classification.logs().get(well);
            double scale = log.features().depthScaleTo(classification.depthUnit());
            List<Track> tracks = classTracks(well, scale, wells.size() <= 2);
            panels.add(
                    new WellPanel(log.well().name(), classification.depthUnit().symbol(), tracks));
            Interval extent = log.extent().orElseThrow();
            range.accept(scale * extent.top());
            range.accept(scale * extent.base());
        }
        return new LogPlot(panels, range.getMin(), range.getMax(), key(), 760);
    }

    /** Returns the stretch where the classes are least sure, if the well is long enough to need a close-up. */
    public static Optional<Interval> mostConfused(ClassLog log) {
        int[] rows = log.features().usable();
        if (rows.length < 2 * DETAIL_SAMPLES) {
            return Optional.empty();
        }
        IntToDoubleFunction interest = i -> log.confusion()[rows[i]];
        double longest = 2 * DETAIL_SAMPLES * log.depths().step();
        double sum = 0;
        double best = 0;
        Optional<Interval> found = Optional.empty();
        for (int last = 0; last < rows.length; last++) {
            int first = last - DETAIL_SAMPLES + 1;
            sum += interest.applyAsDouble(last) - (first > 0 ? interest.applyAsDouble(first - 1) : 0);
            if (first >= 0
                    && sum > best
                    && log.depths().at(rows[last]) - log.depths().at(rows[first]) < longest) {
                best = sum;
                found = Optional.of(Interval.of(
                        "", log.depths().top(rows[first]), log.depths().base(rows[last])));
            }
        }
        return found;
    }

    /** Returns the track of a well's units, with its depths times a scale. */
    private Track unitTrack(int well, double scale) {
        return new IntervalTrack(
                "Units",
                132,
                units.byWell().get(well).stream()
                        .map(unit -> new IntervalTrack.Block(
                                Interval.of(
                                        (unit.name() + "\n"
                                                        + unit.entry().kind().word() + "\n"
                                                        + unit.velocities().label())
                                                .strip(),
                                        scale * unit.entry().top(),
                                        scale * unit.entry().base()),
                                unit.entry().kind().colour()))
                        .toList());
    }
}
