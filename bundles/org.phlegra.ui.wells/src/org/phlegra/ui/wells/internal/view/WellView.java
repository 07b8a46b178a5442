package org.phlegra.ui.wells.internal.view;

import java.util.function.Function;
import org.eclipse.jface.action.IAction;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.ui.internal.editor.FollowingView;
import org.phlegra.ui.wells.internal.WellSession;

/** A view of the active well project. */
public abstract class WellView extends FollowingView<WellSession> {

    protected WellView() {
        super(WellSession.class, "Open a well project or a LAS file.");
    }

    /** Returns content that shows the outcome of the run on show, or says why there is none. */
    static Content ofOutcome(WellSession session, Function<ClassificationResult, String> update, IAction... actions) {
        return content(() -> session.outcome().map(update).orElse(session.whyNoOutcome()), actions);
    }
}
