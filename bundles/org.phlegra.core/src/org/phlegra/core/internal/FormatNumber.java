package org.phlegra.core.internal;

import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;

/** Guards the files that users keep against being read by a Phlegra too old to understand them. */
public final class FormatNumber {
    /** The words by which a message tells a newer file from a damaged one. */
    public static final String NEWER = "from a newer Phlegra";

    private FormatNumber() {}

    /** Refuses fields whose {@code format} is not from 1 to {@code newest}. */
    public static void check(Fields fields, int newest) {
        int format = fields.integer("format");
        if (format < 1) {
            throw new InputException("\"format\" should be at least 1");
        }
        if (format > newest) {
            throw new InputException("it has format " + format + ", " + NEWER + "; this one reads up to " + newest);
        }
    }
}
