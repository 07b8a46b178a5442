package org.phlegra.wells.internal.project;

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
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.internal.Relay;
import org.phlegra.core.service.Progress;
import org.phlegra.figure.internal.Colour;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.Runs;
import org.phlegra.wells.internal.analysis.Outcome;
import org.phlegra.wells.internal.classes.RockColours;

/** The fixtures are projects on a noisy well with a gap, whose classes any change of method would move. */
class StoredRunsTest {
    /** What release 0.1.0 gave. */
    private static final String RELEASED = "0000000000000000100111111-------1112221222222222222222222222";

    @TempDir
    Path folder;

    private Path layOut(String fixture) {
        Checkout.write(folder.resolve("gaps.csv"), Checkout.read(Checkout.file("tests/formats/gaps.csv")));
        return Checkout.write(folder.resolve("p.wellproj"), Checkout.read(Checkout.file("tests/formats/" + fixture)));
    }

    private static String text(Outcome outcome) {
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
        Path file = layOut(fixture);
        WellProject project = WellProject.read(file);
        assertEquals(Checkout.read(file), project.toFields().toJson());
        ProjectRunner runner = new ProjectRunner(file, Runs.SERVICE, 1);
        Snapshot snapshot = runner.load(project, Progress.NONE);
        assertEquals("", snapshot.runProblem());
        assertEquals(classes, text(snapshot.outcome().orElseThrow()));
        assertEquals(
                classes,
                text(runner.repeat(project, project.runs().getFirst(), Progress.NONE)
                        .value(Outcome.class)
                        .orElseThrow()));
    }

    @Test
    void anOldRunIsRepeatedByItsOwnMethodAndLearnsEditedDescriptions() {
        Path file = layOut("project-1-facies.wellproj");
        WellProject project = WellProject.read(file);
        Run run = project.runs().getFirst();
        ProjectRunner runner = new ProjectRunner(file, Runs.SERVICE, 1);
        runner.repeat(project, run, Progress.NONE).save(folder);
        Fields again = Fields.parse(Checkout.read(folder.resolve("model.json")));
        assertEquals(run.solution().model().group("state"), again.group("state"));
        assertEquals(1, again.integer("format"));

        WellProject edited = project.withWell(
                "A",
                well -> well.withIntervals(
                        List.of(Interval.of("Dolomite", 1003, 1004), Interval.of("Sand", 1050, 1051))));
        assertEquals("Dolomite", Runs.className(runner.repeat(edited, run, Progress.NONE), 0, 3));
    }

    @Test
    void anOldRunOnChangedDataIsFittedAnewAndStillSkipsItsGaps() {
        Path file = layOut("project-1-facies.wellproj");
        Checkout.write(folder.resolve("gaps.csv"), Checkout.read(folder.resolve("gaps.csv")) + "A,1060,90,40\n");
        WellProject project = WellProject.read(file);
        Relay relay = new Relay(Progress.NONE);
        Result result = new ProjectRunner(file, Runs.SERVICE, 1)
                .repeat(project, project.runs().getFirst(), relay);
        assertEquals(7, result.summary().integer("skipped"));
        assertContains(relay.warnings(), "have changed");
    }

    @Test
    void aNumberedClassTakesTheColourOfTheRockThatItIsNamedAfter() {
        RunSolution solution =
                WellProject.read(layOut("project-2.wellproj")).runs().getFirst().solution();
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
