package org.phlegra.cli.internal;

import org.phlegra.core.internal.ClassPathService;

/**
 * Runs a command on a plain class path, which starts several times sooner than Equinox. The launch script comes here
 * unless there are drop-ins, which need {@link CliApplication}.
 */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(new Cli(new ClassPathService(), new Console()).execute(arguments));
    }
}
