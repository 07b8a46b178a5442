package org.phlegra.wavelet.internal.figure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Palette;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.TextStyle;
import org.phlegra.figure.chart.Mark;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.figure.report.Report;
import org.phlegra.wavelet.internal.bayes.CrossValidation;
import org.phlegra.wavelet.internal.bayes.SignalKind;
import org.phlegra.wavelet.internal.bayes.WellSlopes;
import org.phlegra.wavelet.internal.field.LithologyStudy;
import org.phlegra.wavelet.internal.field.ProbabilityMap;
import org.phlegra.wavelet.internal.field.TrainingWells;

/** The figures of a study: figures 1 to 5 of Álvarez and others (2003). */
public record StudyFigures(LithologyStudy study) {
    private static final int MOST_NAMED_WELLS = 40;

    private List<String> names() {
        return study.model().names();
    }

    private Colour colourOf(String lithology) {
        return names().contains(lithology) ? Palette.ofClass(names().indexOf(lithology)) : Colour.WHITE;
    }

    /** Returns what gives the transform of each well's signals, by a name for it. */
    public SequencedMap<String, Supplier<Scalogram>> scalograms() {
        SequencedMap<String, Supplier<Scalogram>> all = new LinkedHashMap<>();
        study.field()
                .sources()
                .forEach((kind, sources) -> sources.forEach(source -> all.put(
                        source.signal().name() + ", " + Labels.spelling(kind)
                                + (source.lithology().isEmpty() ? "" : " (" + source.lithology() + ")"),
                        () -> Scalogram.of(source.signal(), study.transform()))));
        return all;
    }

    /** Returns the transform of the mean trace at a place on the map. */
    public Optional<Scalogram> scalogramAt(double x, double y) {
        return study.map()
                .flatMap(map -> map.signalAt(x, y, study.transform().margin()))
                .map(signal -> Scalogram.of(signal, study.transform()));
    }

    /** Returns a chart for each kind of signal. */
    public List<XyChart> densities() {
        return study.model().kinds().entrySet().stream()
                .map(kind -> Densities.chart(
                        "Slopes of the " + Labels.spelling(kind.getKey()),
                        IntStream.range(0, names().size())
                                .mapToObj(i -> new Densities.Group(
                                        names().get(i),
                                        Palette.ofClass(i),
                                        kind.getValue().pooled().get(i),
                                        kind.getValue().fit(i)))
                                .toList()))
                .toList();
    }

    /** Returns a map for each lithology. Its title says how far to trust it. */
    public List<XyChart> maps() {
        return study.map().stream()
                .flatMap(map -> {
                    ProbabilityMap.Grid grid = map.grid(500, 4, 3);
                    return IntStream.range(0, names().size()).mapToObj(lithology -> map(map, grid, lithology));
                })
                .toList();
    }

