package org.phlegra.ui.internal.editor;

import java.nio.file.Path;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.project.ProjectFile;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.Workspaces;

/** Makes a workspace project that holds one empty project file, and opens that. */
public abstract class NewProjectWizard extends Wizard implements INewWizard {
    private final String title;
    private final String extension;
    private final Fields content;
    private String name;

    protected NewProjectWizard(String title, String extension, Fields content) {
        this.title = title;
        this.extension = extension;
        this.content = content;
        this.name = Workspaces.unusedProjectName(title);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New " + title);
        addPage(new WizardPage("name", "New " + title, null) {
            @Override
            public void createControl(Composite parent) {
                setDescription("Name the project. Its editor then asks for the data.");
                Composite page = Widgets.grid(parent, 2);
                Widgets.label(page, "Name");
                Text text = Widgets.wide(new Text(page, SWT.BORDER));
                text.setText(name);
                text.selectAll();
                text.addListener(SWT.Modify, event -> {
                    name = text.getText().strip();
                    setErrorMessage(Workspaces.whyNotAProjectName(name).orElse(null));
                    setPageComplete(getErrorMessage() == null);
                });
                setControl(page);
            }
        });
    }

    @Override
    public boolean performFinish() {
        Dialogs.attempt(getWindowTitle(), () -> {
            Path file = Workspaces.createProject(name).resolve(name + "." + extension);
            ProjectFile.save(file, content);

            Workspaces.open(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        });
        return true;
    }
}
