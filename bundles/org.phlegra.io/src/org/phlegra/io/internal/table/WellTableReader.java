package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.AbstractReader;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.MissingValues;

/** Reads a table with a depth column as one well, or as several if a column names the well of each row. */
public final class WellTableReader extends AbstractReader<Well> {
    static final List<String> DEPTH_NAMES = List.of(
            "DEPTH", "DEPT", "MD", "DEPTH MD", "MEASURED DEPTH", "DEPTH M", "DEPTH FT", "MD M", "MD FT", "TDEP", "TVD");

    public static final Parameter<String> DEPTH_COLUMN = Parameter.text("depth-column")
            .withHelp(
                    "Column of a table that holds depth, if it is not called DEPTH, DEPT, MD or the like; or the channel of a DLIS frame to take as its index.");
    private static final Parameter<String> WELL_COLUMN = Parameter.text("well-column")
            .withHelp("Column of a table that names the well, if it is not called WELL, UWI or the like.");

    public WellTableReader() {
        super(
                "table",
                "Table of logs",
                "Logs of one or more wells in a workbook, or in columns separated by commas, semicolons, tabs or spaces.",
                Well.class,
                Sheet.EXTENSIONS,
                Lists.joined(
                        List.of(DEPTH_COLUMN, WELL_COLUMN, MissingValues.NULL, MissingValues.DECLARED_ONLY),
                        Sheet.PARAMETERS));
    }

    @Override
    public List<Well> read(Path file, Context context) {
        List<String> depthNames = context.find(DEPTH_COLUMN).map(List::of).orElse(DEPTH_NAMES);
        TextTable table = TextTable.read(file, depthNames, context);
        int depth = table.find(depthNames)
                .orElseThrow(() -> table.lacks(depthNames.getFirst(), ". Name the depth with " + DEPTH_COLUMN));
        int wellColumn = context.find(WELL_COLUMN)
                .map(name -> table.find(List.of(name)).orElseThrow(() -> table.lacks(name, "")))
                .orElseGet(() -> table.find(TextTable.WELL_NAMES).orElse(-1));

        MissingValues missing = new MissingValues(Double.NaN, context);
        Columns columns = table.columns().withoutRowsLacking(depth, missing);
        List<Curve> curves = curves(table.headings(), columns, depth, wellColumn);
        int[] lines = columns.lines();
        Map<String, int[]> rowsByWell = wellColumn < 0 || lines.length == 0
                ? Map.of(FileNames.stem(file), IntStream.range(0, lines.length).toArray())
                : group(columns.texts(wellColumn), lines, file, context);
        List<Well> wells = new ArrayList<>();
        rowsByWell.forEach((name, rows) -> {
            List<Curve> own = new ArrayList<>();
            curves.forEach(
                    curve -> own.add(own.isEmpty() ? curve.select(rows) : missing.removeFrom(curve.select(rows))));
            wells.add(Well.of(name, own)
                    .from(
                            file.toString(),
                            Arrays.stream(rows).map(row -> lines[row]).toArray()));
        });
        missing.report(file, context);
        return wells;
    }

    private static List<Curve> curves(List<Heading> headings, Columns columns, int depth, int wellColumn) {
        Heading index = headings.get(depth);

        List<Curve> curves = new ArrayList<>();
        curves.add(columns.complete(depth, index.name(), index.unit()));
        for (int column = 0; column < headings.size(); column++) {
            if (column != depth && column != wellColumn) {
                Heading heading = headings.get(column);
                Curve curve = columns.curve(column, heading.name(), heading.unit());
                if (!heading.name().isEmpty() || curve.count() > 0) {
                    curves.add(curve);
                }
            }
        }
        return curves;
    }

    /** A row without a name belongs to the well above it, as under a spreadsheet's merged cell. */
    private static Map<String, int[]> group(List<String> names, int[] lines, Path file, Context context) {
        if (names.getFirst().isEmpty()) {
            throw InputException.at(file, lines[0], "the well's name is empty");
        }
        int unnamed = names.indexOf("");
        if (unnamed > 0) {
            context.warn(file + ", line " + lines[unnamed] + ": rows without a well's name were given the one above");
        }
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
        String current = "";
        for (int row = 0; row < names.size(); row++) {
            current = names.get(row).isEmpty() ? current : spellings.computeIfAbsent(names.get(row), name -> name);
            rows.computeIfAbsent(current, name -> IntStream.builder()).add(row);
        }
        Map<String, int[]> groups = new LinkedHashMap<>();
        rows.forEach((name, builder) -> groups.put(name, builder.build().toArray()));
        return groups;
    }
}
