package org.phlegra.core.algorithm;

import java.util.List;

/** An algorithm that makes its declaration in its constructor. A {@link Classifier} may extend it. */
public abstract class AbstractAlgorithm implements Algorithm {
    private final String id;
    private final String name;
    private final String description;
    private final List<Parameter<?>> parameters;

    /** Takes what the methods of the same names return. */
    protected AbstractAlgorithm(String id, String name, String description, List<Parameter<?>> parameters) {
        this.id = id;
        this.name = name;
        this.description = description;
        this.parameters = List.copyOf(parameters);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Parameter<?>> parameters() {
        return parameters;
    }
}
