package org.phlegra.facies.internal.kohonen;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers the result for the object that it was last asked about, and does not keep that object alive. Any thread may ask. */
final class Latest<V> {
    private record Entry<V>(WeakReference<Object> subject, V value) {}

    private volatile @Nullable Entry<V> latest;

    V of(Object subject, Supplier<V> maker) {
        Entry<V> entry = latest;
        if (entry == null || !entry.subject.refersTo(subject)) {
            entry = new Entry<>(new WeakReference<>(subject), maker.get());
            latest = entry;
        }
        return entry.value;
    }
}
