package org.phlegra.ves.internal.figure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.figure.report.Report;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.LateralConstraints;
import org.phlegra.ves.internal.search.LayerNames;
import org.phlegra.ves.internal.search.Site;

/** Some interpreted soundings together, with their sites. */
public record Profile(List<Interpretation> soundings, Map<String, Site> sites) {
    public static final Parameter<String> TITLE = Parameter.text("title")
            .withLabel("Title of the report")
            .withHelp("The title of the report, such as the client and the place.");
    /** The settings that concern the soundings together. */
    public static final List<Parameter<?>> PARAMETERS = List.of(LateralConstraints.LATERAL, TITLE);

    /** Resistivities whose ranges are this factor apart are hardly of one rock. */
    private static final double UNLIKE = 10;

    Site siteOf(Interpretation one) {
        return sites.getOrDefault(one.name(), Site.UNKNOWN);
    }

    public SoundingRemarks remarksOn(Interpretation one) {
        return new SoundingRemarks(one, siteOf(one).layers());
    }

    /** Returns the profile under lateral constraints, if a change in percent is given. */
    public Profile tied(Optional<Double> change, Context context) {
        if (change.isEmpty() || soundings.isEmpty()) {
            return this;
        }
        try (Workers workers = new Workers(context.threads(), done -> context.progress("Tying the soundings", done))) {
            return new Profile(
                    LateralConstraints.ofPercent(change.get())
                            .apply(soundings, one -> siteOf(one).distance(), context::warn, workers),
                    sites);
        }
    }

    public Profile named(Function<Interpretation, LayerNames> names) {
        Map<String, Site> named = new HashMap<>(sites);
        soundings.forEach(one -> named.put(one.name(), siteOf(one).with(names.apply(one))));
        return new Profile(soundings, named);
    }

    /** Returns the soundings whose distances are known, in order, if they are at least two. Of several at one place, it has the first. */
    private Optional<List<Interpretation>> line() {
        Map<Double, Interpretation> placed = new TreeMap<>();
        soundings.stream()
                .filter(one -> Double.isFinite(siteOf(one).distance()))
                .forEach(one -> placed.putIfAbsent(siteOf(one).distance(), one));
        return Optional.of(List.copyOf(placed.values())).filter(line -> line.size() > 1);
    }

    /** Returns a warning for each sounding that another at its distance keeps off the section. */
    private List<String> hiddenSoundings() {
        return line().stream()
                .flatMap(line -> soundings.stream()
                        .filter(one -> Double.isFinite(siteOf(one).distance())
                                && line.stream().map(Interpretation::name).noneMatch(one.name()::equals)))
                .map(one -> one.name() + ": it is left off the section, which has another sounding at "
                        + Decimals.rounded(siteOf(one).distance(), 1) + " m")
                .toList();
    }

    public Optional<XyChart> section() {
        return line().map(line -> new SectionFigure(line, this::siteOf).chart());
    }

    public Optional<XyChart> pseudosection() {
        return line().map(line -> PseudosectionFigure.of(line, this::siteOf));
    }

    /** Returns a map, if at least two soundings have coordinates. */
    public Optional<XyChart> map() {
        return MapFigure.of(this);
    }

    /** Returns a warning for each layer whose resistivity is far from that of the other layers of its name. */
    public List<String> unlikeNamesakes() {
        record Named(String sounding, String name, Range resistivity) {}
        List<Named> all = soundings.stream()
                .flatMap(one -> IntStream.range(0, one.earth().layers())
                        .mapToObj(layer -> new Named(
                                one.name(),
                                remarksOn(one).names().names().get(layer),
                                one.range(Property.RESISTIVITY.of(layer)))))
                .filter(layer -> !layer.name.isEmpty())
                .toList();
        return all.stream()
                .flatMap(layer -> {
                    List<Range> others = all.stream()
                            .filter(other -> other != layer && other.name.equals(layer.name))
                            .map(Named::resistivity)
                            .toList();
                    long unlike = others.stream()
                            .filter(other -> other.low() > UNLIKE * layer.resistivity.high()
                                    || layer.resistivity.low() > UNLIKE * other.high())
                            .count();
                    return Stream.of(layer.sounding + ": its " + layer.name
                                    + " has a resistivity far from that at other soundings; check the names")
                            .filter(text -> 2 * unlike > others.size());
                })
                .toList();
    }

    public Result toResult(Optional<String> title, Context context) {
        unlikeNamesakes().forEach(context::warn);
        hiddenSoundings().forEach(context::warn);
        List<String> lines = new ArrayList<>(
                soundings.size() > 1
                        ? List.of(Decimals.count(soundings.size(), "sounding") + " inverted", "")
                        : List.of());
        for (Interpretation one : soundings) {
            SoundingRemarks remarks = remarksOn(one);
            remarks.warnings().forEach(context::warn);
            lines.addAll(Lists.joined(
                    List.of(one.name() + ": " + remarks.verdict()),
                    new SoundingTables(one).printedLayers(remarks.names()).toLines(),
                    remarks.target().stream().toList(),
                    remarks.messages(),
                    List.of("")));
        }
        Result result = Result.of(
                        lines.subList(0, lines.size() - 1),
                        Fields.EMPTY.withGroups(
                                "soundings",
                                soundings.stream()
                                        .map(one -> new SoundingSummary(
                                                        one, remarksOn(one).names())
                                                .whole())
                                        .toList()))
                .withValue(this);
        ProfileReport report =
                new ProfileReport(this, title.orElse("Electrical soundings"), context.warnings(), context);
        return Report.addTo(new ProfileFiles(this).addTo(result), warnings -> report.get(), context)
                .withFile("report.pdf", out -> report.get().writePdf(out))
                .writtenOn(context.threads());
    }
}
