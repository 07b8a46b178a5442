package org.phlegra.facies.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.table.ClassTable;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.synthetic.Rock;
import org.phlegra.wells.internal.synthetic.SimulatedWell;

class ClassifierAnalysisTest {
    private static final Well WELL = Runs.threeRocks("A", 1);

    @TempDir
    Path folder;

    static Stream<String> classifiers() {
        return Runs.SERVICE.classifiers().stream()
                .filter(classifier -> classifier.labels() == Classifier.Labels.UNUSED)
                .map(Classifier::id);
    }

    @ParameterizedTest
    @MethodSource("classifiers")
    void everyClassifierFindsPlantedRocksAndItsSavedModelRepeatsIt(String id) {
        Result fitted = Runs.run(id, Runs.on("DT,GR", WELL));
        assertArrayEquals(Runs.planted(), Runs.classes(fitted, 0));
        fitted.save(folder.resolve("fit"));
        assertEquals(
                List.of(
                        "A-classes.las",
                        "beds.csv",
                        "class-table.csv",
                        "classes.csv",
                        "model.json",
                        "report.html",
                        "summary.json",
                        "units.csv"),
                Checkout.list(folder.resolve("fit")));

        Runs.run("apply", Request.of(folder.resolve("fit/model.json")).withValues(List.of(WELL)))
                .save(folder.resolve("apply"));
        assertEquals(
                Checkout.read(folder.resolve("fit/classes.csv")), Checkout.read(folder.resolve("apply/classes.csv")));
    }

