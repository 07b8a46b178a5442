package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.stream.Stream;
import org.phlegra.testing.Checkout;

/** Somebody with a home folder and a screen, who works a finished product through the bundle {@code probe}. */
record User(Path home) {

    static User named(String name) {
        return new User(Shipped.folder(name));
    }

    /** Returns the folder of this user's drop-ins. */
    Path dropins() throws IOException {
        return Files.createDirectories(home.resolve(".phlegra/dropins"));
    }

    Launch phlegra(String... arguments) {
        return Launch.in(home, Map.of("HOME", home.toString()), arguments);
    }

    /** Opens the standalone workbench on a file, and takes some steps in it. */
    String inWorkbench(Path file, String steps) throws IOException {
        Files.copy(
                Checkout.file("tests/probe/target/probe-" + Shipped.VERSION + "-SNAPSHOT.jar"),
                dropins().resolve("probe.jar"),
                StandardCopyOption.REPLACE_EXISTING);
        return at(steps, home.resolve("Phlegra"), Shipped.script(), file);
    }

    /** Starts a workbench, takes some steps in it, and returns what they printed. Its error log must stay empty. */
    String at(String steps, Path workspace, Object... command) {
        Checkout.write(home.resolve("steps.txt"), steps);
        Map<String, String> environment = Map.of(
                "HOME",
                home.toString(),
                "GDK_BACKEND",
                "x11",
                "NO_AT_BRIDGE",
                "1",
                "JAVA_TOOL_OPTIONS",
                "-Dprobe.script=steps.txt -XX:TieredStopAtLevel=1 '-Dprobe.screenshots="
                        + Checkout.file("tests/product/target/screenshots") + "'");
        // It has a screen of its own, because the tests in the running workbench go on at the same time.
        Stream<Object> screen = Stream.of("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x800x24");
        String out = Launch.of(
                        home,
                        environment,
                        Stream.concat(screen, Stream.of(command)).toArray())
                .succeeded()
                .out();
        assertContains(out, "The script has ended.");
        Path log = workspace.resolve(".metadata/.log");
        assertEquals("", Files.exists(log) ? Checkout.read(log) : "");
        return out;
    }

    /** Copies the example of well logs to this user's home, and returns its project. */
    Path copyOfTheExample() {
        Launch.of(home, Map.of(), "cp", "-R", Shipped.demo().resolve("san-vito"), ".")
                .succeeded();
        return home.resolve("san-vito/San Vito.wellproj");
    }
}
