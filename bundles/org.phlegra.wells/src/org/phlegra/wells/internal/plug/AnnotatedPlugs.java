package org.phlegra.wells.internal.plug;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.PlugsFile;

/**
 * The plugs of a well with what their tables say beside the numbers, so that they can be written again.
 *
 * @param texts each with a cell for every plug: sample numbers and remarks, and under the name of a property, cells such as {@code <0.01}
 */
public record AnnotatedPlugs(Plugs plugs, List<Curve> texts) {
    public AnnotatedPlugs with(Plugs shifted) {
        return new AnnotatedPlugs(shifted, texts);
    }

    /** Returns the plugs of some wells, by the names of those, at the depths of the logs. */
    public static Table table(Map<String, AnnotatedPlugs> byWell) {
        List<Plugs> wells = byWell.values().stream().map(AnnotatedPlugs::plugs).toList();
        List<Curve> properties = PlugProperties.names(wells).stream()
                .map(name -> PlugProperties.pooled(name, wells))
                .toList();
        List<String> labels = labels(byWell.values(), properties);
        List<String> units = wells.stream()
                .map(one -> one.depths().unit().symbol())
                .distinct()
                .toList();
        String unit = units.size() == 1 ? units.getFirst() : "";
        List<String> headings = Lists.joined(
                List.of("WELL", "CORE", Labels.withUnit("DEPTH", unit), Labels.withUnit("SHIFT", unit)),
                properties.stream()
                        .map(one -> Labels.withUnit(one.mnemonic(), one.unit().text()))
                        .toList(),
                labels);
        // A column with more words than numbers would be read back as remarks.
        Set<String> wordy = properties.stream()
                .filter(property -> byWell.values().stream()
                                .mapToLong(well -> well.countWords(property))
                                .sum()
                        > property.count())
                .map(Curve::mnemonic)
                .collect(Collectors.toSet());
        return Table.of(
                headings,
                2,
                byWell.entrySet().stream()
                        .flatMap(well -> well.getValue().rows(well.getKey(), properties, wordy, labels)));
    }

    private long countWords(Curve property) {
        double[] values = plugs.values(property);
        return IntStream.range(0, values.length)
                .filter(plug -> Double.isNaN(values[plug])
                        && !cell(plug, property, Double.NaN).isEmpty())
                .count();
    }

    private static List<String> labels(Collection<AnnotatedPlugs> wells, List<Curve> properties) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        properties.forEach(property -> taken.add(property.mnemonic()));
        return wells.stream()
                .flatMap(well -> well.texts.stream())
                .map(Curve::mnemonic)
                .filter(taken::add)
                .toList();
    }

    private Stream<List<String>> rows(String well, List<Curve> properties, Set<String> wordy, List<String> labels) {
        List<double[]> values = properties.stream().map(plugs::values).toList();
        return IntStream.range(0, plugs.size()).mapToObj(plug -> {
            String core = plugs.cores().get(plug);
            return Lists.joined(
                    List.of(well, core, Decimals.exact(plugs.depth(plug)), Decimals.exact(plugs.shift(core))),
                    IntStream.range(0, properties.size())
                            .mapToObj(i -> Double.isNaN(values.get(i)[plug])
                                            && wordy.contains(properties.get(i).mnemonic())
                                    ? ""
                                    : cell(plug, properties.get(i), values.get(i)[plug]))
                            .toList(),
                    labels.stream()
                            .map(label -> written(plug, label).collect(Collectors.joining("; ")))
                            .toList());
        });
    }

    /** A cell stays as it was written, if it reads as the value. It does not where that was converted, or came from another table. */
    private String cell(int plug, Curve property, double value) {
        return written(plug, property.mnemonic())
                .filter(text -> Double.compare(PlugsFile.markedNumber(text), value) == 0)
                .findFirst()
                .orElseGet(() -> Decimals.exact(value));
    }

    private Stream<String> written(int plug, String name) {
        return texts.stream()
                .filter(own -> own.mnemonic().equalsIgnoreCase(name) && !own.isMissing(plug))
                .map(own -> own.text(plug))
                .distinct();
    }
}
