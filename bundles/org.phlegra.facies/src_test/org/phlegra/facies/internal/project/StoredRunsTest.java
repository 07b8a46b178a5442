package org.phlegra.facies.internal.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.service.Progress;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.lithology.RockColours;
import org.phlegra.wells.internal.project.EarlierRuns;
import org.phlegra.wells.internal.project.WellProject;

/** The fixtures are projects on a noisy well with a gap, whose classes any change of method would move. */
class StoredRunsTest {
    /** What release 0.1.0 gave. */
    private static final String RELEASED = "0000000000000000100111111-------1112221222222222222222222222";

    @TempDir
    Path folder;

    private Projects layOut(String fixture) {
        Checkout.write(folder.resolve("gaps.csv"), Checkout.read(Checkout.file("tests/formats/gaps.csv")));
        return Projects.of(folder, fixture);
    }

    private static String text(ClassificationResult outcome) {
        return Arrays.stream(outcome.classification().logs().getFirst().classes())
                .mapToObj(k -> k < 0 ? "-" : Integer.toString(k))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "project-1-facies.wellproj, " + RELEASED,
        "project-2.wellproj, 001000000000000110021111112111121101121122222222121221222222"
    })
    void aStoredRunKeepsItsClassesWhenShownAndWhenRepeated(String fixture, String classes) {
        Projects projects = layOut(fixture);
        WellProject project = projects.reopened(projects.read());
        Snapshot snapshot = projects.load(project);
        assertEquals("", snapshot.runProblem());
        assertEquals(classes, text(snapshot.outcome().orElseThrow()));
        Result again = projects.repeat(project, Progress.NONE);
        assertEquals(classes, text(again.value(ClassificationResult.class).orElseThrow()));
        assertEquals(
                fixture.startsWith("project-1")
                        ? List.of("run '" + project.activeRun() + "': " + EarlierRuns.NEW_UNITS)
                        : List.of(),
                again.summary().texts("warnings").stream()
                        .filter(warning -> warning.startsWith(Runner.ABOUT_A_RUN))
                        .toList());
    }

    @Test
    void anOldRunIsRepeatedByItsOwnMethodAndLearnsEditedDescriptions() {
        Projects projects = layOut("project-1-facies.wellproj");
        WellProject project = projects.read();
        ClassifierRun run = ClassifierRun.onShow(project).orElseThrow();
        projects.repeat(project, Progress.NONE).save(folder);
        Fields again = Fields.parse(Checkout.read(folder.resolve("model.json")));
        assertEquals(run.solution().model().group("state"), again.group("state"));
        assertEquals(1, again.integer("format"));

        WellProject edited = project.withWell(
                "A",
                well -> well.withIntervals(
                        List.of(Interval.of("Dolomite", 1003, 1004), Interval.of("Sand", 1050, 1051))));
        assertContains(projects.load(edited).runProblem(), "The descriptions have changed");
        assertEquals("Dolomite", Runs.className(projects.repeat(edited, Progress.NONE), 0, 3));
    }

    @Test
    void anOldRunOnChangedDataIsFittedAnewAndStillSkipsItsGaps() {
        Projects projects = layOut("project-1-facies.wellproj");
        Checkout.write(folder.resolve("gaps.csv"), Checkout.read(folder.resolve("gaps.csv")) + "A,1060,90,40\n");
        Result result = projects.repeat(projects.read(), Progress.NONE);
        assertEquals(7, result.summary().integer("skipped"));
        assertContains(result.summary().texts("warnings"), "have changed");
    }

    @Test
    void aNumberedClassTakesTheColourOfTheRockThatItIsNamedAfter() {
        RunSolution solution = ClassifierRun.onShow(layOut("project-2.wellproj").read())
                .orElseThrow()
                .solution();
        assertEquals(
                RockColours.of("Coal"),
                Optional.of(solution.renamed("1", "Coal").classes().getFirst().colour()));
        assertEquals(
                Colour.ACCENT,
                solution.recoloured("1", Colour.ACCENT)
                        .renamed("1", "Coal")
                        .classes()
                        .getFirst()
                        .colour());
    }
}
