package org.phlegra.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.las.LasReader;
import org.phlegra.io.internal.las.LasTables;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.TextFile;

/**
 * The cells of a text file, or of one sheet of a workbook.
 *
 * @param name of the sheet; empty for a text file
 * @param place the file and the sheet, for messages
 * @param separator a space if cells are parted by any run of blanks, so that an empty one cannot be told
 */
public record Sheet(String name, String place, Grid grid, char separator) {
    public static final Parameter<String> SHEET =
            Parameter.text("sheet").withHelp("Sheet of a workbook to read, if it is not found by its columns.");

    /** The options of anything that reads a table. */
    public static final List<Parameter<?>> PARAMETERS =
            Lists.joined(TableOptions.PARAMETERS, List.of(SHEET, Columns.DECIMAL, TextFile.ENCODING));

    public static final List<String> EXTENSIONS =
            List.of("csv", "tsv", "txt", "dat", "asc", "prn", "xlsx", "xlsm", "xls");

    static final char NO_SEPARATOR = 0;

    /** Returns the sheets that hold anything, at least one. A workbook is known by its content, whatever it is called. */
    static List<Sheet> read(Path file, Context context) {
        try {
            Optional<List<Sheet>> workbook = Workbooks.read(file);
            if (workbook.isPresent()) {
                return chosen(file, workbook.get(), context);
            }
            String text = TextFile.read(file, context);
            if (LasReader.isLas(text)) {
                return chosen(
                        file,
                        LasTables.read(file, text, context).entrySet().stream()
                                .map(table -> new Sheet(
                                        table.getKey(), file + ", ~" + table.getKey(), table.getValue(), NO_SEPARATOR))
                                .toList(),
                        context);
            }
            String table = Delimited.regular(text);
            char separator = Delimited.separatorOf(table);
            return List.of(new Sheet("", file.toString(), Delimited.split(file, table, separator), separator));
        } catch (IOException e) {
            throw InputException.about(file, e);
        }
    }

    /** Tells whether a table has a heading near its top. */
    static boolean mentions(Path file, String heading, Context context) {
        try {
            return read(file, context).stream()
                    .map(Sheet::grid)
                    .flatMap(grid -> IntStream.range(0, Math.min(grid.rows(), Layout.SEARCHED_ROWS))
                            .mapToObj(grid::row))
                    .flatMap(List::stream)
                    .distinct()
                    .anyMatch(cell ->
                            !Layout.isNumber(cell) && Heading.parse(cell, "").isNamed(heading));
        } catch (InputException refusedInItsTurn) {
            return false;
        }
    }

    private static List<Sheet> chosen(Path file, List<Sheet> sheets, Context context) {
        if (sheets.isEmpty()) {
            throw new InputException(file + ": the workbook is empty");
        }
        // One option serves all the files of a run, and a workbook with a single sheet leaves nothing to choose.
        context.find(SHEET)
                .filter(name ->
                        sheets.size() == 1 && !sheets.getFirst().name.strip().equalsIgnoreCase(name))
                .ifPresent(name -> context.warn(file + ": it shows no sheet " + name + ", so its only one was read"));
        return context.find(SHEET)
                .filter(name -> sheets.size() > 1)
                .map(name -> List.of(sheets.stream()
                        .filter(sheet -> sheet.name.strip().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new InputException(file + ": no sheet " + name + "; the sheets are "
                                + sheets.stream().map(Sheet::name).collect(Collectors.joining(", "))))))
                .orElse(sheets);
    }
}
