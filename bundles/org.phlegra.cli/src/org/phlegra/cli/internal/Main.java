package org.phlegra.cli.internal;

import java.io.IOException;
import org.phlegra.core.internal.Catalogue;
import org.phlegra.core.internal.RegistryService;

/**
 * Runs a command on a plain class path, which starts several times sooner than Equinox. The launch script comes here
 * unless there are drop-ins, which need {@link CliApplication}.
 */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) throws IOException {
        Catalogue catalogue = new Catalogue(ClassPathContributions.find());
        System.exit(new Cli(new RegistryService(catalogue), new Console()).execute(arguments));
    }
}
