package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phlegra.testing.Checkout;

/** Does what a user does who has an Eclipse IDE and the update site. */
class IdeTest {

    private static final String JAVA = System.getProperty("java.home") + "/bin/java";

    @Test
    void theSiteHasOurSourcesAndLibrariesButNoneOfThePlatform() {
        List<String> files = ArchiveTest.entries(Shipped.archive("update-site.zip"));
        assertContains(String.join("\n", files), "features/org.phlegra.sources_", "plugins/org.phlegra.core.source_");
        assertEquals(
                List.of(),
                files.stream()
                        .filter(name -> name.matches(
                                "\\w+/(org\\.eclipse|org\\.osgi|org\\.apache\\.felix|org\\.phlegra\\.r).*"))
                        .filter(name -> !name.matches(".*(nattable|swtchart|eclipse\\.collections).*"))
                        .toList());
        assertEquals(List.of(), ArchiveTest.unnoticed(files));
    }

    @Test
    void installsByTheDirectorAndClassifiesWithoutTheVectorModule() {
        User user = User.named("ide");
        Path ide = user.home().resolve("eclipse");
        Launch.of(
                        user.home(),
                        Map.of(),
                        "cp",
                        "-R",
                        Checkout.file("tests/ide/target/products/plain-ide/linux/gtk/x86_64"),
                        ide)
                .succeeded();
        assertFalse(Checkout.list(ide).toString().matches("(?s).*(phlegra|nattable|math3).*"));
        Path launcher = ide.resolve(Checkout.list(ide).stream()
                .filter(name -> name.contains("equinox.launcher_"))
                .findFirst()
                .orElseThrow());

        Launch.of(
                        user.home(),
                        Map.of(),
                        JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        launcher,
                        "-application",
                        "org.eclipse.equinox.p2.director",
                        "-data",
                        "@none",
                        "-repository",
                        "jar:" + Shipped.archive("update-site.zip").toUri() + "!/",
                        "-installIU",
                        "org.phlegra.feature.feature.group,org.phlegra.sources.feature.group")
                .succeeded();

        Path project = user.copyOfTheExample();
        Path workspace = user.home().resolve("workspace");
        String[] out = user.at("""
                maximise
                window
                menu|Window|Perspective|Open Perspective|Other
                row|Phlegra
                click|Open
                open|%s
                tab|Classify
                choose|Hard k-means
                fill|Classes|3
                click|Run
                see|3 classes in
                tab|Log Tracks
                hover|TracksCanvas
                see|SV-3 simulated at 1
                screenshot|ide.png
                menu|File|Save
                window
                """.formatted(project), workspace, JAVA, "-jar", launcher, "-data", workspace)
                .split("Window: ");
        assertContains(Checkout.read(project), "\"classifier\": \"kmeans\"");
        Stream.of(out[1], out[2]).forEach(window -> {
            assertContains(window, "&File, &Edit, &Navigate");
            assertFalse(window.contains("Phlegra"), window);
        });
    }
}
