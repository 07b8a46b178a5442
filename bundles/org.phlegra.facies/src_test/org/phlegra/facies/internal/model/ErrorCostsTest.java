package org.phlegra.facies.internal.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.ErrorCosts;

class ErrorCostsTest {
    @TempDir
    Path folder;

    private String table(String name, String text) {
        return Checkout.write(folder.resolve(name), text).toString();
    }

    /** Returns a well whose first two rocks, coded 0 and 1, alternate and overlap. */
    private static Well overlapping(String name, long seed) {
        Random random = new Random(seed);
        return Well.of(
                name,
                List.of(
                        Runs.curve("DEPT", "m", row -> row),
                        Runs.curve("GR", "gAPI", row -> 50 + 10 * (row / 2 % 2) + 10 * random.nextGaussian()),
                        Runs.curve("ROCK", "", row -> row / 2 % 2)));
    }

    private Request request() {
        return Runs.on("GR", overlapping("A", 1), overlapping("B", 2))
                .with("labels", "ROCK")
                .with("names", table("names.csv", "CODE,FACIES\n0,Sand\n1,Shale\n"));
    }

    @Test
    void aDearErrorIsAvoidedAndTheMembershipsStayProbabilities() {
        String costs = table("costs.csv", "Costs\n\ntrue\\predicted;1;0;7\n0;9,0;0;1\n7;1;1;0\n1;;1;1\n");
        List<Well> blind = List.of(overlapping("C", 3));
        Result plain = Runs.run("apply", Runs.applying(Runs.run("facies", request()), blind));
        Result fitted = Runs.run("facies", request().with("costs", costs).with("validate", "wells"));
        ClassLog careful = Runs.log(Runs.run("apply", Runs.applying(fitted, blind)), 0);
        assertArrayEquals(Runs.log(plain, 0).memberships(), careful.memberships());
        assertArrayEquals(
                Arrays.stream(careful.memberships()[0])
                        .mapToInt(sand -> 9 * sand > 1 - sand ? 0 : 1)
                        .toArray(),
                careful.classes());
        assertTrue(careful.rowsOf(0).count() > Runs.log(plain, 0).rowsOf(0).count() + 50);
        Fields scores = fitted.summary().group("validation");
        assertEquals(
                (9 * scores.rows("matrix")[0][1] + scores.rows("matrix")[1][0]) / 600,
                scores.number("meanCost"),
                1e-12);
    }

    @Test
    void aCornerThatPutsThePredictedClassesInTheRowsIsHonoured() {
        Result result = Runs.run(
                "facies",
                request().with("costs", table("costs.csv", "Predicted \\ True,Sand,Shale\nSand,0,1\nShale,9,0\n")));
        assertArrayEquals(
                new double[][] {{0, 9}, {1, 0}},
                result.value(Classification.class)
                        .orElseThrow()
                        .costs()
                        .orElseThrow()
                        .matrix());
        assertContains(result.summary().texts("warnings"), "its rows were taken as the predicted classes");
    }

    @Test
    void mergedClassesShareTheirCosts() {
        ErrorCosts costs = new ErrorCosts(new double[][] {{0, 1, 2}, {3, 0, 4}, {5, 7, 0}});
        assertArrayEquals(
                new double[][] {{0, 3}, {6, 0}},
                costs.merged(new int[] {0, 0, 1}, 2).matrix());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",Sand,Coal/Sand,0,1/Coal,1,0 | no costs for Shale",
                ",Sand,Shale/Sand,0,x/Shale,1,0 | line 2: the cost under Shale is 'x'",
                ",Sand,Shale/Sand,0,1/Clay,1,0 | line 3: 'Clay' has no column",
                ",Sand,Shale/Sand,0,1/sand,1,0 | line 3: 'sand' has a second row",
                ",Sand,Shale,Coal/Sand,0,1,1/Shale,1,0,1 | 'Coal' has a column but no row",
                ",Sand,Shale/Sand,0,-1/Shale,-1,0 | give costs, not scores",
                "0,1/1,0 | needs a row of predicted classes"
            })
    void aTableThatDoesNotFitIsRefused(String rows, String cause) {
        String costs = table("costs.csv", rows.replace('/', '\n') + "\n");
        assertRefused(() -> Runs.run("facies", request().with("costs", costs)), "costs.csv", cause);
    }
}
