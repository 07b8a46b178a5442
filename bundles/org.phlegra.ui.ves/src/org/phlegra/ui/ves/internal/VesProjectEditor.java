package org.phlegra.ui.ves.internal;

import java.nio.file.Path;
import java.util.Map;
import org.eclipse.ui.PartInitException;
import org.phlegra.core.data.Fields;
import org.phlegra.core.service.Progress;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.editor.ProjectDocument;
import org.phlegra.ui.internal.editor.ProjectEditor;
import org.phlegra.ui.internal.editor.ProjectKind;
import org.phlegra.ves.internal.project.VesProject;

/** Edits a {@code .vesproj} file, or shows a field sheet as a project of its own. */
public final class VesProjectEditor extends ProjectEditor<VesProject, VesSession> {
    public VesProjectEditor() {
        super(new Kind(), VesPerspective.ID);
    }

    private static final class Kind implements ProjectKind<VesProject> {
        @Override
        public String extension() {
            return VesProject.EXTENSION;
        }

        @Override
        public VesProject parse(Fields fields) {
            return VesProject.from(fields);
        }

        @Override
        public Fields toFields(VesProject project) {
            return project.toFields();
        }

        @Override
        public VesProject around(Path dataFile, Path projectFile) {
            return VesProject.EMPTY.withNew(
                    VesSession.newRunner().read(dataFile, projectFile, Map.of(), Progress.NONE));
        }

        @Override
        public VesProject moved(VesProject project, Path from, Path to) {
            return project.movedTo(from, to);
        }

        @Override
        public String advice() {
            return "In a sounding project, Import Sheets has options for files that need them.";
        }
    }

    @Override
    protected VesSession open(ProjectDocument<VesProject> document) {
        return new VesSession(document);
    }

    @Override
    protected void addPages(VesSession opened) throws PartInitException {
        addPage(new ProfilePage(this, opened));
        addPage(new SoundingPage(this, opened));
        addPage(new EquivalencePage(this, opened));
        addPage(new MethodsPage(this, opened));
        Widgets.acceptFiles(getContainer(), files -> opened.importSheets(files, Map.of()));
    }

    @Override
    protected void createPages() {
        super.createPages();
        session().flatMap(VesSession::station).ifPresent(station -> setActivePage(SoundingPage.ID));
    }
}
