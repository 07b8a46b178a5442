package org.phlegra.cli.internal;

import java.io.PrintWriter;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.phlegra.core.service.AlgorithmService;

/** The Equinox application behind {@code phlegra COMMAND}. It never opens a display. */
public final class CliApplication implements IApplication {

    @Override
    public Object start(@Nullable IApplicationContext context) {
        if (context == null) {
            throw new IllegalArgumentException("Equinox gave no context");
        }
        context.applicationRunning();

        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        BundleContext bundles = FrameworkUtil.getBundle(CliApplication.class).getBundleContext();
        ServiceReference<AlgorithmService> reference = bundles.getServiceReference(AlgorithmService.class);
        Console console = new Console(
                new PrintWriter(System.out, true, System.out.charset()),
                new PrintWriter(System.err, true, System.err.charset()),
                Boolean.getBoolean("phlegra.terminal"));
        try {
            return new Cli(bundles.getService(reference), console).execute(Objects.requireNonNull(arguments));
        } finally {
            bundles.ungetService(reference);
        }
    }

    @Override
    public void stop() {
        // A command ends with its process, and unfinished files remove themselves.
    }
}
