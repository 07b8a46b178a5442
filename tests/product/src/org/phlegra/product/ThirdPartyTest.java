package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.phlegra.testing.Checkout;

/** Does what the author of a classifier does, and then its user. */
class ThirdPartyTest {

    private static Path bundle;

    @BeforeAll
    static void buildTheExampleAgainstTheUpdateSite() {
        Path project = Shipped.folder("author");
        Launch.of(project, Map.of(), "cp", "-R", Checkout.file("examples/gaussian-mixture") + "/.", ".")
                .succeeded();
        Launch.of(
                        project,
                        Map.of(
                                "HOME",
                                System.getProperty("user.home"),
                                "JAVA_TOOL_OPTIONS",
                                System.getenv().getOrDefault("JAVA_TOOL_OPTIONS", "") + " -XX:TieredStopAtLevel=1"),
                        System.getProperty("maven.home") + "/bin/mvn",
                        "--batch-mode",
                        "clean",
                        "package",
                        "-Dmaven.repo.local=" + System.getProperty("maven.repo.local"),
                        "-Dphlegra.site=jar:"
                                + Shipped.archive("update-site.zip").toUri() + "!/")
                .succeeded();
        bundle = project.resolve("target/com.example.mixture-1.0.0.jar");
    }

    @Test
    void itGetsItsCommandFormAndTracksAndItsRunOutlastsIt() throws IOException {
        User user = User.named("customer");
        Path project = user.copyOfTheExample();
        Path dropped = Files.copy(bundle, user.dropins().resolve("mixture.jar"));

        assertContains(user.phlegra("list").succeeded().out(), "Gaussian mixture", "Fuzzy k-means");
        assertContains(
                user.phlegra("mixture", "san-vito/SV-3.las", "--curves", "DT,GR,log(LLD)", "--classes", "4")
                        .succeeded()
                        .out(),
                "4 classes");
        assertContains(Checkout.read(user.home().resolve("phlegra-mixture/report.html")), "Memberships", "Confusion");
        assertContains(
                user.phlegra("apply", "phlegra-mixture/model.json", "san-vito/SV-1.las")
                        .succeeded()
                        .out(),
                "SV-1");
        assertTrue(Checkout.read(user.home().resolve("phlegra-apply/classes.csv"))
                        .lines()
                        .skip(1)
                        .map(row -> row.split(",", -1)[2])
                        .distinct()
                        .count()
                >= 3);

        user.inWorkbench(project, """
                tab|Classify
                choose|Gaussian mixture
                fill|Classes|5
                fill|Starts|1
                click|Help
                see|How many random starts
                click|Close
                click|Run
                see|5 classes in
                tab|Log Tracks
                hover|TracksCanvas
                see|Confusion 0
                screenshot|third-party.png
                menu|File|Save
                """);
        String run = Checkout.read(project).replaceFirst("(?s).*?(\"analysis\": \"mixture\".*\"covariance\").*", "$1");
        assertContains(run, "\"starts\": \"1\"");

        Files.delete(dropped);
        addBrokenBundles(user);
        user.inWorkbench(project, """
                see|unresolved.jar is not available
                click|OK
                see|it needs the classifier 'mixture', which is not installed
                tab|Classify
                see|broken.Absent of broken is not available
                choose|Hard k-means
                fill|Classes|2
                click|Run
                see|2 classes in
                menu|File|Save
                """);
        assertContains(Checkout.read(project), run, "\"classifier\": \"kmeans\"");
    }

    @Test
    void whatIsBrokenIsNamedWhileTheRestWorks() throws IOException {
        User user = User.named("unlucky");
        addBrokenBundles(user);
        Checkout.write(user.dropins().resolve("text.jar"), "no archive");
        Checkout.write(user.home().resolve("w.csv"), "DEPTH,GR\n1,5\n2,6\n3,70\n4,71\n");

        Launch run = user.phlegra("kmeans", "w.csv", "--curves", "GR", "--classes", "2")
                .succeeded();
        assertContains(
                run.err(),
                "text.jar is not available",
                "unresolved.jar is not available",
                "no.such.library",
                "The classifier broken.Absent of broken is not available");
        user.phlegra("thrower", "w.csv", "--curves", "GR")
                .failed(1, "the classifier broken.Thrower of broken failed", "out of order");
    }

    /** Adds one that needs an absent library, and one with a classifier that throws and another that lacks its class. */
    private static void addBrokenBundles(User user) throws IOException {
        Path folder = Files.createTempDirectory(user.dropins().getParent(), "broken");
        Path source = Checkout.write(folder.resolve("Thrower.java"), """
                package broken;
                import org.phlegra.core.algorithm.*;
                import org.phlegra.core.data.*;
                public class Thrower implements Classifier {
                    public String id() { return "thrower"; }
                    public String name() { return "Thrower"; }
                    public String description() { return "Throws."; }
                    public Model fit(Samples samples, Context context) { throw new IllegalStateException("out of order"); }
                    public Model load(Fields state) { return null; }
                }
                """);
        tool(
                "javac",
                "--release",
                "21",
                "-cp",
                Checkout.file("bundles/org.phlegra.core/target/classes"),
                "-d",
                folder,
                source);
        Checkout.write(folder.resolve("plugin.xml"), """
                <?eclipse version="3.4"?>
                <plugin><extension point="org.phlegra.core.classifiers">
                  <classifier class="broken.Thrower"/><classifier class="broken.Absent"/>
                </extension></plugin>
                """);
        Map.of("broken", "org.phlegra.core", "unresolved", "no.such.library").forEach((name, needs) -> {
            Path manifest = Checkout.write(
                    user.home().resolve("manifest"),
                    "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + ";singleton:=true\nRequire-Bundle: "
                            + needs + "\n");
            tool("jar", "cfm", user.home().resolve(".phlegra/dropins/" + name + ".jar"), manifest, "-C", folder, ".");
        });
    }

    private static void tool(String name, Object... arguments) {
        assertEquals(
                0,
                ToolProvider.findFirst(name)
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                Stream.of(arguments).map(Object::toString).toArray(String[]::new)));
    }
}
