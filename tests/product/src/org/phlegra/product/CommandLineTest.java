package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.testing.Checkout;

/** Does what a user does at a prompt. */
class CommandLineTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAWell() {
        Random random = new Random(1);
        StringBuilder las =
                new StringBuilder("~V\nVERS. 2.0:\n~W\nWELL. Puits é:\n~C\nDEPT.M:\nGR.GAPI:\nDT.US/F:\nBS.IN:\n~A\n");
        for (int row = 0; row < 200; row++) {
            int rock = row / 100;
            las.append(row + " " + (20 + 80 * rock + random.nextInt(9)) + " " + (60 + random.nextInt(9)) + " 8.5\n");
        }
        Checkout.write(folder.resolve("my well.las"), las.toString());
        Checkout.write(folder.resolve("cut.las"), las.substring(0, las.length() - 6));
    }

    private Launch phlegra(String... arguments) {
        return Launch.in(folder, arguments);
    }

    @Test
    void tellsTheVersionOfItsBundles() {
        String version = phlegra("--version").succeeded().out().strip().replace("Phlegra ", "");
        assertContains(
                Checkout.read(Checkout.file("bundles/org.phlegra.core/META-INF/MANIFEST.MF")),
                "Bundle-Version: " + version + ".");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void readsAWorkbook(String extension) {
        Path field = Checkout.referenceData("surveys/ves/field");
        String book = Checkout.list(field).stream()
                .filter(name -> name.endsWith("." + extension))
                .findFirst()
                .orElseThrow();
        Launch info = phlegra("info", field.resolve(book).toString(), "--json").succeeded();
        assertContains(info.out(), "\"soundings\"");
        assertEquals(
                List.of(),
                info.err().lines().filter(line -> !line.startsWith("warning: ")).toList());
    }

    @Test
    void classifiesARealWellInOneCommand() {
        String well = Checkout.referenceData("wells/las/field/F03-02.las").toString();
        Launch run = phlegra("fuzzy", well, "--curves", "DT,GR,log(LLD),LLD/LLS", "--out", "out")
                .succeeded();
        assertContains(run.out(), "6 classes in 3,854 samples", "out/report.html");
        assertContains(run.err(), "-9999 is not declared");
        assertEquals(
                14_070, Checkout.read(folder.resolve("out/classes.csv")).lines().count());
        String report = Checkout.read(folder.resolve("out/report.html"));
        assertContains(report, "Memberships", "Confusion", "Separation (S)", "Distributions", "Crossplots");
        assertFalse(report.matches("(?s).*(src=|<link|NaN).*"));
    }

    @Test
    void savesFiguresAndAppliesTheModelWithThePlainKernelUnderAnAsciiLocale() {
        phlegra("fuzzy", "--extragrades", "my well.las", "--curves=gr", "--classes", "2", "--figures", "png,pdf")
                .succeeded();
        assertContains(
                Checkout.list(folder),
                "phlegra-fuzzy/figures/distributions.png",
                "phlegra-fuzzy/figures/distributions.pdf");
        Map<String, String> plain = Map.of("LC_ALL", "C", "PHLEGRA_JAVA_OPTIONS", "-Dphlegra.kernel=plain");
        Launch apply = Launch.in(folder, plain, "apply", "phlegra-fuzzy/model.json", "my well.las")
                .succeeded();
        assertContains(apply.out(), "Puits é");
        assertEquals("", apply.err());
        assertEquals(
                Checkout.read(folder.resolve("phlegra-fuzzy/classes.csv")),
                Checkout.read(folder.resolve("phlegra-apply/classes.csv")));
    }

    @Test
    void infoDescribesAFileAsJson() {
        String json = phlegra("info", "my well.las", "--json").succeeded().out().replaceAll("\\s", "");
        assertTrue(json.startsWith("{\"rows\":200,\"curves\":[{\"mnemonic\":\"DEPT\",\"unit\":\"M\","), json);
        assertContains(json, "\"count\":200,\"min\":0.0,\"max\":199.0,\"mean\":99.5");
    }

    @Test
    void infoWarnsOfReadingsThatNoRockGives() {
        Checkout.write(
                folder.resolve("odd.csv"), "DEPTH (m),RHOB (g/cm3),NPHI (v/v)\n1,2.31,21.5\n2,0,24.2\n3,2.42,19.7\n");
        assertContains(
                phlegra("info", "odd.csv").succeeded().err(),
                "RHOB is 0 in 1 row, which no rock can be",
                "NPHI is typically 21.5 v/v, which is unlike rock; it may be in %");
        assertEquals("", phlegra("info", "my well.las").succeeded().err());
    }

    @Test
    void badInputIsOneLineAndStatusOne() {
        phlegra("fuzzy", "my well.las", "--curves", "GR,RHOB")
                .failed(1, "my well.las", "no curve RHOB", "DEPT, GR, DT, BS");
        phlegra("fuzzy", "my well.las", "--curves", "GR,BS").failed(1, "BS is constant");
        phlegra("fuzzy", "cut.las", "--curves", "GR").failed(1, "cut.las, line 210", "truncated");
        Checkout.write(folder.resolve("few.csv"), "DEPTH,GR\n1,5\n2,-9999\n3,7\n");
        phlegra("fuzzy", "few.csv", "--curves", "GR").failed(1, "few.csv", "too few rows");
        assertEquals(List.of("cut.las", "few.csv", "my well.las"), Checkout.list(folder));
    }

    @Test
    void settingsThatTheTracesCannotMeetAreNamed() {
        String radial = Checkout.referenceData("surveys/ps-gathers/ps_one_layer_radial.sgy")
                .toString();
        String vertical = radial.replace("_radial.sgy", "_vertical.sgy");
        Checkout.write(folder.resolve("deep.csv"), "THICKNESS,VP\n5020,2000\n");
        phlegra("vpvs", radial, "--layers", "deep.csv").failed(1, "layer 1 comes after the traces end");
        phlegra("process", radial, "--mute-time", "50").failed(1, "would zero every sample");
        assertContains(
                phlegra("velocity", vertical, "--picks", "0.5:2000,0.53:5900")
                        .succeeded()
                        .err(),
                "trust neither");
    }

    @Test
    void resultsNeverReplaceAnInput() {
        String table = "DEPTH,GR\n1,5\n2,6\n3,70\n4,71\n";
        Checkout.write(folder.resolve("classes.csv"), table);
        phlegra("kmeans", "classes.csv", "--curves", "GR", "--classes", "2", "--out", ".")
                .failed(1, "would replace");
        assertEquals(table, Checkout.read(folder.resolve("classes.csv")));
    }

    @Test
    void aResultThatTheUserHasFilledInOutlastsTheNextRun() {
        String[] suggest = {"suggest", "my well.las", "--curves", "GR,DT", "--count", "4", "--out", "out"};
        phlegra(suggest).succeeded();
        Path edited = Checkout.write(folder.resolve("out/suggestions.csv"), "DEPTH,FACIES\n5,Sand\n");
        assertTrue(edited.toFile().setLastModified(System.currentTimeMillis() + 60_000));

        assertContains(phlegra(suggest).succeeded().err(), "is kept as out/edited-suggestions.csv");
        assertContains(Checkout.read(folder.resolve("out/edited-suggestions.csv")), "Sand");
    }

    @Test
    void runKeepsAnEditedResultAndSaysWhenItsOwnIsNotTheStoredOne() {
        String stored = Checkout.read(Checkout.file("tests/formats/project-1.vesproj"));
        Checkout.write(folder.resolve("p.vesproj"), stored.replace("37.997875891943835", "30"));
        phlegra("run", "p.vesproj").succeeded();
        Checkout.write(folder.resolve("phlegra-run/soundings/layers.csv"), "mine");
        assertContains(
                phlegra("run", "p.vesproj").succeeded().err(), "differs from the layers stored", "edited-layers.csv");
        assertEquals("mine", Checkout.read(folder.resolve("phlegra-run/soundings/edited-layers.csv")));
        assertContains(
                Checkout.read(folder.resolve("phlegra-run/soundings/summary.json")), "differs from the layers stored");
    }

    @Test
    void badUsageIsStatusTwo() {
        phlegra("suggest", "my well.las").failed(2, "--count");
        phlegra("fuzzy", "my well.las", "--curves", "GR", "--fuzziness", "1")
                .failed(2, "--fuzziness", "from 1.001 to 5");
        phlegra("fuzzy", "my well.las", "--curves", "GR", "--clases", "3").failed(2, "--clases", "--classes");
        phlegra("fuzy").failed(2, "no command 'fuzy'", "fuzzy");
    }

    @Test
    void helpComesFromTheDeclaration() {
        assertContains(
                phlegra("fuzzy", "--help").succeeded().out(), "--fuzziness", "1.25", "mahalanobis", "--well-column");
    }

    @Test
    void withoutADisplayTheWorkbenchPointsToTheDemo() {
        phlegra().failed(1, "no display", "phlegra demo");
        phlegra("my well.las").failed(1, "no display");
    }

    @Test
    void takesSeveralIndexFilesAndSaysHowItUnderstoodThem() {
        Checkout.write(folder.resolve("upper.csv"), "Puits,Haut,Kaya,Thickness\nPUITS É,0,sand,90\n");
        Checkout.write(folder.resolve("lower.csv"), "FACIES,from_m,to_m\nshale,100,190\n");
        Launch run = phlegra(
                        "facies",
                        "my well.las",
                        "--index",
                        "upper.csv",
                        "--index",
                        "lower.csv",
                        "--column",
                        "top=Haut",
                        "--column",
                        "facies=Kaya")
                .succeeded();
        assertContains(
                run.out(),
                "2 classes",
                "upper.csv: well = Puits, top = Haut, facies = Kaya, thickness = Thickness",
                "lower.csv: facies = FACIES, top = from_m in m");
        phlegra("facies", "my well.las", "--index", "lower.csv", "--column", "floor=to_m")
                .failed(2, "'floor' is no role");
    }
}
