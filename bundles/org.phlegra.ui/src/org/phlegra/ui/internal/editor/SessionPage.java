package org.phlegra.ui.internal.editor;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.phlegra.ui.internal.Widgets;

/**
 * A page of a project's editor, brought up to date while it is in front. Beside its content it tells of any problem.
 *
 * @param <S> the kind of session
 */
public abstract class SessionPage<S extends ProjectSession<?>> extends FormPage {
    protected final S session;
    private Runnable refresh = () -> {};

    protected SessionPage(FormEditor editor, S session, String id, String title) {
        super(editor, id, title);
        this.session = session;
    }

    /** Creates the controls in a grid of one column, and returns what brings them up to date. */
    protected abstract Runnable create(Composite body);

    /** Returns what is wrong with the project, or the empty string. */
    protected String problem() {
        return "";
    }

    /** Tells whether a problem is told below the content, so that what the mouse is working on stays in its place. */
    protected boolean tellsProblemBelow() {
        return false;
    }

    /** Brings the page up to date after a change that is its own, and not the session's. */
    protected final void refresh() {
        refresh.run();
    }

    @Override
    protected final void createFormContent(IManagedForm managed) {
        Composite body = managed.getForm().getBody();
        GridLayoutFactory.swtDefaults().margins(8, 6).applyTo(body);
        body.setBackgroundMode(SWT.INHERIT_DEFAULT);
        Label problem = Widgets.warning(body);
        Composite again = Widgets.row(body);
        Widgets.button(again, "Load Again", () -> {
            session.reload();
            refresh();
        });
        Runnable update = create(body);
        if (tellsProblemBelow()) {
            problem.moveBelow(null);
        }
        refresh = () -> {
            Widgets.setNote(
                    problem,
                    session.isInterrupted()
                            ? "Loading was cancelled or failed, so what is shown may be out of date."
                            : problem());
            Widgets.setShown(again, session.isInterrupted());
            update.run();
        };
        session.listen(body, () -> {
            if (isActive()) {
                refresh();
            }
        });
        refresh();
    }

    @Override
    public void setActive(boolean active) {
        super.setActive(active);
        if (active) {
            refresh();
        }
    }
}
