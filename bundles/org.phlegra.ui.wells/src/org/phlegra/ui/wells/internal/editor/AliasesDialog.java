package org.phlegra.ui.wells.internal.editor;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.phlegra.core.data.CurveAliases;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.util.Labels;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Widgets;

/** Edits the user's own names for logs, which hold for all projects and commands. */
final class AliasesDialog extends StatusDialog {
    private final Runnable saved;
    private final String before = CurveAliases.userText();
    private Supplier<String> typed = () -> before;

    AliasesDialog(Runnable saved) {
        super(Dialogs.shell());
        this.saved = saved;
        setTitle("Curve Aliases");
        setHelpAvailable(false);
        setStatusLineAboveButtons(true);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.note(
                area,
                "On each line give a log's usual name and then your own for it, as in RHOB = DEN2, BDEN. They are kept in "
                        + CurveAliases.userFile() + ", and hold for every project.");
        Text text = new Text(area, SWT.MULTI | SWT.BORDER | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 180).applyTo(text);
        text.setText(before);
        text.addListener(SWT.Modify, event -> updateStatus(Status.OK_STATUS));
        typed = text::getText;
        return area;
    }

    @Override
    protected void okPressed() {
        Path file = CurveAliases.userFile().toAbsolutePath();
        try {
            CurveAliases.adopt(typed.get());
            Staging.replace(file, Staging.text(typed.get()));
            super.okPressed();
            saved.run();
        } catch (InputException e) {
            updateStatus(
                    Status.error(Labels.sentence(String.valueOf(e.getMessage()).replace(file + ", ", ""))));
        }
    }
}
