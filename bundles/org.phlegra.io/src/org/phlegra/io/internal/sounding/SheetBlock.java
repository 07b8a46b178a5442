package org.phlegra.io.internal.sounding;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TextTable;

/** Some neighbouring columns of a field sheet that share their spacings. */
record SheetBlock(TextTable table, List<Quantity> quantities, int from, int to) {
    private static final int LISTED_LINES = 8;

    int rows() {
        return table.columns().size();
    }

    IntStream columns(Quantity quantity) {
        return IntStream.range(from, to).filter(column -> quantities.get(column) == quantity);
    }

    boolean has(Quantity quantity) {
        return columns(quantity).findAny().isPresent();
    }

    String name(int column) {
        return table.headings().get(column).name();
    }

    /** Returns the first column of a quantity, in a unit. */
    Optional<double[]> first(Quantity quantity, Unit unit) {
        return columns(quantity)
                .mapToObj(column -> values(column, quantity.role(), unit))
                .findFirst();
    }

    /** Returns a column in a unit, and gives it its role. */
    double[] values(int column, Role role, Unit unit) {
        table.roles().take(column, role);
        String stem = table.headings().get(column).stem();
        // A "Rock unit" is no unit of measure.
        OptionalInt units = columns(Quantity.UNIT)
                .filter(other -> table.columns().texts(other).stream()
                        .anyMatch(cell -> Unit.of(cell).isKnown()))
                .filter(other -> {
                    String whose =
                            Quantity.whoseUnit(table.headings().get(other)).orElse("");
                    return whose.equals(stem)
                            || other == column + 1
                                    && table.headings().stream()
                                            .noneMatch(heading -> heading.stem().equals(whose) && !whose.isEmpty());
                })
                .findFirst();
        units.ifPresent(other -> table.roles().takeAsUnits(other));
        return table.quantities(column, role, unit, units);
    }

    /** Returns the sheet's own K. One without a unit is in that of the spacings. */
    Optional<double[]> factors() {
        Unit ofSpacings = IntStream.range(from, to)
                .filter(column -> quantities.get(column).isCurrentSpacing())
                .mapToObj(column -> table.headings().get(column).unit())
                .findFirst()
                .orElseThrow();
        return columns(Quantity.FACTOR)
                .mapToObj(column -> {
                    double scale = table.headings().get(column).unit().isKnown() ? 1 : ofSpacings.factorTo(Unit.METRE);
                    return DoubleStream.of(values(column, Role.FACTOR, Unit.METRE))
                            .map(value -> scale * value)
                            .toArray();
                })
                .findFirst();
    }

    /** Refuses a row whose electrodes are not known. */
    void requireGeometry(SheetGeometry geometry, int row) {
        geometry.lack(row).ifPresent(lack -> {
            throw InputException.at(table.place(), table.columns().line(row), "a reading has no " + lack);
        });
    }

    /** Returns the place of the rows that pass a test, for a message; nothing if none does. */
    Optional<String> where(IntPredicate test) {
        int[] lines = IntStream.range(0, rows())
                .filter(test)
                .map(table.columns()::line)
                .toArray();
        return Optional.of(table.place()
                        + (lines.length > 1 ? ", lines " : ", line ")
                        + IntStream.of(lines)
                                .limit(LISTED_LINES)
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(", "))
                        + (lines.length > LISTED_LINES ? " and others" : ""))
                .filter(place -> lines.length > 0);
    }

    /** Returns the median of the finite ones among some values; {@code NaN} if there are none. */
    static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