    private XyChart map(ProbabilityMap map, ProbabilityMap.Grid grid, int lithology) {
        List<Integer> stops = Stream.concat(
                        names().size() == 2 ? Stream.of(Palette.ofClass(1 - lithology)) : Stream.<Colour>empty(),
                        Stream.of(Colour.GRID, Palette.ofClass(lithology)))
                .map(Colour::rgb)
                .toList();
        ColourScale colours = new ColourScale(Axis.linear("Probability of " + names().get(lithology), 0, 1), stops);
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Shading(
                (x, y) -> {
                    int point = grid.at(x, y);
                    return point < 0 ? Double.NaN : map.probabilities()[lithology][point];
                },
                colours)));
        CrossValidation validation = study.validation();
        Set<String> wrong = validation.calls().stream()
                .filter(call -> !call.isRight())
                .map(call -> call.specimen().name())
                .collect(Collectors.toSet());
        for (WellSlopes well : study.field().specimens()) {
            Optional.ofNullable(study.field().places().get(well.name())).ifPresent(at -> {
                marks.add(new Mark.Badge(
                        at[0],
                        at[1],
                        wrong.contains(well.name()) ? "×" : well.lithology().isEmpty() ? "?" : "",
                        colourOf(well.lithology())));
                if (study.field().places().size() <= MOST_NAMED_WELLS) {
                    marks.add(new Mark.Note(
                            at[0], at[1], "\u00a0".repeat(4) + well.name(), TextStyle.SMALL.in(Colour.INK)));
                }
            });
        }
        String unit = map.volume().unit().symbol();
        return new XyChart(
                        (validation.hasSkill() ? "" : "No skill: ")
                                + (validation.calls().isEmpty()
                                        ? "not validated"
                                        : validation.wrong() + " of "
                                                + validation.calls().size() + " wells wrong (×) when left out"),
                        Axis.linear(
                                        unit.isEmpty() ? "Inline" : "Easting (" + unit + ")",
                                        grid.west(),
                                        grid.west() + grid.columns() * grid.side())
                                .between(-0.03, 1.03),
                        Axis.linear(
                                        unit.isEmpty() ? "Crossline" : "Northing (" + unit + ")",
                                        grid.south(),
                                        grid.south() + grid.rows() * grid.side())
                                .between(-0.03, 1.03),
                        marks,
                        names().size() == 2 ? Box.of(860, 620) : Box.of(480, 420))
                .asMap()
                .withColours(colours)
                .withKey(names().stream()
                        .map(name -> new Key.Entry(name, colourOf(name)))
                        .toList());
    }

    public Report report(String subtitle, List<String> warnings) {
        StudyTables tables = new StudyTables(study);
        CrossValidation validation = study.validation();
        Report report = new Report("Wavelet lithology", subtitle)
                .facts(Stream.concat(
                                Stream.of(
                                        new Report.Fact(
                                                Decimals.percent(validation.error()),
                                                "wrong when left out, by " + validation.label()),
                                        new Report.Fact(Decimals.percent(validation.chanceError()), "wrong by chance")),
                                study.model().kinds().entrySet().stream()
                                        .map(kind -> new Report.Fact(
                                                "M" + kind.getValue().chosenModel(),
                                                "best model of the " + Labels.spelling(kind.getKey()))))
                        .toList())
                .warnings(warnings);
        List<XyChart> maps = maps();
        if (!maps.isEmpty()) {
            report.heading("Map")
                    .figure(
                            "map",
                            maps.size() == 2 ? maps.getFirst() : new Panels(maps, 2, Key.NONE),
                            "Probability from the mean of the nearest traces, with the wells in the colours of their known lithologies.");
        }
        report.heading("Lithologies")
                .figure(
                        "densities",
                        new Panels(densities(), 2, Key.NONE),
                        "The slopes of each lithology, with their Laplace densities dashed.")
                .table(
                        tables.fits(),
                        "The median μ and the standard deviation σ of the slope. Correlated slopes are worth fewer independent ones.")
                .table(tables.models(), "The probability, by BIC, that the lithologies differ in each way.")
                .heading("Validation")
                .table(tables.errors(), "Each well is classified by what the others teach.")
                .table(
                        tables.wells().shortened(),
                        "By all its signals. A well of known lithology is left out of what classifies it.")
                .heading("Signals");
        study.field().sources().forEach((kind, sources) -> addExamples(kind, sources, report));
        scalograms().firstEntry().getValue().get().addTo(report);
        return report;
    }

    private void addExamples(SignalKind kind, List<TrainingWells.Source> sources, Report report) {
        List<XyChart> charts = names().stream()
                .flatMap(name -> sources.stream()
                        .filter(source -> source.lithology().equals(name))
                        .limit(1))
                .map(source -> Scalogram.signal(
                        source.signal(),
                        source.lithology() + ": " + source.signal().name(),
                        colourOf(source.lithology()).mixed(Colour.INK, 0.35)))
                .toList();
        if (!charts.isEmpty()) {
            report.figure(
                    Labels.spelling(kind),
                    new Panels(charts, 3, Key.NONE),
                    "One of the " + Labels.spelling(kind) + " of each lithology.");
        }
    }
}
