package org.phlegra.wells.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.WellDepths;

/**
 * What the header of a printed plot says.
 *
 * @param scale the N of 1:N
 */
public record PrintWording(WellPlot plot, double scale) {
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{L}&&[^\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\p{IsCommon}]]");
    private static final String WRAPS =
            "A pale curve has wrapped onto the next scale of the same width. A bar at the edge of a track marks readings beyond it.";
    private static final String CLASSES =
            "A tick at the right of a column of rocks is a bed too thin for this scale. Each well numbers its own units.";

    /** Returns the scale as people write it. */
    public String ratio() {
        return "1:" + Decimals.exact(scale);
    }

    /** Returns some depths in words, such as "1,400 to 1,700 m". */
    public String describe(Interval depths) {
        String format = depths.thickness() < 10 ? "%,.2f" : "%,.1f";
        return (Stream.of(depths.top(), depths.base())
                                .map(depth -> String.format(Locale.ROOT, format, depth)
                                        .replaceFirst("\\.?0+$", ""))
                                .collect(Collectors.joining(" to "))
                        + " " + plot.depthUnit().symbol())
                .strip();
    }

    double pixelsPerDepth() {
        return plot.depthUnit().factorTo(Unit.METRE) * 1000 / scale * PlacedTrack.MILLIMETRE;
    }

    /** Returns the warnings on what a well lacks for the depths of the plot, and on what cannot be printed of it. */
    List<String> cautions(WellPlot.Column column) {
        Well well = column.source().data();
        List<String> cautions = new ArrayList<>();
        if (!well.index().unit().isKnown()) {
            cautions.add(CurveFinder.place(well) + ": the unit of its depths is not known, and was taken to be "
                    + (plot.depthUnit().isKnown() ? plot.depthUnit().symbol() : "m") + " for the scale");
        }
        plot.content()
                .view()
                .reference()
                .ifPresent(wanted -> WellDepths.of(well).warn(wanted, cautions::add));
        if (Stream.concat(
                        Stream.of(well.name()), column.source().tops().stream().map(Interval::name))
                .anyMatch(UNPRINTABLE.asPredicate())) {
            cautions.add(CurveFinder.place(well)
                    + ": letters that are not Latin, Greek or Cyrillic are printed as question marks");
        }
        return cautions;
    }

    /** Returns the title block of some wells, over depths of the first. */
    TitleBlock title(List<WellPlot.Column> columns, Interval depths) {
        WellPlot.Column first = columns.getFirst();
        boolean alone = columns.size() == 1;
        List<Map.Entry<String, String>> facts = new ArrayList<>();
        facts.add(Map.entry(
                alone ? "Interval" : "Interval, in the depths of " + first.well(),
                describe(depths) + " " + first.converter().heading()));
        facts.add(Map.entry(
                "Depth scale",
                ratio()
                        + (plot.depthUnit().symbol().equals("ft")
                                ? ", 1 in = " + Decimals.rounded(scale / 12, 2) + " ft"
                                : ", 1 cm = " + Decimals.rounded(scale / 100, 2) + " m")));
        if (alone) {
            facts.add(Map.entry("Logged", describe(first.logged())));
            facts.addAll(TitleBlock.factsOf(first.source().data()));
        } else {
            facts.add(Map.entry("Hung on", hanging(columns)));
            columns.forEach(column -> facts.add(Map.entry(
                    column.well(),
                    CurveFinder.fileName(column.source().data())
                            + WellDepths.of(column.source().data())
                                    .datum()
                                    .map(datum -> ", datum " + Decimals.rounded(datum.metres(), 1) + " m")
                                    .orElse(""))));
        }
        boolean classified =
                columns.stream().anyMatch(column -> column.classes().isPresent());
        if (classified) {
            facts.add(Map.entry("Classes", plot.content().interpretation().account()));
        }
        return new TitleBlock(
                depths.name(),
                (alone ? "Composite log  " : "Correlation  ") + ratio(),
                facts,
                Lists.joined(
                        List.of(WRAPS + (classified ? " " + CLASSES : "")),
                        alone ? List.of() : List.of(ties()),
                        doubts(columns),
                        columns.stream()
                                .flatMap(column -> thinZones(column, first, depths))
                                .toList()));
    }

    private String hanging(List<WellPlot.Column> columns) {
        List<String> kinds = columns.stream()
                .map(column -> column.converter().heading())
                .distinct()
                .toList();
        if (columns.stream().anyMatch(column -> column.panel().shift() != 0)) {
            return plot.content().view().datum();
        }
        return kinds.equals(List.of(DepthReference.TVDSS.name()))
                ? "Sea level"
                : String.join(" and ", kinds) + ", not flattened on one datum";
    }

    private String ties() {
        boolean guessed = plot.correlations().stream()
                .anyMatch(between -> !between.caveat().isEmpty());
        return "The wells are not spaced to scale. Solid lines join the tops that they share."
                + (guessed
                        ? " Dashed lines, and layers in the colours of classes, are guessed from the logs alone."
                        : "");
    }

    private Stream<String> thinZones(WellPlot.Column column, WellPlot.Column first, Interval ofFirst) {
        Interval depths = Interval.of("", ofFirst.top() + column.below(first), ofFirst.base() + column.below(first));
        List<String> thin = column.tracks().stream()
                .flatMap(track -> track.content() instanceof ZoneTrack zones
                        ? zones.unnamed(depths, pixelsPerDepth()).stream()
                        : Stream.empty())
                .map(zone -> zone.name() + " at " + Decimals.rounded(zone.top(), 1))
                .toList();
        return thin.isEmpty()
                ? Stream.empty()
                : Stream.of("Too thin to be named in " + column.well() + ": " + Labels.firstOf(thin, 12) + ".");
    }

    /** A warning that names another well stays off these pages, and a file is named without its folders. */
    private List<String> doubts(List<WellPlot.Column> columns) {
        List<Well> own = columns.stream().map(column -> column.source().data()).toList();
        List<Well> all =
                plot.columns().stream().map(column -> column.source().data()).toList();
        Stream<String> warnings = Stream.of(
                        plot.content().remarks().stream(),
                        plot.warnings().stream(),
                        columns.stream().flatMap(column -> cautions(column).stream()))
                .flatMap(some -> some)
                .flatMap(text -> all.stream()
                        .filter(well -> text.startsWith(CurveFinder.place(well) + ":"))
                        .findFirst()
                        .map(well -> Stream.of(well.name()
                                        + text.substring(CurveFinder.place(well).length()))
                                .filter(any -> own.contains(well)))
                        .orElseGet(() -> Stream.of(text)))
                .map(Labels::sentence);
        return Stream.concat(
                        own.stream()
                                .map(well -> well.header().getOrDefault("NOTE", ""))
                                .filter(note -> !note.isEmpty()),
                        warnings)
                .distinct()
                .toList();
    }
}
