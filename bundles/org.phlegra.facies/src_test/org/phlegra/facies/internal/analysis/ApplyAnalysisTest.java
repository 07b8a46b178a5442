package org.phlegra.facies.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;

class ApplyAnalysisTest {
    @TempDir
    Path folder;

    private static String fixture(String classifier) {
        return Checkout.read(Checkout.file("tests/formats/model-1-" + classifier + ".json"));
    }

    private Result apply(String model, Well well) {
        return Runs.run(
                "apply",
                Request.of(Checkout.write(folder.resolve("m.json"), model)).withValues(List.of(well)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fuzzy", "kmeans", "subtractive", "kohonen", "facies"})
    void modelsOfFormatOneStillClassifyAnotherWell(String classifier) {
        Result result = apply(fixture(classifier), Runs.threeRocks("B", 2));
        assertArrayEquals(Runs.planted(), Runs.classes(result, 0));
        assertEquals(List.of(), result.summary().texts("warnings"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fuzzy", "kmeans", "subtractive", "kohonen", "facies"})
    void modelsOfFormatOneSkipGapsUnlessTold(String classifier) {
        Well well = Runs.blanked(Runs.threeRocks("B", 2), "GR", row -> row % 100 >= 40 && row % 100 < 60);
        assertEquals(240, apply(fixture(classifier), well).summary().integer("samples"));
        Result told = Runs.run(
                "apply",
                Request.of(folder.resolve("m.json")).withValues(List.of(well)).with("gaps", "classify"));
        assertArrayEquals(Runs.planted(), Runs.classes(told, 0));
        assertTrue(Runs.log(told, 0).confusion()[50] > 0.05);
    }

    @Test
    void modelsOfFormatTwoKeepTheirGapsCategoriesAndCosts() {
        Well well = Runs.with(
                Runs.blanked(Runs.threeRocks("B", 2), "GR", row -> row % 100 >= 40 && row % 100 < 60),
                3,
                Curve.ofText(
                        "ZONE",
                        Unit.NONE,
                        IntStream.range(0, 300)
                                .mapToObj(row -> row < 200 ? "Upper" : "Lower")
                                .toList()));
        Result facies = apply(Checkout.read(Checkout.file("tests/formats/model-2-facies.json")), well);
        assertEquals(
                List.of("Lime", "Shale", "Sand"),
                IntStream.of(50, 150, 250)
                        .mapToObj(row -> Runs.className(facies, 0, row))
                        .toList());
        assertContains(facies.lines(), "least expected cost");
        assertEquals(
                60,
                apply(Checkout.read(Checkout.file("tests/formats/model-2-fuzzy.json")), well)
                        .summary()
                        .integer("incomplete"));
    }

    @Test
    void anExtragradeModelOfFormatOneSetsAnOutlierAside() {
        Well well = Runs.with(Runs.threeRocks("B", 2), 2, Runs.curve("GR", "gAPI", row -> row == 7 ? 900 : 20));
        assertEquals(3, Runs.classes(apply(fixture("extragrades"), well), 0)[7]);
    }

    @Test
    void warnsOfAWellUnlikeThoseItWasFittedOn() {
        Well unitless = Runs.with(Runs.threeRocks("B", 2), 1, Runs.curve("DT", "", row -> 1000 + row));
        assertContains(
                apply(fixture("fuzzy"), unitless).summary().texts("warnings"),
                "DT has no unit",
                "100.0% of DT lies outside the range");
    }

    @Test
    void refusesAModelItCannotUse() {
        Well well = Runs.threeRocks("B", 2);
        String model = fixture("fuzzy");
        assertRefused(() -> apply(model.replace("\"format\": 1", "\"format\": 99"), well), "m.json", "newer Phlegra");
        assertRefused(() -> apply(model.replace("\"fuzzy\"", "\"forest\""), well), "'forest'", "not installed");
        assertRefused(() -> apply(model.substring(0, 200), well), "m.json", "cut short");
        assertRefused(() -> apply(model.replace("\"origin\": [", "\"origin\": [1, "), well), "m.json", "\"origin\"");
        assertRefused(() -> apply("{\"samples\": 3}", well), "not a model");
    }
}
