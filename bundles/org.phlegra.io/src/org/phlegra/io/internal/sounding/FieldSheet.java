package org.phlegra.io.internal.sounding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.table.Heading;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TextTable;

/**
 * Finds the soundings in one table. Each column of spacings starts a block, which runs to the next. A block holds one
 * sounding, or several side by side, or several one below another with a column that names them.
 */
final class FieldSheet {

    private final TextTable table;
    private final Context context;
    private final List<Quantity> quantities;
    private final int[] lines;

    FieldSheet(TextTable table, Context context) {
        this.table = table;
        this.context = context;
        this.quantities = table.isHeaderless()
                        && table.roles()
                                .given(Role.AB2, Role.AB, Role.SPACING, Role.AM, Role.XA)
                                .isEmpty()
                ? guessed(table, context)
                : ElectrodeColumns.among(
                        IntStream.range(0, table.headings().size())
                                .mapToObj(column -> quantityOf(table, column))
                                .toList(),
                        table,
                        context);
        this.lines = table.columns().lines();
    }

    /** A heading no longer tells a role that the user gave to another column. */
    private static Quantity quantityOf(TextTable table, int column) {
        Quantity named = isNumberedSounding(table, table.headings().get(column))
                ? Quantity.UNKNOWN
                : holdsUnits(table, column)
                        ? Quantity.UNIT
                        : Quantity.of(table.headings().get(column));
        return table.roles()
                .givenTo(column)
                .map(Quantity::of)
                .orElse(
                        named.role() != Role.NONE
                                        && table.roles().given(named.role()).isPresent()
                                ? Quantity.OTHER
                                : named);
    }

    /** Whatever its heading, a column holds units if its cells are all such as the column before it can have. */
    private static boolean holdsUnits(TextTable table, int column) {
        List<String> cells = table.columns().texts(column).stream()
                .filter(cell -> !cell.isEmpty())
                .toList();
        return column > 0
                && !cells.isEmpty()
                && cells.stream()
                        .map(Unit::of)
                        .allMatch(Quantity.of(table.headings().get(column - 1)).role()::isMeasuredIn);
    }

    /** V1 is a voltage only if it has a unit or the sheet has a current, and I1 likewise. */
    private static boolean isNumberedSounding(TextTable table, Heading heading) {
        List<Quantity> pair = List.of(Quantity.VOLTAGE, Quantity.CURRENT);
        return pair.contains(Quantity.of(heading))
                && heading.stem().matches(".*\\d")
                && !heading.unit().isKnown()
                && !table.headings().stream().map(Quantity::of).toList().containsAll(pair);
    }

    private static List<Quantity> guessed(TextTable table, Context context) {
        int width = table.headings().size();
        boolean withMn = width == 3
                && IntStream.range(0, table.columns().lines().length)
                        .allMatch(row -> table.columns().require(row, 1, "MN/2")
                                < table.columns().require(row, 0, "AB/2"));
        if (width != 2 && !withMn) {
            throw new InputException(table.place() + ": its columns have no names; head them AB/2, MN/2 and RHOA");
        }
        context.warn(table.place() + ": its columns have no names, and were taken as AB/2, " + (withMn ? "MN/2, " : "")
                + "apparent resistivity");
        return withMn
                ? List.of(Quantity.HALF_AB, Quantity.HALF_MN, Quantity.RESISTIVITY)
                : List.of(Quantity.HALF_AB, Quantity.RESISTIVITY);
    }

    List<Sounding> soundings(String usualName) {
        if (quantities.stream().noneMatch(Quantity::isCurrentSpacing)) {
            throw table.roles().lacks("AB/2, AB, or Wenner's A", Role.AB2);
        }
        if (lines.length == 0) {
            throw new InputException(table.place() + ": it has no readings");
        }
        List<Sounding> soundings = new ArrayList<>();
        List<SheetBlock> blocks = blocks();
        for (SheetBlock block : blocks) {
            String title = blocks.size() > 1
                    ? table.titleAbove(block.from(), block.to()).orElse(usualName + " " + (blocks.indexOf(block) + 1))
                    : usualName;
            SheetGeometry spacings = SheetGeometry.of(block, context);
            List<String> labels = StationColumn.labels(block, spacings.ab(), context);
            new Resistivities(block, spacings, context)
                    .bySounding()
                    .forEach((name, resistivities) -> soundings.addAll(
                            read(name.isEmpty() ? title : name, block, labels, spacings, resistivities)));
        }
        if (soundings.isEmpty()) {
            throw new InputException(table.place() + ": it has no readings");
        }
        table.roles().report();
        return soundings;
    }

    private List<SheetBlock> blocks() {
        List<SheetBlock> blocks = new ArrayList<>();
        int from = 0;
        for (int column = 1; column <= quantities.size(); column++) {
            List<Quantity> before = quantities.subList(from, column);
            if (column == quantities.size()
                    || quantities.get(column).isCurrentSpacing()
                            && before.stream().anyMatch(Quantity::isCurrentSpacing)
                            && before.stream()
                                    .dropWhile(one -> !one.isCurrentSpacing())
                                    .anyMatch(Quantity::givesReadings)) {
                int end = column == quantities.size() ? column : column - lead(column);
                blocks.add(new SheetBlock(table, quantities, from, end));
                from = end;
            }
        }
        return blocks;
    }

    /**
     * Returns how many columns before some spacings belong with them, because the first spacings have the same before
     * them.
     */
    private int lead(int spacings) {
        List<Quantity> first =
                quantities.stream().takeWhile(one -> !one.isCurrentSpacing()).toList();
        return (int) IntStream.rangeClosed(1, first.size())
                .takeWhile(back -> quantities.get(spacings - back) == first.get(first.size() - back)
                        && !quantities.get(spacings - back).givesReadings())
                .count();
    }

    private List<Sounding> read(
            String name, SheetBlock block, List<String> labels, SheetGeometry spacings, double[] resistivities) {
        Map<String, List<Sounding.Reading>> readings = new LinkedHashMap<>();
        String current = name;
        for (int row = 0; row < lines.length; row++) {
            current = labels.get(row).isEmpty() ? current : labels.get(row);
            if (!Double.isNaN(resistivities[row])) {
                block.requireGeometry(spacings, row);
                readings.computeIfAbsent(current, key -> new ArrayList<>())
                        .add(spacings.reading(row, resistivities[row], lines[row]));
            }
        }
        return readings.entrySet().stream()
                .map(one -> new Sounding(one.getKey(), table.place(), one.getValue()))
                .toList();
    }
}
