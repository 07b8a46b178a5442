package org.phlegra.ui.wells.internal.editor;

import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.util.Labels;
import org.phlegra.ui.internal.editor.SessionPage;
import org.phlegra.ui.wells.internal.WellSession;

/** A page of the well project editor. Above its content it tells of any data that cannot be read. */
abstract class WellPage extends SessionPage<WellSession> {
    WellPage(FormEditor editor, WellSession session, String id, String title) {
        super(editor, session, id, title);
    }

    @Override
    protected String problem() {
        return session.snapshot().wells().stream()
                .filter(well -> !well.problem().isEmpty())
                .findFirst()
                .map(well -> well.name() + " has no data. " + Labels.sentence(well.problem())
                        + (well.runs().isEmpty()
                                ? " If the file has moved, use Locate on the Wells page."
                                : " See the Prepare page."))
                .orElse("");
    }
}
