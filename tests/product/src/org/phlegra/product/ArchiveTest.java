package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.testing.Checkout;

/** Does what a user of the standalone product does after downloading it. */
class ArchiveTest {

    static List<String> entries(Path archive) {
        String[] command = archive.toString().endsWith(".zip")
                ? new String[] {System.getProperty("java.home") + "/bin/jar", "-tf", archive.toString()}
                : new String[] {"tar", "-tzf", archive.toString()};
        return Launch.of(archive.getParent(), Map.of(), (Object[]) command)
                .succeeded()
                .out()
                .lines()
                .toList();
    }

    @Test
    void demoRunsEveryAnalysisWithoutADisplay(@TempDir Path folder) {
        Path root = Shipped.demo();
        assertContains(
                Checkout.read(root.resolve("out.txt")),
                "SV-1 simulated: 6 classes",
                "SV-3 simulated: 4 classes",
                "index.html");
        // Each San Vito well has rocks that the other lacks, and one interval of each rock is too little to be sure.
        // The examples say so.
        assertEquals(
                List.of(
                        "warning: LLD/LLS stands apart in SV-3 simulated",
                        "warning: Class 2 belongs almost wholly to one well",
                        "warning: LLD/LLS stands apart in SV-1 simulated",
                        "warning: Class 1 and Class 3 belong almost wholly to one well",
                        "warning: Marcoule simulated: the accuracy to expect is low"),
                Checkout.read(root.resolve("err.txt"))
                        .lines()
                        .filter(line -> !line.matches("(?!warning).* \\d+%"))
                        .map(line -> line.replaceFirst("(,| \\().*", ""))
                        .toList());
        String summaries = Checkout.list(root).stream()
                .filter(name -> name.endsWith("summary.json"))
                .map(name -> Checkout.read(root.resolve(name)))
                .collect(Collectors.joining());
        List<String> analyses = Shipped.analyses();
        assertContains(analyses, "fuzzy", "apply", "vpvs", "ves", "wavelet");
        analyses.forEach(id -> assertContains(summaries, "\"analysis\": \"" + id + "\""));
        Matcher links = Pattern.compile("href=\"\\./([^\"]+)\"").matcher(Checkout.read(root.resolve("index.html")));
        assertTrue(links.results()
                        .filter(link -> Files.exists(root.resolve(link.group(1))))
                        .count()
                >= analyses.size());

        Launch run = Launch.in(
                        folder,
                        "run",
                        root.resolve("san-vito/San Vito.wellproj").toString())
                .succeeded();
        assertContains(run.out(), "SV-1 simulated: 6 classes", "phlegra-run/Both_wells");
        assertEquals(
                Checkout.read(root.resolve("san-vito/fuzzy-SV-3/units.csv")),
                Checkout.read(folder.resolve("phlegra-run/SV-3_simulated/units.csv")));
    }

    @Test
    void opensTheWorkbenchAndItsHelpWithoutWritingToItsOwnFolder() throws IOException {
        List<String> before = Checkout.list(Shipped.product());
        User user = User.named("standalone");
        String out = user.inWorkbench(user.copyOfTheExample(), """
                window
                tab|Classify
                click|Help
                see|Choose the number of classes
                screenshot|help.png
                click|Contents
                see|Wavelet lithology
                click|Close
                """);
        assertContains(out, "Phlegra[&File, &Edit, &Window, &Help]");
        // Permissions do not stop a test that runs as root, so look.
        assertEquals(before, Checkout.list(Shipped.product()));
    }

    @Test
    void saysWhichJavaIsNeeded(@TempDir Path folder) {
        Path script = Checkout.write(folder.resolve("phlegra"), Checkout.read(Shipped.script()));
        // The machine's own JVMs are put out of sight, and JAVA_HOME names one that is too old.
        Checkout.write(
                folder.resolve("launch-helpers.sh"),
                Checkout.read(Shipped.product().resolve("launch-helpers.sh"))
                        .replaceAll(" /(usr|opt|Library)/", " /absent/")
                        .replace("command -v", "false"));
        Launch.of(
                        folder,
                        Map.of(),
                        "sh",
                        "-c",
                        "mkdir bin; cp /bin/true bin/java; echo 'JAVA_VERSION=\"17.0.2\"' >release")
                .succeeded();
        Launch.of(folder, Map.of("JAVA_HOME", folder.toString()), "bash", script, "list")
                .failed(1, "Java 21 or newer");
    }

    @ParameterizedTest
    @CsvSource({
        "linux-x86_64.tar.gz, phlegra, gtk.linux",
        "linux-aarch64.tar.gz, phlegra, gtk.linux",
        "macos-x86_64.tar.gz, phlegra, cocoa.macosx",
        "macos-aarch64.tar.gz, phlegra, cocoa.macosx",
        "windows-x86_64.zip, phlegra.cmd, win32.win32"
    })
    void eachSystemHasItsScriptItsWidgetsAndANoticeOfEveryLibrary(String archive, String script, String widgets) {
        List<String> files = entries(Shipped.archive(archive)).stream()
                .map(name -> name.replaceFirst("[^/]*/", ""))
                .toList();
        assertContains(files, script, "LICENSE", "THIRD-PARTY-NOTICES.md", "configuration/config.ini", "dropins/");
        assertEquals(
                List.of(widgets + "." + archive.split("[-.]")[1]),
                files.stream()
                        .filter(name -> name.matches("plugins/org.eclipse.swt\\.(gtk|cocoa|win32).*"))
                        .map(name -> name.replaceFirst(".*swt\\.(.*64)_.*", "$1"))
                        .toList());
        assertEquals(List.of(), unnoticed(files));
    }

    /** Returns the third parties' bundles that the notices do not name with their version. Eclipse's have theirs in their names. */
    static List<String> unnoticed(List<String> files) {
        List<String> rows = Checkout.read(Checkout.file("THIRD-PARTY-NOTICES.md"))
                .lines()
                .filter(row -> row.startsWith("| `"))
                .toList();
        return files.stream()
                .filter(name -> name.matches("plugins/(?!org\\.phlegra\\.)[^/]+/?"))
                .filter(name -> rows.stream().noneMatch(row -> names(row, name)))
                .toList();
    }

    private static boolean names(String row, String file) {
        String bundles = Pattern.compile("`([^`]+)`")
                .matcher(row)
                .results()
                .map(name -> name.group(1).replace(".", "\\.").replace("*", ".*"))
                .collect(Collectors.joining("|"));
        return file.matches("plugins/(" + bundles + ")_.*")
                && (file.startsWith("plugins/org.eclipse.")
                        || row.contains(file.replaceFirst(".*_(\\d+\\.\\d+\\.\\d+).*", "$1")));
    }
}
