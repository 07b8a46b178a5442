package org.phlegra.wells.internal.prepare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Registries;

class PreparationTest {

    private static Well run(double top, double base, String unit, DoubleUnaryOperator value) {
        double[] depths = IntStream.rangeClosed(0, (int) Math.round((base - top) * 10))
                .mapToDouble(row -> top + row / 10.0)
                .toArray();
        return Well.of(
                "W",
                List.of(
                        Curve.of("DEPT", Unit.METRE, depths),
                        Curve.of(
                                "X",
                                Unit.of(unit),
                                Arrays.stream(depths).map(value).toArray())));
    }

    private static Well prepare(Map<String, String> settings, Well... runs) {
        return new Preparation(settings).apply(List.of(runs), () -> {}, warning -> {});
    }

    private static double at(Well well, String curve, double depth) {
        int row = new Depths(well.index().values()).sampleAt(depth).orElseThrow();
        return well.curve(curve).orElseThrow().value(row);
    }

    @ParameterizedTest
    @CsvSource({"4, 0.5", "40, 0.9931", "1, 0"})
    void theLowPassHalvesItsWavelengthAndShiftsNothing(double wavelength, double gain) {
        Well smooth =
                prepare(Map.of("low-pass", "4"), run(0, 200, "", depth -> Math.cos(2 * Math.PI * depth / wavelength)));
        assertEquals(gain, at(smooth, "X", 80), 1e-3);
        assertEquals(0, at(smooth, "X", 80 + wavelength / 4), 1e-3);
    }

    @Test
    void filtersNeitherFillNorCrossAGap() {
        Well smooth = prepare(
                Map.of("low-pass", "10"),
                run(0, 20, "", depth -> depth < 9.95 ? 1.5 : depth < 10.05 ? Double.NaN : 7.5));
        assertArrayEquals(
                new double[] {1.5, Double.NaN, 7.5},
                DoubleStream.of(9.9, 10, 10.1)
                        .map(depth -> at(smooth, "X", depth))
                        .toArray());
    }

    @Test
    void despikingRemovesASpikeAndKeepsABed() {
        DoubleUnaryOperator clean = depth -> (depth > 29.95 && depth < 31.95 ? 80 : 20) + Math.sin(7 * depth);
        Well despiked = prepare(
                Map.of("despike", "2"),
                run(0, 50, "", depth -> Math.abs(depth - 10) < 0.01 ? 500 : clean.applyAsDouble(depth)));
        assertEquals(20, at(despiked, "X", 10), 1);
        DoubleStream.of(9.9, 29.9, 30, 31.9, 32)
                .forEach(depth -> assertEquals(clean.applyAsDouble(depth), at(despiked, "X", depth), 1e-7));
    }

    @Test
    void aResistivityIsAveragedInItsLogarithmAndCodesNotAtAll() {
        DoubleUnaryOperator alternating = depth -> Math.round(depth * 10) % 2 == 0 ? 1 : 100;
        assertEquals(
                10.5,
                at(
                        prepare(
                                Map.of("low-pass", "5"),
                                run(0, 20, "ohmm", alternating.andThen(value -> 1.05 * value))),
                        "X",
                        10),
                0.01);
        assertEquals(100, at(prepare(Map.of("low-pass", "5", "step", "0.3"), run(0, 20, "", alternating)), "X", 0.9));
    }

    @Test
    void resamplingInterpolatesAndDoesNotAlias() {
        Well fine = prepare(Map.of("step", "0.04", "top", "1", "base", "2"), run(0, 10, "", depth -> 3 * depth));
        assertEquals(26, fine.size());
        assertEquals(3.12, at(fine, "X", 1.04), 1e-9);
        Well coarse = prepare(Map.of("step", "1"), run(0, 50, "", depth -> Math.cos(2 * Math.PI * depth)));
        assertEquals(0, at(coarse, "X", 25), 0.07);
    }

