package org.phlegra.io.internal.sounding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.io.internal.table.Heading;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TextTable;
import org.phlegra.io.internal.text.DecimalMark;

/**
 * The apparent resistivities of a block of a sheet: as it gives them, or from its resistances, or from its voltages and
 * currents.
 */
record Resistivities(SheetBlock block, SheetGeometry spacings, Context context) {
    /** Columns of resistance are repeats of one sounding if they typically agree within this share. */
    private static final double REPEATS = 0.1;

    /** Such as SE1, VES 12b or P. */
    private static final Pattern SOUNDING_NAME = Pattern.compile("(?!(M|MN|IP|SP)\\d)\\p{L}{0,12}\\d+\\p{L}?|\\p{L}");
    /** Names that leave no doubt. */
    private static final Pattern USUAL_NAME =
            Pattern.compile("(V|VES|S|SE|SEV|SOUNDING|SONDAGE|SONDEO|STATION|ВЭЗ)\\d+\\p{L}?");

    private static final Pattern MEAN =
            Pattern.compile(".*(MEAN|AVG|AVERAGE|MOY|MOYENNE|MEDI[AO]|PROM|PROMEDIO|RATARATA|СР|СРЕДНЕЕ)");
    /** Beyond these, in ohm metres, a typical reading is likelier to come from a wrong unit than from the ground. */
    private static final double LEAST_USUAL = 0.1;

    private static final double GREATEST_USUAL = 5e4;

    /** Returns those of each sounding, by its name; the name of the only one is empty. */
    Map<String, double[]> bySounding() {
        TextTable table = block.table();
        int[] columns = meanOrAll(block.columns(Quantity.RESISTIVITY).toArray());
        Optional<double[]> computed = resistances(columns.length == 0)
                .filter(ohms -> spacings.giveFactors())
                .map(spacings::apparent);
        int[] unknown = block.columns(Quantity.UNKNOWN)
                .filter(column ->
                        table.roles().of(column) == Role.NONE && table.roles().isMostlyNumeric(column))
                .toArray();
        if (columns.length == 0 && computed.isEmpty() && areSoundings(unknown)) {
            columns = unknown;
            if (!haveUsualNames(unknown)) {
                context.warn(table.place() + ": "
                        + Labels.firstOf(
                                IntStream.of(unknown).mapToObj(block::name).toList(), 4)
                        + " were taken as the names of soundings, and their columns as apparent resistivities");
            }
        } else {
            IntStream.of(unknown)
                    .forEach(column ->
                            context.warn(table.place() + ": the column " + block.name(column) + " was not used"));
        }
        if (columns.length == 0) {
            return Map.of(
                    "", plausible(computed.orElseThrow(() -> table.roles().lacks("RHOA, nor V and I", Role.RHOA))));
        }
        if (columns.length == 1 && computed.isEmpty() && isVague(columns[0]) && fallsAsKGrows(columns[0])) {
            context.warn(
                    table.place() + ": " + block.name(columns[0])
                            + " falls as K grows, and was taken as a resistance; --column rhoa=HEADING says that it is the apparent resistivity");
            return Map.of("", spacings.apparent(block.values(columns[0], Role.RESISTANCE, Unit.of("ohm"))));
        }
        Map<String, double[]> measures = new LinkedHashMap<>();
        for (int column : columns) {
            boolean plain = columns.length == 1 && block.quantities().get(column) == Quantity.RESISTIVITY;
            String heading = table.isRepeated(column)
                    ? table.titleAbove(column, column + 1).orElse(block.name(column))
                    : block.name(column);
            double[] given = block.values(column, Role.RHOA, Quantity.OHM_METRE);
            measures.put(
                    plain ? "" : Labels.unused(heading, measures.keySet()),
                    columns.length == 1
                            ? computed.map(other -> reconciled(given, other)).orElse(given)
                            : given);
        }
        return measures;
    }

    /** Resistivities beside their mean are repeats, and not soundings. */
    private int[] meanOrAll(int[] columns) {
        int[] means = IntStream.of(columns)
                .filter(column -> MEAN.matcher(
                                block.table().headings().get(column).stem())
                        .matches())
                .toArray();
        return means.length == 1 ? means : columns;
    }

    private boolean haveUsualNames(int[] columns) {
        return IntStream.of(columns)
                .allMatch(column -> USUAL_NAME
                        .matcher(block.table().headings().get(column).stem())
                        .matches());
    }

    private double[] plausible(double[] computed) {
        double typical = SheetBlock.median(DoubleStream.of(computed));
        if (typical > 0 && (typical < LEAST_USUAL || typical > GREATEST_USUAL)) {
            context.warn(block.table().place() + ": its readings give about " + Decimals.significant(typical, 2)
                    + " ohm·m; check their units, which are mV, mA and ohm unless the sheet says otherwise");
        }
        return computed;
    }

    /** "Res" may be a resistivity or a resistance. */
    private boolean isVague(int column) {
        Heading heading = block.table().headings().get(column);
        return heading.stem().matches("RES|RESIST")
                && !heading.unit().isKnown()
                && block.table().roles().givenTo(column).isEmpty();
    }

