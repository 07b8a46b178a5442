package org.phlegra.facies.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.stratigraphy.internal.unit.Bed;
import org.phlegra.stratigraphy.internal.unit.LogUnit;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.stratigraphy.internal.unit.UnitColumn;
import org.phlegra.stratigraphy.internal.unit.UnitKind;
import org.phlegra.stratigraphy.internal.unit.UnitVelocity;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.lithology.DescribedDepths;
import org.phlegra.wells.internal.prepare.Log;
import org.phlegra.wells.internal.synthetic.Rock;
import org.phlegra.wells.internal.synthetic.SimulatedWell;

class LogUnitsTest {
    private static final Rock TUFF = Rock.of("Tuff", 147, 6, 150, 12, 9, 2, 1.4, 0.08);
    private static final Rock TUFFITE = Rock.of("Tuffite", 105, 6, 175, 12, 2, 0.5, 1.15, 0.08);
    private static final Rock LAVA = Rock.of("Lava", 69, 4, 260, 15, 20, 5, 1.4, 0.08);

    private static LogUnits units(Request request) {
        return Runs.run("fuzzy", request)
                .value(ClassificationResult.class)
                .orElseThrow()
                .units();
    }

    private static List<String> kinds(List<LogUnit> units) {
        return units.stream().map(unit -> unit.entry().kind().word()).toList();
    }

    private static void assertPlantedUnits(List<LogUnit> units, double scale) {
        assertEquals(List.of("homogeneous", "transition", "homogeneous", "interbedded", "homogeneous"), kinds(units));
        assertArrayEquals(
                new double[] {200, 400, 480, 700, 820},
                units.stream().mapToDouble(unit -> scale * unit.entry().top()).toArray(),
                5);
    }

