package org.phlegra.seismic.internal.pp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.service.Request;
import org.phlegra.seismic.internal.FieldRecord;
import org.phlegra.seismic.internal.Surveys;
import org.phlegra.seismic.internal.earth.Layer;
import org.phlegra.seismic.internal.geometry.Geometry;
import org.phlegra.testing.Checkout;

/** Picks at sea, at low fold, with a guide, and on gathers that cannot give any. */
class FieldVelocitiesTest {
    @TempDir
    Path folder;

    private final RandomGenerator random = new SplittableRandom(1);

    private Request atSea(double depth, double nearest, double delay) {
        return Request.of(FieldRecord.atSea(folder.resolve("sea.sgy"), depth, nearest, delay));
    }

    /** Every base must be a true one, within its uncertainty. */
    private static void assertPrimaries(double water, Result result) {
        assertEquals("water", Surveys.flags(result).getFirst());
        assertEquals(water, Surveys.column(result, "depth")[0], 4);
        for (Fields layer : result.summary().groups("layers")) {
            assertTrue(
                    DoubleStream.of(0, 200, 700, 1300)
                            .anyMatch(base ->
                                    Math.abs(layer.number("depth") - water - base) < layer.number("depthUncertainty")),
                    layer::toString);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.03})
    void theSeaFloorComesFirstAndItsMultiplesAreLeftOut(double delay) {
        Result result = Surveys.run("velocity", atSea(360, 262, delay));
        assertPrimaries(360, result);
        assertEquals(delay, result.summary().number("pulseDelay"), 0.004);
        assertEquals(200, Surveys.column(result, "thickness")[1], 8);
        assertEquals(1850, Surveys.column(result, "vp")[1], 50);
        assertEquals(
                delay + 4 * 360 / 1480.0,
                result.summary().groups("multiples").getFirst().number("time"),
                0.006);
    }

    @Test
    void theRadonFilterUncoversThePrimariesThatPegLegsHide() {
        Result result = Surveys.run(
                "velocity", atSea(360, 262, 0).with("demultiple", "0.49:1480,0.7:1600,1.19:1800,1.69:2000"));
        assertArrayEquals(new double[] {360, 560, 1060, 1660}, Surveys.column(result, "depth"), 30);
        assertArrayEquals(new double[] {1480, 1850, 2050, 2400}, Surveys.column(result, "vp"), 90);
    }

    @Test
    void aShallowFloorThatIsMutedIsFoundFromItsEchoes() {
        assertPrimaries(120, Surveys.run("velocity", atSea(120, 180, 0)));
    }

    @Test
    void aPickOnAMultipleOrOneThatNoRockCouldGiveIsFlagged() {
        Result result = Surveys.run("velocity", atSea(360, 262, 0).with("picks", "0.486:1480,0.973:1480,1.69:2000"));
        assertEquals(List.of("water", "multiple", "upper-layer"), Surveys.flags(result));
        Result slow = Surveys.run("velocity", atSea(360, 262, 0).with("picks", "0.486:1480,0.85:1360"));
        assertEquals(List.of("water", "not-rock"), Surveys.flags(slow));
        assertContains(Surveys.warnings(slow), "layer 2", "no rock has this Vp");
    }

