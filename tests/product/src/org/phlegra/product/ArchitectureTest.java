package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phlegra.testing.Checkout;

/** The compiler lets a bundle see only what its manifest names, so checking the manifests checks the code. */
class ArchitectureTest {
    private static final String WORKBENCH = "org.phlegra.core org.eclipse.core org.eclipse.ui org.osgi.framework";

    private static final String SUBJECT =
            "org.phlegra.core org.phlegra.io org.phlegra.cluster org.phlegra.figure org.apache.commons.math3";

    /** What each bundle may use besides the JDK and the annotations for null, by the start of its name. */
    private static final Map<String, String> ALLOWED = Map.ofEntries(
            Map.entry(
                    "core",
                    "org.eclipse.equinox.common org.eclipse.equinox.registry org.osgi.framework com.google.gson"),
            Map.entry(
                    "io", "org.phlegra.core de.siegmar.fastcsv org.apache.poi org.dhatim.fastexcel org.apache.commons"),
            Map.entry("cluster", "org.apache.commons.math3 jdk.incubator.vector"),
            Map.entry("figure", "org.phlegra.core org.apache.pdfbox org.apache.fontbox javax.imageio"),
            Map.entry("wells", SUBJECT),
            Map.entry("seismic", SUBJECT),
            Map.entry("ves", SUBJECT),
            Map.entry("wavelet", SUBJECT),
            Map.entry("ui.ves", WORKBENCH + " org.phlegra.figure org.phlegra.ui org.phlegra.ves"),
            Map.entry("cli", "org.phlegra.core org.phlegra.figure org.eclipse.equinox.app org.osgi.framework picocli"),
            Map.entry(
                    "ui",
                    WORKBENCH
                            + " org.phlegra.figure org.eclipse.nebula.widgets.nattable org.eclipse.swt org.eclipse.collections org.commonmark"),
            Map.entry("ui.wells", WORKBENCH + " org.phlegra.figure org.phlegra.ui org.phlegra.wells"),
            Map.entry(
                    "ui.seismic",
                    WORKBENCH + " org.phlegra.figure org.phlegra.ui org.phlegra.seismic org.phlegra.wavelet"),
            Map.entry("rcp", WORKBENCH + " org.phlegra.ui"));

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
        List<String> api = List.of("org.phlegra.core.algorithm", "org.phlegra.core.data", "org.phlegra.core.service");
        assertEquals(bundle.equals("org.phlegra.core") ? api : List.of(), open);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void namesItsPackagesAfterItself(String bundle) {
        String prefix = bundle.replace('.', '/') + (bundle.equals("org.phlegra.core") ? "/" : "/internal/");
        Checkout.list(Checkout.file("bundles/" + bundle + "/src"))
                .forEach(file -> assertTrue(file.startsWith(prefix), file));
    }

    @Test
    void onlyOnePackageKnowsTheChartLibrary() {
        Path sources = Checkout.file("bundles/org.phlegra.ui/src");
        List<String> users = Checkout.list(sources).stream()
                .filter(file -> Checkout.read(sources.resolve(file)).contains("swtchart"))
                .toList();
        assertEquals(List.of("org/phlegra/ui/internal/chart/ChartPanel.java"), users);
    }
}
