package org.phlegra.core.algorithm;

import java.util.List;

/**
 * The declaration that every contribution makes. Its command, its help, its form and its entry in a project file all
 * come from this.
 *
 * <p>One instance serves all runs, possibly at the same time, so it keeps no state.
 */
public interface Algorithm {

    /** Returns the lasting identifier, which is also the command: lower-case letters, digits and hyphens. */
    String id();

    /** Returns the name people see, such as "Fuzzy k-means". */
    String name();

    /** Returns a sentence on what it does. */
    String description();

    /** Returns what the user can set, the most important first. */
    default List<Parameter<?>> parameters() {
        return List.of();
    }
}
