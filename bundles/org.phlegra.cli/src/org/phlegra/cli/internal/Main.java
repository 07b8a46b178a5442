package org.phlegra.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.phlegra.core.internal.ClassPathService;
import picocli.CommandLine;

/**
 * Runs a command on a plain class path, which starts several times sooner than Equinox. The launch script comes here
 * unless there are drop-ins, which need {@link CliApplication}.
 */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        // Picocli's classes are too old for the class cache, and take as long to load as the service.
        CompletableFuture<?> parser = CompletableFuture.runAsync(
                () -> new CommandLine(Options.command("")), task -> new Thread(task).start());
        Cli cli = new Cli(new ClassPathService(), new Console());
        parser.join();
        int status = cli.execute(arguments);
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
