package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;

/** Reads flat layers from the top down: {@code THICKNESS} and {@code VP}, in m and m/s unless the header says. */
public final class LayersFile {

    private static final Unit VELOCITY = Unit.of("m/s");

    private static final TableKind KIND = TableKind.needing(Role.THICKNESS, Role.VP);

    private LayersFile() {}

    /** Tells whether a file has a column that only such a table would. */
    public static boolean fits(Path file, Context context) {
        return TextTable.read(file, KIND, context)
                .roles()
                .find(Role.THICKNESS, Role.VP)
                .isPresent();
    }

    /** Returns the thickness and the velocity of each layer. A last row without a thickness is the half-space. */
    public static List<double[]> read(Path file, Context context) {
        TextTable table = TextTable.read(file, KIND, context);
        int thickness = table.roles().require(Role.THICKNESS);
        int vp = table.roles().require(Role.VP);
        table.roles().report();
        List<String> cells = table.columns().texts(thickness);
        boolean halfSpace = !cells.isEmpty() && cells.getLast().matches("(?i)|-+|0|∞|inf(inity)?|half.?space|nan");
        List<double[]> layers = new ArrayList<>();
        for (int row = 0; row < cells.size() - (halfSpace ? 1 : 0); row++) {
            double[] layer = {table.quantity(row, thickness, Unit.METRE), table.quantity(row, vp, VELOCITY)};
            int line = table.columns().line(row);
            if (layer[0] <= 0) {
                throw InputException.at(
                        file, line, "THICKNESS is " + Decimals.exact(layer[0]) + "; it must be above 0");
            }
            if (layer[1] < 50 || layer[1] > 15_000) {
                throw InputException.at(
                        file,
                        line,
                        "VP is " + Decimals.exact(layer[1])
                                + " m/s, which no rock has; if it is in another unit, head the column VP (km/s) or VP (ft/s)");
            }
            layers.add(layer);
        }
        if (layers.isEmpty()) {
            throw new InputException(file + ": no row gives a layer");
        }
        return layers;
    }
}
