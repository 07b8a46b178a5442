package org.phlegra.wells.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Palette;
import org.phlegra.core.util.Labels;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.chart.Histograms;
import org.phlegra.figure.report.Report;
import org.phlegra.figure.track.ClassTrack;
import org.phlegra.figure.track.Track;
import org.phlegra.wells.internal.condition.ConditionedWell;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.Fault;
import org.phlegra.wells.internal.condition.Normalisation;

/** Shows how wells were made ready: where their hole is bad, and their curves before and after normalisation. */
public final class ConditionFigures {
    private static final int MOST_WELLS = 24;
    private static final Key FAULTS = new Key(Stream.of(Fault.values())
            .map(fault -> new Key.Entry(fault.words(), fault.colour()))
            .toList());

    private ConditionFigures() {}

    /** Returns the track of a well's flags, if it has any. */
    public static Optional<Track> flags(ConditionedWell well, Depths depths) {
        return Optional.of(well.badHole())
                .filter(hole -> !hole.flags().isEmpty())
                .map(hole -> new ClassTrack("Flags", "", FAULTS, depths, hole.faults(depths.size())));
    }

    /** Returns the key of the flags that any of some wells has. */
    public static List<Key.Entry> key(ConditionedWells wells) {
        return Stream.of(Fault.values())
                .filter(fault -> wells.each().stream()
                        .anyMatch(well -> well.badHole().flags().containsKey(fault)))
                .map(fault -> FAULTS.entries().get(fault.ordinal()))
                .toList();
    }

    /** Returns a histogram for each well before normalisation, beside the same after it. */
    public static Panels histograms(Normalisation normalisation) {
        Normalisation.Target target = normalisation.target();
        List<Normalisation.Level> wells =
                normalisation.wells().subList(0, Math.min(normalisation.wells().size(), MOST_WELLS));
        List<double[]> before =
                wells.stream().map(Normalisation.Level::readings).toList();
        List<double[]> after = wells.stream()
                .map(level -> Arrays.stream(level.readings())
                        .map(value -> level.normalised(value, target))
                        .toArray())
                .toList();
        // The tails are cut, since what matters lies between the two percentiles.
        double[] middles = Stream.concat(before.stream(), after.stream())
                .flatMapToDouble(sorted ->
                        DoubleStream.of(sorted[sorted.length / 100], sorted[sorted.length - 1 - sorted.length / 100]))
                .toArray();
        Axis axis = Axis.spanning("", target.isLogarithmic(), middles);
        BiFunction<String, List<double[]>, Figure> panel = (state, values) -> {
            Histograms rows = new Histograms(
                    axis.labelled(Labels.withUnit(
                            target.curve() + " " + state, target.unit().symbol())),
                    IntStream.range(0, wells.size())
                            .mapToObj(i -> new Histograms.Row(
                                    wells.get(i).well(),
                                    Palette.ofCurve(i).mixed(Colour.WHITE, 0.35),
                                    values.get(i),
                                    values.get(i)))
                            .toList());
            return rows.resized(Box.of(440, rows.size().height()));
        };
        return new Panels(List.of(panel.apply("as logged", before), panel.apply("normalised", after)), 2, Key.NONE);
    }

    /** Adds to a report the zones, the bad hole and the normalisation of a run, as far as it had any. */
    public static void addTo(Report report, ConditionedWells wells) {
        if (wells.keepsToSomeRows() || !wells.faults().isEmpty()) {
            report.heading("Zones and bad hole")
                    .table(
                            wells.table().shortened(),
                            "The rows that were kept, at the depths of the logs."
                                    + (wells.faults().isEmpty()
                                            ? ""
                                            : " The shares are of the rows in the zones, and bad-hole.csv says where they are."));
        }
        if (!wells.normalisations().isEmpty()) {
            report.heading("Normalisation");
        }
        for (Normalisation normalisation : wells.normalisations()) {
            String curve = normalisation.target().curve();
            report.figure(
                            "levelling-" + curve,
                            histograms(normalisation),
                            curve
                                    + " before and after normalisation, in the zone that it was normalised in. Normalisation is right only if that holds the same rocks in every well.")
                    .table(
                            normalisation.table().shortened(),
                            "The two percentiles of " + curve
                                    + " in each well, and the factor by which it was stretched.");
        }
    }
}
