package org.phlegra.io.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Rows of cells, each a stretch of one text, so that a million cells are not a million strings. */
public final class Grid {
    private final String text;
    private int[] starts = new int[1024];
    private int[] ends = new int[1024];
    private int[] firstCells = new int[64];
    private int[] lines = new int[64];
    private int cells;
    private int rows;

    /** Starts an empty grid over a text. */
    public Grid(String text) {
        this.text = text;
    }

    /** Adds a cell to the open row, less the blanks around it. */
    public void add(int start, int end) {
        int from = start;
        int to = end;
        while (from < to && text.charAt(from) <= ' ') {
            from++;
        }
        while (to > from && text.charAt(to - 1) <= ' ') {
            to--;
        }
        addWhole(from, to);
    }

    /** Adds a cell as it is, without looking at the text. */
    void addWhole(int from, int to) {
        if (cells == starts.length) {
            starts = Arrays.copyOf(starts, expectedCells(from));
            ends = Arrays.copyOf(ends, starts.length);
        }
        starts[cells] = from;
        ends[cells++] = to;
    }

    /** The rest of the text is likely as full of cells as what lies before some place. */
    private int expectedCells(int reached) {
        double times = 1.1 * (text.length() - starts[0]) / Math.max(1, reached - starts[0]);
        return (int) (cells * Math.clamp(times, 1.5, 32));
    }

    /**
     * Adds the cells of a line to the open row. Quotes around a cell are dropped, and protect separators within it.
     *
     * @param separator a space stands for any run of blanks
     */
    public void split(int start, int end, char separator) {
        boolean blanks = separator == ' ';
        for (int at = blanks ? splitWords(start, end) : start; at <= end; at++) {
            while (at < end && text.charAt(at) <= ' ' && (blanks || text.charAt(at) != separator)) {
                at++;
            }
            if (blanks && at == end) {
                return;
            }
            int from = at;
            int closing = closingQuote(at, end, separator);
            at = Math.max(at, closing);
            while (at < end && !isSeparator(text.charAt(at), separator)) {
                at++;
            }
            add(closing < 0 ? from : from + 1, closing < 0 ? at : closing);
        }
    }

    /** Adds the words before any quote, which in a log file are nearly always all, and returns where it stopped. */
    private int splitWords(int start, int end) {
        int from = -1;
        for (int at = start; at < end; at++) {
            char c = text.charAt(at);
            if (c <= ' ' && from >= 0) {
                addWhole(from, at);
                from = -1;
            } else if (c > ' ' && from < 0) {
                if (c == '"' || c == '\'') {
                    return at;
                }
                from = at;
            }
        }
        return from < 0 ? end : from;
    }

    private static boolean isSeparator(char c, char separator) {
        return separator == ' ' ? c <= ' ' : c == separator;
    }

    private int closingQuote(int at, int end, char separator) {
        char quote = at < end ? text.charAt(at) : ' ';
        if (quote == '"' || quote == '\'') {
            for (int i = at + 1; i < end; i++) {
                if (text.charAt(i) == quote
                        && (i + 1 == end || text.charAt(i + 1) <= ' ' || text.charAt(i + 1) == separator)) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** Returns the number of cells in the open row. */
    public int pending() {
        return cells - firstCells[rows];
    }

    /** Takes back all but the first cells of the open row. */
    public void truncate(int kept) {
        cells = firstCells[rows] + kept;
    }

    /** Makes one cell of two in the open row, with what stands between them. */
    public void joinToNext(int column) {
        int cell = firstCells[rows] + column;
        cells--;
        System.arraycopy(starts, cell + 2, starts, cell + 1, cells - cell - 1);
        System.arraycopy(ends, cell + 1, ends, cell, cells - cell);
    }

    /** Closes the open row, which began on a line counted from 1. */
    public void endRow(int line) {
        if (rows + 1 == lines.length) {
            lines = Arrays.copyOf(lines, 2 * lines.length);
            firstCells = Arrays.copyOf(firstCells, lines.length);
        }
        lines[rows++] = line;
        firstCells[rows] = cells;
    }

    /** Returns a copy in which some cells of a column are cut to a length, which is told from the cell. */
    public Grid shortened(int[] someRows, int column, ToIntFunction<String> length) {
        Grid copy = new Grid(text);
        copy.starts = starts.clone();
        copy.ends = ends.clone();
        copy.firstCells = firstCells.clone();
        copy.lines = lines.clone();
        copy.cells = cells;
        copy.rows = rows;
        for (int row : someRows) {
            if (column < width(row)) {
                int cell = firstCells[row] + column;
                copy.ends[cell] = starts[cell] + length.applyAsInt(cell(row, column));
            }
        }
        return copy;
    }

    /** Returns some of its rows, which keep their lines. Nothing may be added to them. */
    public Grid slice(int from, int to) {
        return slice(text, from, to);
    }

    /** Returns some of its rows as stretches of another text. */
    Grid slice(String other, int from, int to) {
        Grid part = new Grid(other);
        part.starts = starts;
        part.ends = ends;
        part.firstCells = Arrays.copyOfRange(firstCells, from, to + 1);
        part.lines = Arrays.copyOfRange(lines, from, to + 1);
        part.cells = firstCells[to];
        part.rows = to - from;
        return part;
    }

    /** Returns the number of closed rows. */
    public int rows() {
        return rows;
    }

    public int width(int row) {
        return (row == rows ? cells : firstCells[row + 1]) - firstCells[row];
    }

    public int line(int row) {
        return lines[row];
    }

    /** Returns a cell; the empty string past the end of its row. */
    public String cell(int row, int column) {
        int cell = firstCells[row] + column;
        return column < width(row) ? text.substring(starts[cell], ends[cell]) : "";
    }

    public List<String> row(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** Returns the {@link #plainNumber} of every cell, indexed {@code [column][row]}. Going row by row is much the quicker way. */
    double[][] plainNumbers() {
        double[][] numbers = new double[rows == 0 ? 0 : width(0)][rows];
        for (int row = 0; row < rows; row++) {
            parseRow(row, numbers);
        }
        return numbers;
    }

    private void parseRow(int row, double[][] numbers) {
        for (int column = 0; column < numbers.length; column++) {
            numbers[column][row] = plainNumber(row, column);
        }
    }

    /** Returns the number in a cell if it is written plainly, and otherwise {@code NaN}. */
    double plainNumber(int row, int column) {
        int cell = firstCells[row] + column;
        return column < width(row) ? PlainNumber.parse(text, starts[cell], ends[cell]) : Double.NaN;
    }
}