    @ParameterizedTest
    @MethodSource("classifiers")
    void oneThreadAndTwoWriteIdenticalFiles(String id) throws IOException {
        Request request = Runs.on(
                        Runs.PAPER_CURVES,
                        new SimulatedWell("W", 0, 1)
                                .bed(Rock.of("Tuff", 147, 6, 150, 12, 9, 2, 1.4, 0.08), 700)
                                .bed(Rock.of("Lava", 69, 4, 260, 15, 20, 5, 1.2, 0.08), 1500)
                                .log())
                .withSeed(5);
        Runs.run(id, request.withThreads(1)).save(folder.resolve("1"));
        Runs.run(id, request.withThreads(2)).save(folder.resolve("2"));
        for (String name : Checkout.list(folder.resolve("1"))) {
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("1").resolve(name),
                            folder.resolve("2").resolve(name)),
                    name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"euclidean", "diagonal", "mahalanobis"})
    void theClassTableGivesTheCurvesOwnUnits(String metric) {
        Request request = Runs.on("DT,log(GR)", WELL).with("metric", metric).with("classes", "3");
        ClassTable.Entry second = ClassTable.of(
                        Runs.run("fuzzy", request).value(Classification.class).orElseThrow())
                .entries()
                .get(1);
        assertEquals(100, second.thickness(), 1e-9);
        assertEquals(1, second.beds());
        // Three standard errors of 100 samples.
        assertEquals(90, second.shown().get(0).mean(), 0.3);
        assertEquals(120, second.shown().get(1).mean(), 0.6);
        assertEquals(2, second.shown().get(1).deviation(), 0.45);
    }

    @Test
    void wellsInOtherUnitsAndNamesShareTheirClasses() {
        Well other = Runs.threeRocks("B", 2);
        Well metric = Runs.with(
                other, 1, Runs.curve("AC", "US/M", row -> other.curves().get(1).value(row) / 0.3048));
        Result result = Runs.run("fuzzy", Runs.on("DT,GR", WELL, metric));
        assertArrayEquals(Runs.planted(), Runs.classes(result, 1));
        assertContains(result.lines(), "In B, DT is AC, converted from µs/m to µs/ft.");
    }

    @Test
    void rowsComeOutInInputOrderAndThoseWithoutACurveHaveNoClass() {
        String table = "WELL,DEPTH,GR\nA,9,10\n=B,1,100\nA,8,\n=B,2,11\nA,7,101\n";
        Request request = Request.of(Checkout.write(folder.resolve("t.csv"), table))
                .with("curves", "GR")
                .with("classes", "2");
        Result result = Runs.run("kmeans", request);
        result.save(folder);
        assertEquals(1, result.summary().integer("skipped"));
        assertEquals("""
                WELL,DEPTH,CLASS,CONFUSION,MEMBERSHIP_1,MEMBERSHIP_2
                A,9,1,0,1,0
                '=B,1,2,0,0,1
                A,8,,,,
                '=B,2,1,0,1,0
                A,7,2,0,0,1
                """, Checkout.read(folder.resolve("classes.csv")));
        Well las = Runs.SERVICE
                .read(Well.class, Request.of(folder.resolve("A-classes.las")), Progress.NONE)
                .getFirst();
        assertArrayEquals(new double[] {9, 8, 7}, las.index().values());
        assertArrayEquals(
                new double[] {1, Double.NaN, 2},
                las.curve("CLASS").orElseThrow().values());
    }

    @Test
    void aSweepOverTheExponentGrowsMoreConfused() {
        List<Fields> exponents = Runs.run(
                        "fuzzy", Runs.on("DT,GR", WELL).with("classes", "2..4").with("fuzziness-sweep", "1.5..1.8"))
                .summary()
                .groups("exponents");
        assertEquals(
                List.of(1.5, 1.6, 1.7, 1.8),
                exponents.stream().map(one -> one.number("fuzziness")).toList());
        for (int i = 1; i < exponents.size(); i++) {
            assertEquals(3, exponents.get(i).integer("bestClasses"));
            assertTrue(exponents.get(i).number("meanConfusion")
                    > exponents.get(i - 1).number("meanConfusion"));
        }
    }

    @Test
    void namesFromFilesStayTextAndStayInTheFolder() {
        Well hostile = WELL.named("../<img src=x>");
        Runs.run("fuzzy", Runs.on("DT,GR", hostile, hostile).with("figures", "svg"))
                .save(folder.resolve("out"));
        assertTrue(Checkout.list(folder).stream().allMatch(name -> name.matches("out/(figures/)?[\\w.-]+")));
        assertContains(Checkout.list(folder), "img_src_x-classes.las", "img_src_x_2-classes.las");
        assertFalse(Checkout.read(folder.resolve("out/report.html")).contains("<img"));
    }

    @Test
    void refusesCurvesThatCarryNoInformation() {
        Well flat = Runs.with(WELL, 3, Runs.curve("BS", "in", row -> 8.5));
        assertRefused(() -> Runs.run("fuzzy", Runs.on("DT,BS", flat)), "BS is constant (8.5)");
        assertRefused(() -> Runs.run("fuzzy", Runs.on("DT,GR,2*DT", WELL)), "DT, 2*DT are collinear");
        Well twoValues = Runs.with(WELL, 3, Runs.curve("FLAG", "", row -> row % 2));
        assertRefused(() -> Runs.run("fuzzy", Runs.on("FLAG", twoValues)), "too few different rows");
    }

    @Test
    void refusesTooFewRows() {
        Well few = Runs.with(WELL, 3, Runs.curve("X", "", row -> row < 5 ? row * row : Double.NaN));
        assertRefused(() -> Runs.run("fuzzy", Runs.on("DT,X", few)), "too few rows: 5", "at least 16");
        Well none = Runs.with(WELL, 3, Runs.curve("X", "", row -> Double.NaN));
        assertRefused(() -> Runs.run("fuzzy", Runs.on("DT,X", none)), "no row has a value for X");
    }

    private static List<String> warnings(Well... wells) {
        return Runs.run("kmeans", Runs.on("DT,GR", wells).with("classes", "2"))
                .summary()
                .texts("warnings");
    }

    @Test
    void warnsOfDataThatLookWrong() {
        assertEquals(List.of(), warnings(WELL, Runs.threeRocks("B", 2)));
        Curve gamma = WELL.curves().get(2);
        Well marked = Runs.with(WELL, 2, Runs.curve("GR", "gAPI", row -> row < 5 ? -3278.4 : gamma.value(row)));
        assertContains(warnings(marked), "GR is -3278.4 in 5 rows", "--null");
        Well hundredfold = Runs.with(WELL, 2, Runs.curve("GR", "gAPI", row -> gamma.value(row) / 100))
                .named("B");
        assertContains(warnings(WELL, hundredfold), "the median of GR", "in A", "in B");
        Well twice = Runs.with(WELL, 0, Runs.curve("DEPT", "m", row -> row % 200));
        assertContains(warnings(twice), "line 201", "depth turns back or repeats");
    }
}
