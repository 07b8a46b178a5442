package org.phlegra.core.algorithm;

import java.util.List;

/**
 * A reader that makes its declaration in its constructor, and has only {@link #read} left to write.
 *
 * @param <T> the kind of value it gives
 */
public abstract class AbstractReader<T> extends AbstractAlgorithm implements DataReader<T> {
    private final Class<T> type;
    private final List<String> extensions;

    /** Takes what the methods of the same names return. */
    protected AbstractReader(
            String id,
            String name,
            String description,
            Class<T> type,
            List<String> extensions,
            List<Parameter<?>> parameters) {
        super(id, name, description, parameters);
        this.type = type;
        this.extensions = List.copyOf(extensions);
    }

    @Override
    public final Class<T> type() {
        return type;
    }

    @Override
    public final List<String> extensions() {
        return extensions;
    }
}
