package org.phlegra.io.internal.sounding;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.table.TextTable;

/** Reads where soundings lie: {@code SOUNDING}; {@code DISTANCE}, or {@code X} and {@code Y}; and perhaps {@code ELEVATION}. */
public final class ProfileFile {
    private static final List<String> NAMES = List.of("SOUNDING", "STATION", "SITE", "VES", "NAME");

    private ProfileFile() {}

    /** Returns distance and elevation in metres by name, in any letter case. Coordinates are joined in the file's order. */
    public static Map<String, double[]> read(Path file, Context context) {
        TextTable table = TextTable.read(file, NAMES, context);
        List<String> names = table.columns().texts(table.require(NAMES));
        OptionalInt distance = table.find(List.of("DISTANCE", "POSITION", "CHAINAGE"));
        OptionalInt north = distance.isPresent() ? OptionalInt.empty() : table.find(List.of("Y", "NORTHING"));
        int along = distance.orElseGet(() -> table.require(List.of("DISTANCE", "X", "EASTING")));
        OptionalInt elevation = table.find(List.of("ELEVATION", "Z", "ALTITUDE"));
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
