package org.phlegra.core.data;

/**
 * Says that a file, a value or a setting cannot be used. The message is shown to the user as it is, so it is one line
 * that says what is wrong, where, and what would be accepted: {@code well-7.las, line 212: 5 values for 6 curves}.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception from the line the user will read. */
    public InputException(String message) {
        super(message);
    }

    /** Creates the exception from the line the user will read and the failure behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns an exception that blames one line, counted from 1, of a file. */
    public static InputException at(Object file, long line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }

    /** Returns the same complaint, prefixed with the file or other place it is about. */
    public InputException in(Object place) {
        return new InputException(place + ": " + getMessage(), this);
    }
}
