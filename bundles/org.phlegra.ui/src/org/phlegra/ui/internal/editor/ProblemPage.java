package org.phlegra.ui.internal.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.internal.project.ProjectFile;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.Workspaces;

/** Says why a file cannot be opened, and offers the ways forward. */
final class ProblemPage extends FormPage {
    private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

    private final String problem;
    private final String advice;
    private final boolean hasSoundBackup;

    ProblemPage(FormEditor editor, String problem, String advice, boolean hasSoundBackup) {
        super(editor, "problem", "Problem");
        this.problem = problem;
        this.advice = advice;
        this.hasSoundBackup = hasSoundBackup;
    }

    @Override
    protected void createFormContent(IManagedForm managed) {
        managed.getForm().setText("This file cannot be opened");
        Composite body = managed.getForm().getBody();
        GridLayoutFactory.swtDefaults().margins(12, 10).spacing(8, 12).applyTo(body);
        body.setBackgroundMode(SWT.INHERIT_FORCE);
        Widgets.note(body, Labels.sentence(problem));
        Widgets.note(body, ("Phlegra has not changed the file. " + advice).strip());
        Composite buttons = Widgets.row(body);
        Widgets.button(buttons, "Try Again", this::reopen);
        Workspaces.pathOf(getEditorInput()).filter(Files::exists).ifPresent(file -> {
            Widgets.button(
                    buttons, "Open as Text", () -> Workspaces.open(getSite().getPage(), file, TEXT_EDITOR));
            // A file from a newer Phlegra is sound, and an older backup must not take its place.
            if (hasSoundBackup && !problem.contains("from a newer Phlegra")) {
                Widgets.button(buttons, "Restore Previous Version", () -> restore(file));
            }
        });
    }

    private void restore(Path file) {
        String kept = FileNames.name(file) + ".damaged";
        if (Dialogs.confirm(
                "Go back to the version before the last save? The damaged file is kept as " + kept + ".", "Restore")) {
            try (Staging staging = Staging.in(file.resolveSibling(""))) {
                staging.copy(FileNames.name(file), kept);
                staging.write(FileNames.name(file), out -> Files.copy(ProjectFile.backup(file), out));
                staging.commit();
            }
            reopen();
        }
    }

    private void reopen() {
        IWorkbenchPage page = getSite().getPage();
        String editor = getEditor().getSite().getId();
        Optional<Path> file = Workspaces.pathOf(getEditorInput());
        page.closeEditor(getEditor(), false);
        file.ifPresent(path -> Workspaces.open(page, path, editor));
    }
}
