package org.phlegra.ui.seismic.internal.editor;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.ui.PartInitException;
import org.phlegra.core.data.Fields;
import org.phlegra.core.service.Progress;
import org.phlegra.seismic.internal.analysis.VpVsAnalysis;
import org.phlegra.seismic.internal.project.Role;
import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.seismic.internal.project.SeismicRunner;
import org.phlegra.seismic.internal.project.Setup;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.editor.ProjectDocument;
import org.phlegra.ui.internal.editor.ProjectEditor;
import org.phlegra.ui.internal.editor.ProjectKind;
import org.phlegra.ui.seismic.internal.SeismicPerspective;
import org.phlegra.ui.seismic.internal.SeismicSession;

/** Edits a {@code .seisproj} file, or shows a file of traces as a project of its own. */
public final class SeismicProjectEditor extends ProjectEditor<SeismicProject, SeismicSession> {
    public SeismicProjectEditor() {
        super(new Kind(), SeismicPerspective.ID);
    }

    private static final class Kind implements ProjectKind<SeismicProject> {
        @Override
        public String extension() {
            return SeismicProject.EXTENSION;
        }

        @Override
        public SeismicProject parse(Fields fields) {
            return SeismicProject.from(fields);
        }

        @Override
        public Fields toFields(SeismicProject project) {
            return project.toFields();
        }

        @Override
        public SeismicProject around(Path dataFile, Path projectFile) {
            SeismicRunner runner = new SeismicRunner(projectFile, Services.algorithms(), 1);
            return SeismicProject.EMPTY.with(runner.withFiles(Setup.EMPTY, List.of(dataFile), Progress.NONE));
        }

        @Override
        public SeismicProject moved(SeismicProject project, Path from, Path to) {
            return project.movedTo(from, to);
        }

        @Override
        public String advice() {
            return "It reads SEG-Y and Seismic Unix.";
        }
    }

    @Override
    protected SeismicSession open(ProjectDocument<SeismicProject> document) {
        return new SeismicSession(document);
    }

    @Override
    protected void addPages(SeismicSession opened) throws PartInitException {
        addPage(new FilesPage(this, opened));
        addPage(new HeadersPage(this, opened));
        addPage(new TracesPage(this, opened));
        addPage(new VelocityPage(this, opened));
        addPage(new RatioPage(this, opened));
        addPage(new ScalogramPage(this, opened));
        addPage(new LithologyPage(this, opened));
        addPage(new ResultsPage(this, opened));
        Widgets.acceptFiles(getContainer(), files -> FilesPage.add(opened, files));
    }

    @Override
    protected void createPages() {
        super.createPages();
        session()
                .map(opened -> opened.project().setup())
                .filter(setup -> !setup.files().isEmpty())
                .ifPresent(setup -> setActivePage(
                        SeismicRunner.isReady(VpVsAnalysis.ID, setup)
                                ? RatioPage.ID
                                : setup.file(Role.WELLS).isPresent() ? LithologyPage.ID : TracesPage.ID));
    }
}
