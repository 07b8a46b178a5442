package org.phlegra.rcp.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Jobs;
import org.phlegra.ui.internal.PhlegraPerspective;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.Workspaces;

/** Sets up the workbench, and opens the files named on the command line. */
final class PhlegraAdvisor extends WorkbenchAdvisor {
    private final List<Path> files;

    private final List<String> dropinProblems;

    PhlegraAdvisor(List<Path> files, List<String> dropinProblems) {
        this.dropinProblems = dropinProblems;
        this.files = files;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        // The Project Explorer counts on an IDE to have done these.
        IDE.registerAdapters();
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT, Widgets.icon("folder"), true);
        configurer.declareImage(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, Widgets.icon("folder"), true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return PhlegraPerspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return Workspaces.root();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new PhlegraWindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        PlatformUI.getWorkbench()
                .getDisplay()
                .asyncExec(() -> open(PlatformUI.getWorkbench().getWorkbenchWindows()[0], files));
        if (!dropinProblems.isEmpty()) {
            PlatformUI.getWorkbench()
                    .getDisplay()
                    .asyncExec(() -> Dialogs.refuse("Drop-ins", String.join("\n\n", dropinProblems)));
        }
    }

    /** Opens files in their editors, in place of the welcome. */
    static void open(IWorkbenchWindow window, List<Path> files) {
        for (Path file : files) {
            Welcome.close();
            Dialogs.attempt("Open", () -> Workspaces.open(window.getActivePage(), file));
        }
    }

    @Override
    public void postShutdown() {
        Job.getJobManager().cancel(Jobs.FAMILY);
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
