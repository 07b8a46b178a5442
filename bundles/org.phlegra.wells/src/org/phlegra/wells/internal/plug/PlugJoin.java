package org.phlegra.wells.internal.plug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;

/** Joins tables of plugs into one, from the top down. Rows of two tables at one depth of a core are one plug, unless both have the same property. */
final class PlugJoin {
    /** In metres: a depth that was rounded to hundredths of a foot is this near to the true one. */
    private static final double SAME_DEPTH = 0.002;

    private record Place(double depth, String core, int turn) {}

    private final List<Plugs> tables;
    private final List<int[]> rowsOfTables = new ArrayList<>();
    private final List<Place> places;
    private final int[] order;

    PlugJoin(List<Plugs> tables) {
        this.tables = tables;
        Map<Place, Integer> rows = new LinkedHashMap<>();
        Map<Place, Set<String>> filled = new HashMap<>();
        for (Plugs table : tables) {
            // One table may have a horizontal and a vertical plug at one depth.
            Set<Place> used = new HashSet<>();
            NavigableSet<Double> earlier =
                    rows.keySet().stream().map(Place::depth).collect(Collectors.toCollection(TreeSet::new));
            double near = SAME_DEPTH * Unit.METRE.factorTo(table.depths().unit());
            int[] at = new int[table.size()];
            for (int plug = 0; plug < at.length; plug++) {
                int own = plug;
                List<String> names = table.properties().stream()
                        .filter(property -> !property.isMissing(own))
                        .map(property -> property.mnemonic().toUpperCase(Locale.ROOT))
                        .toList();
                double depth = snapped(table.depths().value(plug), earlier, near);
                Place place = IntStream.iterate(0, turn -> turn + 1)
                        .mapToObj(turn -> new Place(depth, table.cores().get(own), turn))
                        .filter(free -> !used.contains(free)
                                && Collections.disjoint(names, filled.getOrDefault(free, Set.of())))
                        .findFirst()
                        .orElseThrow();
                used.add(place);
                filled.computeIfAbsent(place, first -> new HashSet<>()).addAll(names);
                at[plug] = rows.computeIfAbsent(place, first -> rows.size());
            }
            rowsOfTables.add(at);
        }
        places = List.copyOf(rows.keySet());
        order = IntStream.range(0, places.size())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> places.get(row).depth))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double snapped(double depth, NavigableSet<Double> earlier, double near) {
        return earlier.subSet(depth - near, true, depth + near, true).stream()
                .min(Comparator.comparingDouble(other -> Math.abs(other - depth)))
                .orElse(depth);
    }

    /** Returns the plugs, without shifts. */
    Plugs plugs() {
        List<Curve> properties = new ArrayList<>();
        for (String name : PlugProperties.names(tables)) {
            Curve model = PlugProperties.pooled(name, tables);
            double[] values =
                    DoubleStream.generate(() -> Double.NaN).limit(places.size()).toArray();
            for (int table = 0; table < tables.size(); table++) {
                double[] own = tables.get(table).values(model);
                int[] at = rowsOfTables.get(table);
                IntStream.range(0, own.length)
                        .filter(plug -> !Double.isNaN(own[plug]))
                        .forEach(plug -> values[at[plug]] = own[plug]);
            }
            properties.add(Curve.of(name, model.unit(), values).select(order));
        }
        return new Plugs(
                Curve.of(
                                "DEPTH",
                                tables.getLast().depths().unit(),
                                places.stream().mapToDouble(Place::depth).toArray())
                        .select(order),
                Arrays.stream(order).mapToObj(row -> places.get(row).core).toList(),
                properties.stream().filter(property -> property.count() > 0).toList(),
                Map.of());
    }

    /** Returns a column of text of one of the tables, with a cell for each of the joined plugs. */
    Curve placed(int table, Curve texts) {
        String[] cells = new String[places.size()];
        Arrays.fill(cells, "");
        int[] at = rowsOfTables.get(table);
        IntStream.range(0, at.length).forEach(plug -> cells[at[plug]] = texts.text(plug));
        return Curve.ofText(texts.mnemonic(), texts.unit(), List.of(cells)).select(order);
    }
}
