package org.phlegra.ui.wells.internal.editor;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.phlegra.core.internal.output.Labels;
import org.phlegra.figure.internal.Colour;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.wells.internal.WellSession;

/** A page of the well project editor. Above its content it tells of any data that cannot be read. */
abstract class WellPage extends FormPage {
    protected final WellSession session;
    private Runnable refresh = () -> {};

    WellPage(FormEditor editor, WellSession session, String id, String title) {
        super(editor, id, title);
        this.session = session;
    }

    /** Creates the controls in a grid of one column, and returns what brings them up to date. */
    protected abstract Runnable create(Composite body);

    @Override
    protected final void createFormContent(IManagedForm managed) {
        Composite body = managed.getForm().getBody();
        GridLayoutFactory.swtDefaults().margins(8, 6).applyTo(body);
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Label problem = Widgets.note(body, "");
        problem.setForeground(Widgets.color(Colour.ACCENT));
        problem.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
        Runnable update = create(body);
        refresh = () -> {
            Widgets.setNote(problem, problem());
            update.run();
        };
        session.listen(body, () -> {
            if (isActive()) {
                refresh.run();
            }
        });
        refresh.run();
    }

    @Override
    public void setActive(boolean active) {
        super.setActive(active);
        if (active) {
            refresh.run();
        }
    }

    private String problem() {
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
