package org.phlegra.ves.internal.figure;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.CsvOutput;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.sounding.IpiWriter;
import org.phlegra.ves.internal.ensemble.Ensemble;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.LayerNames;

/** The tables that a profile saves. */
record ProfileFiles(Profile profile) {
    private static final int DIGITS = 5;

    Result addTo(Result result) {
        Result all = result.withTable("layers", layers()).withFile("curves.csv", this::writeCurves);
        if (profile.soundings().stream().anyMatch(one -> one.ensemble().isPresent())) {
            all = all.withFile(
                            "ensemble.csv",
                            levels(
                                    List.of("P5", "P50", "P95"),
                                    level -> DoubleStream.of(level.low(), level.median(), level.high()))::writeCsv)
                    .withFile(
                            "boundaries.csv",
                            levels(List.of("PROBABILITY"), level -> DoubleStream.of(level.boundary()))::writeCsv);
        }
        if (profile.soundings().stream().anyMatch(one -> one.appraisal().isPresent())) {
            all = all.withFile("smooth.csv", smooth()::writeCsv);
        }
        List<String> texts = IpiWriter.texts(
                profile.soundings().stream().map(Interpretation::sounding).toList());
        for (int i = 0; i < texts.size(); i++) {
            all = all.withText(i == 0 ? "soundings.dat" : "soundings-" + (i + 1) + ".dat", texts.get(i)::toString);
        }
        return all;
    }

    private static List<String> row(Interpretation one, DoubleStream values) {
        return Stream.concat(Stream.of(one.name()), values.mapToObj(value -> Decimals.significant(value, DIGITS)))
                .toList();
    }

    private Table levels(List<String> headings, Function<Ensemble.Level, DoubleStream> values) {
        return Table.of(
                Lists.joined(List.of("SOUNDING", "DEPTH"), headings),
                1,
                profile.soundings().stream()
                        .flatMap(one -> one.ensemble().stream()
                                .flatMap(ensemble -> ensemble.levels().stream())
                                .map(level -> row(
                                        one,
                                        DoubleStream.concat(DoubleStream.of(level.depth()), values.apply(level))))));
    }

    private Table smooth() {
        return Table.of(
                List.of("SOUNDING", "TOP", "BASE", "RESISTIVITY"),
                1,
                profile.soundings().stream()
                        .flatMap(one -> one.appraisal().stream()
                                .map(found -> found.smooth().earth())
                                .flatMap(earth -> IntStream.range(0, earth.layers())
                                        .mapToObj(layer -> row(
                                                one,
                                                DoubleStream.of(
                                                        earth.base(layer - 1),
                                                        earth.base(layer),
                                                        earth.resistivities().get(layer)))))));
    }

    private Table layers() {
        boolean named = profile.soundings().stream()
                .anyMatch(one -> !profile.remarksOn(one).names().isBlank());
        List<String> properties = Stream.of(Property.values())
                .flatMap(property -> Stream.of("", "_MIN", "_MAX").map(property.name()::concat))
                .toList();
        return Table.of(
                Lists.joined(List.of("SOUNDING", "LAYER"), properties, named ? List.of("NAME") : List.of()),
                1,
                profile.soundings().stream().flatMap(one -> {
                    LayerNames names = profile.remarksOn(one).names();
                    return IntStream.range(0, one.earth().layers())
                            .mapToObj(layer -> Lists.joined(
                                    List.of(one.name(), Integer.toString(layer + 1)),
                                    cells(new SoundingSummary(one, names).layer(layer)),
                                    named ? List.of(names.names().get(layer)) : List.of()));
                }));
    }

    private static List<String> cells(Fields layer) {
        return Stream.of(Property.values())
                .map(Labels::spelling)
                .flatMap(key -> Stream.of("value", "min", "max").map(part -> {
                    double value = layer.has(key) ? layer.group(key).number(part) : Double.NaN;
                    return layer.has(key) && part.equals("value") && Double.isNaN(value)
                            ? "unresolved"
                            : Decimals.significant(value, DIGITS);
                }))
                .toList();
    }

    private void writeCurves(OutputStream out) throws IOException {
        boolean symmetric =
                profile.soundings().stream().allMatch(one -> one.sounding().isSymmetric());
        CsvOutput csv = new CsvOutput(out);
        csv.texts(List.of("SOUNDING", "LINE", "AB/2", "MN/2", "RHOA", "FITTED", "USE"))
                .texts(symmetric ? List.of() : List.of("AM", "AN", "BM", "BN"))
                .endRow();
        for (Interpretation one : profile.soundings()) {
            for (Sounding.Reading reading : one.sounding().readings()) {
                csv.text(one.name())
                        .number(reading.line())
                        .number(reading.halfAb())
                        .number(reading.halfMn())
                        .number(reading.resistivity());
                csv.text(Decimals.significant(one.fitted(reading), 6)).text(Labels.spelling(reading.use()));
                for (double distance :
                        symmetric ? new double[0] : reading.layout().distances()) {
                    csv.number(Double.isInfinite(distance) ? Double.NaN : distance);
                }
                csv.endRow();
            }
        }
        csv.flush();
    }
}
