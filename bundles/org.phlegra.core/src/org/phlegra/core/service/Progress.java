package org.phlegra.core.service;

import java.util.concurrent.CancellationException;

/** Follows a run, and can stop it. Its methods may be called from any thread. */
public interface Progress {
    /** Ignores progress and never cancels. */
    Progress NONE = new Progress() {};

    /**
     * Is told what is being done.
     *
     * @param fraction of this task that is done, from 0 to 1
     */
    default void update(String task, double fraction) {}

    /** Is told each warning once, as it arises. */
    default void warn(String message) {}

    /** Is told once each note on how an input was understood. */
    default void note(String message) {}

    /** Tells whether the run should stop. */
    default boolean isCancelled() {
        return false;
    }

    /**
     * Reports progress, unless the run should stop.
     *
     * @throws CancellationException if it should
     */
    default void checkpoint(String task, double fraction) {
        if (isCancelled()) {
            throw new CancellationException();
        }
        update(task, fraction);
    }
}
