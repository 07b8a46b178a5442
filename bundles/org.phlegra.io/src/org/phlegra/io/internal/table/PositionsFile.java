package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Unit;

/** Reads where wells are: {@code WELL}, {@code X} and {@code Y}, in metres unless the header gives another unit. */
public final class PositionsFile {
    private PositionsFile() {}

    /** Returns x and y in metres by the name of each of some wells that the table has. */
    public static Map<String, double[]> read(Path file, List<WellIdentity> wells, Context context) {
        TextTable table = TextTable.read(
                file,
                new TableKind(
                        List.of(List.of(Role.WELL, Role.UWI), List.of(Role.X), List.of(Role.Y)), List.of(Role.SITE)),
                context);
        WellColumns owners = WellColumns.find(table);
        if (owners.column().isEmpty()) {
            throw table.roles().lacks("WELL", Role.WELL);
        }
        int x = table.roles().require(Role.X);
        int y = table.roles().require(Role.Y);
        table.roles().report();
        WellMatcher matcher = new WellMatcher(new WellDirectory(wells), file, context);
        Map<String, double[]> positions = new TreeMap<>();
        for (int[] rows : owners.groups()) {
            int row = rows[rows.length - 1];
            matcher.find(owners.names().get(row), owners.ids().get(row)).ifPresent(match -> {
                double[] position = {table.quantity(row, x, Unit.METRE), table.quantity(row, y, Unit.METRE)};
                if (positions.put(match.well().name(), position) != null || rows.length > 1) {
                    context.warn(table.place() + ", line " + table.columns().line(row) + ": "
                            + match.well().name() + " is listed more than once, and this row holds");
                }
            });
        }
        return positions;
    }
}
