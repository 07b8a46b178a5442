package org.phlegra.wells.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Interval;
import org.phlegra.figure.internal.Axis;
import org.phlegra.figure.internal.Colour;
import org.phlegra.figure.internal.Key;
import org.phlegra.figure.internal.Palette;
import org.phlegra.figure.internal.track.ClassTrack;
import org.phlegra.figure.internal.track.CurveTrack;
import org.phlegra.figure.internal.track.Depths;
import org.phlegra.figure.internal.track.IndexTrack;
import org.phlegra.figure.internal.track.IntervalTrack;
import org.phlegra.figure.internal.track.LogPlot;
import org.phlegra.figure.internal.track.MarkTrack;
import org.phlegra.figure.internal.track.StackTrack;
import org.phlegra.figure.internal.track.Track;
import org.phlegra.figure.internal.track.WellPanel;
import org.phlegra.wells.internal.classes.ClassLog;
import org.phlegra.wells.internal.classes.Classification;
import org.phlegra.wells.internal.classes.Descriptions;
import org.phlegra.wells.internal.classes.Incomplete;
import org.phlegra.wells.internal.classes.Unfamiliar;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.unit.LogUnits;

/** The log plots of a classification: figures 4 to 9 of Rabaute and others (2003). */
public final class LogFigures {
    /** The samples in a close-up: few enough that each has a pixel or two. */
    private static final int DETAIL_SAMPLES = 400;

    private final Classification classification;
    private final Optional<Descriptions> core;
    private final LogUnits units;
    private final Incomplete incomplete;
    private final boolean graded;
    private final List<Axis> scales;

    public LogFigures(LogUnits units, Incomplete incomplete, Optional<Descriptions> core, List<Axis> scales) {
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
    private Track gapTrack(List<Incomplete.Gap> gaps, double scale, boolean full) {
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
                        given.key(classification.facies()),
                        depths,
                        given.labels().get(well))));
        tracks.add(new ClassTrack(
                "Class",
                classification.costs().isPresent() ? "least cost" : "MCM",
                classification.key(),
                depths,
                log.classes()));
        if (full && graded) {
            tracks.add(new StackTrack("Memberships", classification.key(), depths, log.memberships()));
            tracks.add(new IndexTrack("Confusion", depths, log.confusion()));
        }
        List<Incomplete.Gap> gaps = incomplete.byWell().get(well);
        if (!gaps.isEmpty()) {
            tracks.add(gapTrack(gaps, scale, full));
        }
        if (full && !log.unfamiliar().isEmpty()) {
            tracks.add(new MarkTrack("Novel", Colour.ACCENT, Unfamiliar.intervals(log, scale)));
        }
        tracks.add(units.track(well, scale));
        return tracks;
    }

    public Key key() {
        Stream<Key.Entry> described =
                core.stream().flatMap(given -> given.key(classification.facies()).entries().stream());
        return new Key(Stream.concat(classification.key().entries().stream(), described)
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
}
