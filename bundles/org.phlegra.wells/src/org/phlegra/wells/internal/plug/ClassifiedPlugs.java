package org.phlegra.wells.internal.plug;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.lithology.Facies;

/**
 * The plugs of a classification, each with the class at its depth.
 *
 * @param byWell by the name of each well that has any
 */
public record ClassifiedPlugs(Classification classification, Map<String, Plugs> byWell) {
    /** One plug with one of its values, and the row of its well's class log in which it lies. */
    public record Plug(ClassLog log, int row, double value) {
        public int facies() {
            return log.classes()[row];
        }
    }

    public List<String> properties() {
        return PlugProperties.names(byWell.values());
    }

    /** Returns the values of a property in all wells. */
    public Curve pooled(String property) {
        return PlugProperties.pooled(property, byWell.values());
    }

    /** Returns the plugs that have a class and a value of a property. */
    public List<Plug> of(String property) {
        return all(property).filter(plug -> !Double.isNaN(plug.value)).toList();
    }

    /** Returns the plugs that have a class, in an order that is the same for every property. */
    public Stream<Plug> all(String property) {
        Curve pooled = pooled(property);
        return classification.logs().stream().flatMap(log -> {
            Plugs plugs = byWell.getOrDefault(log.well().name(), Plugs.NONE);
            double[] values = plugs.values(pooled);
            return IntStream.range(0, plugs.size())
                    .boxed()
                    .flatMap(plug -> log.depths().sampleAt(plugs.depth(plug)).stream()
                            .filter(row -> log.classes()[row] >= 0)
                            .mapToObj(row -> new Plug(log, row, values[plug])));
        });
    }

    /** Returns a row for each property and each class that has plugs with it. */
    private Stream<Summary> summaries() {
        return properties().stream().flatMap(property -> {
            List<Plug> plugs = of(property);
            Curve pooled = pooled(property);
            return IntStream.range(0, classification.facies().size())
                    .mapToObj(k -> new Summary(
                            pooled,
                            classification.facies().get(k),
                            new DescriptiveStatistics(plugs.stream()
                                    .filter(plug -> plug.facies() == k)
                                    .mapToDouble(Plug::value)
                                    .toArray())))
                    .filter(summary -> summary.values.getN() > 0);
        });
    }

    private record Summary(Curve property, Facies facies, DescriptiveStatistics values) {
        DoubleStream figures() {
            double geometric = PlugProperties.isLogarithmic(property) && values.getMin() > 0
                    ? values.getGeometricMean()
                    : Double.NaN;
            return DoubleStream.of(
                    values.getMean(),
                    values.getN() > 1 ? values.getStandardDeviation() : Double.NaN,
                    geometric,
                    values.getPercentile(10),
                    values.getPercentile(50),
                    values.getPercentile(90));
        }
    }

    /** Returns the summary for people, with the usual properties first. */
    public Table table() {
        List<String> usual = PlugProperties.usual(byWell.values());
        return new Table(
                List.of("Class", "Property", "Plugs", "Mean", "SD", "Geometric mean", "P10", "Median", "P90"),
                2,
                summaries()
                        .sorted(Comparator.comparingInt(one -> usual.contains(one.property.mnemonic())
                                ? usual.indexOf(one.property.mnemonic())
                                : usual.size()))
                        .map(one -> new Table.Row(
                                Stream.concat(
                                                Stream.of(
                                                        one.facies.name(),
                                                        Labels.withUnit(
                                                                one.property.mnemonic(),
                                                                one.property
                                                                        .unit()
                                                                        .symbol()),
                                                        Decimals.count(one.values.getN())),
                                                one.figures().mapToObj(value -> Decimals.significant(value, 3)))
                                        .toList(),
                                Optional.of(one.facies.colour()),
                                false))
                        .toList());
    }

    /** Writes {@code plugs-by-class.csv}. */
    public void writeCsv(OutputStream out) throws IOException {
        Table.of(
                        List.of(
                                "CLASS",
                                "PROPERTY",
                                "UNIT",
                                "PLUGS",
                                "MEAN",
                                "SD",
                                "GEOMETRIC_MEAN",
                                "P10",
                                "P50",
                                "P90"),
                        3,
                        summaries()
                                .map(one -> Stream.concat(
                                                Stream.of(
                                                        one.facies.name(),
                                                        one.property.mnemonic(),
                                                        one.property.unit().text(),
                                                        Long.toString(one.values.getN())),
                                                one.figures()
                                                        .mapToObj(value -> Decimals.rounded(
                                                                value, Decimals.decimalsFor(Math.abs(value), 6))))
                                        .toList()))
                .writeCsv(out);
    }

    /** Returns a sentence on how many plugs have a class, if there are plugs. */
    public Optional<String> finding() {
        return properties().stream()
                .findFirst()
                .map(any -> Decimals.count(all(any).count()) + " of "
                        + Decimals.count(
                                byWell.values().stream().mapToInt(Plugs::size).sum(), "core plug")
                        + " lie at depths that have a class.");
    }
}
