package org.phlegra.seismic.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.service.Progress;
import org.phlegra.seismic.internal.Surveys;
import org.phlegra.testing.Checkout;

class SeismicProjectTest {
    @Test
    void theGathersBandPassDoesNotReachTheStack() {
        Setup setup = new Setup(Map.of(Role.STACK, "cube.sgy"), Map.of("band", "5,30", "stack-agc", "0.5"));
        RunSettings run = setup.toSettings(SeismicRunner.WAVELET);
        assertEquals(Map.of("stack-band", "5,30", "agc", "0.5"), run.parameters());
        assertEquals(Optional.of(setup), Setup.of(run));
    }

    @TempDir
    Path folder;

    private static Fields fixture(int format) {
        return Fields.parse(Checkout.read(Checkout.file("tests/formats/project-" + format + ".seisproj")));
    }

    @Test
    void aProjectOfTheFirstFormatOpensWhole() {
        SeismicProject project =
                SeismicProject.from(SeismicProject.from(fixture(1)).toFields());
        Run run = project.runs().getFirst();
        Fields old = fixture(1).groups("runs").getFirst();
        assertEquals(Optional.of(project.setup()), Setup.of(run.settings()));
        assertEquals(old.textMap("files"), run.settings().files());
        assertEquals(List.of(old.text("headline")), new StoredResult(run.result()).lines());
        assertEquals(old.group("result"), new StoredResult(run.result()).summary());
    }

    @Test
    void theThirdFormatSavesUnchangedAndANewerOneIsRefused() {
        assertEquals(fixture(3), SeismicProject.from(fixture(3)).toFields());
        assertRefused(() -> SeismicProject.from(fixture(3).with("format", 99)), "newer Phlegra");
    }

    @Test
    void aWaveletRunOfTheSecondFormatDoesNotTakeTheGathersBandPassAsItsOwn() {
        assertEquals(
                fixture(2).with("format", 3), SeismicProject.from(fixture(2)).toFields());
        Fields old = Fields.parse(Checkout.read(Checkout.file("tests/formats/project-2-wavelet.seisproj")));
        SeismicProject project = SeismicProject.from(SeismicProject.from(old).toFields());
        RunSettings run = project.runs().getFirst().settings();
        assertEquals(Map.of("stack-band", "5,30"), run.parameters());
        assertEquals(Optional.of(project.setup()), Setup.of(run));
    }

    @Test
    void aKeptRunNoticesChangedTracesAndMovesWithItsFiles() {
        Path radial = Surveys.write(folder.resolve("r.sgy"), Surveys.spread(), Surveys.ONE_LAYER::radial);
        Checkout.write(folder.resolve("layers.csv"), "THICKNESS,VP\n500,2000\n");
        SeismicProject project = SeismicProject.EMPTY.with(Setup.EMPTY.withFile(Role.RADIAL, "r.sgy"));
        ProjectContext here = new ProjectContext(folder.resolve("p.seisproj"), Surveys.SERVICE);
        RunSettings settings = RunSettings.of("vpvs", List.of("radial"), Map.of("layers", "layers.csv"), 1, here);
        Run run = new Runner<>(new SeismicProjects(), project, here)
                .start(settings, Progress.NONE)
                .getKey();

        ProjectContext there = new ProjectContext(folder.resolve("other/p.seisproj"), Surveys.SERVICE);
        SeismicProject moved = project.withNewRun(run).movedTo(here, there);
        Runner<SeismicProject> runner = new Runner<>(new SeismicProjects(), moved, there);
        assertFalse(runner.repeat(moved.runs().getFirst(), Progress.NONE)
                .summary()
                .texts("warnings")
                .toString()
                .contains("run '"));
        Surveys.write(radial, Surveys.spread(), Surveys.ONE_LAYER::vertical);
        assertEquals(
                Optional.of("../r.sgy has changed since this run"),
                runner.changes(moved.runs().getFirst(), Progress.NONE));
    }
}
