package org.phlegra.seismic.internal.ps;

import java.util.ArrayList;
import java.util.List;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/** A ratio that the user chose for one layer of one gather. The layer is counted from 0, and written counted from 1. */
public record RatioPick(String gather, int layer, double ratio) {
    /** Reads {@code CDP12:1:3.4,CDP13:1:3.5}. */
    static List<RatioPick> parseAll(String text) {
        List<RatioPick> picks = new ArrayList<>();
        for (String entry : text.split(",")) {
            String[] parts = entry.split(":");
            if (parts.length != 3) {
                throw new InputException("'" + entry + "' is not GATHER:LAYER:RATIO, such as CDP12:1:3.4");
            }
            picks.add(new RatioPick(
                    parts[0].strip(),
                    Parameter.integer("layer", 1, 1000).parse(parts[1]) - 1,
                    Parameter.number("ratio", 1.05, 50).parse(parts[2])));
        }
        return picks;
    }

    public boolean isFor(String otherGather, int otherLayer) {
        return gather.equals(otherGather) && layer == otherLayer;
    }

    @Override
    public String toString() {
        return gather + ":" + (layer + 1) + ":" + Decimals.rounded(ratio, 3);
    }
}
