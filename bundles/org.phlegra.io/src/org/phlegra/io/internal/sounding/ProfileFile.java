package org.phlegra.io.internal.sounding;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.table.ColumnRoles;
import org.phlegra.io.internal.table.Role;
import org.phlegra.io.internal.table.TableKind;
import org.phlegra.io.internal.table.TextTable;

/** Reads where soundings lie: {@code SOUNDING}; {@code DISTANCE}, or {@code X} and {@code Y}; and perhaps {@code ELEVATION}. */
public final class ProfileFile {
    private static final TableKind KIND = new TableKind(
            List.of(List.of(Role.SOUNDING, Role.NAME), List.of(Role.DISTANCE, Role.X)),
            List.of(Role.Y, Role.ELEVATION));

    private ProfileFile() {}

    /** Returns distance and elevation in metres by name, in any letter case. Coordinates are joined in the file's order. */
    public static Map<String, double[]> read(Path file, Context context) {
        TextTable table = TextTable.read(file, KIND, context);
        ColumnRoles roles = table.roles();
        List<String> names = table.columns().texts(roles.require(Role.SOUNDING, Role.NAME));
        OptionalInt distance = roles.given(Role.X).isPresent() ? OptionalInt.empty() : roles.find(Role.DISTANCE);
        OptionalInt north = distance.isPresent() ? OptionalInt.empty() : roles.find(Role.Y);
        int along = distance.orElseGet(() -> roles.require(Role.DISTANCE, Role.X));
        OptionalInt elevation = roles.find(Role.ELEVATION);
        roles.report();
        Map<String, double[]> places = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        double travelled = 0;
        for (int row = 0; row < names.size(); row++) {
            if (north.isEmpty()) {
                travelled = table.quantity(row, along, Unit.METRE);
            } else if (row > 0) {
                travelled += Math.hypot(
                        table.quantity(row, along, Unit.METRE) - table.quantity(row - 1, along, Unit.METRE),
                        table.quantity(row, north.getAsInt(), Unit.METRE)
                                - table.quantity(row - 1, north.getAsInt(), Unit.METRE));
            }
            places.put(names.get(row), new double[] {
                travelled, elevation.isPresent() ? table.quantity(row, elevation.getAsInt(), Unit.METRE) : 0
            });
        }
        return places;
    }
}
