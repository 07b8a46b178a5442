package org.phlegra.wells.internal.kohonen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.cluster.internal.NodeGrid;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.Runs;
import org.phlegra.wells.internal.analysis.Outcome;
import org.phlegra.wells.internal.classes.Classification;
import org.phlegra.wells.internal.classes.Facies;
import org.phlegra.wells.internal.example.MarcouleExample;
import org.phlegra.wells.internal.project.MapIndexing;
import org.phlegra.wells.internal.project.ProjectRunner;
import org.phlegra.wells.internal.project.WellProject;

class KohonenClassifierTest {
    @TempDir
    Path folder;

    private Request paper() {
        return new MarcouleExample().create(folder).getFirst().request();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "rule=online",
                "rule=online neighbourhood=mexican-hat",
                "lattice=hexagonal",
                "grid=6x6x6",
                "grid=150",
                "components=4"
            })
    void thePapersWellIsRecognisedFromItsTableOne(String options) {
        Request request = paper();
        for (String option : options.isEmpty() ? List.<String>of() : List.of(options.split(" "))) {
            request = request.with(option.split("=")[0], option.split("=")[1]);
        }
        Fields summary = Runs.run("kohonen", request).summary();
        Fields scores = summary.group("validation");
        assertEquals(5587, summary.integer("samples"));
        assertEquals(8, summary.integer("classes"));
        assertEquals(0.036, 1 - scores.number("samples") / 5587, 0.002);
        assertTrue(scores.number("accuracy") >= 0.9, "accuracy " + scores.number("accuracy"));
    }

    @Test
    void theReportShowsTheMapWithThePapersCodes() {
        Runs.run("kohonen", paper()).save(folder.resolve("out"));
        assertContains(
                Checkout.read(folder.resolve("out/report.html")),
                "Sammon projection",
                "U-matrix",
                "Hits",
                "Claystone (A)",
                "topographic error");
    }

    @Test
    void aNodeBetweenTwoFaciesHasSomeOfEach() {
        NodeIndex index =
                NodeIndex.of(new LinkedHashMap<>()).paint(Set.of(0), "Sand").paint(Set.of(4), "Shale");
        NodeGrid line = new NodeGrid(5, 1, 1, false);
        assertArrayEquals(
                new double[] {1, 0.75, 0.5, 0.25, 0},
                index.memberships(line, new double[][] {{0}, {1}, {2}, {3}, {4}})[0],
                1e-4);
        assertArrayEquals(
                new double[] {1, 1, 1, 1, 0},
                index.memberships(line, new double[][] {{0}, {1}, {2}, {3}, {40}})[0],
                1e-3);
    }

    @Test
    void withoutLabelsTheNodesAreGroupedAndTheirReadingsAreInTheCurvesUnits() {
        Result result = Runs.run(
                "kohonen",
                Runs.on("DT,GR", Runs.threeRocks("A", 1))
                        .with("grid", "4x4")
                        .with("groups", "3")
                        .with("whiten", "true"));
        int[] classes = Runs.classes(result, 0);
        assertEquals(3, Arrays.stream(classes).distinct().count());
        assertArrayEquals(
                IntStream.range(0, 300).map(row -> classes[row / 100 * 100]).toArray(), classes);
        MapSheet sheet = result.value(Outcome.class).orElseThrow().map().orElseThrow();
        assertArrayEquals(
                new double[] {90, 120},
                sheet.model().readings()[sheet.nodeOfRow().getFirst()[150]],
                5);
    }

    @Test
    void refusesWhatCannotBeTrained() {
        Request request = Runs.on("DT,GR", Runs.threeRocks("A", 1));
        assertRefused(() -> Runs.run("kohonen", request.with("grid", "20x20")), "400 nodes", "--grid");
        assertRefused(() -> Runs.run("kohonen", request.with("grid", "2x2x2x2")), "2x2x2x2", "15x15");
        assertRefused(() -> Runs.run("kohonen", request.with("neighbourhood", "mexican-hat")), "--rule online");
    }

    @Test
    void paintOutlivesSavingAndRepeating() {
        MarcouleExample example = new MarcouleExample();
        example.create(folder);
        Path file = example.createProject(folder, Runs.SERVICE, Progress.NONE);
        ProjectRunner runner = new ProjectRunner(file, Runs.SERVICE, 2);
        WellProject project = WellProject.read(file);
        MapSheet sheet = runner.load(project, Progress.NONE)
                .outcome()
                .orElseThrow()
                .map()
                .orElseThrow();
        int node = sheet.nodeOfRow().getFirst()[4000];
        ProjectFile.save(
                file, MapIndexing.paint(project, sheet, Set.of(node), "Tuff").toFields());
        WellProject saved = WellProject.read(file);
        Classification again = runner.repeat(saved, saved.active().orElseThrow(), Progress.NONE)
                .value(Classification.class)
                .orElseThrow();
        assertEquals(
                "Tuff",
                again.facies().get(again.logs().getFirst().classes()[4000]).name());
        assertEquals(9, again.facies().stream().map(Facies::colour).distinct().count());
    }
}
