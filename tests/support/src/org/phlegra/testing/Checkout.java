package org.phlegra.testing;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds files in and beside the checkout. */
public final class Checkout {
    private Checkout() {}

    /** Returns a path within the checkout. */
    public static Path file(String path) {
        return Path.of(System.getProperty("phlegra.root")).resolve(path);
    }

    /**
     * Returns a file of the reference data, which are not ours to distribute. Where they are absent the test is skipped,
     * or under continuous integration fails.
     */
    public static Path referenceData(String path) {
        Path folder = Path.of(System.getProperty("phlegra.data")).normalize();
        if (!Files.isDirectory(folder)) {
            String message = "the reference data are not in " + folder;
            if ("true".equals(System.getenv("CI"))) {
                fail(message);
            }
            System.err.println("Skipped: " + message);
            Assumptions.abort(message);
        }
        return folder.resolve(path);
    }

    /** Returns the text of a UTF-8 file. */
    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes UTF-8 text, and returns the file. */
    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes bytes, and returns the file. */
    public static Path write(Path file, byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the files below a folder, by their relative paths in order. */
    public static List<String> list(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
