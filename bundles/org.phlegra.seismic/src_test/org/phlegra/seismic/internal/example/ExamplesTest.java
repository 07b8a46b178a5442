package org.phlegra.seismic.internal.example;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.Subject;
import org.phlegra.core.service.Progress;
import org.phlegra.seismic.internal.SeismicSubject;
import org.phlegra.seismic.internal.Surveys;
import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.testing.Checkout;

/** The simulated surveys give back what was planted, and their projects repeat. */
class ExamplesTest {
    @TempDir
    Path folder;

    @Test
    void threeLayersGiveThePapersAverages() {
        Result result =
                Surveys.run("vpvs", new ThreeLayers().create(folder).getLast().request());
        assertArrayEquals(ThreeLayers.MODEL.ratios(), Surveys.column(result, "intervalVpVs"), 0.06);
        assertArrayEquals(new double[] {3.0, 2.3, 2.2}, Surveys.column(result, "averageVpVs"), 0.05);
    }

    @ParameterizedTest
    @CsvSource({"1,midpoint", "2,midpoint", "3,conversion"})
    void theSeaFloorReturnsItsRatioThroughRotationAndBinning(long seed, String binning) {
        Result result = Surveys.run(
                "vpvs", new SeaFloor(seed).create(folder).getFirst().request().with("gathers", binning));
        Fields layer = result.summary().groups("layers").getFirst();
        assertEquals(1, result.summary().groups("layers").size());
        assertEquals(SeaFloor.RATIO, layer.number("intervalVpVs"), Math.min(0.1, layer.number("uncertainty")));
        assertTrue(layer.integer("gathers") >= 10);
    }

    @Test
    void theResultIsTheSameWithAnyNumberOfThreadsAndWhenItsProjectIsRepeated() {
        SeaFloor example = new SeaFloor(1);
        Result alone =
                Surveys.run("vpvs", example.create(folder).getFirst().request().withThreads(1));
        Path project = example.createProject(folder, Surveys.SERVICE, Progress.NONE);
        List<Subject.Repetition> runs = new SeismicSubject().runsOf(project, Surveys.SERVICE, 3, Progress.NONE);
        assertEquals(1, runs.size());
        assertEquals(
                alone.summary().groups("gathers"),
                runs.getFirst().work().get().summary().groups("gathers"));
        assertEquals(
                alone.summary().groups("layers"),
                ProjectFile.read(project, SeismicProject::from)
                        .runs()
                        .getFirst()
                        .result()
                        .groups("layers"));
    }

    @Test
    void aProjectOfTheFirstFormatOpensWholeAndANewerOneIsRefused() {
        Fields stored = Fields.parse(Checkout.read(Checkout.file("tests/formats/project-1.seisproj")));
        assertEquals(stored, SeismicProject.from(stored).toFields());
        assertRefused(() -> SeismicProject.from(stored.with("format", 2)), "newer Phlegra");
    }
}
