package org.phlegra.facies.internal.forest;

import java.util.List;
import java.util.function.Function;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;

/** Reads the trees of a saved model. */
final class StoredTrees {
    private StoredTrees() {}

    /** Returns those under a key, at least one, given a reader that refuses a damaged one by an {@link IllegalArgumentException}. */
    static <T> List<T> read(Fields state, String key, Function<Fields, T> reader) {
        if (state.groups(key).isEmpty()) {
            throw new InputException("its \"" + key + "\" holds no tree");
        }
        try {
            return state.groups(key).stream().map(reader).toList();
        } catch (IllegalArgumentException e) {
            throw new InputException("a tree of its \"" + key + "\" is damaged: " + e.getMessage(), e);
        }
    }
}
