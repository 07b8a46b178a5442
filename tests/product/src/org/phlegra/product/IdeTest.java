package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phlegra.testing.Checkout;

/** Does what a user does who has an Eclipse IDE and the update site. */
class IdeTest {
    private static final String FEATURES = "org.phlegra.feature.feature.group,org.phlegra.sources.feature.group";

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
        installAndClassify(User.named("ide"), List.of(Shipped.archive("update-site.zip")));
    }

    @Test
    void installsOverTheFirstRelease() {
        String site = System.getProperty("phlegra.release.site", "");
        assumeFalse(site.isEmpty(), "it needs the first release to be built; ./build upgrade does that");
        installAndClassify(User.named("upgrade"), List.of(Path.of(site), Shipped.archive("update-site.zip")));
    }

    private static void install(User user, Path launcher, Path site, boolean replacing) {
        List<Object> command = new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-jar", launcher));
        command.addAll(List.of("-application", "org.eclipse.equinox.p2.director", "-data", "@none"));
        command.addAll(List.of("-repository", "jar:" + site.toUri() + "!/", "-installIU", FEATURES));
        if (replacing) {
            command.addAll(List.of("-uninstallIU", FEATURES));
        }
        Launch.of(user.home(), Map.of(), command.toArray()).succeeded();
    }

    /** Installs from each site in turn, in place of what is there. */
    private static void installAndClassify(User user, List<Path> sites) {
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

        for (Path site : sites) {
            install(user, launcher, site, !site.equals(sites.getFirst()));
        }
        String installed =
                Checkout.read(ide.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
        assertEquals(
                List.of(Shipped.VERSION),
                installed
                        .lines()
                        .filter(line -> line.startsWith("org.phlegra."))
                        .map(line -> line.split(",")[1].replaceFirst("\\.\\d+$", ""))
                        .distinct()
                        .toList());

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
