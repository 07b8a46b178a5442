package org.phlegra.rcp.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.phlegra.core.internal.Dropins;
import org.phlegra.core.internal.output.Failures;
import org.phlegra.core.util.Labels;

/** The Equinox application behind {@code phlegra [FILE…]}. */
public final class WorkbenchApplication implements IApplication {
    private static final Integer FAILED = 1;

    @Override
    public Object start(IApplicationContext context) {
        Display.setAppName("Phlegra");
        Display display;
        try {
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            System.err.println("phlegra: the workbench cannot open a window (" + Failures.rootCause(e)
                    + "). It needs a display and, on Linux, GTK 3; 'phlegra demo' needs neither.");
            return FAILED;
        }
        try {
            Optional<String> problem = lockWorkspace();
            if (problem.isPresent()) {
                System.err.println("phlegra: " + problem.get());
                MessageDialog.openError(null, "Phlegra", Labels.sentence(problem.get()));
                return FAILED;
            }
            String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
            List<Path> files = Stream.of(arguments)
                    .takeWhile(argument -> !argument.startsWith("-"))
                    .map(Path::of)
                    .toList();
            List<String> problems =
                    Dropins.install(FrameworkUtil.getBundle(Dropins.class).getBundleContext());
            PlatformUI.createAndRunWorkbench(display, new PhlegraAdvisor(files, problems));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** Two workbenches on one workspace would overwrite each other's state. */
    private static Optional<String> lockWorkspace() {
        Location workspace = Platform.getInstanceLocation();
        String advice = "; set PHLEGRA_WORKSPACE to another folder";
        try {
            return workspace.lock()
                    ? Optional.empty()
                    : Optional.of(
                            "another Phlegra is using " + workspace.getURL().getPath() + advice);
        } catch (IOException e) {
            return Optional.of("cannot write to " + workspace.getURL().getPath() + advice);
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
