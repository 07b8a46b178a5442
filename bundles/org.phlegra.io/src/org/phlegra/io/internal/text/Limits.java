package org.phlegra.io.internal.text;

import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/** How large a table of any format may be. These are far above real data, and keep a damaged file from taking all memory. */
public final class Limits {

    /** The most characters in a line of a header. */
    public static final int HEADER_LINE = 4_000;

    private static final int COLUMNS = 20_000;
    private static final long VALUES = 200_000_000;

    private Limits() {}

    /** Refuses a table that is too large, before any room is made for it. */
    public static void checkTable(Object place, long rows, int columns) {
        if (columns > COLUMNS) {
            throw new InputException(place + ": it has " + Decimals.count(columns, "column") + ", and the limit is "
                    + Decimals.count(COLUMNS));
        }
        if (rows * columns > VALUES) {
            throw new InputException(place + ": it has " + Decimals.count(rows, "row") + " of "
                    + Decimals.count(columns, "column") + ", and the limit is " + Decimals.count(VALUES, "value"));
        }
    }
}
