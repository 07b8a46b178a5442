package org.phlegra.facies.internal.gaps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.facies.internal.analysis.Suggestions;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.ClassLog;

class GapsTest {
    @TempDir
    Path folder;

    private static double meanConfusion(ClassLog log, int from, int to) {
        return Arrays.stream(log.confusion(), from, to).average().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"fuzzy, classify", "fuzzy, fit", "kohonen, classify", "kohonen, fit", "facies, classify", "facies, fit"
    })
    void onlyARowWithoutAnyReadingGetsNoClass(String classifier, String gaps) {
        Well well = Runs.blanked(
                Runs.blanked(Runs.labelled("A", 1), "GR", row -> row >= 120 && row < 160),
                "DT",
                row -> row >= 150 && row < 170);
        Request request = Runs.on("DT,GR", well).with("gaps", gaps);
        Result result = Runs.run(
                classifier, classifier.equals("fuzzy") ? request.with("classes", "3") : request.with("labels", "ROCK"));
        int[] expected = Runs.planted();
        Arrays.fill(expected, 150, 160, -1);
        assertArrayEquals(expected, Runs.classes(result, 0));
        assertEquals(
                List.of(290, 40, 10),
                Stream.of("samples", "incomplete", "skipped")
                        .map(result.summary()::integer)
                        .toList());
        assertArrayEquals(
                Runs.log(result, 0).memberships(),
                Runs.log(Runs.run("apply", Runs.applying(result, List.of(well))), 0)
                        .memberships());
        result.save(folder);
        assertEquals(
                List.of("WELL,TOP,BASE,MISSING", "A,1119.5,1149.5,GR", "A,1159.5,1169.5,DT"),
                Checkout.read(folder.resolve("incomplete.csv")).lines().toList());
        String report = Checkout.read(folder.resolve("report.html"));
        assertContains(report, "Classified from fewer curves", ">Gaps<", "no GR");
        assertFalse(report.matches("(?s).*[ \">]NaN.*"));
    }

    @Test
    void skippingIsTheDefaultAndApplyFollowsTheModelUnlessTold() {
        Well gappy = Runs.blanked(Runs.threeRocks("A", 1), "GR", row -> row % 100 < 20);
        Request request = Runs.on("DT,GR", gappy).with("classes", "3");
        Result skipping = Runs.run("fuzzy", request);
        Result classifying = Runs.run("fuzzy", request.with("gaps", "classify"));
        assertEquals(240, skipping.summary().integer("samples"));
        assertContains(skipping.lines(), "60 rows with only some of the curves were left out; --gaps classify");
        assertFalse(skipping.fileNames().contains("incomplete.csv"));
        assertEquals(
                Runs.log(skipping, 0).confusion()[50], Runs.log(classifying, 0).confusion()[50]);
        BiFunction<Result, Map<String, String>, Integer> applied = (fitted, options) -> Runs.run(
                        "apply", Runs.applying(fitted, List.of(gappy)).with(options))
                .summary()
                .integer("samples");
        assertEquals(240, applied.apply(skipping, Map.of()));
        assertEquals(300, applied.apply(skipping, Map.of("gaps", "classify")));
        assertEquals(300, applied.apply(classifying, Map.of()));
        assertEquals(240, applied.apply(classifying, Map.of("gaps", "skip")));
        assertEquals(
                List.of(1, 2),
                Stream.of(skipping, classifying)
                        .map(result ->
                                result.value(SavedModel.class).orElseThrow().format())
                        .toList());
    }

    @Test
    void whereOnlyTheMissingCurveTellsTwoRocksApartBothGetAShare() {
        Random random = new Random(1);
        Well alike = Runs.with(
                Runs.threeRocks("A", 1),
                1,
                Runs.curve("DT", "us/ft", row -> (row < 200 ? 60 : 120) + random.nextGaussian()));
        Result fitted =
                Runs.run("kmeans", Runs.on("DT,GR", alike).with("classes", "3").with("gaps", "classify"));
        ClassLog log =
                Runs.log(Runs.run("apply", Runs.applying(fitted, List.of(Runs.blanked(alike, "GR", row -> true)))), 0);
        assertTrue(meanConfusion(log, 0, 200) > 0.6);
        assertTrue(meanConfusion(log, 200, 300) < 0.1);
    }

    @Test
    void aRockThatLiesWhollyInAGapIsUnfamiliarAndInDoubtUnlessItIsLearnedFrom() {
        Well well = Runs.blanked(Runs.labelled("A", 1), "GR", row -> row >= 200);
        Request request = Runs.on("DT,GR", well).with("labels", "ROCK").with("grid", "6x6");
        Result result = Runs.run("kohonen", request.with("gaps", "classify"));
        assertEquals(100, Runs.log(result, 0).unfamiliar().get(200, 300).cardinality());
        assertTrue(meanConfusion(Runs.log(result, 0), 200, 300) > 0.7);
        assertContains(
                result.summary().texts("warnings"),
                "100 of 300 described depths lack a curve and were not learned from, among them all of 2");
        assertArrayEquals(Runs.planted(), Runs.classes(Runs.run("kohonen", request.with("gaps", "fit")), 0));
    }

    @Test
    void faciesLearnsFromAWellWhoseCurvesNeverOverlapAndOthersRefuseIt() {
        Well well = Runs.blanked(
                Runs.blanked(Runs.threeRocks("A", 1), "GR", row -> row % 100 < 50), "DT", row -> row % 100 >= 50);
        Well described = Runs.with(well, 3, Runs.curve("ROCK", "", row -> row % 10 == 5 ? row / 100 : Double.NaN));
        assertArrayEquals(
                Runs.planted(),
                Runs.classes(Runs.run("facies", Runs.on("DT,GR", described).with("labels", "ROCK")), 0));
        assertRefused(
                () -> Runs.run("fuzzy", Runs.on("DT,GR", well).with("gaps", "classify")),
                "no row has all of DT,GR",
                "leave out a curve");
    }

    @Test
    void aCurveLoggedOnlyAtTheBottomCostsNoRowItsClass() {
        Well partial = Runs.blanked(Runs.threeRocks("P", 2), "GR", row -> row < 275);
        Result fitted =
                Runs.run("facies", Runs.on("DT,GR", Runs.labelled("A", 1)).with("labels", "ROCK"));
        assertArrayEquals(Runs.planted(), Runs.classes(Runs.run("apply", Runs.applying(fitted, List.of(partial))), 0));
    }

    @Test
    void suggestReachesIntoGapsWhenTold() {
        Well well = Runs.blanked(Runs.threeRocks("A", 1), "GR", row -> row < 100);
        Well without = Runs.blanked(Runs.threeRocks("B", 2), "GR", row -> true);
        Function<Request, List<Interval>> depths = request -> Runs.run("suggest", request.with("count", "8"))
                .value(Suggestions.class)
                .orElseThrow()
                .depths();
        assertTrue(depths.apply(Runs.on("DT,GR", well)).stream().allMatch(depth -> depth.top() >= 1100));
        List<Interval> all = depths.apply(Runs.on("DT,GR", well, without).with("gaps", "classify"));
        assertTrue(all.stream().anyMatch(depth -> depth.name().equals("A") && depth.top() < 1100));
        assertTrue(all.stream().anyMatch(depth -> depth.name().equals("B")));
    }

    @Test
    void faciesDoesWithoutACurveThatOnlyTheHeldBackWellHas() {
        Request request =
                Runs.on("DT,GR", Runs.labelled("A", 1), Runs.blanked(Runs.labelled("B", 2), "GR", row -> true));
        assertEquals(
                1,
                Runs.run("facies", request.with("labels", "ROCK").with("validate", "wells"))
                        .summary()
                        .group("validation")
                        .number("accuracy"));
    }

    @Test
    void validationCountsADepthWithoutAClassAsWrong() {
        Request request = Runs.on(
                        "DT,GR", Runs.labelled("A", 1), Runs.blanked(Runs.labelled("B", 2), "GR", row -> row % 5 == 0))
                .with("labels", "ROCK")
                .with("validate", "wells");
        Fields skipped =
                Runs.run("facies", request.with("gaps", "skip")).summary().group("validation");
        assertEquals(List.of(600, 60), List.of(skipped.integer("samples"), skipped.integer("unanswered")));
        assertEquals(0.9, skipped.number("accuracy"));
        assertEquals(1, skipped.number("answeredAccuracy"));
        Fields fitted = Runs.run("facies", request).summary().group("validation");
        assertEquals(1, fitted.number("accuracy"));
        assertEquals(60, fitted.group("incomplete").integer("samples"));
    }
}
