package org.phlegra.ui.ves.internal;

import java.util.Map;
import org.eclipse.ui.PartInitException;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.editor.ProjectDocument;
import org.phlegra.ui.internal.editor.ProjectEditor;
import org.phlegra.ves.internal.project.VesProject;
import org.phlegra.ves.internal.project.VesProjects;

/** Edits a {@code .vesproj} file, or shows a field sheet as a project of its own. */
public final class VesProjectEditor extends ProjectEditor<VesProject, VesSession> {
    public VesProjectEditor() {
        super(
                new VesProjects(),
                VesPerspective.ID,
                "In a sounding project, Import Sheets lets you say what each column is.");
    }

    @Override
    protected VesSession open(ProjectDocument<VesProject> document) {
        return new VesSession(document);
    }

    @Override
    protected String addPages(VesSession opened) throws PartInitException {
        addPage(new ProfilePage(this, opened));
        addPage(new SoundingPage(this, opened));
        addPage(new EquivalencePage(this, opened));
        addPage(new MethodsPage(this, opened));
        Widgets.acceptFiles(
                getContainer(),
                files -> getContainer()
                        .getDisplay()
                        .asyncExec(() -> new SoundingImports(opened).sheets(files, Map.of())));
        return opened.station().isPresent() ? SoundingPage.ID : ProfilePage.ID;
    }
}
