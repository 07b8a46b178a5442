package org.phlegra.wells.internal.prepare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Registries;

/** The runs of a well, from their files through {@code prepare} to the file that it writes. */
class MergingTest {
    private static final AlgorithmService SERVICE = new RegistryService(Registries.of("io", "wells"));

    @TempDir
    Path folder;

    private int files;
    private List<String> warnings = List.of();

    /** Writes a run of one curve. Its header may go on with more items and sections. */
    private Path run(String header, String curve, double top, double base, double step, DoubleUnaryOperator value) {
        return las(
                header,
                curve,
                IntStream.rangeClosed(0, (int) Math.round((base - top) / step))
                        .mapToDouble(row -> Decimals.round(top + row * step, 4))
                        .mapToObj(depth -> depth + " " + value.applyAsDouble(depth))
                        .collect(Collectors.joining("\n")));
    }

    private Path las(String header, String curve, String rows) {
        return Checkout.write(
                folder.resolve("run" + ++files + ".las"),
                "~V\nVERS. 2.0 :\n~W\nNULL. -999.25 :\nWELL. A-1 :\n" + header + "\n~C\nDEPT.M :\n" + curve + " :\n~A\n"
                        + rows + "\n");
    }

    private List<Well> prepare(Request request) {
        Result result = SERVICE.run("prepare", request, Progress.NONE);
        warnings = result.summary().texts("warnings");
        Path out = folder.resolve("out" + ++files);
        result.save(out);
        return result.fileNames().stream()
                .filter(name -> name.endsWith(".las"))
                .map(name -> SERVICE.read(Well.class, Request.of(out.resolve(name)), Progress.NONE)
                        .getFirst())
                .toList();
    }

    private Well merged(Path... runs) {
        List<Well> wells = prepare(Request.of(runs));
        assertEquals(1, wells.size());
        return wells.getFirst();
    }

    private static double at(Well well, String curve, double depth) {
        return well.curve(curve)
                .orElseThrow()
                .value(new Depths(well.index().values()).sampleAt(depth).orElseThrow());
    }

    @Test
    void theFinestStepHoldsThroughoutSoAThinBedStays() {
        Path gamma = run("", "GR.GAPI", 990, 1030, 1, depth -> depth - 900.5);
        Path density = run("", "RHOB.G/C3", 1000.1, 1019.9, 0.1, depth -> Math.abs(depth - 1010.5) < 0.25 ? 1.4 : 2.5);
        for (Well well : List.of(merged(gamma, density), merged(density, gamma))) {
            assertEquals(401, well.size());
            assertEquals(1.4, at(well, "RHOB", 1010.5));
            assertEquals(94.8, at(well, "GR", 995.3), 1e-9);
        }
    }

    @Test
    void aFinerPassOfTheSameCurveTakesOverWithinTheMainRun() {
        Well well = merged(
                run("", "RHOB.G/C3", 100, 120, 0.5, depth -> 2.5), run("", "RHOB.G/C3", 105, 110, 0.1, depth -> 2.25));
        assertEquals(
                List.of(2.5, 2.25, 2.5),
                List.of(at(well, "RHOB", 104), at(well, "RHOB", 107.3), at(well, "RHOB", 111)));
    }

    @ParameterizedTest
    @CsvSource({"FACIES., 100", "FACIES., 10", "X., 100"})
    void codesHoldDownToTheNextRow(String curve, int step) {
        DoubleUnaryOperator code = depth -> List.of(3, 1, 7).get((int) ((depth - 100) / step) % 3);
        Well well = merged(
                run("", "GR.GAPI", 100, 397.5, 2.5, depth -> depth / 7), run("", curve, 100, 400 - step, step, code));
        assertArrayEquals(
                Arrays.stream(well.index().values()).map(code).toArray(),
                well.curve(curve.replace(".", "")).orElseThrow().values());
    }

