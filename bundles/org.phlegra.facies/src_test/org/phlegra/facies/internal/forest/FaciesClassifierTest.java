package org.phlegra.facies.internal.forest;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.SimulatedField;
import org.phlegra.facies.internal.analysis.Suggestions;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.lithology.Facies;

class FaciesClassifierTest {
    @TempDir
    Path folder;

    private String index(String rows) {
        return Checkout.write(folder.resolve("index.csv"), rows).toString();
    }

    private Result apply(Result fitted, Well well) {
        fitted.save(folder.resolve("fit"));
        return Runs.run("apply", Request.of(folder.resolve("fit/model.json")).withValues(List.of(well)));
    }

    private static ClassLog log(Result result) {
        return result.value(Classification.class).orElseThrow().logs().getFirst();
    }

    @Test
    void suggestedDepthsFilledInAreAnIndexAndTheNextOnesLieElsewhere() {
        Request request = Runs.on("DT,GR", Runs.threeRocks("A", 1));
        Runs.run("suggest", request.with("count", "3")).save(folder);
        List<String> lines =
                Checkout.read(folder.resolve("suggestions.csv")).lines().toList();
        assertEquals("WELL,DEPTH", lines.getFirst());
        String filled = index("WELL,DEPTH,FACIES\n" + lines.get(1) + ",Lime\n" + lines.get(2) + ",Shale\n"
                + lines.get(3) + ",Sand\n");
        assertArrayEquals(Runs.planted(), Runs.classes(Runs.run("facies", request.with("index", filled)), 0));

        String upper = index("TOP,BASE,FACIES\n1000,1199,Known\n");
        List<Interval> next = Runs.run("suggest", request.with("count", "4").with("index", upper))
                .value(Suggestions.class)
                .orElseThrow()
                .depths();
        assertEquals(
                4, next.stream().filter(depth -> depth.top() >= 1200).distinct().count());
        assertRefused(() -> Runs.run("suggest", request.with("count", "101").with("index", upper)), "only 100");
    }

    @Test
    void aSavedModelGivesItsOwnWellTheSameMembershipsAndPinsNothingInAnother() {
        Well well = Runs.threeRocks("A", 1);
        String labels = index("DEPTH,FACIES\n1020,Lime\n1050,Lime\n1080,Lime\n1051,Chert\n1150,Shale\n1250,Sand\n");
        Result fitted = Runs.run("facies", Runs.on("DT,GR", well).with("index", labels));
        assertEquals(1, log(fitted).memberships()[1][51]);
        assertArrayEquals(log(fitted).memberships(), log(apply(fitted, well)).memberships());
        assertTrue(log(apply(fitted, Runs.threeRocks("A", 2))).memberships()[1][51] < 0.9);
    }

    @Test
    void aCurveMayBeMissingFromAWellToLearnFromOrToClassify() {
        Well full = Runs.labelled("B", 2);
        Well partial = Well.of(
                "B",
                List.of(
                        full.index(),
                        full.curve("DT").orElseThrow(),
                        full.curve("ROCK").orElseThrow()));
        Result both = Runs.run(
                "facies", Runs.on("DT,GR", partial, Runs.labelled("A", 1)).with("labels", "ROCK"));
        assertContains(both.summary().texts("warnings"), "it has no GR");
        assertEquals(600, both.summary().integer("samples"));
        Result applied =
                apply(Runs.run("facies", Runs.on("DT,GR", Runs.labelled("A", 1)).with("labels", "ROCK")), partial);
        assertArrayEquals(Runs.planted(), Runs.classes(applied, 0));
        applied.save(folder.resolve("applied"));
        assertFalse(Checkout.read(folder.resolve("applied/report.html")).matches("(?s).*[ \">]NaN.*"));
        assertRefused(() -> Runs.run("facies", Runs.on("DT,GGR", full).with("labels", "ROCK")), "GGR", "GR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kohonen", "facies"})
    void aRockThatItNeverSawIsFlagged(String classifier) {
        Well usual = Runs.threeRocks("B", 2);
        Curve gamma = usual.curve("GR").orElseThrow();
        Well hot = Runs.with(usual, 2, Runs.curve("GR", "gAPI", row -> row >= 40 && row < 50 ? 400 : gamma.value(row)));
        Result result = apply(
                Runs.run(classifier, Runs.on("DT,GR", Runs.labelled("A", 1)).with("labels", "ROCK")), hot);
        BitSet flagged = log(result).unfamiliar();
        assertEquals(10, flagged.get(40, 50).cardinality());
        assertTrue(flagged.cardinality() < 25, flagged.toString());
        result.save(folder);
        assertContains(Checkout.read(folder.resolve("unfamiliar.csv")), "B,1039.5,1049.5");
    }

    @Test
    void codesAreNamedByATable() {
        String names = index("code;lithology;colour\n0.0;Lime;#112233\n1;Clastic;\n2;Clastic;\n");
        Result result = Runs.run(
                "facies",
                Runs.on("DT,GR", Runs.labelled("A", 1)).with("labels", "ROCK").with("names", names));
        List<Facies> facies = result.value(Classification.class).orElseThrow().facies();
        assertEquals(
                List.of("Lime", "Clastic"), facies.stream().map(Facies::name).toList());
        assertEquals("#112233", facies.getFirst().colour().hex());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kohonen", "facies"})
    void threadsDoNotChangeTheModel(String classifier) {
        Request request = Request.of()
                .withValues(SimulatedField.wells(25, 1))
                .with("curves", SimulatedField.CURVES)
                .with("labels", "FACIES");
        List<Fields> models = Stream.of(1, 2)
                .map(threads -> Runs.run(classifier, request.withThreads(threads))
                        .value(SavedModel.class)
                        .orElseThrow()
                        .toFields())
                .toList();
        assertEquals(models.getFirst(), models.getLast());
    }

    @Test
    void describedSamplesKeepTheirLabelsWhereDepthsRepeat() {
        Well doubled = Runs.with(Runs.threeRocks("A", 1), 0, Runs.curve("DEPT", "m", row -> 1000 + row / 2));
        Well well = Runs.with(doubled, 3, Runs.curve("ROCK", "", row -> row % 3));
        assertArrayEquals(
                IntStream.range(0, 300).map(row -> row % 3).toArray(),
                Runs.classes(Runs.run("facies", Runs.on("DT,GR", well).with("labels", "ROCK")), 0));
    }
}