    /** Tells whether a column varies less once it is multiplied by K, as resistances do. A Wenner sheet must give its own K. */
    private boolean fallsAsKGrows(int column) {
        IntToDoubleFunction value =
                row -> DecimalMark.parseEither(block.table().columns().text(row, column));
        ToDoubleFunction<IntToDoubleFunction> variance = values -> {
            double[] logs = IntStream.range(0, block.rows())
                    .mapToDouble(values)
                    .map(Math::log)
                    .filter(Double::isFinite)
                    .toArray();
            double mean = DoubleStream.of(logs).average().orElse(0);
            return DoubleStream.of(logs)
                    .map(log -> (log - mean) * (log - mean))
                    .average()
                    .orElse(Double.NaN);
        };
        return (block.has(Quantity.FACTOR) || block.has(Quantity.HALF_MN) || block.has(Quantity.MN))
                && variance.applyAsDouble(row -> value.applyAsDouble(row) * spacings.factor(row))
                        < variance.applyAsDouble(value) / 2;
    }

    /**
     * Columns that are not understood hold resistivities only if they are headed like soundings, on a sheet with no
     * electrical quantity.
     */
    private boolean areSoundings(int[] columns) {
        List<Heading> headings =
                IntStream.of(columns).mapToObj(block.table().headings()::get).toList();
        return Stream.of(Quantity.VOLTAGE, Quantity.CURRENT, Quantity.RESISTANCE)
                        .noneMatch(block::has)
                && headings.stream().anyMatch(heading -> heading.stem().matches(".*\\d.*"))
                && headings.stream()
                        .allMatch(
                                heading -> SOUNDING_NAME.matcher(heading.stem()).matches()
                                        && heading.unit().symbol().isEmpty())
                && !((block.has(Quantity.FACTOR) || !haveUsualNames(columns))
                        && IntStream.of(columns).allMatch(this::fallsAsKGrows));
    }

    /** Several columns that disagree are refused if they are needed, and otherwise passed over. */
    private Optional<double[]> resistances(boolean needed) {
        List<double[]> volts = block.columns(Quantity.VOLTAGE)
                .mapToObj(column -> block.values(column, Role.VOLTAGE, Unit.of("mV")))
                .toList();
        List<double[]> amperes = block.columns(Quantity.CURRENT)
                .mapToObj(column -> block.values(column, Role.CURRENT, Unit.of("mA")))
                .toList();
        List<double[]> all = volts.isEmpty() || amperes.isEmpty()
                ? block.columns(Quantity.RESISTANCE)
                        .mapToObj(column -> block.values(column, Role.RESISTANCE, Unit.of("ohm")))
                        .toList()
                : IntStream.range(0, volts.size())
                        .mapToObj(i -> IntStream.range(0, block.rows())
                                .mapToDouble(
                                        row -> volts.get(i)[row] / amperes.get(Math.min(i, amperes.size() - 1))[row])
                                .toArray())
                        .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        double[] typical = IntStream.range(0, block.rows())
                .mapToDouble(row -> SheetBlock.median(all.stream().mapToDouble(ohms -> ohms[row])))
                .toArray();
        IntToDoubleFunction spread = row -> 2
                * all.stream()
                        .mapToDouble(ohms -> Math.abs(ohms[row] / typical[row] - 1))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(Double.NaN);
        if (SheetBlock.median(IntStream.range(0, block.rows()).mapToDouble(spread)) > REPEATS) {
            if (needed) {
                throw new InputException(block.table().place()
                        + ": several columns of R or V share their spacings, and differ too much to be repeats;"
                        + " give each sounding its own AB/2, or a column of RHOA");
            }
            return Optional.empty();
        }
        if (all.size() > 1) {
            context.note(block.table().place() + ": its " + all.size()
                    + " readings in each row were taken as repeats, and their median was used");
            block.where(row -> spread.applyAsDouble(row) > REPEATS)
                    .ifPresent(place -> context.warn(place + ": the repeats differ by over 10%"));
        }
        if (needed) {
            requireWhole(typical, volts);
        }
        return Optional.of(typical);
    }

    /** A reading that cannot be worked out must not vanish unseen. */
    private void requireWhole(double[] resistances, List<double[]> volts) {
        double[] ab = spacings.ab();
        IntStream.range(0, ab.length)
                .filter(row -> !Double.isNaN(resistances[row]) && Double.isNaN(ab[row]))
                .forEach(row -> block.requireGeometry(spacings, row));
        block.where(row -> Double.isNaN(resistances[row]) && volts.stream().anyMatch(own -> !Double.isNaN(own[row])))
                .ifPresent(place -> context.warn(place + ": a voltage without a current was left out"));
        block.where(row ->
                        spacings.giveFactors() && !Double.isNaN(resistances[row]) && Double.isNaN(spacings.factor(row)))
                .ifPresent(place -> context.warn(place + ": a reading without MN/2 or K was left out"));
    }

    /** The sheet's own resistivity stands, since the observer may have corrected it, but a difference is told. */
    private double[] reconciled(double[] given, double[] computed) {
        block.where(row -> Math.abs(computed[row] / given[row] - 1) > 0.01)
                .ifPresent(place -> context.warn(place
                        + ": the apparent resistivity differs by over 1% from K·V/I; the sheet's value was used"));
        return IntStream.range(0, given.length)
                .mapToDouble(row -> Double.isNaN(given[row]) ? computed[row] : given[row])
                .toArray();
    }
}
