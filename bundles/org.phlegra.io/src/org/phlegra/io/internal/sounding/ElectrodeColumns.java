package org.phlegra.io.internal.sounding;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.io.internal.table.Heading;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TextTable;
import org.phlegra.io.internal.text.DecimalMark;

/** Finds the columns of an array that AB/2 and MN/2 cannot describe. Their headings mean this only together. */
final class ElectrodeColumns {

    static final List<Quantity> DISTANCES = List.of(Quantity.AM, Quantity.AN, Quantity.BM, Quantity.BN);
    static final List<Quantity> PLACES = List.of(Quantity.XA, Quantity.XB, Quantity.XM, Quantity.XN);

    private static final double HIGHEST_FIRST_LEVEL = 10;

    /** A repeated reading does not fall to this share of the one before. */
    private static final double FADED = 0.7;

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
                        && isLevel(table, levelled, context)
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

    /**
     * An N that goes up by one where the spacing changes may be only the number of the reading, and a large one is a height. It is
     * surely a level if the signal fades while the spacing stays, and likely one if it follows the spacing or the array needs it.
     */
    private static boolean isLevel(TextTable table, List<Quantity> quantities, Context context) {
        double[] levels = numbers(table, quantities, Quantity.LEVEL);
        double[] spacings = numbers(table, quantities, Quantity.SPACING);
        if (DoubleStream.of(levels).noneMatch(level -> level <= HIGHEST_FIRST_LEVEL)) {
            return false;
        }
        IntPredicate changes = row -> Math.abs(spacings[row] - spacings[row - 1]) > 0;
        long counted = IntStream.range(1, levels.length)
                .filter(changes.and(row -> levels[row] - levels[row - 1] == 1))
                .count();
        long changed = IntStream.range(1, levels.length).filter(changes).count();
        double[] signal = numbers(
                table, quantities, quantities.contains(Quantity.RESISTANCE) ? Quantity.RESISTANCE : Quantity.VOLTAGE);
        double fading = SheetBlock.median(IntStream.range(1, levels.length)
                .filter(changes.negate())
                .mapToDouble(row -> Math.abs(signal[row] / signal[row - 1])));
        int column = quantities.indexOf(Quantity.LEVEL);
        if (2 * counted <= changed
                || fading < FADED
                || table.roles().given(Role.LEVEL).isPresent()) {
            return true;
        }
        boolean needed = SpacedArray.statedFor(table, context)
                .filter(array -> !array.isSymmetric())
                .isPresent();
        boolean repeats = changed < levels.length - 1;
        if (column > quantities.indexOf(Quantity.SPACING) || needed && repeats) {
            table.roles().doubt(column, "was taken as the level, although it may only count the readings", Role.NONE);
            return true;
        }
        if (needed || repeats) {
            table.roles().doubt(column, "was taken to count the readings, although it may be the level", Role.LEVEL);
        }
        return false;
    }

    private static double[] numbers(TextTable table, List<Quantity> quantities, Quantity quantity) {
        int column = quantities.indexOf(quantity);
        return IntStream.range(0, table.columns().size())
                .mapToDouble(row -> column < 0
                        ? Double.NaN
                        : DecimalMark.parseEither(table.columns().text(row, column)))
                .toArray();
    }
}
