package org.phlegra.ves.internal.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.ves.internal.fit.Equivalence;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Inversion;

/** What is said about one sounding: as tables and sentences for people, and as fields for programs. */
public record SoundingTables(Interpretation interpretation) {
    /** Field readings are seldom worse than this, in percent; a larger misfit has another cause. */
    private static final double POOR_FIT = 10;

    public String headline() {
        return interpretation.sounding().name() + ": " + verdict();
    }

    public String verdict() {
        LayeredEarth earth = interpretation.earth();
        return Decimals.count(earth.layers(), "layer") + ", type " + earth.curveType() + ", RMS "
                + Decimals.fixed(interpretation.fit().rmsPercent(), 2) + "%";
    }

    /** Returns resistivity, thickness and depth, each with its range. */
    public Table layers() {
        return table(Property.RESISTIVITY, Property.THICKNESS, Property.DEPTH);
    }

    public Table darZarrouk() {
        Table all = table(Property.CONDUCTANCE, Property.RESISTANCE);
        return new Table(all.headings(), 1, all.rows().subList(0, all.rows().size() - 1));
    }

    private Table table(Property... properties) {
        int layers = interpretation.earth().layers();
        return Table.of(
                Stream.concat(Stream.of("Layer"), Stream.of(properties).map(Property::heading))
                        .toList(),
                1,
                IntStream.range(0, layers)
                        .mapToObj(layer -> Stream.concat(
                                        Stream.of(Integer.toString(layer + 1)),
                                        Stream.of(properties)
                                                .map(property -> property.of(layer))
                                                .map(one -> one.existsAmong(layers) ? cell(one) : ""))
                                .toList()));
    }

    private String cell(Property.Of subject) {
        Range range = interpretation.range(subject);
        return interpretation.fit().problem().limits().stream()
                .filter(limit -> limit.subject().equals(subject)
                        && interpretation.equivalence().isPresent())
                .map(limit -> limit.isFixed() ? Decimals.exact(limit.low()) + ", fixed" : range + ", bounded")
                .findFirst()
                .orElse(range.toString());
    }

