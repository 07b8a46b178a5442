package org.phlegra.core.internal.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.phlegra.core.data.InputException;

/** Words for exceptions, whose own messages are often only a path or a class name. */
public final class Failures {
    public static final String OUT_OF_MEMORY = "out of memory; allow more with, say, PHLEGRA_JAVA_OPTIONS=-Xmx8g";

    private Failures() {}

    /** Returns why a file could not be read or written. */
    public static String describe(IOException failure) {
        String reason = switch (failure) {
            case NoSuchFileException e -> "no such file or folder";
            case AccessDeniedException e -> "permission denied";
            case FileAlreadyExistsException e -> "a file is in the way: " + e.getFile();
            case FileSystemException e -> e.getReason();
            default -> failure.getMessage();
        };
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }

    /** Returns the innermost cause of a failure, in one line. */
    public static String rootCause(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof InputException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return (cause instanceof InputException ? cause.getMessage() : cause.toString()).replaceAll("\\s+", " ");
    }
}
