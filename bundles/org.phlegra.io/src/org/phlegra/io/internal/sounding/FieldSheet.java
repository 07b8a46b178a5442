package org.phlegra.io.internal.sounding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Labels;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TextTable;

/**
 * Finds the soundings in one table. Each column of spacings starts a block, which runs to the next. A block holds one
 * sounding, or several side by side, or several one below another with a column that names them.
 */
final class FieldSheet {
    private static final Unit MILLIVOLT = Unit.of("mV");
    private static final Unit MILLIAMPERE = Unit.of("mA");

    private final TextTable table;
    private final Context context;
    private final List<Quantity> quantities;
    private final int[] lines;

    FieldSheet(TextTable table, Context context) {
        this.table = table;
        this.context = context;
        this.quantities = table.isHeaderless()
                        && table.roles().given(Role.AB2, Role.AB, Role.SPACING).isEmpty()
                ? guessed(table, context)
                : IntStream.range(0, table.headings().size())
                        .mapToObj(column -> quantityOf(table, column))
                        .toList();
        this.lines = table.columns().lines();
    }

    /** A heading no longer tells a role that the user gave to another column. */
    private static Quantity quantityOf(TextTable table, int column) {
        Quantity named = Quantity.of(table.headings().get(column));
        return table.roles()
                .givenTo(column)
                .map(Quantity::of)
                .orElse(
                        named.role() != Role.NONE
                                        && table.roles().given(named.role()).isPresent()
                                ? Quantity.OTHER
                                : named);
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
        OptionalInt level = table.roles()
                .unused()
                .filter(column -> table.headings().get(column).stem().equals("N"))
                .findFirst();
        if (quantities.contains(Quantity.SPACING)
                && !quantities.contains(Quantity.HALF_AB)
                && level.isPresent()
                && level.getAsInt() > quantities.indexOf(Quantity.SPACING)) {
            throw new InputException(
                    table.place()
                            + ": its columns A and N are those of a dipole array; only Schlumberger and Wenner soundings can be read");
        }
        List<Sounding> soundings = new ArrayList<>();
        List<Block> blocks = blocks();
        for (Block block : blocks) {
            String title = blocks.size() > 1
                    ? table.titleAbove(block.from, block.to).orElse(usualName + " " + (blocks.indexOf(block) + 1))
                    : usualName;
            block.measures()
                    .forEach((name, resistivity) ->
                            soundings.addAll(block.read(name.isEmpty() ? title : name, resistivity)));
        }
        if (soundings.isEmpty()) {
            throw new InputException(table.place() + ": it has no readings");
        }
        table.roles().report();
        return soundings;
    }

