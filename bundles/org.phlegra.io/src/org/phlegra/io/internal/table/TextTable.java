package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.Limits;

/** A table with a row of column names, perhaps with titles above that, a row of units below it, and empty rows. */
public final class TextTable {
    /** The names of a column that says which well a row belongs to, the most telling first. */
    static final List<String> WELL_NAMES = List.of(
            "WELL", "WELL NAME", "WELL ID", "WELLBORE", "BOREHOLE", "HOLE ID", "BHID", "HOLE", "UWI", "SOUNDING");

    private static final int HEADER_SEARCH_ROWS = 200;

    private final Sheet sheet;
    private final int headerRow;
    private final List<Heading> headings;
    private final Columns columns;

    private TextTable(Sheet sheet, int headerRow, List<Heading> headings, Columns columns) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.headings = headings;
        this.columns = columns;
    }

    /**
     * Reads a table: of a workbook, the first sheet that has one of the names.
     *
     * @param expected names of which the header row has at least one, to tell it from titles
     */
    public static TextTable read(Path file, List<String> expected, Context context) {
        List<HeaderRow> sheets = fitting(file, heading -> expected.stream().anyMatch(heading::isNamed), context);
        if (sheets.size() > 1) {
            context.warn(file + ": only its sheet " + sheets.getFirst().sheet.name() + " was read; " + Sheet.SHEET
                    + " chooses another");
        }
        return of(sheets.getFirst(), context);
    }

    /** Reads every sheet that has an expected heading, or if none has, the first. */
    public static List<TextTable> readAll(Path file, Predicate<Heading> expected, Context context) {
        return fitting(file, expected, context).stream()
                .map(sheet -> of(sheet, context))
                .toList();
    }

    /** The header of a sheet: its position among the rows that are filled, and whether it has an expected name. */
    private record HeaderRow(Sheet sheet, int[] filled, int position, boolean expected) {}

    private static List<HeaderRow> fitting(Path file, Predicate<Heading> expected, Context context) {
        List<HeaderRow> sheets = Sheet.read(file, context).stream()
                .map(sheet -> findHeader(sheet, expected))
                .toList();
        List<HeaderRow> fitting = sheets.stream().filter(HeaderRow::expected).toList();
        return fitting.isEmpty() ? sheets.subList(0, 1) : fitting;
    }

    private static TextTable of(HeaderRow found, Context context) {
        Sheet sheet = found.sheet;
        String file = sheet.place();
        Grid grid = sheet.grid();
        int[] filled = found.filled;
        if (filled.length == 0) {
            throw new InputException(file + ": the file is empty");
        }
        int header = found.position;
        Limits.checkTable(file, filled.length, grid.width(filled[header]));
        List<String> names = grid.row(filled[header]);
        if (names.stream().allMatch(TextTable::isNumber)) {
            checkWidths(file, grid, filled, names.size(), names.size(), sheet.separator() == ' ', context);
            List<Heading> numbers =
                    names.stream().map(name -> new Heading(name, Unit.NONE)).toList();
            return new TextTable(sheet, -1, numbers, new Columns(file, grid, filled, false, context));
        }
        int[] below = Arrays.stream(filled, header + 1, filled.length)
                .filter(row -> !isRemark(grid, row, names))
                .toArray();
        boolean hasUnits = below.length > 1 && !hasNumber(grid, below[0]) && hasNumber(grid, below[1]);
        int end = below.length;
        while (end > 2 && grid.cell(below[end - 1], 0).matches("(?i)(grand )?total|sum|mean|average")) {
            context.warn(file + ", line " + grid.line(below[--end]) + ": a row of totals was left out");
        }
        int[] rows = Arrays.copyOfRange(below, hasUnits ? 1 : 0, end);
        List<Heading> headings = IntStream.range(0, names.size())
                .mapToObj(column -> Heading.parse(names.get(column), hasUnits ? grid.cell(below[0], column) : ""))
                .toList();
        if (sheet.separator() != Sheet.NO_SEPARATOR) {
            checkWidths(
                    file, grid, rows, usedWidth(grid, filled[header]), names.size(), sheet.separator() == ' ', context);
        }
        return new TextTable(
                sheet, filled[header], Heading.toldApart(headings), new Columns(file, grid, rows, false, context));
    }

    private static int usedWidth(Grid grid, int row) {
        int width = grid.width(row);
        while (width > 0 && grid.cell(row, width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Finds the fullest row with an expected name: "Depth: metres" above the table is not its header. */
    private static HeaderRow findHeader(Sheet sheet, Predicate<Heading> expected) {
        Grid grid = sheet.grid();
        Limits.checkTable(
                sheet.place(),
                0,
                IntStream.range(0, grid.rows()).map(grid::width).max().orElse(0));
        int[] rows = IntStream.range(0, grid.rows())
                .filter(row -> usedWidth(grid, row) > 0)
                .toArray();
        int best = 0;
        long bestScore = -1;
        for (int i = 0; i < Math.min(rows.length, HEADER_SEARCH_ROWS); i++) {
            List<String> cells = grid.row(rows[i]);
            boolean named = cells.stream().map(cell -> Heading.parse(cell, "")).anyMatch(expected);
            long words = cells.stream()
                    .filter(cell -> !cell.isEmpty() && !isNumber(cell))
                    .count();
            long score = named ? Integer.MAX_VALUE + words : words;
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return new HeaderRow(sheet, rows, best, bestScore >= Integer.MAX_VALUE);
    }

    /** Tells a comment, or the header again where two files were joined, from data. */
    private static boolean isRemark(Grid grid, int row, List<String> names) {
        String first = grid.cell(row, 0);
        return first.startsWith("#") && !hasNumber(grid, row)
                || first.startsWith("```")
                || first.equals(names.getFirst()) && grid.row(row).equals(names);
    }

    private static boolean hasNumber(Grid grid, int row) {
        return grid.row(row).stream().anyMatch(TextTable::isNumber);
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(DecimalMark.parseEither(cell));
    }

    /** Spreadsheets may leave out empty cells at the end of a row; between blanks, a gap could be anywhere. */
    private static void checkWidths(
            String file, Grid grid, int[] rows, int named, int widest, boolean blankSeparated, Context context) {
        int[] shortRows =
                Arrays.stream(rows).filter(row -> grid.width(row) < named).toArray();
        for (int row : rows) {
            boolean cut = shortRows.length == 1 && shortRows[0] == row && row == rows[rows.length - 1];
            if (cut || usedWidth(grid, row) > widest || blankSeparated && grid.width(row) < named) {
                throw InputException.at(
                        file,
                        grid.line(row),
                        Decimals.count(grid.width(row), "value") + " for " + Decimals.count(named, "column")
                                + (cut ? "; the file seems to be truncated" : ""));
            }
        }
        if (shortRows.length > 0) {
            context.warn(file + ", line " + grid.line(shortRows[0]) + ": fewer values than columns in "
                    + Decimals.count(shortRows.length, "row") + "; the last columns were taken as empty");
        }
    }

    public Sheet sheet() {
        return sheet;
    }

    /** Returns the file, and any sheet of it, for messages. */
    public String place() {
        return sheet.place();
    }

    /** Tells whether the first row is already numbers. It is then among the rows, and the headings mean nothing. */
    public boolean isHeaderless() {
        return headerRow < 0;
    }

    /** Returns the first text in the row above the header, between two columns. */
    public Optional<String> titleAbove(int from, int to) {
        return IntStream.range(from, headerRow > 0 ? to : from)
                .mapToObj(column -> sheet.grid().cell(headerRow - 1, column))
                .filter(cell -> !cell.isEmpty())
                .findFirst();
    }

    /** Tells whether another column has the same heading. */
    public boolean isRepeated(int column) {
        return Collections.frequency(headings, headings.get(column)) > 1;
    }

    /** Tells whether a column has numbers, and no more words than numbers. */
    public boolean isMostlyNumeric(int column) {
        List<String> cells = columns.texts(column);
        long numbers = cells.stream().filter(TextTable::isNumber).count();
        return numbers > 0
                && 2 * numbers
                        >= IntStream.range(0, cells.size())
                                .filter(row -> !columns.isMissing(row, column))
                                .count();
    }

    /** Returns a column in a unit, times a factor. A missing value is {@code NaN}, and a word is refused. */
    public double[] quantities(int column, Unit unit, double factor) {
        double scale = factor * factor(column, unit);
        return IntStream.range(0, columns.lines().length)
                .mapToDouble(row -> columns.isMissing(row, column)
                        ? Double.NaN
                        : scale
                                * columns.require(
                                        row, column, headings.get(column).name()))
                .toArray();
    }

    public List<Heading> headings() {
        return headings;
    }

    public Columns columns() {
        return columns;
    }

    /** Returns the column that has the earliest of these names. */
    public OptionalInt find(List<String> names) {
        return names.stream()
                .flatMapToInt(name -> IntStream.range(0, headings.size())
                        .filter(column -> headings.get(column).isNamed(name)))
                .findFirst();
    }

    /** Returns the column that has the earliest of these names, or refuses. */
    public int require(List<String> names) {
        return find(names).orElseThrow(() -> lacks(names.getFirst(), ""));
    }

    /** Returns the number that a row must have, converted from the unit in its column's heading if that has one. */
    public double quantity(int row, int column, Unit unit) {
        return factor(column, unit)
                * columns.require(row, column, headings.get(column).name());
    }

    /** Returns what turns the numbers of a column into a unit; 1 if its heading names none that is known. */
    double factor(int column, Unit unit) {
        Heading heading = headings.get(column);
        if (heading.unit().isKnown() && heading.unit().converterTo(unit).isEmpty()) {
            throw new InputException(place() + ": " + heading.name() + " is in "
                    + heading.unit().symbol() + ", which cannot be converted to " + unit.symbol());
        }
        if (!heading.unit().isKnown() && !heading.unit().symbol().isEmpty() && unit.isKnown()) {
            columns.warn(place() + ": the unit " + heading.unit() + " of " + heading.name()
                    + " is not known, and was taken as " + unit.symbol());
        }
        return heading.unit().factorTo(unit);
    }

    /** Returns the complaint that a column is missing, listing those there are. */
    public InputException lacks(String column, String advice) {
        String present = headings.stream()
                .map(Heading::name)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        return new InputException(place() + ": no column " + column + "; the columns are " + present + advice);
    }
}
