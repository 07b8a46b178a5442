package org.phlegra.core.internal.project;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.phlegra.core.service.Progress;

/** Passes progress and cancellation on, and keeps the warnings and notes. */
public final class WarningCollector implements Progress {
    private final Progress target;
    private final List<String> warnings = new CopyOnWriteArrayList<>();

    private final List<String> notes = new CopyOnWriteArrayList<>();

    public WarningCollector(Progress target) {
        this.target = target;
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
    public void note(String message) {
        notes.add(message);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public boolean isCancelled() {
        return target.isCancelled();
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
