package org.phlegra.ui.wells.internal.editor;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableEditor;
import org.eclipse.ui.PartInitException;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.internal.Sounding;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.ui.internal.PhlegraPerspective;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.editor.ProjectDocument;
import org.phlegra.ui.internal.editor.ProjectEditor;
import org.phlegra.ui.internal.editor.ProjectKind;
import org.phlegra.ui.wells.internal.WellFiles;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.project.WellProject;

/** Edits a {@code .wellproj} file, or shows a file of logs as a project of its own. */
public final class WellProjectEditor extends ProjectEditor<WellProject, WellSession> implements IPersistableEditor {
    public static final String ID = "org.phlegra.ui.wells.editor";

    private Optional<IMemento> restored = Optional.empty();

    public WellProjectEditor() {
        super(new Kind(), PhlegraPerspective.ID);
    }

    private static final class Kind implements ProjectKind<WellProject> {
        @Override
        public String extension() {
            return WellProject.EXTENSION;
        }

        @Override
        public WellProject parse(Fields fields) {
            return WellProject.from(fields);
        }

        @Override
        public Fields toFields(WellProject project) {
            return project.toFields();
        }

        @Override
        public WellProject around(Path dataFile, Path projectFile) {
            return WellProject.EMPTY.withSources(
                    WellFiles.read(dataFile, Map.of(), Progress.NONE).entries(projectFile, dataFile, Map.of()));
        }

        @Override
        public WellProject moved(WellProject project, Path from, Path to) {
            return project.movedTo(from, to);
        }

        @Override
        public Optional<String> otherEditor(Path dataFile) {
            try {
                Services.algorithms().read(Sounding.class, Request.of(dataFile), Progress.NONE);
                return Optional.of("org.phlegra.ui.ves.editor");
            } catch (InputException notASounding) {
                return Optional.empty();
            }
        }

        @Override
        public String advice() {
            return "File > Import > Well Logs has options for files that need them.";
        }
    }

    @Override
    protected WellSession open(ProjectDocument<WellProject> document) {
        return new WellSession(document);
    }

    @Override
    protected void addPages(WellSession opened) throws PartInitException {
        ClassifyPage classify = new ClassifyPage(this, opened);
        addPage(new WellsPage(this, opened));
        addPage(new DataPage(this, opened));
        addPage(new TopsPage(this, opened));
        addPage(new PreparationPage(this, opened));
        addPage(classify);
        addPage(new RunsPage(this, opened, classify));
        Widgets.acceptFiles(getContainer(), files -> WellFiles.add(opened, files));
        restored.ifPresent(memento -> restore(memento, opened));
    }

    @Override
    protected void createPages() {
        super.createPages();
        session().ifPresent(opened -> {
            String usual = opened.project().runs().isEmpty() ? WellsPage.ID : RunsPage.ID;
            String page = restored.map(memento -> memento.getString("page")).orElse(usual);
            setActivePage(findPage(page) == null ? usual : page);
        });
    }

    @Override
    public void restoreState(IMemento memento) {
        restored = Optional.of(memento);
    }

    private static void restore(IMemento memento, WellSession opened) {
        Float top = memento.getFloat("top");
        Float base = memento.getFloat("base");
        if (top != null && base != null && top < base) {
            opened.setDepthWindow(Optional.of(Interval.of("", top, base)));
        }
        opened.chooseWell(Objects.requireNonNullElse(memento.getString("well"), ""));
    }

    @Override
    public void saveState(IMemento memento) {
        session().ifPresent(opened -> {
            opened.depthWindow().ifPresent(window -> {
                memento.putFloat("top", (float) window.top());
                memento.putFloat("base", (float) window.base());
            });
            opened.currentWell().ifPresent(well -> memento.putString("well", well.name()));
            Optional.ofNullable(getActivePageInstance()).ifPresent(page -> memento.putString("page", page.getId()));
        });
    }
}
