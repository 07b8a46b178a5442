package org.phlegra.facies.internal.forest;

import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;

/** Comes with a request to repeat a run whose model has format 1, so that it is fitted by the method that it was. */
public enum FormatOneRun {
    MARK;

    private static final Input<FormatOneRun> INPUT = Input.one("FORMAT", FormatOneRun.class, "");

    public static boolean isRepeated(Context context) {
        return !context.values(INPUT).isEmpty();
    }
}
