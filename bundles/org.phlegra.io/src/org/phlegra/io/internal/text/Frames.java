package org.phlegra.io.internal.text;

import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;

/** The choice among the frames of a DLIS file, or the sections of log data of a LAS file. Each is read as a run of its well. */
public final class Frames {
    public static final Parameter<String> FRAME = Parameter.text("frame")
            .withHelp(
                    "Frame of a DLIS file to read: its name, LOGICAL-FILE/NAME, or its place in the list that a warning gives, such as 2nd."
                            + " Several with commas between them, or all, are merged by depth. Otherwise the fullest is read, one by depth before any by time.");

    private Frames() {}

    /** Tells whether the user asked for every frame that is recorded by depth. */
    public static boolean allWanted(Context context) {
        return context.find(FRAME).filter("all"::equalsIgnoreCase).isPresent();
    }
}
