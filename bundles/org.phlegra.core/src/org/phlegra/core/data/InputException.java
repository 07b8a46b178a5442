package org.phlegra.core.data;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/**
 * Says that a file, a value or a setting cannot be used. The message is shown to the user as it is, so it is one line
 * that says what is wrong, where, and what would be accepted: {@code well-7.las, line 212: 5 values for 6 curves}.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean ofUsage;

    /** Creates the exception from the line the user will read. */
    public InputException(String message) {
        this(message, false);
    }

    private InputException(String message, boolean ofUsage) {
        super(message);
        this.ofUsage = ofUsage;
    }

    /** Creates the exception from the line the user will read and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
        this.ofUsage = false;
    }

    /** Returns an exception for options that cannot go together, whatever the data are. A command then ends with status 2. */
    public static InputException inUsage(String message) {
        return new InputException(message, true);
    }

    /** Tells whether the fault lies in the options alone. */
    public boolean isOfUsage() {
        return ofUsage || getCause() instanceof InputException within && within.isOfUsage();
    }

    /** Returns an exception that blames one line, counted from 1, of a file. */
    public static InputException at(Object file, long line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }

    /** Returns the same complaint, prefixed with the file or other place it is about. */
    public InputException in(Object place) {
        return new InputException(place + ": " + getMessage(), this);
    }

    /** Returns an exception that says in plain words why a file could not be read or written. */
    public static InputException about(Object file, IOException failure) {
        String reason = switch (failure) {
            case NoSuchFileException e -> "no such file or folder";
            case AccessDeniedException e -> "permission denied";
            case FileAlreadyExistsException e -> "a file is in the way: " + e.getFile();
            case FileSystemException e -> e.getReason();
            default -> failure.getMessage();
        };
        return new InputException(
                file + ": "
                        + Objects.requireNonNullElse(reason, failure.getClass().getSimpleName()),
                failure);
    }
}
