package org.phlegra.seismic.internal.ps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Lists;
import org.phlegra.seismic.internal.FieldRecord;
import org.phlegra.seismic.internal.Surveys;
import org.phlegra.seismic.internal.earth.Layer;
import org.phlegra.seismic.internal.earth.Peak;
import org.phlegra.seismic.internal.gather.Seismogram;
import org.phlegra.seismic.internal.geometry.Geometry;
import org.phlegra.testing.Checkout;

/** Ratios from records with brighter neighbours, ground roll, multiples, statics and dip. */
class FieldRatiosTest {
    private static final double[] THREE = {3, 2.2, 1.8};

    @TempDir
    Path folder;

    private final RandomGenerator random = new SplittableRandom(1);

    private static void assertRatios(double[] expected, double tolerance, Result result) {
        assertEquals(Collections.nCopies(expected.length, "none"), Surveys.flags(result));
        assertArrayEquals(expected, Surveys.column(result, "intervalVpVs"), tolerance);
    }

    private static FieldRecord brighterBelow() {
        FieldRecord record = new FieldRecord(
                List.of(new Layer(800, 2200), new Layer(200, 2600)),
                new double[] {2, 2},
                15,
                2,
                FieldRecord.cmp(25, 25, 32));
        record.strengths = new double[] {1, 4};
        record.noise = 0.03;
        return record;
    }

    @Test
    void aBrighterConversionBelowGoesToItsOwnLayer() {
        Request request = brighterBelow().radial(folder, random);
        assertRatios(new double[] {2, 2}, 0.05, Surveys.run("vpvs", request));
        Checkout.write(folder.resolve("layers.csv"), "THICKNESS,VP\n800,2200\n");
        Fields alone = Surveys.run("vpvs", request).summary().groups("layers").getFirst();
        assertTrue(
                !alone.text("flag").equals("none") || Math.abs(alone.number("intervalVpVs") - 2) < 0.05,
                alone::toString);
    }

    @Test
    void oneEventDoesNotServeTwoLayers() {
        FieldRecord record = brighterBelow();
        record.strengths[0] = 0;
        Result result = Surveys.run("vpvs", record.radial(folder, random));
        assertFalse(Surveys.flags(result).contains("none"));
        assertEquals(2, Surveys.column(result, "averageVpVs")[1], 0.05);
    }

    @Test
    void aLayerBelowTwoKnownConversionsIsSoundWhateverLiesAboveThem() {
        FieldRecord record = FieldRecord.threeLayers();
        record.strengths[0] = 0;
        record.noise = 0.05;
        Result result = Surveys.run("vpvs", record.radial(folder, random));
        assertEquals(List.of("upper-layer", "none"), Surveys.flags(result).subList(1, 3));
        assertEquals(1.8, Surveys.column(result, "intervalVpVs")[2], 0.08);
    }

    @Test
    void withEveryFaultARatioIsRightOrFlaggedAndTheAdvisedProcessingGivesAll() {
        FieldRecord record = FieldRecord.threeLayers();
        record.noise = 0.1;
        record.groundRoll = 30;
        record.leakage = 1;
        record.multiples = 0.4;
        record.statics = 0.008;
        Request request = record.radial(folder, random).with("band", "15,50");
        List<Fields> layers = Surveys.run("vpvs", request).summary().groups("layers");
        IntStream.range(0, 3)
                .filter(i -> layers.get(i).text("flag").equals("none"))
                .forEach(i -> assertEquals(
                        THREE[i],
                        layers.get(i).number("intervalVpVs"),
                        layers.get(i).number("uncertainty")));
        assertRatios(
                THREE,
                0.1,
                Surveys.run("vpvs", request.with("ground-roll", "600").with("statics", "true")));
    }