    @Test
    void runsAreSplicedInTheirOverlapAndFillEachOthersGaps() {
        Well upper = run(0, 60, "us/ft", depth -> Math.abs(depth - 45) < 0.5 ? Double.NaN : 100.5);
        Well lower = Log.downwards(run(40, 100, "us/m", depth -> 200.5 / 0.3048), Unit.of("ft"));
        Well joined = prepare(Map.of(), upper, lower);
        assertEquals(1001, joined.size());
        assertArrayEquals(
                new double[] {100.5, 200.5, 100.5, 200.5},
                DoubleStream.of(42, 45, 49.9, 50.2)
                        .map(depth -> at(joined, "X", depth))
                        .toArray(),
                1e-6);
        assertEquals(100.5, at(prepare(Map.of("splice-at", "58"), upper, lower), "X", 57));
    }

    @Test
    void aRunWithinAnotherOnlyAddsItsCurves() {
        Well tool = Well.of(
                "W",
                List.of(
                        Curve.of("DEPT", Unit.METRE, 10, 11, 12),
                        Curve.of("X", Unit.NONE, 9, 9, 9),
                        Curve.of("Y", Unit.NONE, 0.5, 1.5, 2.5)));
        Well joined = prepare(Map.of(), tool, run(0, 20, "", depth -> 1.5));
        assertEquals(1.5, at(joined, "X", 11));
        assertEquals(1, at(joined, "Y", 10.5), 1e-9);
        assertEquals(Double.NaN, at(joined, "Y", 13));
    }

    @Test
    void aRepeatSectionGivesItsBiasAndItsDepthShift() {
        DoubleUnaryOperator log = depth -> 50 + 10 * Math.sin(depth) + 5 * Math.sin(2.7 * depth);
        Well main = run(0, 100, "", log);
        RepeatSection.Agreement biased = RepeatSection.of(
                        List.of(run(30, 60, "", log.andThen(value -> value + 2)), main))
                .getFirst()
                .agreements()
                .getFirst();
        assertArrayEquals(
                new double[] {301, 2, 2, 1, 0},
                new double[] {biased.samples(), biased.bias(), biased.rms(), biased.correlation(), biased.shift()},
                1e-9);
        Well shallow = run(30, 60, "", depth -> log.applyAsDouble(depth + 0.4));
        assertEquals(
                0.4,
                RepeatSection.of(List.of(main, shallow))
                        .getFirst()
                        .agreements()
                        .getFirst()
                        .shift(),
                1e-9);
    }

    @Test
    void theCommandWritesLasThatHoldsThePreparedWell(@TempDir Path folder) {
        Request request = Request.of()
                .withValues(List.of(run(0, 60, "", Math::sin), run(40, 100, "", Math::sin)))
                .with("top", "10");
        AlgorithmService service = new RegistryService(Registries.of("io", "wells"));
        service.run("prepare", request, Progress.NONE).save(folder);
        Well read = service.read(Well.class, Request.of(folder.resolve("W-prepared.las")), Progress.NONE)
                .getFirst();
        assertEquals(901, read.size());
        assertEquals(Math.sin(70), at(read, "X", 70), 1e-9);
        assertContains(Checkout.read(folder.resolve("report.html")), "Main run", "Best shift of repeat (m)");
    }

    @Test
    void theTableOfARepeatSaysWhichWayItIsOffAndHowWellItWouldFit() {
        List<String> cells = RepeatSection.of(
                        List.of(run(0, 100, "", Math::sin), run(40, 60, "", depth -> Math.sin(depth - 0.5))))
                .getFirst()
                .table()
                .rows()
                .getFirst()
                .cells();
        assertEquals(List.of("0.50 up", "1.000"), cells.subList(6, 8));
    }

    @Test
    void refusesWhatLeavesNothingOrTooMuch() {
        Well well = run(0, 10, "", Math::sin);
        assertRefused(() -> prepare(Map.of("top", "20"), well), "no row is left", "0 to 10");
        assertRefused(
                () -> prepare(Map.of("step", "0.000001"), run(0, 100, "", Math::sin)), "more than 20,000,000 rows");
        assertRefused(() -> prepare(Map.of("low-pass", "2", "filtered", "GR"), well), "no curve GR");
        assertRefused(
                () -> prepare(Map.of(), run(0, 10, "m", Math::sin), run(5, 20, "us/ft", Math::sin)),
                "cannot be converted");
    }
}