    @Test
    void aThickZoneAmongThinOnesIsNoGap() {
        Well well = merged(
                run("", "GR.GAPI", 100, 300, 0.5, depth -> depth / 7),
                las("", "ZONE.", "100 1\n102 2\n105 3\n109 4\n280 5\n283 6\n290 -999.25"));
        assertEquals(
                List.of(4.0, 5.0, Double.NaN),
                List.of(at(well, "ZONE", 279.5), at(well, "ZONE", 280), at(well, "ZONE", 295)));
    }

    @ParameterizedTest
    @CsvSource({
        "UWI. 15-001-00001 :, UWI. 15-099-00777 :, identifiers",
        "WBN. A-1 :, WBN. A-1 T2 :, wellbores",
        "X.M 1000 :;Y.M 5 :, X.M 4000 :;Y.M 5 :, 3000 m apart",
        "LATI. 58 26 24 N :;LONG. 1 52 48 E :, LATI.DEG 58.54 :;LONG.DEG 1.88 :, 11119 m apart"
    })
    void differentWellsOfOneNameAreNeverSpliced(String one, String other, String cause) {
        assertEquals(
                2,
                prepare(Request.of(
                                run(one.replace(';', '\n'), "GR.GAPI", 0, 10, 1, depth -> 50.5),
                                run(other.replace(';', '\n'), "GR.GAPI", 11, 20, 1, depth -> 50.5)))
                        .size());
        assertContains(warnings, "was not spliced", cause);
    }

    @Test
    void twoSpellingsOfOneIdentifierAreOneWell() {
        assertEquals(
                21,
                merged(
                                run("UWI. 15-001-00001 :", "GR.GAPI", 0, 10, 1, depth -> 50.5),
                                run("API. 15001000010000 :", "GR.GAPI", 11, 20, 1, depth -> 50.5))
                        .size());
    }

    @Test
    void aMissingUnitIsToldFromTheValuesWithAWarning() {
        Well well = merged(run("", "NPHI.V/V", 0, 10, 1, depth -> 0.19), run("", "NPHI.", 11, 20, 1, depth -> 38.5));
        assertEquals(0.385, at(well, "NPHI", 15), 1e-9);
        assertContains(warnings, "NPHI has no unit", "% and v/v");
    }

    @Test
    void aUnitThatTheValuesContradictIsTold() {
        merged(run("", "DT.US/F", 0, 10, 1, depth -> 55.5), run("", "DT.US/F", 11, 20, 1, depth -> 182.5));
        assertContains(warnings, "DT is typically 183, and in the other run 55.5; check their units");
        merged(run("", "DT.US/F", 0, 10, 1, depth -> 270.5));
        assertContains(warnings, "DT is typically 271 µs/ft", "may be in µs/m");
    }

    @ParameterizedTest
    @CsvSource({"RHOB.G/C3, RHOZ.G/C3", "NPHI.V/V, NEUT.V/V", "RSHA.OHMM, RSHAL.OHMM", "RXO.OHMM, RMIC.OHMM"})
    void aliasesMakeOneWholeCurve(String upper, String lower) {
        Well well = merged(run("", upper, 0, 10, 1, depth -> 0.95), run("", lower, 11, 20, 1, depth -> 0.95));
        assertEquals(List.of(21, 21), well.curves().stream().map(Curve::count).toList());
        assertContains(warnings, lower.split("\\.")[0] + " was spliced into " + upper.split("\\.")[0]);
    }

    @Test
    void aSecondToolOverTheSameDepthsIsAlsoKept() {
        Well well = merged(run("", "LLD.OHMM", 0, 10, 1, depth -> 20.5), run("", "ILD.OHMM", 0, 10, 1, depth -> 15.5));
        assertEquals(List.of(20.5, 15.5), List.of(at(well, "LLD", 5), at(well, "ILD", 5)));
    }

