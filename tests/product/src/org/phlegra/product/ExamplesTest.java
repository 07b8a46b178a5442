package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.phlegra.testing.Checkout;

/** Builds the plain Maven examples against the installed jars, as their author would, and uses them. */
class ExamplesTest {
    private static final Path AUTHOR = Shipped.folder("maven author");
    private static final String SHEET =
            "VES North\n1 0.3 100\n2 0.3 96\n4 0.3 78\n8 0.3 42\n15 1 23\n30 1 20\n60 1 20\n";

    @BeforeAll
    static void installAndBuild() {
        Path repository = Shipped.folder("repository");
        Map<String, String> environment = Map.of(
                "HOME", System.getProperty("user.home"),
                "MAVEN_ARGS", "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                "JAVA_TOOL_OPTIONS",
                        System.getenv().getOrDefault("JAVA_TOOL_OPTIONS", "") + " -XX:TieredStopAtLevel=1");
        Launch.of(AUTHOR, environment, Checkout.file("releng/scripts/install"), repository)
                .succeeded();
        for (String example : List.of("shale-volume", "sounding-reader", "plain-java")) {
            Launch.of(AUTHOR, Map.of(), "cp", "-R", Checkout.file("examples/" + example), ".")
                    .succeeded();
            Launch.of(
                            AUTHOR.resolve(example),
                            environment,
                            System.getProperty("maven.home") + "/bin/mvn",
                            "--batch-mode",
                            "clean",
                            "package",
                            "-Dmaven.repo.local.tail=" + repository)
                    .succeeded();
        }
    }

    private static Path jar(String example) {
        return AUTHOR.resolve(example + "/target/" + example + "-1.0.0.jar");
    }

    @Test
    void theAnalysisIsACommandAndIsRunSavedAndReopenedInTheWorkbench() throws IOException {
        User user = User.named("petrophysicist");
        Path project = user.copyOfTheExample();
        Path dropped = Files.copy(jar("shale-volume"), user.dropins().resolve("shale.jar"));
        Checkout.write(user.home().resolve("w.csv"), "DEPTH,SGR\n1,20\n2,45\n3,\n4,130\n");
        user.phlegra("vshale", "w.csv", "--clean", "20", "--shale", "120", "--figures", "svg", "--out", "out")
                .succeeded();
        assertContains(
                Checkout.read(user.home().resolve("out/w-curves.las")).replaceAll(" +", " "),
                " 1 0\n 2 0.25\n 3 -999.25\n 4 1\n");
        assertContains(Checkout.read(user.home().resolve("out/figures/w.svg")), "VSH");

        user.inWorkbench(project, """
                tab|Analyse
                choose|Shale volume
                fill|Clean sand|90
                click|Run
                see|SV-3 simulated: gamma ray and the shale volume
                screenshot|shale-volume.png
                menu|File|Save
                """);
        assertContains(
                Checkout.read(project), "\"analysis\": \"vshale\"", "\"clean\": \"90\"", "\"mnemonic\": \"VSH\"");
        String stored = """
                choose|Table: shale-volume
                see|SV-1
                hover|TracksCanvas
                see|VSH 0.
                """;
        user.inWorkbench(project, "tab|Results\nsee|SV-3 simulated: gamma ray and the shale volume\n" + stored);
        Launch repeated = user.phlegra("run", project.toString()).succeeded();
        assertContains(repeated.out(), "phlegra-run/Shale_volume");
        assertFalse(repeated.err().contains("run '"), repeated.err());

        Files.delete(dropped);
        user.inWorkbench(project, "tab|Results\nsee|'vshale', which is not installed\n" + stored);
    }

    @Test
    void theReaderServesTheCommandsAndTheWorkbench() throws IOException {
        User user = User.named("hydrogeologist");
        Files.copy(jar("sounding-reader"), user.dropins().resolve("reader.jar"));
        Path sheet = Checkout.write(user.home().resolve("line.ves"), SHEET);
        assertContains(
                user.phlegra("ves", "line.ves", "--layers", "2").succeeded().out(), "North", "2 layers");
        Checkout.write(user.home().resolve("bad.ves"), SHEET.replace("78", "x"));
        user.phlegra("info", "bad.ves").failed(1, "bad.ves, line 4");
        user.inWorkbench(sheet, "fill|Layers|2\nclick|Invert\nsee|2 layers, type\n");
    }

    @Test
    void thePlainProgramRunsOnWhatThePomsGiveAndFindsAThirdPartysJar() {
        Path lib = AUTHOR.resolve("plain-java/target/dependency");
        assertFalse(
                Checkout.list(lib).toString().contains("eclipse"),
                Checkout.list(lib).toString());
        Launch run = Launch.of(
                        AUTHOR,
                        Map.of(),
                        Path.of(System.getProperty("java.home"), "bin/java"),
                        "-cp",
                        jar("plain-java") + ":" + lib + "/*:" + jar("shale-volume"),
                        "com.example.program.Electrofacies",
                        Shipped.demo().resolve("san-vito/SV-3.las"),
                        "out")
                .succeeded();
        assertContains(run.out(), "vshale", "vpvs", "4 classes");
        assertContains(Checkout.list(AUTHOR.resolve("out")), "classes.csv", "figures/crossplots.pdf");
    }
}
