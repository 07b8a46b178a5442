package org.phlegra.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.MissingValues;

/**
 * The plugs of one well in a table of core measurements. Every column of numbers that has no role is a property.
 *
 * @param place the file, and any sheet of it
 * @param depths in the unit of their curve; none means that of the well
 * @param cores the number of each plug's core; all empty if the table has none
 * @param remarks the headings of the columns that have no role and hold no numbers
 * @param texts those columns and the sample numbers; and under the name of each property, its cells that are more than a number, with a decimal point and no grouping
 */
public record PlugsFile(
        String place,
        Curve depths,
        List<String> cores,
        List<Curve> properties,
        List<String> remarks,
        List<Curve> texts) {
    public static final WellTable<PlugsFile> TABLE = new WellTable<>(
            new TableKind(
                    List.of(List.of(Role.DEPTH)),
                    List.of(Role.CORE, Role.WELL, Role.UWI, Role.SIDETRACK),
                    TableKind.Others.MEASUREMENT),
            (table, context) -> new Reader(table, context)::read);

    /** Columns of numbers that measure nothing. */
    private static final Pattern COUNTER =
            Pattern.compile("(SAMPLE|SAMP|PLUG|BOX|SECTION|SEQ|ROW)?(NO|NR|NUM|NUMBER|ID|#|N°)?|INDEX|UNNAMED\\d*");

    /** A laboratory writes a reading beyond its range as {@code <0.01}, and marks a doubtful one with a star. An apostrophe keeps a spreadsheet from taking {@code -3*} for a formula. */
    private static final Pattern MARKS = Pattern.compile("^[<>≤≥]=?\\s*|^'(?=[-+])|\\s*[*+†]+$");

    /** Returns the number in one of the {@link #texts}, or {@code NaN} if there is none. */
    public static double markedNumber(String text) {
        String bare = bare(text);
        return Layout.isNumber(bare) ? DecimalMark.parseEither(bare) : Double.NaN;
    }

    private static String bare(String text) {
        return MARKS.matcher(text).replaceAll("");
    }

    private static final class Reader {
        private final TextTable table;
        private final Columns cells;
        private final MissingValues missing;
        private final int depth;
        private final Unit unit;
        private final List<String> cores;
        private final int[] properties;
        private final int[] labels;
        private final List<String> remarks;

        Reader(TextTable table, Context context) {
            this.table = table;
            this.cells = table.columns();
            this.missing = new MissingValues(Double.NaN, context);
            this.depth = WellTable.measuredDepth(table);
            this.unit = WellTable.depthUnit(table, depth);
            this.cores = table.texts(coreColumn());
            int[] numeric = table.roles().unused().filter(this::holdsNumbers).toArray();
            this.remarks = table.roles()
                    .unused()
                    .filter(column -> !holdsNumbers(column))
                    .mapToObj(column -> table.headings().get(column).name())
                    .toList();
            this.properties = Arrays.stream(numeric)
                    .filter(column -> !isDepth(column)
                            && !isCounter(column)
                            && !key(column).equals("SHIFT"))
                    .toArray();
            this.labels = table.roles()
                    .unused()
                    .filter(column -> !key(column).isEmpty() && (isCounter(column) || !holdsNumbers(column)))
                    .toArray();
            if (properties.length == 0 && cells.size() > 0) {
                throw new InputException(table.place() + ": no column beside the depth holds measurements");
            }
            Arrays.stream(numeric)
                    .filter(column -> isDepth(column)
                            && table.roles().given(Role.DEPTH).isEmpty()
                            && !table.roles().isRival(column)
                            && table.headings().get(column).datum() == Heading.Datum.MEASURED)
                    .limit(1)
                    .forEach(column -> table.roles()
                            .doubt(
                                    column,
                                    "could be the depth too; the plugs were put at "
                                            + table.headings().get(depth).text(),
                                    Role.DEPTH));
            table.roles().report("other columns");
        }

        /** A laboratory's headings often take two rows, as "Core" above "Number". */
        private OptionalInt coreColumn() {
            OptionalInt found = table.roles().find(Role.CORE);
            OptionalInt column = found.isPresent()
                    ? found
                    : table.roles()
                            .unused()
                            .filter(other -> table.titleAbove(other, other + 1)
                                    .filter(title -> Heading.parse(
                                                    title + " "
                                                            + table.headings()
                                                                    .get(other)
                                                                    .text(),
                                                    "")
                                            .names(Role.CORE))
                                    .isPresent())
                            .findFirst();
            column.ifPresent(own -> table.roles().take(own, Role.CORE));
            return column;
        }

        private String key(int column) {
            return Vocabulary.key(table.headings().get(column).name());
        }

        private boolean isCounter(int column) {
            return COUNTER.matcher(key(column)).matches();
        }

        private boolean isDepth(int column) {
            return table.headings().get(column).suggests(Role.DEPTH);
        }

        private boolean holdsNumbers(int column) {
            List<String> written = cells.texts(column).stream()
                    .filter(text -> !cells.meansMissing(text))
                    .toList();
            long numbers = written.stream()
                    .filter(text -> !Double.isNaN(markedNumber(text)))
                    .count();
            return numbers > 0 && 2 * numbers >= written.size();
        }

        PlugsFile read(int[] all) {
            Map<Boolean, List<Integer>> placed = Arrays.stream(all)
                    .boxed()
                    .collect(Collectors.partitioningBy(
                            row -> !cells.isMissing(row, depth) && !missing.isMarker(cells.text(row, depth))));
            List<Integer> rows = placed.getOrDefault(true, List.of());
            tell(
                    placed.getOrDefault(false, List.of()),
                    count -> "left out " + Decimals.count(count, "row") + " without a depth");
            double[] depths = rows.stream()
                    .mapToDouble(row -> cells.require(
                            row, depth, table.headings().get(depth).name()))
                    .toArray();
            // A core's number is often written only beside its first plug.
            List<String> numbers = new ArrayList<>();
            rows.forEach(row -> numbers.add(
                    cores.get(row).isEmpty() && !numbers.isEmpty()
                            ? numbers.getLast()
                            : cores.get(row).replaceFirst("(?<=\\d)[.,]0+$", "")));
            return new PlugsFile(
                    table.place(),
                    Curve.of("DEPTH", unit, depths),
                    numbers,
                    Arrays.stream(properties)
                            .mapToObj(column -> property(column, rows))
                            .toList(),
                    remarks,
                    Stream.concat(
                                    Arrays.stream(labels)
                                            .mapToObj(column -> texts(column, rows, row -> cells.text(row, column))),
                                    Arrays.stream(properties)
                                            .mapToObj(column -> texts(column, rows, row -> beyondNumber(row, column))))
                            .filter(curve -> curve.count() > 0)
                            .toList());
        }

        private Curve texts(int column, List<Integer> rows, IntFunction<String> text) {
            Heading heading = table.headings().get(column);
            return Curve.ofText(
                    heading.name(),
                    heading.unit(),
                    rows.stream()
                            .map(row -> cells.isMissing(row, column) ? "" : text.apply(row))
                            .toList());
        }

        private String beyondNumber(int row, int column) {
            String text = cells.text(row, column);
            if (Layout.isNumber(text)) {
                return "";
            }
            double value = number(row, column);
            return Double.isNaN(value) ? text : text.replace(bare(text), Decimals.exact(value));
        }

        private double number(int row, int column) {
            String text = cells.text(row, column);
            if (Layout.isNumber(text)) {
                return cells.require(row, column, table.headings().get(column).name());
            }
            String bare = bare(text);
            return Layout.isNumber(bare) ? cells.numberIn(bare, row, column) : Double.NaN;
        }

        private Curve property(int column, List<Integer> rows) {
            Heading heading = table.headings().get(column);
            List<Integer> limits = new ArrayList<>();
            List<Integer> unread = new ArrayList<>();
            double[] values = new double[rows.size()];
            for (int i = 0; i < values.length; i++) {
                int row = rows.get(i);
                boolean plain = Layout.isNumber(cells.text(row, column));
                double value = number(row, column);
                values[i] = missing.isMarker(value) || cells.isMissing(row, column) ? Double.NaN : value;
                if (Double.isNaN(values[i]) ? !cells.isMissing(row, column) : !plain) {
                    (Double.isNaN(values[i]) ? unread : limits).add(row);
                }
            }
            tell(
                    limits,
                    count -> heading.name() + " is '" + cells.text(limits.getFirst(), column) + "', which was taken as "
                            + Decimals.exact(number(limits.getFirst(), column)) + " ("
                            + Decimals.count(count, "such cell") + ")");
            tell(
                    unread,
                    count -> heading.name() + " is '" + cells.text(unread.getFirst(), column)
                            + "', which was taken as missing (" + Decimals.count(count, "such cell") + ")");
            return Curve.of(heading.name(), heading.unit(), values);
        }

        private void tell(List<Integer> rows, IntFunction<String> finding) {
            if (!rows.isEmpty()) {
                cells.warn(table.place() + ", line " + cells.line(rows.getFirst()) + ": " + finding.apply(rows.size()));
            }
        }
    }
}
