package org.phlegra.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.phlegra.core.internal.ClassPathService;

/**
 * Runs a command on a plain class path, which starts several times sooner than Equinox. The launch script comes here
 * unless there are drop-ins, which need {@link CliApplication}.
 */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        int status = new Cli(new ClassPathService(), new Console()).execute(arguments);
        if (status == 0) {
            Optional.ofNullable(System.getProperty("phlegra.mark")).ifPresent(Main::mark);
        }
        System.exit(status);
    }

    /** Tells the launch script that the command ran to its end, and so loaded the classes that are worth keeping. */
    private static void mark(String file) {
        try {
            Files.write(Path.of(file), new byte[0]);
        } catch (IOException | InvalidPathException noCache) {
            // That only costs time.
        }
    }
}
