package org.phlegra.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.core.internal.output.Failures;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.TextFile;

/** A table with a row of column names, perhaps with titles above that, a row of units below it, and empty rows. */
public final class TextTable {
    /** The names of a column that says which well a row belongs to, the most telling first. */
    static final List<String> WELL_NAMES =
            List.of("WELL", "WELL NAME", "WELL ID", "WELLBORE", "BOREHOLE", "HOLE ID", "BHID", "HOLE", "UWI");

    private static final int HEADER_SEARCH_ROWS = 200;

    private final Path file;
    private final List<Heading> headings;
    private final Columns columns;

    private TextTable(Path file, List<Heading> headings, Columns columns) {
        this.file = file;
        this.headings = headings;
        this.columns = columns;
    }

    /**
     * Reads a table.
     *
     * @param expected names of which the header row has at least one, to tell it from titles
     */
    public static TextTable read(Path file, List<String> expected, Context context) {
        String text;
        try {
            text = TextFile.read(file, context);
        } catch (IOException e) {
            throw new InputException(file + ": " + Failures.describe(e), e);
        }
        char separator = Delimited.separatorOf(text);
        Grid grid = Delimited.split(file, text, separator);
        int[] filled = IntStream.range(0, grid.rows())
                .filter(row -> !isEmpty(grid, row))
                .toArray();
        if (filled.length == 0) {
            throw new InputException(file + ": the file is empty");
        }
        int header = findHeader(grid, filled, expected);
        List<String> names = grid.row(filled[header]);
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
        checkWidths(file, grid, rows, usedWidth(grid, filled[header]), names.size(), separator == ' ', context);
        return new TextTable(
                file,
                headings.stream().map(heading -> heading.among(headings)).toList(),
                new Columns(file, grid, rows, false, context));
    }

    private static boolean isEmpty(Grid grid, int row) {
        return usedWidth(grid, row) == 0;
    }

    private static int usedWidth(Grid grid, int row) {
        int width = grid.width(row);
        while (width > 0 && grid.cell(row, width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Finds the fullest row with an expected name: "Depth: metres" above the table is not its header. */
    private static int findHeader(Grid grid, int[] rows, List<String> expected) {
        int best = 0;
        long bestScore = -1;
        for (int i = 0; i < Math.min(rows.length, HEADER_SEARCH_ROWS); i++) {
            List<String> cells = grid.row(rows[i]);
            boolean named = cells.stream()
                    .map(cell -> Heading.parse(cell, ""))
                    .anyMatch(heading -> expected.stream().anyMatch(heading::isNamed));
            long words = cells.stream()
                    .filter(cell -> !cell.isEmpty() && !isNumber(cell))
                    .count();
            long score = named ? Integer.MAX_VALUE + words : words;
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        return best;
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
            Path file, Grid grid, int[] rows, int named, int widest, boolean blankSeparated, Context context) {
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
    public double factor(int column, Unit unit) {
        Heading heading = headings.get(column);
        if (heading.unit().isKnown() && heading.unit().converterTo(unit).isEmpty()) {
            throw new InputException(file + ": " + heading.name() + " is in "
                    + heading.unit().symbol() + ", which cannot be converted to " + unit.symbol());
        }
        return heading.unit().factorTo(unit);
    }

    /** Returns the complaint that a column is missing, listing those there are. */
    public InputException lacks(String column, String advice) {
        String present = headings.stream()
                .map(Heading::name)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining(", "));
        return new InputException(file + ": no column " + column + "; the columns are " + present + advice);
    }
}
