package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.phlegra.testing.Checkout;

/** One run of the built product through its launch script, without a display. */
record Launch(int status, String out, String err) {

    static Launch in(Path folder, String... arguments) {
        return in(folder, Map.of(), arguments);
    }

    static Launch in(Path folder, Map<String, String> environment, String... arguments) {
        try (Stream<Path> found = Files.find(
                Checkout.file("releng/product/target/products"),
                9,
                (path, attributes) -> path.endsWith("launch-helpers.sh"))) {
            List<String> command = new ArrayList<>();
            command.add(
                    found.findFirst().orElseThrow().resolveSibling("phlegra").toString());
            command.addAll(List.of(arguments));
            ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
            builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
            builder.environment().putAll(environment);
            Process process = builder.start();
            CompletableFuture<String> err = CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
            String out = text(process.getInputStream());
            return new Launch(process.onExit().join().exitValue(), out, err.join());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(InputStream in) {
        try (in) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Launch succeeded() {
        assertEquals(0, status, err);
        return this;
    }

    /** Asserts an exit status, and one line of explanation that has every one of the parts. */
    void failed(int expected, String... parts) {
        assertEquals(expected, status, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertContains(err, parts);
    }
}
