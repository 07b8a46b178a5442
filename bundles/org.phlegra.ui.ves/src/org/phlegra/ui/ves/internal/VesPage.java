package org.phlegra.ui.ves.internal;

import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.util.Labels;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.editor.SessionPage;

/** A page of the sounding project editor. */
abstract class VesPage extends SessionPage<VesSession> {
    VesPage(FormEditor editor, VesSession session, String id, String title) {
        super(editor, session, id, title);
    }

    @Override
    protected String problem() {
        return session.station()
                .flatMap(station -> Optional.ofNullable(
                                session.results().problems().get(station.name()))
                        .or(() -> station.sounding().used().stream()
                                .flatMap(reading ->
                                        reading.fault().map(fault -> "Line " + reading.line() + ": " + fault).stream())
                                .findFirst()))
                .map(Labels::sentence)
                .orElse("");
    }

    /** Adds a list of the soundings, and returns what brings it up to date. */
    final Runnable chooseSounding(Composite row) {
        Widgets.label(row, "Sounding");
        Combo combo = Widgets.choice(
                row, index -> session.choose(session.project().names().get(index)));
        return () -> Widgets.setChoices(
                combo,
                session.project().names(),
                session.station().map(session.project().stations()::indexOf).orElse(-1));
    }
}
