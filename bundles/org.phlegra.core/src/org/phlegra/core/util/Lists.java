package org.phlegra.core.util;

import java.util.ArrayList;
import java.util.List;

/** Changed copies of lists, for values that are immutable. */
public final class Lists {
    private Lists() {}

    @SafeVarargs
    public static <T> List<T> joined(List<? extends T>... parts) {
        List<T> all = new ArrayList<>();
        for (List<? extends T> part : parts) {
            all.addAll(part);
        }
        return List.copyOf(all);
    }

    public static <T> List<T> replaced(List<T> items, int index, T item) {
        List<T> copy = new ArrayList<>(items);
        copy.set(index, item);
        return List.copyOf(copy);
    }

    public static <T> List<T> without(List<T> items, int index) {
        return joined(items.subList(0, index), items.subList(index + 1, items.size()));
    }
}
