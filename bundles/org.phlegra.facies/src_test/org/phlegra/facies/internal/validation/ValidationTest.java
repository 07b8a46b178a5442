package org.phlegra.facies.internal.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;

class ValidationTest {
    @TempDir
    Path folder;

    private static Request request(String option, Well... wells) {
        return Runs.on("DT,GR", wells).with(option, "ROCK");
    }

    @Test
    void theFiguresAreThoseOfTheCounts() {
        ConfusionMatrix tally = new ConfusionMatrix(List.of("Sand", "Shale"));
        tally.add("A", 0, 1, Optional.of(new ConfusionMatrix.Call(0, 0.95, 0.1, false)));
        tally.add("A", 0, 1, Optional.of(new ConfusionMatrix.Call(1, 0.55, 0.9, false)));
        tally.add("A", 1, 1, Optional.of(new ConfusionMatrix.Call(1, 0.95, 0.1, false)));
        tally.add("B", 1, 1, Optional.of(new ConfusionMatrix.Call(-1, 0.5, 1, false)));
        Fields fields = tally.toFields("wells");
        assertEquals((2 * 0.05 + 2 * 0.525) / 4, fields.number("calibrationError"), 1e-12);
        assertEquals(0.5, fields.number("accuracy"));
        assertEquals(1 / 3.0, fields.number("meanAccuracy"), 1e-12);
        assertEquals((2 / 3.0 + 0.5) / 2, fields.number("macroF1"), 1e-12);
        assertArrayEquals(new double[][] {{1, 1, 0}, {0, 1, 1}}, fields.rows("matrix"));
        assertEquals(
                List.of("Sand", "50%", "100%", "1", "1", ""),
                new Scores(fields)
                        .matrix().rows().getFirst().cells().stream()
                                .map(cell -> cell.replace(".0", ""))
                                .toList());
        assertEquals(
                List.of(1.0, 0.0),
                fields.groups("byConfusion").stream()
                        .map(band -> band.number("accuracy"))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kohonen", "facies"})
    void theLabelsOfAWellThatIsLeftOutDoNotReachItsClasses(String classifier) {
        Well shifted = Runs.with(Runs.threeRocks("B", 2), 3, Runs.curve("ROCK", "", row -> (row / 100 + 1) % 3));
        Fields scores = Runs.run(
                        classifier,
                        request("labels", Runs.labelled("A", 1), shifted).with("validate", "wells"))
                .summary()
                .group("validation");
        assertEquals(600, scores.integer("samples"));
        assertEquals(0, scores.number("accuracy"), 0.01);
    }

    @Test
    void classesFoundWithoutLabelsAreNamedByTheCoreThatIsNotHeldBack() {
        Result result = Runs.run(
                "fuzzy",
                request("core-curve", Runs.labelled("A", 1))
                        .with("classes", "3")
                        .with("validate", "stretches"));
        assertEquals(1, result.summary().group("validation").number("accuracy"));
        result.save(folder);
        assertContains(Checkout.read(folder.resolve("report.html")), "Validation", "Recall", "commonest class");
        assertContains(Checkout.read(folder.resolve("validation.csv")), "DESCRIBED,0,1,2,OTHER", "1,0,100,0,0");
    }

    @Test
    void saysWhatItLacksAndRefusesTheAnswerAsACurve() {
        assertRefused(
                () -> Runs.run(
                        "fuzzy",
                        Runs.on("DT,ROCK", Runs.labelled("A", 1))
                                .with("core-curve", "rock")
                                .with("validate", "stretches")),
                "holds the labels");
        assertRefused(
                () -> Runs.run(
                        "facies", request("labels", Runs.labelled("A", 1)).with("validate", "wells")),
                "two wells",
                "stretches");
        assertRefused(
                () -> Runs.run("kmeans", Runs.on("DT,GR", Runs.labelled("A", 1)).with("validate", "wells")), "--core");
    }
}
