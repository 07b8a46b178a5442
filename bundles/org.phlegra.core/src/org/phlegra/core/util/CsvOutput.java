package org.phlegra.core.util;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a CSV table in UTF-8, row by row. Text that a spreadsheet would take for a formula gets an apostrophe. */
public final class CsvOutput {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?");

    private static final int BUFFERED = 1 << 16;

    private final OutputStream out;
    private final StringBuilder rows = new StringBuilder();
    private int ended;
    private int cells;

    public CsvOutput(OutputStream stream) {
        out = new BufferedOutputStream(stream);
    }

    /** Adds a cell of text. */
    public CsvOutput text(String value) {
        boolean formula = !value.isEmpty()
                && "=+-@\t\r".indexOf(value.charAt(0)) >= 0
                && !NUMBER.matcher(value).matches();
        String safe = formula ? "'" + value : value;
        cell().append(needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
        return this;
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ',' || c == ';' || c == '"' || c < ' ') {
                return true;
            }
        }
        return false;
    }

    /** Adds a cell for each text. */
    public CsvOutput texts(List<String> values) {
        values.forEach(this::text);
        return this;
    }

    /** Adds a number that reads back exactly; an empty cell for {@code NaN}. */
    public CsvOutput number(double value) {
        Decimals.append(cell(), value);
        return this;
    }

    /** Ends the row. */
    public void endRow() throws IOException {
        ended = rows.append('\n').length();
        cells = 0;
        if (ended >= BUFFERED) {
            writeEnded();
        }
    }

    /** Passes all ended rows on to the stream, which stays open. */
    public void flush() throws IOException {
        writeEnded();
        out.flush();
    }

    private void writeEnded() throws IOException {
        out.write(rows.substring(0, ended).getBytes(StandardCharsets.UTF_8));
        rows.delete(0, ended);
        ended = 0;
    }

    private StringBuilder cell() {
        return cells++ == 0 ? rows : rows.append(',');
    }
}
