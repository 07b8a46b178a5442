package org.phlegra.facies.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.lithology.Facies;

/** Descriptions and tops, from their files to the depths of the logs. */
class DescriptionFilesTest {
    @TempDir
    Path folder;

    private final Well well = Runs.threeRocks("A-1", 1);

    private String file(String name, String text) {
        return Checkout.write(folder.resolve(name), text).toString();
    }

    private static List<String> describedAt(Result result, int well, double... depths) {
        Descriptions core =
                result.value(ClassificationResult.class).orElseThrow().core().orElseThrow();
        Depths logged = Runs.log(result, well).features().depths();
        return Arrays.stream(depths)
                .mapToInt(
                        depth -> core.labels().get(well)[logged.sampleAt(depth).orElseThrow()])
                .mapToObj(label -> label < 0 ? "" : core.names().get(label))
                .toList();
    }

    private static Result beside(String core, Request request) {
        return Runs.run("kmeans", request.with("classes", "2").with("core", core));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DEPTH_FT", "DEPTH (ft MD)"})
    void feetAreConverted(String heading) {
        Result result = beside(file("i.csv", "FACIES," + heading + "\nupper,3445\nlower,4101\n"), Runs.on("GR", well));
        assertEquals(List.of("upper", "", "lower"), describedAt(result, 0, 1050, 1051, 1250));
    }

    @ParameterizedTest
    @ValueSource(strings = {"DEPTH_FT", "DEPTH (ft MD)"})
    void labelsInFeetAreLearnedAtTheirDepthsInMetres(String heading) {
        Random random = new Random(1);
        Well shallow = Well.of(
                "A-1",
                List.of(
                        Runs.curve("DEPT", "m", row -> 30 + row),
                        Runs.curve("GR", "gAPI", row -> (row < 90 ? 30 : 110) + 5 * random.nextGaussian()),
                        Runs.curve("DT", "us/ft", row -> (row < 90 ? 85 : 105) + random.nextGaussian())));
        String index = file("i.csv", "FACIES," + heading + "\nupper,110\nupper,150\nlower,280\nlower,320\n");
        Result result = Runs.run("facies", Runs.on("GR,DT", shallow).with("index", index));
        assertEquals("upper", Runs.className(result, 0, 40 - 30));
        assertEquals("lower", Runs.className(result, 0, 80 - 30));
    }

    @Test
    void topsAreLearnedAsIntervalsAndTheLastHoldsToTheEnd() {
        Result result = Runs.run(
                "facies",
                Runs.on("GR,DT", well)
                        .with(
                                "index",
                                file("i.csv", "WELL,FORMATION,MD\nA_1,Alder,1000\nA_1,Birch,1100\nA_1,Cedar,1200\n")));
        assertEquals(List.of("Alder", "Birch", "Birch", "Cedar"), describedAt(result, 0, 1099, 1100, 1199, 1299));
        assertEquals("Birch", Runs.className(result, 0, 150));
        assertContains(result.summary().texts("notes"), "well = WELL, formation = FORMATION, top = MD");
    }

    @Test
    void verticalDepthsAreConvertedByTheWellsCurveOrEarnAWarning() {
        String core = file("i.csv", "FACIES,Top TVD,Base TVD\nsand,1050,1100\n");
        Result flat = beside(core, Runs.on("GR", well));
        assertContains(flat.summary().texts("warnings"), "true vertical depth", "only if the well is vertical");
        Result deviated =
                beside(core, Runs.on("GR", Runs.with(well, 3, Runs.curve("TVD", "m", row -> 1000 + row / 2.0))));
        assertEquals(List.of("", "sand", "sand", ""), describedAt(deviated, 0, 1099, 1100, 1200, 1201));
        Result subsea = beside(
                file("s.csv", "Surface,TVDSS\nAlder,-1020\n"),
                Runs.on("GR", Runs.with(well, 3, Runs.curve("z_loc", "m", row -> -970 - row / 2.0))));
        assertEquals(List.of("", "Alder"), describedAt(subsea, 0, 1099, 1100));
    }

    @Test
    void topsThatAreElevationsAreRefused() {
        assertRefused(
                () -> beside(file("i.csv", "FORMATION,TOP\nAlder,-1020\nBirch,-1120\n"), Runs.on("GR", well)),
                "i.csv",
                "like elevations");
    }

    @Test
    void aColumnNeedOnlyBeInOneOfSeveralFiles() {
        String both = file("a.csv", "WELL,Kaya,TOP,BASE\nA-1,Sand,1000,1100\n")
                + Parameter.SEPARATOR
                + file("b.csv", "WELL,FACIES,TOP,BASE\nB,sand,1200,1250\n");
        Result result =
                beside(both, Runs.on("GR", well, Runs.threeRocks("B", 2)).with("column", "facies=Kaya"));
        assertEquals(List.of("Sand", ""), describedAt(result, 0, 1050, 1220));
        assertEquals(List.of("", "Sand"), describedAt(result, 1, 1050, 1220));
    }

    @Test
    void theLabelsOfACurveAreOneWhateverTheirCaseAndAWordForMissingIsNone() {
        List<String> words = IntStream.range(0, 300)
                .mapToObj(row -> row % 50 == 0
                        ? "n/a"
                        : List.of("Sand", "sand", "Shale", "SHALE", "lime", "Lime")
                                .get(row / 50))
                .toList();
        Result result = Runs.run(
                "facies",
                Runs.on("GR,DT", Runs.with(well, 3, Curve.ofText("LITH", Unit.NONE, words)))
                        .with("labels", "LITH"));
        assertEquals(
                List.of("Sand", "Shale", "lime"),
                result.value(Classification.class).orElseThrow().facies().stream()
                        .map(Facies::name)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theLasFileOfClassesHoldsTheUsersCodes(boolean named) {
        Curve codes = Runs.curve("LITH", "", row -> List.of(3, 1, 7).get(row / 100));
        Request request = Runs.on("GR,DT", Runs.with(well, 3, codes)).with("labels", "LITH");
        Runs.run(
                        "facies",
                        named
                                ? request.with("names", file("n.csv", "CODE,FACIES\n1,shale\n3,sand\n7,lime\n"))
                                : request)
                .save(folder.resolve("out"));
        Well written = Runs.SERVICE
                .read(Well.class, Request.of(folder.resolve("out/A-1-classes.las")), Progress.NONE)
                .getFirst();
        assertArrayEquals(codes.values(), written.curve("CODE").orElseThrow().values());
        assertEquals(2, written.curve("CLASS").orElseThrow().value(0));
    }

    @Test
    void aSlownessInTheWrongUnitIsToldAndOneInBracketsConverted() {
        Function<String, Result> with = unit -> Runs.run(
                "kmeans",
                Runs.on(
                                "GR,DT",
                                well,
                                Runs.with(
                                        Runs.threeRocks("C", 2),
                                        1,
                                        Runs.curve("DT", unit, row -> (60 + 30 * (row / 100)) / 0.3048)))
                        .with("classes", "3"));
        assertContains(with.apply("US/F").summary().texts("warnings"), "DT is typically 295 µs/ft");
        Result converted = with.apply("[US/M]");
        assertArrayEquals(Runs.classes(converted, 0), Runs.classes(converted, 1));
        assertEquals(List.of(), converted.summary().texts("warnings"));
    }

    @Test
    void theFramesOfAFileAreClassifiedAsOneWell() {
        List<Well> frames = IntStream.of(1, 2)
                .mapToObj(curve -> Well.of(
                                "A-1", List.of(well.index(), well.curves().get(curve)))
                        .withHeader(Map.of("FRAME", "F" + curve))
                        .from("a.dlis"))
                .toList();
        Result result = Runs.run("kmeans", Request.of().withValues(frames).with("classes", "3"));
        assertEquals(List.of("GR", "DT"), result.summary().texts("curves"));
        assertEquals(300, result.summary().integer("rows"));
    }

    @Test
    void theNlogWellsTakeTheirStratigraphyAsItIs() {
        Path nlog = Checkout.referenceData("fields/nlog");
        Result result = beside(
                nlog.resolve("L07-01-stratigraphy.csv") + Parameter.SEPARATOR + nlog.resolve("L07-04-stratigraphy.csv"),
                Request.of(nlog.resolve("7264_l0701_1971_comp.las"), nlog.resolve("7265_l0704_1973_comp.las"))
                        .with("curves", "GR"));
        assertEquals(List.of("Rupel Formation", "Lower Slochteren Member"), describedAt(result, 0, 750, 3800));
        assertEquals(List.of("Oosterhout Formation", "Limburg Groep"), describedAt(result, 1, 750, 4180));
    }

    @Test
    void volveTakesItsTopsWithoutAHeader() {
        Path volve = Checkout.referenceData("fields/volve");
        Result result = beside(
                volve.resolve("15_9_19_SR_TOPS_NPD.csv").toString(),
                Request.of(volve.resolve("15-9-19_SR_COMP.LAS")).with("curves", "GR"));
        assertEquals(
                List.of("", "UTSIRA FM", "BLODØKS FM", "HUGIN FM", "SKAGERRAK FM"),
                describedAt(result, 0, 840, 850, 4160, 4330, 4630));
    }
}
