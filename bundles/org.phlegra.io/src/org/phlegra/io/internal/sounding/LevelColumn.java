package org.phlegra.io.internal.sounding;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TextTable;
import org.phlegra.io.internal.text.DecimalMark;

/** A column N beside a spacing. It may hold the levels of an array, or the numbers of the readings, their stacks, or a height. */
final class LevelColumn {
    private static final double HIGHEST_FIRST_LEVEL = 10;

    /** A repeated reading does not fall to this share of the one before. */
    private static final double FADED = 0.7;

    private final TextTable table;
    private final List<Quantity> quantities;
    private final double[] levels;
    private final double[] spacings;
    private final IntPredicate changes;

    LevelColumn(TextTable table, List<Quantity> quantities) {
        this.table = table;
        this.quantities = quantities;
        this.levels = numbers(Quantity.LEVEL);
        this.spacings = HalfSpacings.filledDown(numbers(Quantity.SPACING));
        this.changes = row -> Math.abs(spacings[row] - spacings[row - 1]) > 0;
    }

    /** Tells whether they are levels, and warns where that is a guess. */
    boolean holdsLevels(Context context) {
        if (table.roles().given(Role.LEVEL).isPresent()) {
            return true;
        }
        if (DoubleStream.of(levels).noneMatch(level -> level <= HIGHEST_FIRST_LEVEL)) {
            return false;
        }
        return shownByFactors().orElseGet(() -> fades() || guess(SpacedArray.statedFor(table, context)));
    }

    /** K is in proportion to the spacing alone, or to the factor of an array at these levels, whatever their units are. */
    private Optional<Boolean> shownByFactors() {
        double[] given = numbers(Quantity.FACTOR);
        double[] resistivities = numbers(Quantity.RESISTIVITY);
        double[] resistances = numbers(Quantity.RESISTANCE);
        IntToDoubleFunction factor =
                row -> quantities.contains(Quantity.FACTOR) ? given[row] : resistivities[row] / resistances[row];
        boolean alone = isSteady(row -> factor.applyAsDouble(row) / spacings[row]);
        boolean levelled = Stream.of(SpacedArray.values())
                .anyMatch(array -> isSteady(row -> factor.applyAsDouble(row)
                        / array.electrodes(spacings[row], levels[row]).factor()));
        return Optional.of(levelled).filter(shown -> alone != levelled);
    }

    private boolean isSteady(IntToDoubleFunction value) {
        long steady = steps().filter(row ->
                        Math.abs(value.applyAsDouble(row) / value.applyAsDouble(row - 1) - 1) <= SheetGeometry.FIT)
                .count();
        return 4 * steady >= 3L * Math.max(1, levels.length - 1);
    }

    private boolean fades() {
        double[] signal = numbers(quantities.contains(Quantity.RESISTANCE) ? Quantity.RESISTANCE : Quantity.VOLTAGE);
        return SheetBlock.median(steps().filter(changes.negate())
                        .filter(row -> levels[row] > levels[row - 1])
                        .mapToDouble(row -> Math.abs(signal[row] / signal[row - 1])))
                < FADED;
    }

    private boolean guess(Optional<SpacedArray> stated) {
        long changed = steps().filter(changes).count();
        boolean spacingMostlyStays = 2 * changed < levels.length - 1;
        if (DoubleStream.of(levels).noneMatch(level -> level > 1) || spacingMostlyStays && !counts(changed)) {
            return true;
        }
        // Wenner's array is expanded by its spacing, and has levels only where that stays.
        if (stated.equals(Optional.of(SpacedArray.WENNER)) && !spacingMostlyStays) {
            return doubted(false);
        }
        if (!counts(changed)) {
            return true;
        }
        int column = quantities.indexOf(Quantity.LEVEL);
        boolean needed = stated.filter(array -> !array.isSymmetric()).isPresent();
        boolean repeats = changed < levels.length - 1;
        if (column == quantities.indexOf(Quantity.SPACING) + 1 || needed && repeats) {
            return doubted(true);
        }
        if (needed || repeats || table.headings().get(column).text().equals("n")) {
            doubted(false);
        }
        return false;
    }

    /** Tells whether N mostly goes on by its first step where the spacing changes. */
    private boolean counts(long changed) {
        IntPredicate goesOn = row -> Math.abs(levels[row] - levels[row - 1] - (levels[1] - levels[0])) < 0.5;
        return changed > 0
                && Math.abs(levels[1] - levels[0]) >= 1
                && 2 * steps().filter(changes.and(goesOn)).count() > changed;
    }

    private boolean doubted(boolean taken) {
        table.roles()
                .doubt(
                        quantities.indexOf(Quantity.LEVEL),
                        taken
                                ? "was taken as the level, although it may only count the readings"
                                : "was taken to count the readings, although it may be the level",
                        taken ? Role.NONE : Role.LEVEL);
        return taken;
    }

    /** Returns the rows that have one before them. */
    private IntStream steps() {
        return IntStream.range(1, levels.length);
    }

    private double[] numbers(Quantity quantity) {
        int column = quantities.indexOf(quantity);
        return IntStream.range(0, table.columns().size())
                .mapToDouble(row -> column >= 0 && isNumber(table.columns().text(row, column))
                        ? table.columns()
                                .require(
                                        row,
                                        column,
                                        table.headings().get(column).name())
                        : Double.NaN)
                .toArray();
    }

    private static boolean isNumber(String cell) {
        return Stream.of(DecimalMark.values()).anyMatch(mark -> Double.isFinite(mark.parse(cell)));
    }
}