    @Test
    void aWaterDepthThatTheTracesContradictEarnsAWarning() {
        assertContains(
                Surveys.warnings(Surveys.run("velocity", atSea(360, 262, 0).with("water-depth", "600"))),
                "reflects from 3",
                "600 m");
        assertPrimaries(360, Surveys.run("velocity", atSea(360, 262, 0).with("water-depth", "36")));
        FieldRecord land = FieldRecord.threeLayers();
        land.noise = 0.03;
        assertEquals(
                "unseen",
                Surveys.flags(Surveys.run(
                                "velocity",
                                Request.of(land.vertical(folder, random)).with("water-depth", "200")))
                        .getFirst());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "100"})
    void onVikingGrabenTheSeaFloorIsFirstAndNoLaterLayerIsAMultipleOrAsSlowAsWater(String cell) {
        Request request = Request.of(Checkout.referenceData("fields/gathers/viking_small.segy"));
        List<Fields> layers = Surveys.run("velocity", cell.isEmpty() ? request : request.with("cell", cell))
                .summary()
                .groups("layers");
        assertEquals("water", layers.getFirst().text("flag"));
        assertEquals(0.5, layers.getFirst().number("time"), 0.03);
        assertTrue(layers.size() > 1);
        for (Fields layer : layers.subList(1, layers.size())) {
            assertTrue(
                    layer.number("vp") > 1700
                            && layer.number("stackingVelocity") > (layer.number("time") > 0.9 ? 1700 : 1570),
                    layer::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({"8,1", "5,1", "2,40"})
    void theLeastFoldIsEnough(int fold, int gathers) {
        List<Geometry> traces = IntStream.range(0, gathers)
                .boxed()
                .flatMap(gather -> FieldRecord.cmp(100 + 10 * gather, 1100.0 / fold, fold).stream())
                .toList();
        FieldRecord record = new FieldRecord(List.of(new Layer(900, 2200)), new double[] {2}, 25, 1.6, traces);
        record.noise = 0.03;
        Path file = Surveys.edited(
                record.vertical(folder, random),
                (trace, header) -> header.with(HeaderField.CDP, 1 + Math.floorDiv(trace, fold)));
        Result result = Surveys.run("velocity", Request.of(file).with("min-fold", Integer.toString(fold)));
        assertArrayEquals(new double[] {900}, Surveys.column(result, "depth"), 15);
        assertArrayEquals(new double[] {2200}, Surveys.column(result, "vp"), 35);
    }

    @Test
    void soilThatIsSlowerThanTheScanEarnsAWarningAndGroundRollDoesNot() {
        FieldRecord record = new FieldRecord(
                List.of(new Layer(60, 800), new Layer(150, 1800), new Layer(300, 2400)),
                new double[] {2, 2, 2},
                40,
                1,
                FieldRecord.cmp(5, 8, 48));
        record.noise = 0.05;
        Request request = Request.of(record.vertical(folder, random));
        assertContains(Surveys.warnings(Surveys.run("velocity", request)), "slower than the scan", "--velocities");
        assertArrayEquals(
                new double[] {60, 210, 510},
                Surveys.column(Surveys.run("velocity", request.with("velocities", "500..4000")), "depth"),
                15);

        FieldRecord rolling = FieldRecord.threeLayers();
        rolling.noise = 0.05;
        rolling.groundRoll = 3;
        assertFalse(Surveys.warnings(Surveys.run("velocity", Request.of(rolling.vertical(folder, random))))
                .contains("slower than"));
    }

    @Test
    void aGuideChoosesBetweenTwoEventsOfOneTime() {
        FieldRecord record =
                new FieldRecord(List.of(new Layer(1200, 2400)), new double[] {2}, 25, 2, FieldRecord.cmp(50, 50, 36));
        record.noise = 0.03;
        Request request = Request.of(record.write(folder.resolve("z.sgy"), geometry -> {
            double[] samples = record.trace(geometry, false, random);
            record.model.addPulse(samples, Math.hypot(1, geometry.offset() / 1900), 2);
            return samples;
        }));
        assertArrayEquals(new double[] {1900}, Surveys.column(Surveys.run("velocity", request), "vp"), 30);
        assertArrayEquals(
                new double[] {2400},
                Surveys.column(Surveys.run("velocity", request.with("guide", "1:2500")), "vp"),
                40);
    }

    @Test
    void gathersThatAreAlreadyCorrectedAreSaidToBe() {
        FieldRecord record = FieldRecord.threeLayers();
        record.noise = 0.05;
        Path flat =
                record.write(folder.resolve("flat.sgy"), geometry -> record.trace(Geometry.atOffset(0), false, random));
        Result result = Surveys.run("velocity", Request.of(flat));
        assertEquals(List.of(), Surveys.flags(result));
        assertContains(Surveys.warnings(result), "flat.sgy", "NMO-corrected already");
        assertContains(Surveys.warnings(Surveys.run("vpvs", Surveys.withLayer(flat))), "NMO-corrected already");
    }
}
