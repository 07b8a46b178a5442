package org.phlegra.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Runs the benchmarks in the working folder, and prints their results as Markdown. {@code ./build bench} starts it. */
public final class Bench {

    /** The threads that each side may use. */
    static final int THREADS = 2;

    static final Path ROOT = Path.of(System.getProperty("phlegra.root", "."));
    static final Path PRODUCT = Path.of(System.getProperty("phlegra.home", "."));

    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        print(
                "Java %s, %s, %d processors%n",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        switch (arguments[0]) {
            case "scale" -> LargeData.run();
            case "commands" -> Commands.run();
            default -> Peers.run();
        }
    }

    static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** Runs a program to its end, and returns all that it printed. */
    static String execute(String javaOptions, List<?> command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command.stream().map(Object::toString).toList()).redirectErrorStream(true);
        builder.environment().put("PHLEGRA_JAVA_OPTIONS", javaOptions);
        builder.environment()
                .put("XDG_CACHE_HOME", Path.of("cache").toAbsolutePath().toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.getFirst() + " failed: " + output);
        }
        return output;
    }
}
