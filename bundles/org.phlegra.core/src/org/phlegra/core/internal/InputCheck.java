package org.phlegra.core.internal;

import java.util.List;
import java.util.function.Consumer;

/** Knows what is doubtful in the values of some type, although their file was read without fault. */
public interface InputCheck {
    /** Warns of what is doubtful in the values of one file. Those of other types are passed over. */
    void check(List<?> values, Consumer<String> warnings);
}
