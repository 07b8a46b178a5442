package org.phlegra.cli.internal;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.phlegra.core.internal.Dropins;
import org.phlegra.core.internal.Installation;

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
        Console console = new Console();
        Dropins.install(bundles).forEach(console::warn);
        ServiceReference<Installation> reference = bundles.getServiceReference(Installation.class);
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
