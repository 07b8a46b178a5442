package org.phlegra.core.data;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.util.CsvOutput;

/**
 * Text in rows, for people to read.
 *
 * @param textColumns how many columns at the left hold words; the others hold numbers, and are aligned to the right
 */
public record Table(List<String> headings, int textColumns, List<Row> rows) {

    public Table {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }

    /**
     * One row.
     *
     * @param swatch a colour to show before the first cell
     * @param marked whether the row is picked out, as the chosen one
     */
    public record Row(List<String> cells, Optional<Colour> swatch, boolean marked) {
        public Row {
            cells = List.copyOf(cells);
        }

        public Row(List<String> cells) {
            this(cells, Optional.empty(), false);
        }
    }

    public static final Table EMPTY = new Table(List.of(), 0, List.of());

    /** Returns a table of plain rows. */
    public static Table of(List<String> headings, int textColumns, Stream<List<String>> cells) {
        return new Table(headings, textColumns, cells.map(Row::new).toList());
    }

    /** Returns as many of the first rows as a page can bear. */
    public Table shortened() {
        return new Table(headings, textColumns, rows.subList(0, Math.min(rows.size(), 200)));
    }

    /** Returns the table as lines with aligned columns, for a terminal. */
    public List<String> toLines() {
        List<List<String>> all = new ArrayList<>();
        all.add(headings);
        rows.forEach(row -> all.add(row.cells()));
        int[] widths = IntStream.range(0, headings.size())
                .map(column -> all.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        return all.stream()
                .map(cells -> IntStream.range(0, widths.length)
                        .mapToObj(column -> pad(cells.get(column), widths[column], column < textColumns))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    private static String pad(String cell, int width, boolean left) {
        String padding = " ".repeat(width - cell.length());
        return left ? cell + padding : padding + cell;
    }

    /** Writes the table as CSV, and leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        CsvOutput csv = new CsvOutput(out);
        csv.texts(headings).endRow();
        for (Row row : rows) {
            csv.texts(row.cells()).endRow();
        }
        csv.flush();
    }
}