    @Test
    void theUserAddsAliasesInAFile() {
        Path[] runs = {run("", "RHOB.G/C3", 0, 10, 1, depth -> 2.5), run("", "Dichte.G/C3", 11, 20, 1, depth -> 2.5)};
        assertEquals(3, merged(runs).curves().size());
        try {
            System.setProperty(
                    "phlegra.aliases",
                    Checkout.write(folder.resolve("mine.txt"), "\ufeff# mine\r\nrhob = BDEN, dichte\r\n")
                            .toString());
            assertEquals(2, merged(runs).curves().size());
            System.setProperty(
                    "phlegra.aliases",
                    Checkout.write(folder.resolve("bad.txt"), "\nRHOB BDEN\n").toString());
            assertRefused(() -> merged(runs), "bad.txt, line 2", "RHOB = ");
        } finally {
            System.clearProperty("phlegra.aliases");
        }
    }

    @Test
    void theHeadersOfAllRunsAreKept() {
        Well well = merged(
                run(
                        "EKB.FT 85.0 : kelly bushing\n~Parameter\nBS.IN 12.25 : bit size\nMATR. LIME : matrix\n~Other\nTool stuck",
                        "GR.GAPI",
                        0,
                        10,
                        1,
                        depth -> 50.5),
                run(
                        "FLD. North :\n~Parameter\nBS.IN 8.5 : bit size\nMATR. LIME : matrix\n~Tops\nSt. Bees 12.5:",
                        "GR.GAPI",
                        11,
                        20,
                        1,
                        depth -> 50.5));
        assertContains(
                well.headerItems().stream()
                        .map(item -> String.join("|", item.mnemonic(), item.unit(), item.value(), item.description()))
                        .toList(),
                "EKB|FT|85.0|kelly bushing",
                "FLD||North",
                "BS|IN|12.25|bit size, MATR||LIME|matrix, BS|IN|8.5|bit size in run2.las, ||Tool stuck");
        assertEquals(List.of(Interval.of("St. Bees", 12.5, 12.5)), well.tops());
    }

    @Test
    void theFramesOfARealDlisFileMergeIntoOneWell() {
        Path file = Checkout.referenceData("wells/dlis/206_05a-_3_DWL_DWL_WIRE_258276501.DLIS");
        List<Well> frames = SERVICE.read(Well.class, Request.of(file).with("frame", "all"), Progress.NONE);
        List<Well> wells = prepare(Request.of(file).with("frame", "all"));
        assertTrue(frames.size() > 1);
        assertEquals(1, wells.size());
        frames.forEach(frame -> frame.curves().stream()
                .filter(curve -> curve.count() > 0)
                .forEach(curve -> assertTrue(
                        CurveFinder.find(wells.getFirst(), curve.mnemonic()).isPresent(), curve.mnemonic())));
    }

    @Test
    void aFinerRunWithRoundedDepthsKeepsAllItsRows() {
        Path fine = las(
                "",
                "GR.GAPI",
                IntStream.range(1, 130)
                        .mapToObj(row -> Decimals.fixed(200 + 0.1524 * row, 1) + " " + (row + 0.5))
                        .collect(Collectors.joining("\n")));
        Well well = merged(run("", "GR.GAPI", 0, 200, 0.5, depth -> 50.5), fine);
        assertEquals(
                129,
                Arrays.stream(well.index().values())
                        .filter(depth -> depth > 200.1)
                        .count());
    }

    @Test
    void anotherFieldOrAnotherDatumIsTold() {
        merged(
                run("FLD. North :", "GR.GAPI", 0, 10, 1, depth -> 50.5),
                run("FLD. South :", "GR.GAPI", 11, 20, 1, depth -> 50.5));
        assertContains(warnings, "although their FLD is North and South");
        merged(
                run("EKB.M 25 :", "GR.GAPI", 0, 10, 1, depth -> 50.5),
                run("EKB.M 45 :", "GR.GAPI", 11, 20, 1, depth -> 50.5));
        assertContains(warnings, "their EKB is 25 and 45; no depth was shifted");
    }

    @Test
    void aBearingIsNotAveragedThroughSouth() {
        Well well = merged(
                run("", "GR.GAPI", 0, 4, 0.5, depth -> 50.5),
                run("", "AZIM.DEG", 0, 4, 1, depth -> depth < 2 ? 359.1 : 1.2));
        assertEquals(359.1, at(well, "AZIM", 1.5));
    }
}
