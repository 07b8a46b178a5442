package org.phlegra.facies.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.Runs;
import org.phlegra.figure.internal.export.SvgCanvas;
import org.phlegra.stratigraphy.internal.section.VelocitySection;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.geometry.Position;

/** The velocity section, and the true depths of units. */
class SectionTest {
    private static final double[] SLOWNESS = {130, 70, 105, 60};

    @TempDir
    Path folder;

    /** Returns a well that is logged between two depths, through four rocks with contacts at some others. */
    private static Well well(String name, int top, int base, double... contacts) {
        Random random = new Random(name.hashCode());
        double[] depths =
                IntStream.range(top, base).mapToDouble(depth -> depth + 0.5).toArray();
        DoubleToIntFunction rock = depth ->
                (int) Arrays.stream(contacts).filter(contact -> contact < depth).count();
        return Well.of(
                name,
                List.of(
                        Curve.of("DEPT", Unit.METRE, depths),
                        Curve.of(
                                "DT",
                                Unit.of("us/ft"),
                                Arrays.stream(depths)
                                        .map(depth -> SLOWNESS[rock.applyAsInt(depth)] + random.nextGaussian())
                                        .toArray()),
                        Curve.of(
                                "GR",
                                Unit.of("gAPI"),
                                Arrays.stream(depths)
                                        .map(depth -> 30 * rock.applyAsInt(depth) + 20 + random.nextGaussian())
                                        .toArray())));
    }

    private static Well withTops(Well well, Map<String, Integer> tops) {
        return well.withTops(tops.entrySet().stream()
                .map(top -> Interval.of(top.getKey(), top.getValue(), top.getValue()))
                .toList());
    }

    private static Request request(Well... wells) {
        return Runs.on("DT,GR", wells).with("classes", "4");
    }

