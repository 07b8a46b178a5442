package org.phlegra.wells.internal.plug;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.PlugsFile;
import org.phlegra.wells.internal.geometry.DepthReference;

/** Makes the plugs of a well out of the tables that hold them. */
public final class PlugTables {
    private PlugTables() {}

    /**
     * Reads the plugs of some wells, by the name of each well that has any.
     *
     * @param earlier those that the wells have already, to whose cores a plug without a number may belong
     */
    public static Map<String, Plugs> read(
            List<Path> files,
            List<Well> wells,
            Map<String, Plugs> earlier,
            IndexFile.Purpose purpose,
            Context context) {
        Map<String, Plugs> byWell = new LinkedHashMap<>();
        readWithTexts(files, wells, earlier, purpose, context).forEach((well, own) -> byWell.put(well, own.plugs()));
        return byWell;
    }

    /** Does the same, and keeps what the tables say beside the numbers. */
    public static Map<String, AnnotatedPlugs> readWithTexts(
            List<Path> files,
            List<Well> wells,
            Map<String, Plugs> earlier,
            IndexFile.Purpose purpose,
            Context context) {
        Map<String, List<PlugsFile>> tables = PlugsFile.TABLE.read(files, purpose, context);
        Map<String, AnnotatedPlugs> byWell = new LinkedHashMap<>();
        wells.stream()
                .filter(well -> tables.containsKey(well.name()))
                .forEach(well -> byWell.put(
                        well.name(),
                        of(
                                tables.getOrDefault(well.name(), List.of()),
                                well,
                                earlier.getOrDefault(well.name(), Plugs.NONE),
                                context::warn)));
        tellGuessedUnits(tables.values().stream().flatMap(List::stream).toList(), earlier.values(), context);
        return byWell;
    }

    private static void tellGuessedUnits(List<PlugsFile> tables, Collection<Plugs> earlier, Context context) {
        Map<String, List<Curve>> namesakes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(earlier.stream().map(Plugs::properties), tables.stream().map(PlugsFile::properties))
                .flatMap(List::stream)
                .forEach(property -> namesakes
                        .computeIfAbsent(property.mnemonic(), name -> new ArrayList<>())
                        .add(property));
        Map<String, Unit> units = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        namesakes.forEach((name, curves) -> units.put(name, PlugProperties.commonUnit(curves)));
        Stream.concat(
                        earlier.stream()
                                .flatMap(plugs -> guesses("the earlier plugs have ", plugs.properties(), units)),
                        tables.stream()
                                .flatMap(table -> guesses(table.place() + ": it has ", table.properties(), units)))
                .distinct()
                .forEach(context::warn);
    }

    private static Stream<String> guesses(String start, List<Curve> properties, Map<String, Unit> units) {
        return properties.stream()
                .flatMap(property ->
                        PlugProperties.guess(property, units.getOrDefault(property.mnemonic(), Unit.NONE)).stream())
                .map(guess -> start + guess);
    }

    private static AnnotatedPlugs of(List<PlugsFile> tables, Well well, Plugs earlier, Consumer<String> warnings) {
        Unit unit = well.index().unit();
        String place = tables.getFirst().place();
        if (DepthReference.of(well) != DepthReference.MD) {
            throw new InputException(place + ": plugs are at measured depths, and the logs of " + well.name()
                    + " are on " + well.index().mnemonic());
        }
        List<Plugs> read = tables.stream()
                .map(table -> new Plugs(
                        Curve.of(
                                "DEPTH",
                                unit,
                                Arrays.stream(table.depths().values())
                                        .map(depth -> Decimals.round(
                                                depth * table.depths().unit().factorTo(unit), 6))
                                        .toArray()),
                        table.cores(),
                        table.properties(),
                        Map.of()))
                .toList();
        CoreNumbers numbers = new CoreNumbers(Lists.joined(List.of(earlier), read), unit);
        PlugJoin join = new PlugJoin(read.stream().map(numbers::filledIn).toList());
        Plugs all = join.plugs();
        tables.stream()
                .filter(table -> table.cores().contains(""))
                .forEach(table ->
                        warnings.accept(table.place() + ": it does not give the core of every plug, so those of "
                                + well.name() + " were sorted by their depths into "
                                + Decimals.count(all.coreNames().size(), "core")));
        DoubleSummaryStatistics logged = well.index().statistics();
        long outside = Arrays.stream(all.depths().values())
                .filter(depth -> depth < logged.getMin() || depth > logged.getMax())
                .count();
        if (outside > 0) {
            warnings.accept(place + ": " + (outside == all.size() ? "all" : Decimals.count(outside))
                    + " of the plugs of " + well.name() + " lie outside its logs, which run from "
                    + Decimals.rounded(logged.getMin(), 1) + " to "
                    + (Decimals.rounded(logged.getMax(), 1) + " " + unit.symbol()).strip());
        }
        return new AnnotatedPlugs(
                all,
                IntStream.range(0, tables.size())
                        .boxed()
                        .flatMap(table -> tables.get(table).texts().stream().map(texts -> join.placed(table, texts)))
                        .toList());
    }
}
