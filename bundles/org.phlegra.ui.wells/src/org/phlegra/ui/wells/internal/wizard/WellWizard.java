package org.phlegra.ui.wells.internal.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.internal.project.ProjectFile;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.ui.internal.Workspaces;
import org.phlegra.ui.wells.internal.editor.WellProjectEditor;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

/** Imports logs into a project that exists, or into a new one. As a New wizard it always makes a new one. */
public class WellWizard extends Wizard implements IImportWizard {
    private final LogFilesPage page;
    private Optional<IWorkbenchPage> workbenchPage = Optional.empty();

    /** The same wizard under File > New, where the files are optional. */
    public static final class NewProject extends WellWizard implements INewWizard {
        public NewProject() {
            super(true);
        }
    }

    public WellWizard() {
        this(false);
    }

    WellWizard(boolean alwaysNew) {
        page = new LogFilesPage(alwaysNew);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        workbenchPage = Optional.of(workbench.getActiveWorkbenchWindow().getActivePage());
        setWindowTitle(page.getTitle());
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        LogFilesPage.Choice choice = page.choice();
        try {
            Path file = choice.existing()
                    .orElseGet(() -> Workspaces.createProject(choice.name())
                            .resolve(choice.name() + "." + WellProject.EXTENSION));
            List<WellEntry> entries = choice.files().stream()
                    .flatMap(content ->
                            content.entries(file, choice.copy() ? copy(content.file(), file) : content.file()).stream())
                    .toList();
            if (choice.existing().isEmpty()) {
                ProjectFile.save(file, WellProject.EMPTY.withSources(entries).toFields());
            }
            if (Workspaces.open(workbenchPage.orElseThrow(), file, WellProjectEditor.ID)
                    instanceof WellProjectEditor editor) {
                editor.whenOpen(session -> session.edit("Import Logs", project -> project.withSources(entries)));
            }
            return true;
        } catch (InputException e) {
            page.setErrorMessage(Labels.sentence(e.getMessage()));
            return false;
        }
    }

    /** Copies a file beside the project. Another file of the same name is never replaced. */
    private static Path copy(Path source, Path project) {
        try {
            Path target = project.resolveSibling(FileNames.name(source));
            for (int copy = 2; Files.exists(target) && Files.mismatch(source, target) >= 0; copy++) {
                target =
                        project.resolveSibling(FileNames.stem(source) + "_" + copy + "." + FileNames.extension(source));
            }
            if (!Files.exists(target)) {
                Staging.replace(target, out -> Files.copy(source, out));
            }
            return target;
        } catch (IOException e) {
            throw InputException.about(source, e);
        }
    }
}
