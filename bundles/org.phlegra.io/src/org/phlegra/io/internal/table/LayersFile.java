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
    private static final List<String> THICKNESS = List.of("THICKNESS", "THICKNESS M", "THICK", "H");
    private static final List<String> VP = List.of("VP", "VP M/S", "VP MS", "VP M S", "VELOCITY", "V");
    private static final Unit VELOCITY = Unit.of("m/s");

    private LayersFile() {}

    /** Returns the thickness and the velocity of each layer. A last row without a thickness is the half-space. */
    public static List<double[]> read(Path file, Context context) {
        TextTable table = TextTable.read(file, THICKNESS, context);
        int thickness = table.require(THICKNESS);
        int vp = table.require(VP);
        List<String> cells = table.columns().texts(thickness);
        boolean halfSpace = !cells.isEmpty() && cells.getLast().matches("(?i)|-+|0|∞|inf(inity)?|half.?space|nan");
        List<double[]> layers = new ArrayList<>();
        for (int row = 0; row < cells.size() - (halfSpace ? 1 : 0); row++) {
            double[] layer = {table.quantity(row, thickness, Unit.METRE), table.quantity(row, vp, VELOCITY)};
            int line = table.columns().lines()[row];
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
