package org.phlegra.core.internal.output;

import org.phlegra.core.data.InputException;

/** Words for exceptions, whose own messages are often only a path or a class name. */
public final class Failures {
    public static final String OUT_OF_MEMORY = "out of memory; allow more with, say, PHLEGRA_JAVA_OPTIONS=-Xmx8g";

    private Failures() {}

    /** Returns the innermost cause of a failure, in one line. */
    public static String rootCause(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof InputException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return (cause instanceof InputException ? cause.getMessage() : cause.toString()).replaceAll("\\s+", " ");
    }
}
