package org.phlegra.core.algorithm;

/**
 * Data that an analysis takes. On the command line it is one or more files, read by whichever reader gives the type.
 *
 * @param <T> the kind of value
 */
public final class Input<T> {
    private final String label;
    private final Class<T> type;
    private final String help;
    private final boolean many;

    private Input(String label, Class<T> type, String help, boolean many) {
        this.label = label;
        this.type = type;
        this.help = help;
        this.many = many;
    }

    /** Declares an input of one file, shown in the usage line as {@code label}. */
    public static <T> Input<T> one(String label, Class<T> type, String help) {
        return new Input<>(label, type, help, false);
    }

    /** Declares an input of one or more files. Only the last input of an analysis can be of this kind. */
    public static <T> Input<T> many(String label, Class<T> type, String help) {
        return new Input<>(label, type, help, true);
    }

    /** Returns the word for it in a usage line, such as {@code WELL}. */
    public String label() {
        return label;
    }

    /** Returns the kind of value. */
    public Class<T> type() {
        return type;
    }

    /** Returns a sentence on what to give. */
    public String help() {
        return help;
    }

    /** Tells whether it takes several files. */
    public boolean isMany() {
        return many;
    }
}
