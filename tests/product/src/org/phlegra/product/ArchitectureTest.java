package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phlegra.testing.Checkout;

/**
 * The compiler lets a bundle see only what its manifest names. Between packages, the compiled classes tell who uses
 * whom.
 */
class ArchitectureTest {
    private static final String WORKBENCH = "org.phlegra.core org.eclipse.core org.eclipse.ui org.osgi.framework";

    private static final String SUBJECT =
            "org.phlegra.core org.phlegra.io org.phlegra.numerics org.phlegra.figure org.apache.commons.math3";

    /** What each bundle may use besides the JDK and the annotations for null, by the start of its name. */
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry(
                    "core",
                    "org.eclipse.equinox.common org.eclipse.equinox.registry org.osgi.framework com.google.gson javax.xml.stream"),
            Map.entry(
                    "io", "org.phlegra.core de.siegmar.fastcsv org.apache.poi org.dhatim.fastexcel org.apache.commons"),
            Map.entry("numerics", "org.apache.commons.math3 jdk.incubator.vector"),
            Map.entry("figure", "org.phlegra.core org.apache.pdfbox org.apache.fontbox javax.imageio"),
            Map.entry("wells", SUBJECT),
            Map.entry("stratigraphy", SUBJECT + " org.phlegra.wells"),
            Map.entry("facies", SUBJECT + " org.phlegra.wells org.phlegra.stratigraphy"),
            Map.entry(
                    "demo",
                    SUBJECT
                            + " org.phlegra.wells org.phlegra.facies org.phlegra.seismic org.phlegra.ves org.phlegra.wavelet"),
            Map.entry("seismic", SUBJECT),
            Map.entry("ves", SUBJECT),
            Map.entry("wavelet", SUBJECT + " org.phlegra.seismic"),
            Map.entry("ui.ves", WORKBENCH + " org.phlegra.io org.phlegra.figure org.phlegra.ui org.phlegra.ves"),
            Map.entry("cli", "org.phlegra.core org.phlegra.figure org.eclipse.equinox.app org.osgi.framework picocli"),
            Map.entry(
                    "ui",
                    WORKBENCH
                            + " org.phlegra.io org.phlegra.figure org.eclipse.nebula.widgets.nattable org.eclipse.swt org.eclipse.collections org.commonmark"),
            Map.entry(
                    "ui.wells",
                    WORKBENCH
                            + " org.phlegra.io org.phlegra.figure org.phlegra.ui org.phlegra.wells org.phlegra.stratigraphy org.phlegra.facies"),
            Map.entry(
                    "ui.seismic",
                    WORKBENCH + " org.phlegra.figure org.phlegra.ui org.phlegra.seismic org.phlegra.wavelet"),
            Map.entry("rcp", WORKBENCH + " org.phlegra.ui"));

    private static final Map<String, List<String>> API = Map.of(
            "org.phlegra.core", List.of(".algorithm", ".data", ".service", ".util"),
            "org.phlegra.figure", List.of("", ".chart", ".report", ".track"));

    private static final String SUBJECTS = "(wells|stratigraphy|facies|seismic|ves|wavelet)\\..*";

    /** The packages that each of ours uses, all without {@code org.phlegra.} in front. */
    private static final Map<String, Set<String>> USES = new TreeMap<>();

    @BeforeAll
    static void readTheCompiledClasses() throws IOException {
        StringWriter listing = new StringWriter();
        Stream<String> folders = bundles()
                .map(bundle ->
                        Checkout.file("bundles/" + bundle + "/target/classes").toString());
        ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        new PrintWriter(listing),
                        new PrintWriter(listing),
                        Stream.concat(Stream.of("-verbose:package"), folders).toArray(String[]::new));
        Pattern.compile("(?m)^ +org\\.phlegra\\.(\\S+) +-> org\\.phlegra\\.(\\S+)")
                .matcher(listing.toString())
                .results()
                .forEach(use -> USES.computeIfAbsent(use.group(1), user -> new TreeSet<>())
                        .add(use.group(2)));
        assertContains(USES.get("facies.internal.kmeans"), "core.algorithm", "numerics.internal.clustering");
    }

    /** Returns all that a package uses, directly or through others, except through the public ones. */
    private static Set<String> reach(String start, boolean throughApi) {
        Set<String> found = new TreeSet<>();
        Deque<String> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            USES.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(used -> found.add(used) && (throughApi || used.contains("internal")))
                    .forEach(open::add);
        }
        return found;
    }

    /** Returns each pair of a package of one kind and one of another kind that it reaches. */
    private static List<String> uses(Predicate<String> user, String used) {
        return USES.keySet().stream()
                .filter(user)
                .flatMap(one -> reach(one, false).stream()
                        .filter(other -> other.matches(used))
                        .map(other -> one + " -> " + other))
                .toList();
    }

    @Test
    void noPackagesFormACycle() {
        assertEquals(
                List.of(),
                USES.keySet().stream()
                        .filter(one -> reach(one, true).contains(one))
                        .toList());
    }

    /** Only the code of project files is more privileged than a third party's, and no analysis reaches that. */
    @Test
    void builtInClassifiersAndAnalysesKeepOffTheInternalsOfCoreAndFigure() {
        assertEquals(
                List.of(),
                uses(one -> one.matches(SUBJECTS) && !one.endsWith(".project"), "(core|figure)\\.internal.*"));
        Stream.of("wells", "facies", "seismic", "ves", "wavelet")
                .flatMap(bundle -> Checkout.read(Checkout.file("bundles/org.phlegra." + bundle + "/plugin.xml"))
                        .lines())
                .filter(line -> line.matches(" *<(classifier|analysis) .*"))
                .forEach(line -> assertFalse(line.contains(".project."), line));
    }

    /** It is the proof of the API. Like a third party, it brings its own numerical code. */
    @Test
    void predictionGetsWellsAndPlugsFromTheApiAlone() {
        assertContains(USES.get("facies.internal.prediction.analysis"), "core.algorithm");
        assertEquals(
                List.of(),
                uses(
                        one -> one.startsWith("facies.internal.prediction"),
                        "(?!numerics|facies\\.internal\\.(prediction|gaps)).*internal.*"));
    }

    @Test
    void numericalCodeAndClassifiersDrawNothing() {
        assertEquals(
                List.of(),
                uses(
                        one -> one.matches(SUBJECTS) && !one.matches(".*\\.(figure|plot|section|analysis|project)"),
                        "figure.*"));
    }

    @Test
    void theExamplesUsePublicPackagesAlone() {
        Path examples = Checkout.file("examples");
        assertEquals(
                List.of(),
                Checkout.list(examples).stream()
                        .filter(file -> file.endsWith(".java")
                                && Checkout.read(examples.resolve(file)).contains(".internal"))
                        .toList());
    }

    static Stream<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Checkout.file("bundles"))) {
            return folders
                    .map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith("org.phlegra."))
                    .toList()
                    .stream();
        }
    }

    private static List<String> clauses(String bundle, String... headers) throws IOException {
        try (InputStream in = Files.newInputStream(Checkout.file("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
            return Stream.of(headers)
                    .map(new Manifest(in).getMainAttributes()::getValue)
                    .filter(Objects::nonNull)
                    .flatMap(value ->
                            Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
                    .map(String::strip)
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void dependsOnlyAsTheDesignAllows(String bundle) throws IOException {
        String allowed = ALLOWED.get(bundle.substring("org.phlegra.".length()));
        assertNotNull(allowed, bundle + " has no place in the design");
        for (String clause : clauses(bundle, "Require-Bundle", "Import-Package", "DynamicImport-Package")) {
            assertTrue(
                    Stream.of((allowed + " org.jspecify").split(" ")).anyMatch(clause::startsWith),
                    bundle + " uses " + clause);
            assertFalse(clause.contains("reexport"), clause);
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void exportsOnlyTheApiToStrangers(String bundle) throws IOException {
        List<String> open = clauses(bundle, "Export-Package").stream()
                .filter(clause -> !clause.contains("x-friends"))
                .map(clause -> clause.split(";")[0])
                .toList();
        assertEquals(
                API.getOrDefault(bundle, List.of()).stream().map(bundle::concat).toList(), open);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void namesItsPackagesAfterItself(String bundle) {
        String prefix = bundle.replace('.', '/') + (API.containsKey(bundle) ? "/" : "/internal/");
        Checkout.list(Checkout.file("bundles/" + bundle + "/src"))
                .forEach(file -> assertTrue(file.startsWith(prefix), file));
    }

    @Test
    void onlyOnePackageKnowsTheChartLibrary() {
        Path sources = Checkout.file("bundles/org.phlegra.ui/src");
        List<String> users = Checkout.list(sources).stream()
                .filter(file -> Checkout.read(sources.resolve(file)).contains("swtchart"))
                .toList();
        assertEquals(List.of("org/phlegra/ui/internal/chart/PlainChart.java"), users);
    }
}