    @Test
    void staticsOfTwentyMillisecondsFlagEveryLayerUntilTheyAreRemoved() {
        FieldRecord record = FieldRecord.threeLayers();
        record.noise = 0.08;
        record.statics = 0.02;
        Request request = record.radial(folder, random);
        assertFalse(Surveys.flags(Surveys.run("vpvs", request)).contains("none"));
        assertRatios(THREE, 0.1, Surveys.run("vpvs", request.with("statics", "true")));
        Result picked = Surveys.run(
                "vpvs",
                Request.of(folder.resolve("radial.sgy"))
                        .with("vertical", record.vertical(folder, random).toString())
                        .with("statics", "true"));
        assertRatios(THREE, 0.12, picked);
        picked.save(folder.resolve("out"));
        assertContains(
                Checkout.read(folder.resolve("out/report.html")),
                "Before statics",
                "trace-by-trace residual statics",
                "PS, registered to PP time",
                "Hertz-Mindlin",
                "As used");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threeHundredGathersOfNoiseAreFlagged(boolean statics) {
        FieldRecord record = new FieldRecord(
                List.of(new Layer(400, 1900)),
                new double[] {2},
                20,
                1.6,
                Collections.nCopies(300, FieldRecord.cmp(50, 50, 16)).stream()
                        .flatMap(List::stream)
                        .toList());
        record.strengths[0] = 0;
        record.noise = 1;
        record.radial(folder, random);
        Path numbered = Surveys.edited(
                folder.resolve("radial.sgy"),
                (trace, header) -> header.with(HeaderField.CDP, 1 + Math.floorDiv(trace, 16)));
        Result result = Surveys.run(
                "vpvs",
                Request.of(numbered)
                        .with("layers", folder.resolve("layers.csv").toString())
                        .with("statics", Boolean.toString(statics)));
        assertNotEquals(List.of("none"), Surveys.flags(result));
        assertContains(Surveys.warnings(result), "do not rely on its ratio");
    }

    @Test
    void aMeanOfAsFewGathersAsNoiseWouldPassIsFlagged() {
        IntFunction<VpVsEstimate.Flag> ofSoMany = sound -> VpVsEstimate.mean(Lists.joined(
                        Collections.nCopies(sound, new VpVsEstimate(2, 0.2, VpVsEstimate.Flag.NONE)),
                        Collections.nCopies(300 - sound, new VpVsEstimate(3, 0.2, VpVsEstimate.Flag.UNCLEAR))))
                .flag();
        assertEquals(VpVsEstimate.Flag.FEW_GATHERS, ofSoMany.apply(2));
        assertEquals(VpVsEstimate.Flag.NONE, ofSoMany.apply(20));
    }

    /** The layer thickens by 8 m from each gather to the next, and is then thrown down by 200 m. */
    @Test
    void aReflectorIsFollowedDownASlopeAndLostAtAFault() {
        IntFunction<FieldRecord> gather = cdp -> {
            FieldRecord record = new FieldRecord(
                    List.of(new Layer(300 + 8 * cdp + (cdp < 24 ? 0 : 200), 1800)),
                    new double[] {3},
                    25,
                    2,
                    FieldRecord.cmp(40, 40, 20));
            record.noise = 0.05;
            return record;
        };
        List<Geometry> traces = Collections.nCopies(28, gather.apply(0).traces).stream()
                .flatMap(List::stream)
                .toList();
        List<Path> files = Stream.of(true, false)
                .map(radial -> {
                    AtomicInteger trace = new AtomicInteger();
                    Path file = folder.resolve(radial + ".sgy");
                    Staging.replace(
                            file,
                            gather.apply(0)
                                    .model
                                    .segy(
                                            "",
                                            1,
                                            traces,
                                            one -> gather.apply(trace.getAndIncrement() / 20)
                                                    .trace(one, radial, random))::writeTo);
                    return Surveys.edited(
                            file, (at, header) -> header.with(HeaderField.CDP, 1 + Math.floorDiv(at, 20)));
                })
                .toList();
        Result result = Surveys.run(
                "vpvs",
                Request.of(files.getFirst()).with("vertical", files.getLast().toString()));
        List<Fields> layers = result.summary().groups("gathers").stream()
                .map(one -> one.groups("layers").getFirst())
                .toList();
        assertEquals(
                Collections.nCopies(24, "none"),
                layers.stream().limit(24).map(layer -> layer.text("flag")).toList());
        layers.subList(0, 24).forEach(layer -> assertEquals(3, layer.number("intervalVpVs"), 0.1));
        layers.subList(24, 28).forEach(layer -> assertNotEquals("none", layer.text("flag")));
        assertContains(Surveys.warnings(result), "followed into 4 of 28 gathers");
    }

    @Test
    void aDipIsNotTakenForAReversal() {
        FieldRecord record = new FieldRecord(
                List.of(new Layer(800, 2200)), new double[] {2.2}, 20, 2, FieldRecord.cmp(-1175, 50, 48));
        record.dipDegrees = 3;
        record.noise = 0.1;
        Result result = Surveys.run("vpvs", record.radial(folder, random));
        assertRatios(new double[] {2.2}, 0.03, result);
        assertFalse(result.summary().groups("gathers").getFirst().flag("flipped"));
    }

    @Test
    void layersThatTheMoveoutContradictsAreFlagged() {
        Request request = brighterBelow().radial(folder, random);
        Checkout.write(folder.resolve("layers.csv"), "THICKNESS,VP\n450,1500\n");
        assertEquals(List.of("misfit"), Surveys.flags(Surveys.run("vpvs", request)));
    }

    @Test
    void theSqueezedStackHasEachConversionAtTheTimeOfItsPReflection() {
        FieldRecord record = FieldRecord.threeLayers();
        Surveys.run("vpvs", record.radial(folder, random)).save(folder.resolve("out"));
        Seismogram stack = Surveys.traces(folder.resolve("out/ps-stack.sgy")).getFirst();
        for (int layer = 0; layer < 3; layer++) {
            double time = record.model.earth().ppTime(Geometry.atOffset(0), layer);
            int from = stack.sampling().nearest(time - 0.15);
            assertEquals(
                    time,
                    stack.sampling().time(from + Peak.highest(Arrays.copyOfRange(stack.samples(), from, from + 75))),
                    0.006);
        }
    }
}
