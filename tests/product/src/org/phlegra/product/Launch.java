package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One run of a program, by default the unpacked product through its launch script. */
record Launch(int status, String out, String err) {

    /** Runs the product without a display. */
    static Launch in(Path folder, String... arguments) {
        return in(folder, Map.of(), arguments);
    }

    static Launch in(Path folder, Map<String, String> environment, String... arguments) {
        return of(
                folder,
                environment,
                Stream.concat(Stream.of(Shipped.script().toString()), Stream.of(arguments))
                        .toArray());
    }

    /** Runs any program. It has a display only if the environment gives one. */
    static Launch of(Path folder, Map<String, String> environment, Object... command) {
        return end(start(folder, environment, command));
    }

    static Process start(Path folder, Map<String, String> environment, Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.of(command).map(Object::toString).toList()).directory(folder.toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS", "XDG_CACHE_HOME"));
        builder.environment().put("HOME", Shipped.folder("home").toString());
        // Making a class cache would take longer than it saves here.
        builder.environment().put("PHLEGRA_CACHE", environment.containsKey("XDG_CACHE_HOME") ? "" : "off");
        builder.environment().putAll(environment);
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Launch end(Process process) {
        CompletableFuture<String> err = text(process.getErrorStream());
        CompletableFuture<String> out = text(process.getInputStream());
        // One that hangs would otherwise hold up the build for ever.
        process.onExit()
                .completeOnTimeout(process, 4, TimeUnit.MINUTES)
                .join()
                .toHandle()
                .destroyForcibly();
        return new Launch(process.onExit().join().exitValue(), out.join(), err.join());
    }

    private static CompletableFuture<String> text(InputStream in) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try (in) {
                        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> new Thread(task).start());
    }

    Launch succeeded() {
        assertEquals(0, status, out + err);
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
