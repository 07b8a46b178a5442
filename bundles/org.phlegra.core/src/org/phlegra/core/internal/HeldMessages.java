package org.phlegra.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.service.Progress;

/** Keeps warnings and notes from a context until they are released. Later ones go straight to it. */
final class HeldMessages implements Progress {
    private final Context context;
    private final Progress progress;
    private final List<Runnable> held = new ArrayList<>();
    private boolean released;

    HeldMessages(Context context, Progress progress) {
        this.context = context;
        this.progress = progress;
    }

    @Override
    public void update(String task, double fraction) {
        progress.update(task, fraction);
    }

    @Override
    public boolean isCancelled() {
        return progress.isCancelled();
    }

    @Override
    public void warn(String message) {
        tell(() -> context.warn(message));
    }

    @Override
    public void note(String message) {
        tell(() -> context.note(message));
    }

    private synchronized void tell(Runnable message) {
        if (released) {
            message.run();
        } else {
            held.add(message);
        }
    }

    synchronized void release() {
        released = true;
        held.forEach(Runnable::run);
    }
}
