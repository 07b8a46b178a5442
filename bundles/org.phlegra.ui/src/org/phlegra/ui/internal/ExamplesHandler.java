package org.phlegra.ui.internal;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.phlegra.core.internal.Installation;

/** Creates a project for each simulated example, and opens it. */
public final class ExamplesHandler extends AbstractHandler {

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        create(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
        return null;
    }

    public static void create(IWorkbenchPage page) {
        Installation service = Services.algorithms();
        Job job = Jobs.start(
                "Creating the examples",
                progress -> service.examples().stream()
                        .map(example -> {
                            Path folder = Workspaces.createProject(Workspaces.unusedProjectName(example.title()));
                            example.create(folder, progress);
                            return example.createProject(folder, service, progress);
                        })
                        .toList(),
                projects -> Workspaces.openAll(page, projects));
        PlatformUI.getWorkbench()
                .getProgressService()
                .showInDialog(page.getWorkbenchWindow().getShell(), job);
    }
}