    private List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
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
                blocks.add(new Block(from, end));
                from = end;
            }
        }
        return blocks;
    }

    /** Returns how many columns before some spacings belong with them, because the first spacings have the same before them. */
    private int lead(int spacings) {
        List<Quantity> first =
                quantities.stream().takeWhile(one -> !one.isCurrentSpacing()).toList();
        return (int) IntStream.rangeClosed(1, first.size())
                .takeWhile(back -> quantities.get(spacings - back) == first.get(first.size() - back)
                        && !quantities.get(spacings - back).givesReadings())
                .count();
    }

    /** Some columns that share their spacings. */
    private final class Block {
        private final int from;
        private final int to;
        private final double[] halfAb;
        private final double[] halfMn;

        Block(int from, int to) {
            this.from = from;
            this.to = to;
            double half =
                    context.find(SoundingReader.SPACINGS).equals(Optional.of(SoundingReader.Spacings.HALF)) ? 1 : 0.5;
            halfAb = values(Quantity.HALF_AB, Unit.METRE, 1)
                    .or(() -> values(Quantity.AB, Unit.METRE, half))
                    .or(() -> values(Quantity.SPACING, Unit.METRE, 1.5))
                    .orElseThrow();
            Optional<double[]> mn = values(Quantity.HALF_MN, Unit.METRE, 1)
                    .or(() -> values(Quantity.MN, Unit.METRE, half))
                    .or(() -> values(Quantity.SPACING, Unit.METRE, 0.5));
            halfMn = mn.orElse(new double[lines.length]);
            // MN is often written only where it changes.
            for (int row = 1; row < lines.length; row++) {
                halfMn[row] = Double.isNaN(halfMn[row]) ? halfMn[row - 1] : halfMn[row];
            }
            if (find(Quantity.HALF_AB).isEmpty()
                    && find(Quantity.AB).isPresent()
                    && context.find(SoundingReader.SPACINGS).isEmpty()) {
                context.warn(table.place() + ": AB was taken as the full distance; if it is the half, give "
                        + SoundingReader.SPACINGS + " half");
            }
        }

        private IntStream all(Quantity quantity) {
            return IntStream.range(from, to).filter(column -> quantities.get(column) == quantity);
        }

        private OptionalInt find(Quantity quantity) {
            return all(quantity).findFirst();
        }

        private Optional<double[]> values(Quantity quantity, Unit unit, double factor) {
            find(quantity).ifPresent(column -> table.roles().take(column, quantity.role()));
            return all(quantity)
                    .mapToObj(column -> table.quantities(column, unit, factor))
                    .findFirst();
        }

        /** Returns the apparent resistivities of each sounding, by its name; the name of the only one is empty. */
        Map<String, double[]> measures() {
            Optional<double[]> computed = fromResistance();
            int[] columns = all(Quantity.RESISTIVITY).toArray();
            if (columns.length == 0
                    && Stream.of(Quantity.RESISTANCE, Quantity.VOLTAGE).anyMatch(one -> all(one).count() > 1)) {
                throw new InputException(table.place() + ": several columns of R or V share their spacings, and may be"
                        + " repeats or soundings; give each sounding its own AB/2, or a column of RHOA");
            }
            if (columns.length == 0 && computed.isEmpty()) {
                columns = all(Quantity.UNKNOWN)
                        .filter(table.roles()::isMostlyNumeric)
                        .toArray();
            } else {
                all(Quantity.UNKNOWN)
                        .filter(table.roles()::isMostlyNumeric)
                        .forEach(column -> context.warn(table.place() + ": the column "
                                + table.headings().get(column).name() + " was not used"));
            }
            if (columns.length == 0) {
                return Map.of("", computed.orElseThrow(() -> table.roles().lacks("RHOA, nor V and I", Role.RHOA)));
            }
            Map<String, double[]> measures = new LinkedHashMap<>();
            for (int column : columns) {
                boolean plain = columns.length == 1 && quantities.get(column) == Quantity.RESISTIVITY;
                table.roles().take(column, Role.RHOA);
                String heading = table.headings().get(column).name();
                double[] given = table.quantities(column, Quantity.OHM_METRE, 1);
                measures.put(
                        plain
                                ? ""
                                : Labels.unused(
                                        table.isRepeated(column)
                                                ? table.titleAbove(column, column + 1)
                                                        .orElse(heading)
                                                : heading,
                                        measures.keySet()),
                        columns.length == 1
                                ? computed.map(other -> reconciled(given, other))
                                        .orElse(given)
                                : given);
            }
            return measures;
        }

        private Optional<double[]> fromResistance() {
            Optional<double[]> factors = values(Quantity.FACTOR, Unit.METRE, 1);
            return values(Quantity.VOLTAGE, MILLIVOLT, 1)
                    .flatMap(volts -> values(Quantity.CURRENT, MILLIAMPERE, 1)
                            .map(amperes -> IntStream.range(0, lines.length)
                                    .mapToDouble(row -> volts[row] / amperes[row])
                                    .toArray()))
                    .or(() -> values(Quantity.RESISTANCE, Unit.of("ohm"), 1))
                    .filter(ohms ->
                            factors.isPresent() || DoubleStream.of(halfMn).anyMatch(mn -> mn > 0))
                    .map(ohms -> IntStream.range(0, lines.length)
                            .mapToDouble(row -> ohms[row]
                                    * (halfMn[row] > 0
                                            ? Math.PI
                                                    * (halfAb[row] * halfAb[row] - halfMn[row] * halfMn[row])
                                                    / (2 * halfMn[row])
                                            : factors.map(given -> given[row]).orElse(Double.NaN)))
                            .toArray());
        }

        /** The sheet's own resistivity stands, since the observer may have corrected it, but a difference is told. */
        private double[] reconciled(double[] given, double[] computed) {
            int[] differing = IntStream.range(0, given.length)
                    .filter(row -> Math.abs(computed[row] / given[row] - 1) > 0.01)
                    .map(row -> lines[row])
                    .toArray();
            if (differing.length > 0) {
                context.warn(table.place() + (differing.length > 1 ? ", lines " : ", line ")
                        + IntStream.of(differing)
                                .limit(8)
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(", "))
                        + (differing.length > 8 ? " and others" : "")
                        + ": the apparent resistivity differs by over 1% from K·V/I; the sheet's value was used");
            }
            return IntStream.range(0, given.length)
                    .mapToDouble(row -> Double.isNaN(given[row]) ? computed[row] : given[row])
                    .toArray();
        }

        List<Sounding> read(String name, double[] resistivities) {
            List<String> labels = find(Quantity.NAME).stream()
                    .mapToObj(table.columns()::texts)
                    .findFirst()
                    // Some sheets call the number of each reading its station.
                    .filter(texts -> texts.contains("") || Set.copyOf(texts).size() < texts.size())
                    .orElse(Collections.nCopies(lines.length, ""));
            find(Quantity.NAME).stream()
                    .filter(column -> labels.stream().anyMatch(label -> !label.isEmpty()))
                    .forEach(column -> table.roles().take(column, Role.SOUNDING));
            Map<String, List<Sounding.Reading>> readings = new LinkedHashMap<>();
            String current = name;
            for (int row = 0; row < lines.length; row++) {
                current = labels.get(row).isEmpty() ? current : labels.get(row);
                if (!Double.isNaN(resistivities[row])) {
                    if (Double.isNaN(halfAb[row]) || Double.isNaN(halfMn[row])) {
                        throw InputException.at(
                                table.place(),
                                lines[row],
                                "a reading has no " + (Double.isNaN(halfAb[row]) ? "AB/2" : "MN/2"));
                    }
                    readings.computeIfAbsent(current, key -> new ArrayList<>())
                            .add(new Sounding.Reading(halfAb[row], halfMn[row], resistivities[row], lines[row]));
                }
            }
            return readings.entrySet().stream()
                    .map(one -> new Sounding(one.getKey(), table.place(), one.getValue()))
                    .toList();
        }
    }
}