    /** Returns some columns of each layer, to the metre. */
    private static List<String> layers(Result result, String suffix) {
        Table table = Objects.requireNonNull(result.tables().get("velocity-section"));
        return table.rows().stream()
                .map(row -> Stream.of("LEFT_TOP", "LEFT_BASE", "RIGHT_TOP", "RIGHT_BASE")
                        .map(name -> Long.toString(Math.round(Double.parseDouble(
                                row.cells().get(table.headings().indexOf(name + suffix))))))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void nothingPinchesOutWhereALogMerelyEnds() {
        Result result = Runs.run(
                "fuzzy", request(well("Long", 0, 1000, 200, 500, 800), well("Short", 330, 700, 230, 530, 830)));
        assertEquals(List.of("300 500 330 530", "500 670 530 700"), layers(result, ""));
    }

    @Test
    void aGapInALogIsLeftBlank() {
        Well gapped = Runs.blanked(well("B", 0, 1000, 200, 500, 800), "DT", row -> row >= 300 && row < 400);
        assertEquals(
                List.of("0 200 0 200", "200 300 200 300", "400 500 400 500", "500 800 500 800", "800 1000 800 1000"),
                layers(Runs.run("fuzzy", request(well("A", 0, 1000, 200, 500, 800), gapped)), ""));
    }

    @Test
    void sharedTopsGoBeforeLikeUnitsAndTheUsersTieBeforeBoth() {
        Well left = withTops(
                well("A", 0, 1000, 200, 500, 800), Map.of("HUGIN FM", 200, "Only here", 300, "No formal name", 600));
        Well right = withTops(well("B", 0, 1000, 200, 500, 800), Map.of("Hugin Formation", 350, "No formal name", 900));
        Result tied = Runs.run("fuzzy", request(left, right));
        assertTrue(
                layers(tied, "").stream().anyMatch(layer -> layer.matches("200 \\d+ 350 \\d+")),
                layers(tied, "").toString());
        assertTrue(layers(tied, "").contains("500 800 500 800"));
        Result mended = Runs.run("fuzzy", request(left, right).with("tie", "b@200=A@200"));
        assertEquals(
                List.of("0 200 0 200", "200 500 200 500", "500 800 500 800", "800 1000 800 1000"), layers(mended, ""));
        assertRefused(() -> Runs.run("fuzzy", request(left, right).with("tie", "A@100=B@300 | B@200=A@200")), "cross");
        assertContains(mended.summary().texts("warnings"), "your own tie takes the place of HUGIN FM");
        assertRefused(
                () -> Runs.run("fuzzy", request(left, right).with("tie", "A@3000=B@300")), "outside the logs of A");
        assertRefused(() -> Runs.run("fuzzy", request(left, right).with("section", "A,C")), "names the well C");
        assertContains(
                Runs.run(
                                "fuzzy",
                                request(
                                        withTops(left, Map.of("X", 100, "Y", 200, "Z", 300)),
                                        withTops(right, Map.of("X", 400, "Y", 200, "Z", 300))))
                        .summary()
                        .texts("warnings"),
                "does not tie X");
    }

    @Test
    void aDeviatedWellIsDrawnBelowSeaLevelAndItsUnitsHaveTrueThicknesses() {
        Path survey =
                Checkout.write(folder.resolve("survey.csv"), "Well,MD,Inc,Azi\nSlant,0,60,90\nSlant,2000,60,90\n");
        Request request = request(well("Slant", 0, 2000, 400, 1000, 1600), well("Upright", 0, 1000, 250, 550, 850))
                .with("survey", survey.toString());
        Result result =
                Runs.run("fuzzy", request.with("datum", "20 | Upright=70").with("depth-reference", "tvdss"));
        assertTrue(
                layers(result, "_TVDSS").contains("180 480 180 480"),
                layers(result, "_TVDSS").toString());
        assertTrue(layers(result, "").contains("400 1000 250 550"));
        result.save(folder);
        assertContains(
                Checkout.read(folder.resolve("units.csv")),
                "TOP_TVD,BASE_TVD,TOP_TVDSS,BASE_TVDSS,THICKNESS_TVD",
                "400,1000,600,",
                ",200,500,180,480,300\n",
                ",,,,,\n");
        assertContains(
                Checkout.read(folder.resolve("report.html")),
                "TVDSS (m)",
                "Top (m TVDSS)",
                "Thickness (m TVD)",
                "Upright (taken as vertical)",
                "for want of a survey: Upright");
        Runs.run("fuzzy", request).save(folder);
        assertContains(
                Checkout.read(folder.resolve("report.html")),
                "TVD (m)",
                "Top (m MD)",
                "The datum is not known for Slant, Upright");
    }

    @Test
    void namesAreWholeHoweverCloseTheWellsAre() {
        List<String> names = List.of(
                "NO 15/9-F-11 A sidetrack 2", "NO 15/9-F-11 B sidetrack 1", "NO 15/9-F-12 main bore", "Far away");
        Well[] wells = IntStream.range(0, 4)
                .mapToObj(i ->
                        new Position(i == 3 ? 9000 : 1 + 5 * i, 1).place(well(names.get(i), 0, 1000, 200, 500, 800)))
                .toArray(Well[]::new);
        VelocitySection section = Runs.run("fuzzy", request(wells).with("section", String.join(",", names.reversed())))
                .value(ClassificationResult.class)
                .orElseThrow()
                .field()
                .section()
                .orElseThrow();
        assertEquals(names.reversed(), section.wells());
        assertContains(
                SvgCanvas.render(section.figure()),
                Stream.concat(names.stream(), Stream.of("not to scale")).toArray(String[]::new));
    }

    /** The tuff of the Balder Formation is one sheet of ash, and the labels say where each well meets it. */
    @Test
    void theTuffOfTheTrollWellsIsTiedAndNoLayerDipsSteeply() {
        Path[] files = Stream.of(
                        "wells/force2020/31_2-9",
                        "wells/force2020/31_2-1",
                        "fields/force2020-ragged/31_3-1",
                        "wells/force2020/31_6-8")
                .map(name -> Checkout.referenceData(name + ".las"))
                .toArray(Path[]::new);
        Result result = Runs.run(
                "facies",
                Request.of(files).with(Map.of("labels", "FORCE_2020_LITHOFACIES_LITHOLOGY", "bad-hole", "true")));
        List<double[]> layers = layers(result, "_TVDSS").stream()
                .map(layer -> Stream.of(layer.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertEquals(
                List.of("31/2-9", "31/2-1", "31/3-1", "31/6-8"),
                result.value(ClassificationResult.class)
                        .orElseThrow()
                        .field()
                        .section()
                        .orElseThrow()
                        .wells());
        for (int[] tuff : new int[][] {{1315, 1170}, {1170, 960}, {960, 1020}}) {
            assertTrue(
                    layers.stream()
                            .anyMatch(layer -> layer[0] - 40 <= tuff[0]
                                    && tuff[0] <= layer[1] + 40
                                    && layer[2] - 40 <= tuff[1]
                                    && tuff[1] <= layer[3] + 40
                                    && layer[1] - layer[0] < 150),
                    Arrays.toString(tuff));
        }
        assertTrue(layers.stream().allMatch(layer -> Math.abs(layer[0] - layer[2]) < 300));
    }

    @Test
    void wellsInFeetAndMetresSayTheirUnitInEachTable() {
        Well metres = well("B", 100, 400, 180, 260, 330);
        Well feet = metres.withCurves(Lists.replaced(
                        metres.curves(),
                        0,
                        Curve.of("DEPT", Unit.of("ft"), metres.index().values())))
                .named("F");
        Runs.SERVICE.run("fuzzy", request(metres, feet), Progress.NONE).save(folder.resolve("mixed"));
        Runs.SERVICE.run("fuzzy", request(metres), Progress.NONE).save(folder.resolve("alike"));
        for (String table : List.of("classes.csv", "units.csv", "beds.csv")) {
            assertContains(Checkout.read(folder.resolve("mixed/" + table)), ",DEPTH_UNIT\nB,", ",m\nF,", ",ft\n");
            assertFalse(Checkout.read(folder.resolve("alike/" + table)).contains("DEPTH_UNIT"));
        }
    }

    @Test
    void aSlownessThatNoRockHasEarnsAWarning() {
        Well well = well("B", 100, 400, 180, 260, 330);
        double[] sonic = well.curves().get(1).values();
        Arrays.fill(sonic, 5, 9, -1);
        Well faulty = well.withCurves(Lists.replaced(well.curves(), 1, Curve.of("DT", Unit.of("us/ft"), sonic)));
        assertContains(
                Runs.SERVICE
                        .run("fuzzy", request(faulty), Progress.NONE)
                        .summary()
                        .texts("warnings"),
                "DT is -1 in 4 rows, which no rock can be");
    }
}
