package org.phlegra.io.internal.sounding;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.io.internal.table.TextTable;
import org.phlegra.io.internal.text.DecimalMark;

/** Finds the columns of an array that AB/2 and MN/2 cannot describe. Their headings mean this only together. */
final class ElectrodeColumns {

    static final List<Quantity> DISTANCES = List.of(Quantity.AM, Quantity.AN, Quantity.BM, Quantity.BN);
    static final List<Quantity> PLACES = List.of(Quantity.XA, Quantity.XB, Quantity.XM, Quantity.XN);

    private static final double HIGHEST_FIRST_LEVEL = 10;

    private ElectrodeColumns() {}

    /** Returns the quantities of a table's columns, with those of the electrodes put right. */
    static List<Quantity> among(List<Quantity> named, TextTable table) {
        if (named.contains(Quantity.HALF_AB) || named.contains(Quantity.AB) && named.contains(Quantity.MN)) {
            return named;
        }
        List<Quantity> distances = renamed(named, table, DISTANCES);
        if (distances.contains(Quantity.AM) && (distances.contains(Quantity.AN) || distances.contains(Quantity.BM))) {
            return distances;
        }
        List<Quantity> places = renamed(named, table, PLACES);
        if (places.contains(Quantity.XA)
                && places.contains(Quantity.XM)
                && (places.contains(Quantity.XB) || places.contains(Quantity.XN))
                && !isSideBySide(named, table)) {
            return places;
        }
        List<Quantity> levelled = renamed(named, table, List.of(Quantity.LEVEL));
        boolean counts = !levelled.contains(Quantity.LEVEL)
                || !levelled.contains(Quantity.SPACING)
                || countsTheReadings(table, levelled.indexOf(Quantity.LEVEL), levelled.indexOf(Quantity.SPACING));
        return counts ? named : levelled;
    }

    /** Without a column of readings, P1 and P2 beside Wenner's a are two soundings. */
    private static boolean isSideBySide(List<Quantity> named, TextTable table) {
        return named.contains(Quantity.SPACING)
                && table.headings().stream().anyMatch(heading -> heading.stem().equals("P1"))
                && Stream.of(Quantity.RESISTIVITY, Quantity.RESISTANCE, Quantity.VOLTAGE)
                        .noneMatch(named::contains);
    }

    private static List<Quantity> renamed(List<Quantity> named, TextTable table, List<Quantity> wanted) {
        return IntStream.range(0, named.size())
                .mapToObj(column -> wanted.stream()
                        .filter(one -> !named.contains(one)
                                && table.roles().givenTo(column).isEmpty()
                                && table.headings().get(column).names(one.role()))
                        .findFirst()
                        .orElse(named.get(column)))
                .toList();
    }

    /** An N that goes up by one where the spacing changes is only the number of the reading, and a large one is a height. */
    private static boolean countsTheReadings(TextTable table, int level, int spacing) {
        ToDoubleBiFunction<Integer, Integer> cell =
                (row, column) -> DecimalMark.parseEither(table.columns().text(row, column));
        int rows = table.columns().size();
        int[] changes = IntStream.range(1, rows)
                .filter(row -> Math.abs(cell.applyAsDouble(row, spacing) - cell.applyAsDouble(row - 1, spacing)) > 0)
                .toArray();
        long counted = IntStream.of(changes)
                .filter(row -> cell.applyAsDouble(row, level) - cell.applyAsDouble(row - 1, level) == 1)
                .count();
        return 2 * counted > changes.length
                || !table.roles().isMostlyNumeric(level)
                || IntStream.range(0, rows).noneMatch(row -> cell.applyAsDouble(row, level) <= HIGHEST_FIRST_LEVEL);
    }
}
