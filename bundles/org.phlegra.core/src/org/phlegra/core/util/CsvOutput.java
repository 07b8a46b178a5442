package org.phlegra.core.util;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes a CSV table in UTF-8, row by row. Text that a spreadsheet would take for a formula gets an apostrophe. */
public final class CsvOutput {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?");

    /** A long table repeats a few texts, such as the names of wells and classes. */
    private static final int REMEMBERED = 1000;

    private final TextOutput out;
    private final Map<String, byte[]> known = new HashMap<>();
    private int cells;

    public CsvOutput(OutputStream stream) {
        out = new TextOutput(stream);
    }

    /** Adds a cell of text. */
    public CsvOutput text(String value) {
        if (known.size() > REMEMBERED) {
            known.clear();
        }
        cell().bytes(known.computeIfAbsent(value, CsvOutput::encoded));
        return this;
    }

    private static byte[] encoded(String value) {
        boolean formula = !value.isEmpty()
                && "=+-@\t\r".indexOf(value.charAt(0)) >= 0
                && !NUMBER.matcher(value).matches();
        String safe = formula ? "'" + value : value;
        return (needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe).getBytes(StandardCharsets.UTF_8);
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
        cell().number(value, 0);
        return this;
    }

    /** Ends the row. */
    public void endRow() throws IOException {
        out.endLine();
        cells = 0;
    }

    /** Passes all ended rows on to the stream, which stays open. */
    public void flush() throws IOException {
        out.flush();
    }

    private TextOutput cell() {
        return cells++ == 0 ? out : out.ascii(',');
    }
}