    /** Lists some parameters of a model. One at its bound is no measurement, and gets a word. */
    private static String list(Fit fit, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> fit.isAtBound(i, false)
                        ? "tiny"
                        : fit.isAtBound(i, true) ? "huge" : Decimals.significant(Math.exp(fit.logs()[i]), 2))
                .collect(Collectors.joining(" / "));
    }

    /** Returns a typical model of each family. */
    public Table families() {
        List<List<Fit>> families =
                interpretation.equivalence().map(Equivalence::families).orElse(List.of());
        int layers = interpretation.earth().layers();
        return new Table(
                List.of("Family", "Type", "Resistivities (ohm·m)", "Thicknesses (m)", "RMS (%)"),
                4,
                IntStream.range(0, families.size())
                        .mapToObj(i -> {
                            Fit fit = families.get(i).getFirst();
                            return new Table.Row(
                                    List.of(
                                            Integer.toString(i + 1),
                                            fit.earth().curveType(),
                                            list(fit, 0, layers),
                                            list(fit, layers, 2 * layers - 1),
                                            Decimals.fixed(fit.rmsPercent(), 2)),
                                    Optional.of(ModelFigure.colourOf(i).mixed(Colour.WHITE, 0.5)),
                                    false);
                        })
                        .toList());
    }

    /** Returns the misfit and the criterion for each number of layers that was tried. */
    public Table candidates() {
        return new Table(
                List.of("Layers", "RMS (%)", "BIC"),
                0,
                interpretation.candidates().stream()
                        .map(fit -> new Table.Row(
                                List.of(
                                        Integer.toString(fit.problem().layers()),
                                        Decimals.fixed(fit.rmsPercent(), 2),
                                        Decimals.fixed(
                                                fit.criterion(interpretation
                                                        .inversion()
                                                        .leastError()),
                                                1)),
                                Optional.empty(),
                                fit.problem().layers() == interpretation.earth().layers()))
                        .toList());
    }

    /** Returns how the result came about, and what was done to the readings. */
    public List<String> messages() {
        List<String> messages = new ArrayList<>();
        String origin = interpretation
                .search()
                .map(search -> search.method().label() + " clustering, "
                        + Decimals.count(search.trials().size(), "iteration"))
                .orElse("A given model");
        messages.add(origin
                + interpretation
                        .equivalence()
                        .map(found -> ", refined. Ranges are at " + Math.round(100 * Equivalence.CONFIDENCE)
                                + "% for errors of " + Decimals.percent(found.error()) + ": models up to an RMS of "
                                + Decimals.fixed(found.rmsLimit(), 2) + "%.")
                        .orElse(", not refined, and so without ranges."));
        if (interpretation.candidates().size() > 1) {
            messages.add(
                    "Of " + interpretation.candidates().getFirst().problem().layers() + " to "
                            + interpretation.candidates().getLast().problem().layers() + " layers, "
                            + interpretation.earth().layers() + " have the least BIC.");
        }
        for (Sounding.Use use : List.of(Sounding.Use.EXCLUDED, Sounding.Use.OUTLIER)) {
            List<String> left = interpretation.sounding().readings().stream()
                    .filter(reading -> reading.use() == use)
                    .map(reading -> "line " + reading.line() + " (AB/2 " + Decimals.rounded(reading.halfAb(), 2) + ")")
                    .toList();
            if (!left.isEmpty()) {
                messages.add((use == Sounding.Use.OUTLIER ? "Left out as outliers: " : "Excluded: ")
                        + String.join(", ", left) + ".");
            }
        }
        if (interpretation.inversion().shifts()) {
            messages.add(
                    interpretation.shifts().isEmpty()
                            ? "No segment was shifted: no AB/2 is repeated with another MN."
                            : interpretation.shifts().entrySet().stream()
                                    .map(shift -> "× " + Decimals.fixed(shift.getValue(), 3) + " at MN/2 "
                                            + Decimals.rounded(shift.getKey(), 2))
                                    .collect(Collectors.joining(", ", "The curve is shifted ", ".")));
        }
        return messages;
    }

    /** Returns why the result should not be trusted. */
    public Optional<String> doubt() {
        Inversion inversion = interpretation.inversion();
        return Optional.of(interpretation.sounding().name() + ": no flat layers fit it well (RMS "
                        + Decimals.fixed(interpretation.fit().rmsPercent(), 1) + "%). Check the readings"
                        + (inversion.shifts() && inversion.outliers()
                                ? ""
                                : ", or try " + Inversion.SHIFTS + " and " + Inversion.OUTLIERS))
                .filter(text -> interpretation.equivalence().isPresent()
                        && interpretation.fit().rmsPercent() > POOR_FIT);
    }

    /** Returns the parameters of Dar Zarrouk for all above the half-space, in the best model. */
    public Fields totals() {
        LayeredEarth earth = interpretation.earth();
        ToDoubleFunction<Property> sum = property -> IntStream.range(0, earth.layers() - 1)
                .mapToDouble(layer -> property.of(layer).in(earth))
                .sum();
        double depth = sum.applyAsDouble(Property.THICKNESS);
        double conductance = sum.applyAsDouble(Property.CONDUCTANCE);
        double resistance = sum.applyAsDouble(Property.RESISTANCE);
        return Fields.EMPTY
                .with("conductance", conductance)
                .with("resistance", resistance)
                .with("longitudinalResistivity", depth / conductance)
                .with("transverseResistivity", resistance / depth)
                .with("anisotropy", Math.sqrt(conductance * resistance) / depth);
    }

    public String totalsInWords() {
        Fields totals = totals();
        return interpretation.earth().layers() < 2
                ? ""
                : "Above the half-space, this model has S = " + Decimals.significant(totals.number("conductance"), 3)
                        + " S, T = " + Decimals.significant(totals.number("resistance"), 3)
                        + " ohm·m² and an anisotropy of " + Decimals.fixed(totals.number("anisotropy"), 2) + ".";
    }

    private static Fields fields(Range range) {
        return Fields.EMPTY
                .with("value", range.value())
                .with("min", range.low() > 0 ? range.low() : Double.NaN)
                .with("max", range.high())
                .with("resolved", range.isResolved());
    }

    Fields layerFields(int layer) {
        Fields fields = Fields.EMPTY;
        for (Property property : Property.values()) {
            if (property.of(layer).existsAmong(interpretation.earth().layers())) {
                fields = fields.with(Labels.spelling(property), fields(interpretation.range(property.of(layer))));
            }
        }
        return fields;
    }

    private static Fields fields(Fit fit) {
        return fit.earth().toFields().with("rmsPercent", fit.rmsPercent());
    }

    private int[] lines(Sounding.Use use) {
        return interpretation.sounding().readings().stream()
                .filter(reading -> reading.use() == use)
                .mapToInt(Sounding.Reading::line)
                .toArray();
    }

    Fields summary() {
        return Fields.EMPTY
                .with("name", interpretation.sounding().name())
                .withAll(fields(interpretation.fit()))
                .with("array", interpretation.sounding().array())
                .with("readings", interpretation.fit().residuals().length)
                .with("curveType", interpretation.earth().curveType())
                .withGroups(
                        "layers",
                        IntStream.range(0, interpretation.earth().layers())
                                .mapToObj(this::layerFields)
                                .toList())
                .with("darZarrouk", totals())
                .withGroups(
                        "families",
                        interpretation.equivalence().stream()
                                .flatMap(found -> found.families().stream())
                                .map(family -> fields(family.getFirst()))
                                .toList())
                .withGroups(
                        "candidates",
                        interpretation.candidates().stream()
                                .map(fit -> fields(fit)
                                        .with(
                                                "bic",
                                                fit.criterion(interpretation
                                                        .inversion()
                                                        .leastError())))
                                .toList())
                .with("excluded", lines(Sounding.Use.EXCLUDED))
                .with("outliers", lines(Sounding.Use.OUTLIER))
                .withGroups(
                        "shifts",
                        interpretation.shifts().entrySet().stream()
                                .map(shift ->
                                        Fields.EMPTY.with("mn2", shift.getKey()).with("factor", shift.getValue()))
                                .toList());
    }
}
