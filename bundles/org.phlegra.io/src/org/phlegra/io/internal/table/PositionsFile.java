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

    /** Returns x and y in metres by the well's name, which matches in any letter case. */
    public static Map<String, double[]> read(Path file, Context context) {
        TextTable table = TextTable.read(file, TextTable.WELL_NAMES, context);
        List<String> wells = table.columns().texts(table.require(TextTable.WELL_NAMES));
        int[] columns = {table.require(Place.X_NAMES), table.require(Place.Y_NAMES)};
        Map<String, double[]> positions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int row = 0; row < wells.size(); row++) {
            double[] position = new double[2];
            for (int axis = 0; axis < 2; axis++) {
                position[axis] = table.quantity(row, columns[axis], Unit.METRE);
            }
            positions.put(wells.get(row), position);
        }
        return positions;
    }
}
