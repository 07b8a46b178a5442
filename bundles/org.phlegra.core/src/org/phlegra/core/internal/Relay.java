package org.phlegra.core.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.phlegra.core.service.Progress;

/** Passes progress and cancellation on, and keeps the warnings. */
public final class Relay implements Progress {
    private final Progress target;
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    public Relay(Progress target) {
        this.target = target;
    }

    /** Reports progress, and throws if the user has cancelled. */
    public static void check(Progress progress, String task, double fraction) {
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        progress.update(task, fraction);
    }

    @Override
    public void update(String task, double fraction) {
        target.update(task, fraction);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public boolean isCancelled() {
        return target.isCancelled();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
