package org.phlegra.io.internal.sounding;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.io.internal.table.Heading;
import org.phlegra.io.internal.table.TextTable;

/** Finds the columns of an array that AB/2 and MN/2 cannot describe. Their headings mean this only together. */
final class ElectrodeColumns {

    static final List<Quantity> DISTANCES = List.of(Quantity.AM, Quantity.AN, Quantity.BM, Quantity.BN);
    static final List<Quantity> PLACES = List.of(Quantity.XA, Quantity.XB, Quantity.XM, Quantity.XN);

    private ElectrodeColumns() {}

    /** Returns the quantities of a table's columns, with those of the electrodes put right. */
    static List<Quantity> among(List<Quantity> named, TextTable table, Context context) {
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
        int level = levelled.indexOf(Quantity.LEVEL);
        return level >= 0
                        && levelled.contains(Quantity.SPACING)
                        && table.roles().isMostlyNumeric(level)
                        && new LevelColumn(table, levelled).holdsLevels(context)
                ? levelled
                : named;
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
                                && namesBest(table, column, one))
                        .findFirst()
                        .orElse(named.get(column)))
                .toList();
    }

    /** Beside C1 and P2, the letters a and n are the spacing and the level, and not electrodes. */
    private static boolean namesBest(TextTable table, int column, Quantity quantity) {
        Heading heading = table.headings().get(column);
        return heading.names(quantity.role())
                && (heading.stem().length() > 1
                        || table.headings().stream()
                                .noneMatch(other -> other.stem().length() > 1 && other.names(quantity.role())));
    }
}
