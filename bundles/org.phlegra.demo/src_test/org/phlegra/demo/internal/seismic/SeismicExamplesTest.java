package org.phlegra.demo.internal.seismic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.service.Progress;
import org.phlegra.demo.internal.Examples;
import org.phlegra.seismic.internal.project.SeismicProjects;

/** The simulated surveys give back what was planted, and their projects repeat. */
class SeismicExamplesTest {
    @TempDir
    Path folder;

    @Test
    void threeLayersGiveThePapersAverages() {
        Result result = Examples.run(
                "vpvs",
                new ThreeLayers().create(folder, Progress.NONE).getLast().request());
        assertArrayEquals(ThreeLayers.MODEL.ratios(), column(result, "intervalVpVs"), 0.06);
        assertArrayEquals(new double[] {3.0, 2.3, 2.2}, column(result, "averageVpVs"), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"1,midpoint", "2,midpoint", "3,conversion"})
    void theSeaFloorReturnsItsRatioThroughRotationAndBinning(long seed, String binning) {
        Result result = Examples.run(
                "vpvs",
                new SeaFloor(seed)
                        .create(folder, Progress.NONE)
                        .getFirst()
                        .request()
                        .with("gathers", binning));
        Fields layer = result.summary().groups("layers").getFirst();
        assertEquals(1, result.summary().groups("layers").size());
        assertEquals(SeaFloor.RATIO, layer.number("intervalVpVs"), Math.min(0.1, layer.number("uncertainty")));
        assertTrue(layer.integer("gathers") >= 10);
    }

    @Test
    void theResultIsTheSameWithAnyNumberOfThreadsAndWhenItsProjectIsRepeated() {
        SeaFloor example = new SeaFloor(1);
        Result alone = Examples.run(
                "vpvs",
                example.create(folder, Progress.NONE).getFirst().request().withThreads(1));
        Path project = example.createProject(folder, Examples.SERVICE, Progress.NONE);
        List<Result> runs = Examples.repeat(new SeismicProjects(), project);
        assertEquals(1, runs.size());
        assertEquals(
                alone.summary().groups("gathers"), runs.getFirst().summary().groups("gathers"));
        assertEquals(
                alone.summary().texts("warnings"), runs.getFirst().summary().texts("warnings"));
        assertEquals(
                alone.summary().groups("layers"),
                new StoredResult(new SeismicProjects()
                                .read(project)
                                .runs()
                                .getFirst()
                                .result())
                        .summary()
                        .groups("layers"));
    }

    private static double[] column(Result result, String key) {
        return result.summary().groups("layers").stream()
                .mapToDouble(layer -> layer.number(key))
                .toArray();
    }
}
