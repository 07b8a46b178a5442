package org.phlegra.ves.internal.figure;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.ves.internal.ensemble.Ensemble;
import org.phlegra.ves.internal.fit.Equivalence;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.search.Appraisal;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.LayerNames;

/** The tables of one sounding, for people to read. */
public record SoundingTables(Interpretation interpretation) {
    /** The readings are set in at most so many groups of columns, side by side. */
    private static final int GROUPS = 3;

    /** Returns resistivity, thickness and depth, each with its range, and how many earths of the ensemble have each base. */
    public Table layers() {
        Table plain = table(Property.RESISTIVITY, Property.THICKNESS, Property.DEPTH);
        List<Double> support =
                interpretation.appraisal().map(Appraisal::support).orElse(List.of());
        return support.isEmpty()
                ? plain
                : Table.of(
                        Lists.joined(plain.headings(), List.of("Probability of the base")),
                        1,
                        IntStream.range(0, plain.rows().size())
                                .mapToObj(layer -> Lists.joined(
                                        plain.rows().get(layer).cells(),
                                        List.of(
                                                layer < support.size()
                                                        ? SoundingRemarks.percent(support.get(layer))
                                                        : ""))));
    }

    /** Returns the layers with a column for their names, and the target picked out. */
    public Table layers(LayerNames given) {
        Table plain = layers();
        LayerNames names = given.among(plain.rows().size());
        return new Table(
                Lists.joined(List.of("Layer", "Name"), Lists.without(plain.headings(), 0)),
                2,
                IntStream.range(0, plain.rows().size())
                        .mapToObj(layer -> {
                            boolean target = names.target().equals(OptionalInt.of(layer));
                            return new Table.Row(
                                    Lists.joined(
                                            List.of(
                                                    (layer + 1) + (target ? ", target" : ""),
                                                    names.names().get(layer)),
                                            Lists.without(
                                                    plain.rows().get(layer).cells(), 0)),
                                    Optional.empty(),
                                    target);
                        })
                        .toList());
    }

    /** Returns the layers with their names if they have any. */
    Table printedLayers(LayerNames names) {
        return names.among(interpretation.earth().layers()).isBlank() ? layers() : layers(names);
    }

    /** Returns all readings with their misfits, folded into groups of columns to fit a page. */
    Table readings() {
        Sounding sounding = interpretation.sounding();
        boolean symmetric = sounding.isSymmetric();
        List<String> headings = Lists.joined(
                symmetric ? List.of("AB/2", "MN/2") : List.of("AM", "AN", "BM", "BN"), List.of("ρa", "Misfit"));
        List<List<String>> cells = sounding.readings().stream()
                .map(reading -> Lists.joined(
                        (symmetric
                                        ? DoubleStream.of(reading.halfAb(), reading.halfMn())
                                        : DoubleStream.of(reading.layout().distances()))
                                .mapToObj(metres -> Double.isInfinite(metres) ? "remote" : Decimals.rounded(metres, 2))
                                .toList(),
                        List.of(
                                Decimals.rounded(reading.resistivity(), Decimals.decimalsFor(reading.resistivity(), 4)),
                                reading.isUsed()
                                        ? Decimals.percent(interpretation.fitted(reading) / reading.resistivity() - 1)
                                        : Labels.spelling(reading.use()))))
                .toList();
        int rows = Math.ceilDiv(cells.size(), symmetric ? GROUPS : GROUPS - 1);
        int groups = Math.ceilDiv(cells.size(), rows);
        Function<IntFunction<List<String>>, List<String>> sideBySide = group -> IntStream.range(0, groups)
                .mapToObj(i -> i == 0 ? group.apply(i) : Lists.joined(List.of(" "), group.apply(i)))
                .flatMap(List::stream)
                .toList();
        return Table.of(
                sideBySide.apply(group -> headings),
                0,
                IntStream.range(0, rows)
                        .mapToObj(row -> sideBySide.apply(group -> group * rows + row < cells.size()
                                ? cells.get(group * rows + row)
                                : Collections.nCopies(headings.size(), ""))));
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

    /** Returns the misfit, the criterion and the share of the ensemble for each number of layers that was tried. */
    public Table candidates() {
        Optional<SortedMap<Integer, Double>> shares = interpretation.ensemble().map(Ensemble::layerCounts);
        return new Table(
                List.of("Layers", "RMS (%)", "BIC", "Earths in the ensemble"),
                0,
                interpretation.candidates().stream()
                        .map(fit -> {
                            int layers = fit.problem().layers();
                            return new Table.Row(
                                    List.of(
                                            Integer.toString(layers),
                                            Decimals.fixed(fit.rmsPercent(), 2),
                                            Decimals.fixed(
                                                    fit.criterion(interpretation
                                                            .inversion()
                                                            .leastError()),
                                                    1),
                                            shares.map(all -> SoundingRemarks.percent(all.getOrDefault(layers, 0.0)))
                                                    .orElse("")),
                                    Optional.empty(),
                                    layers == interpretation.earth().layers());
                        })
                        .toList());
    }
}
