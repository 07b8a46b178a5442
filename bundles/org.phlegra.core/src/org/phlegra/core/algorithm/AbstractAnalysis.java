package org.phlegra.core.algorithm;

import java.util.List;

/** An analysis that makes its declaration in its constructor, and has only {@link #run} left to write. */
public abstract class AbstractAnalysis extends AbstractAlgorithm implements Analysis {
    private final List<Input<?>> inputs;

    /** Takes what the methods of the same names return. */
    protected AbstractAnalysis(
            String id, String name, String description, List<Input<?>> inputs, List<Parameter<?>> parameters) {
        super(id, name, description, parameters);
        this.inputs = List.copyOf(inputs);
    }

    @Override
    public final List<Input<?>> inputs() {
        return inputs;
    }
}
