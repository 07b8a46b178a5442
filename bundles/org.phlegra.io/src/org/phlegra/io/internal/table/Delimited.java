package org.phlegra.io.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.data.InputException;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.GridBuilder;

/** Cuts delimited text into cells, finding the separator from how evenly each candidate cuts the first lines. */
final class Delimited {
    /** In order of preference: a comma may be decimal, and a space may be part of a name. */
    private static final String SEPARATORS = "\t;|, ";

    private static final int SAMPLED_CHARACTERS = 1 << 16;
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?\n");

    private static final Pattern HEADER_BLOCK = Pattern.compile("(?ms)^BEGIN HEADER *\n(.+?)^END HEADER");

    private Delimited() {}

    /**
     * Returns a text with its rows and headings cut as in any other table. Petrel lists the headings one below another, and a printed
     * table parts its columns by several spaces and its words by one. Every line keeps its number.
     */
    static String regular(String text) {
        Matcher block = HEADER_BLOCK.matcher(text).region(0, Math.min(text.length(), SAMPLED_CHARACTERS));
        if (block.find()) {
            List<String> names = block.group(1)
                    .lines()
                    .map(name -> '"' + name.strip().replaceFirst("^[A-Z]+,", "") + '"')
                    .toList();
            return text.substring(0, block.start()).replaceAll("(?m)^VERSION .*", "")
                    + String.join(" ", names)
                    + "\n".repeat(names.size() + 1)
                    + text.substring(block.end());
        }
        if (text.length() > SAMPLED_CHARACTERS || text.indexOf('"') >= 0 || separatorOf(text) != ' ') {
            return text;
        }
        String unruled = text.replaceAll("(?m)^[-= ]*[-=]{3}[-= ]*$", "");
        Function<String, Long> widths = gap -> unruled.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split(gap).length)
                .distinct()
                .count();
        return widths.apply(" +") > 1
                        && widths.apply(" {2,}") == 1
                        && unruled.strip().contains("  ")
                ? unruled.replaceAll("(?m)^ +| +$", "").replaceAll(" {2,}", "\t")
                : unruled;
    }

    static char separatorOf(String text) {
        Matcher hint = EXCEL_HINT.matcher(text);
        if (hint.lookingAt() && hint.group(1).charAt(0) != '"') {
            return hint.group(1).charAt(0);
        }
        String sample = text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS));
        char best = ',';
        long bestScore = 0;
        for (char separator : SEPARATORS.toCharArray()) {
            long score = evenLines(splitLines(sample, separator), separator);
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    /** Counts the lines that have the commonest number of cells, if that is two or more. */
    private static long evenLines(Grid grid, char separator) {
        Map<Integer, Long> linesByWidth = IntStream.range(0, grid.rows())
                .filter(row -> grid.width(row) > 1 && !grid.cell(row, 0).matches("#( .*)?|(//|% |! ).*"))
                .filter(row -> separator != ' ' || grid.row(row).stream().noneMatch(cell -> cell.matches(".*[,;|]")))
                .boxed()
                .collect(Collectors.groupingBy(grid::width, Collectors.counting()));
        return linesByWidth.values().stream().mapToLong(Long::longValue).max().orElse(0);
    }

    static Grid split(Path file, String text, char separator) {
        if (separator == ' ') {
            return splitLines(text, separator);
        }
        GridBuilder rows = new GridBuilder();
        int line = 0;
        int widest = 2;
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(new StringReader(text))) {
            for (CsvRecord record : reader) {
                line = (int) record.getStartingLineNumber();
                widest = Math.max(widest, record.getFieldCount());
                for (String field : record.getFields()) {
                    if (hasSwallowedRow(field, separator, widest)) {
                        throw InputException.at(file, line, "a quote is not closed, and takes in the rows below it");
                    }
                }
                rows.add(record.getFields(), line);
            }
        } catch (CsvParseException | IOException e) {
            throw new InputException(
                    file + ", after line " + line + ": the quotes do not match; "
                            + String.valueOf(Objects.requireNonNullElse(e.getCause(), e)
                                            .getMessage())
                                    .replaceAll("\\s+", " "),
                    e);
        }
        return rows.grid();
    }

    /** A quoted cell may have several lines, but hardly one that is cut exactly like a row. */
    private static boolean hasSwallowedRow(String field, char separator, int columns) {
        return field.indexOf('\n') >= 0
                && field.lines()
                        .skip(1)
                        .anyMatch(
                                line -> line.chars().filter(c -> c == separator).count() == columns - 1);
    }

    private static Grid splitLines(String text, char separator) {
        Grid grid = new Grid(text);
        int line = 0;
        for (int at = 0, end; at < text.length(); at = end + 1) {
            end = text.indexOf('\n', at);
            end = end < 0 ? text.length() : end;
            grid.split(at, end, separator);
            grid.endRow(++line);
        }
        return grid;
    }
}