    /** Its interbeds begin with lava and end with tuffite, so that both limits are contacts. */
    private static SimulatedWell planted(long seed, double bed) {
        SimulatedWell well = new SimulatedWell("P", 200, seed)
                .bed(TUFF, 400)
                .transition(TUFF, TUFFITE, 480)
                .bed(TUFFITE, 700);
        well.interbedded(List.of(LAVA, TUFFITE), new double[] {bed, bed}, 815 - bed / 2);
        return well.bed(LAVA, 815).bed(TUFFITE, 820).bed(LAVA, 1100);
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "2, 6", "3, 6", "4, 10", "5, 10", "6, 2"})
    void tellsATransitionFromInterbedsAndPlacesBothWithinFiveMetres(long seed, double bed) {
        Request request = Runs.on(Runs.PAPER_CURVES, planted(seed, bed).log()).with("classes", "3");
        assertPlantedUnits(units(request).byWell().getFirst(), 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void faciesFindsTheTransitionBetweenTwoDescribedRocks(long seed) {
        DescribedDepths described = new DescribedDepths(Map.of(
                "P",
                List.of(
                        Interval.of("Tuff", 250, 260),
                        Interval.of("Tuff", 350, 360),
                        Interval.of("Tuffite", 520, 530),
                        Interval.of("Tuffite", 650, 660),
                        Interval.of("Lava", 900, 910),
                        Interval.of("Lava", 1050, 1060))));
        Request request = Request.of()
                .withValues(List.of(planted(seed, 6).log(), described))
                .with("curves", Runs.PAPER_CURVES);
        assertPlantedUnits(
                Runs.run("facies", request)
                        .value(ClassificationResult.class)
                        .orElseThrow()
                        .units()
                        .byWell()
                        .getFirst(),
                1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void doubtAloneIsNoTransition(long seed) {
        Random random = new Random(seed);
        // The middle rock lies halfway between the two classes, and has sharp contacts with both.
        Well well = Well.of(
                "D",
                List.of(
                        Runs.curve("DEPT", "m", row -> row),
                        Runs.curve(
                                "GR",
                                "gAPI",
                                row -> (row < 130 ? 40 : row < 170 ? 80 : 120) + 5 * random.nextGaussian())));
        ClassificationResult outcome = Runs.run(
                        "fuzzy", Runs.on("GR", well).with("classes", "2").with("fuzziness", "2"))
                .value(ClassificationResult.class)
                .orElseThrow();
        assertTrue(Arrays.stream(outcome.classification().logs().getFirst().confusion(), 130, 170)
                        .average()
                        .orElseThrow()
                > 0.6);
        assertFalse(kinds(outcome.units().byWell().getFirst()).contains("transition"));
    }

    @Test
    void aVelocityIsMeasuredInItsOwnUnitAndClassesStandInWhereTheSonicIsMissing(@TempDir Path folder) {
        Well deep = Runs.blanked(steps("Deep", "us/ft", slowness -> 0.8 * slowness), "SONIC", row -> row < 60);
        Well unlogged = Runs.blanked(steps("Unlogged", "us/ft", slowness -> slowness), "SONIC", row -> true);
        Result result = Runs.run(
                "fuzzy",
                Runs.on("GR", steps("Shallow", "us/ft", slowness -> slowness), deep, unlogged)
                        .with("classes", "2")
                        .with("slowness", "SONIC"));
        List<UnitVelocity> tops = result.value(ClassificationResult.class).orElseThrow().units().byWell().stream()
                .map(units -> units.getFirst().velocities())
                .toList();
        double pooled = 304_800 / (147 * (150 + 0.8 * 90) / 240);
        assertArrayEquals(
                new double[] {304_800 / 147.0, 304_800 / (0.8 * 147), pooled},
                tops.stream().mapToDouble(UnitVelocity::value).toArray(),
                1e-6);
        assertArrayEquals(
                new double[] {pooled, pooled, pooled},
                tops.stream().mapToDouble(UnitVelocity::ofClasses).toArray(),
                1e-6);
        assertArrayEquals(
                new double[] {1, 0.4, 0},
                tops.stream().mapToDouble(UnitVelocity::sonicShare).toArray(),
                1e-9);
        result.save(folder);
        assertContains(result.lines(), "only guessed from the same classes at other depths: 3 log units");
        assertContains(
                Checkout.read(folder.resolve("units.csv")),
                "SHARE_2,CLASS_VELOCITY,SONIC_COVER",
                ",2073.5,",
                ",2241.6,1");
    }

    @Test
    void findsTheSameUnitsInAWellInFeetLoggedUpwards() {
        Well metric = planted(1, 6).log();
        int[] upwards = IntStream.range(0, metric.size())
                .map(row -> metric.size() - 1 - row)
                .toArray();
        Well inFeet = Log.downwards(metric, Unit.of("ft"));
        Well well = Well.of(
                "P",
                inFeet.curves().stream().map(curve -> curve.select(upwards)).toList());
        assertPlantedUnits(
                units(Runs.on(Runs.PAPER_CURVES, well).with("classes", "3"))
                        .byWell()
                        .getFirst(),
                0.3048);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aTransitionFromAllOfOneRockToAllOfAnotherIsFoundWhole(long seed) {
        Random random = new Random(seed);
        IntToDoubleFunction share = row -> Math.clamp((row * 0.25 - 250) / 80, 0, 1);
        Function<IntToDoubleFunction, double[]> log =
                value -> IntStream.range(0, 2400).mapToDouble(value).toArray();
        Well well = Well.of(
                "R",
                List.of(
                        Curve.of("DEPT", Unit.METRE, log.apply(row -> row * 0.25)),
                        Curve.of(
                                "DT",
                                Unit.of("us/ft"),
                                log.apply(row -> 140 - 50 * share.applyAsDouble(row) + 3 * random.nextGaussian())),
                        Curve.of(
                                "GR",
                                Unit.NONE,
                                log.apply(row -> 40 + 80 * share.applyAsDouble(row) + 5 * random.nextGaussian()))));
        List<LogUnit> units =
                units(Runs.on("DT,GR", well).with("classes", "2")).byWell().getFirst();
        assertEquals(List.of("homogeneous", "transition", "homogeneous"), kinds(units));
        assertEquals(250, units.get(1).entry().top(), 5);
        assertEquals(330, units.get(1).entry().base(), 5);
    }

    @Test
    void measuresTheBedsOfAnInterbeddedUnit() {
        SimulatedWell simulation = planted(2, 10);
        LogUnit unit = units(Runs.on(Runs.PAPER_CURVES, simulation.log()).with("classes", "3"))
                .byWell()
                .getFirst()
                .get(3);
        double[] planted = simulation.lithology().stream()
                .filter(bed -> bed.top() >= 700)
                .limit(8)
                .mapToDouble(Interval::thickness)
                .toArray();
        // Each contact is placed to within a sample.
        assertArrayEquals(
                planted,
                unit.beds().stream().limit(8).mapToDouble(Bed::thickness).toArray(),
                0.31);
    }

    /** Returns 100 m at 147 µs/ft, 100 m of 5 m beds of that and 70 µs/ft, and 100 m at 70 µs/ft. */
    private static Well steps(String name, String unit, DoubleUnaryOperator fromSlowness) {
        IntPredicate slow = row -> row < 100 || row < 200 && row / 5 % 2 != 0;
        return Well.of(
                name,
                List.of(
                        Runs.curve("DEPT", "m", row -> row),
                        Runs.curve("SONIC", unit, row -> fromSlowness.applyAsDouble(slow.test(row) ? 147 : 70)),
                        Runs.curve("GR", "", row -> (slow.test(row) ? 100 : 30) + row % 3)));
    }

    @Test
    void aUnitAt147MicrosecondsPerFootGives2073MetresPerSecond() {
        List<Well> wells = List.of(
                steps("A", "US/F", slowness -> slowness),
                steps("A", "us/m", slowness -> slowness / 0.3048),
                steps("A", "km/s", slowness -> 304.8 / slowness));
        for (Well well : wells) {
            List<LogUnit> units =
                    units(Runs.on("GR", well).with("classes", "2")).byWell().getFirst();
            assertEquals(List.of("homogeneous", "interbedded", "homogeneous"), kinds(units));
            assertEquals(2073, units.getFirst().velocity(), 0.5);
            assertEquals(304_800 / ((147 + 70) / 2.0), units.get(1).velocity(), 1e-6);
        }
    }

    @Test
    void aSonicWithoutAUnitGivesNoVelocityAndSaysWhy() {
        Result result = Runs.run(
                "fuzzy", Runs.on("GR", steps("A", "", slowness -> slowness)).with("classes", "2"));
        assertEquals(Double.NaN, result.summary().groups("units").getFirst().number("velocity"));
        assertContains(result.summary().texts("warnings"), "SONIC has no unit of slowness");
    }

    @Test
    void theSectionJoinsLikeUnitsAndWedgesOutTheRest(@TempDir Path folder) {
        Well east = new SimulatedWell("East", 0, 1)
                .bed(TUFF, 200)
                .bed(LAVA, 300)
                .bed(TUFFITE, 600)
                .log();
        Well west =
                new SimulatedWell("West", 0, 2).bed(TUFF, 350).bed(TUFFITE, 600).log();
        Path positions = Checkout.write(folder.resolve("xy.csv"), "Well,X (km),Y (km)\neast,0.3,0.4\nWEST,0,0\n");
        Request request =
                Runs.on(Runs.PAPER_CURVES, east, west).with("classes", "3").with("positions", positions.toString());
        Runs.run("fuzzy", request).save(folder);
        List<String[]> layers = Checkout.read(folder.resolve("velocity-section.csv"))
                .lines()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        double[][] expected = {{0, 350, 0, 200}, {350, 350, 200, 300}, {350, 600, 300, 600}};
        assertEquals(expected.length, layers.size());
        for (int i = 0; i < expected.length; i++) {
            String[] cells = layers.get(i);
            assertEquals(List.of("West", "0", "East", "500"), List.of(cells[0], cells[1], cells[5], cells[6]));
            assertArrayEquals(
                    expected[i],
                    IntStream.of(2, 3, 7, 8)
                            .mapToDouble(at -> Double.parseDouble(cells[at]))
                            .toArray(),
                    1);
        }
        assertContains(
                Checkout.read(folder.resolve("report.html")), "Velocity section", "Distance along the section (m)");
    }

    @Test
    void editsKeepTheColumnWhole() {
        UnitColumn column = new UnitColumn(List.of(
                new UnitColumn.Entry(0, 10, UnitKind.HOMOGENEOUS), new UnitColumn.Entry(10, 40, UnitKind.TRANSITION)));
        assertEquals(25, column.withTop(1, 25).entries().getFirst().base());
        assertEquals(column, column.splitAt(35).joinedToAbove(2));
        assertEquals(
                List.of(new UnitColumn.Entry(0, 40, UnitKind.TRANSITION)),
                column.joinedToAbove(1).entries());
        assertRefused(() -> column.withTop(1, 40), "above 40 and below 0");
        assertRefused(() -> column.splitAt(10), "not inside a unit");
    }
}
