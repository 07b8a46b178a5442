package org.phlegra.facies.internal.kmeans;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Fields;
import org.phlegra.core.service.Request;
import org.phlegra.facies.internal.Runs;
import org.phlegra.testing.Checkout;

/** Compares with the best of 25 starts of the R package e1071, on the real well F/3-2. */
class FuzzyReferenceTest {

    private static Request request() {
        return Request.of(Checkout.referenceData("wells/las/field/F03-02.las")).with("curves", Runs.PAPER_CURVES);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void reachesTheReferenceOptimumForEveryClassCount(long seed) {
        Fields reference = Fields.parse(Checkout.read(Checkout.referenceData("wells/fuzzy-reference.json")));
        Fields summary = Runs.run("fuzzy", request().withSeed(seed)).summary();
        assertEquals(3854, summary.integer("samples"));
        assertEquals(6, summary.integer("classes"));
        assertEquals(7, summary.groups("solutions").size());
        for (Fields solution : summary.groups("solutions")) {
            Fields expected = reference.group("classes").group(Integer.toString(solution.integer("classes")));
            assertEquals(1, solution.number("objective") / expected.number("objective"), 1e-9);
            // Both programs stop a little short of the optimum, and the reference rounds centroids to five decimals.
            Stream.of("fpi", "mpe", "separation")
                    .forEach(key -> assertEquals(expected.number(key), solution.number(key), 1e-6, key));
            assertEquals(expected.number("mean_confusion"), solution.number("meanConfusion"), 1e-6);
            assertArrayEquals(expected.integers("sizes"), solution.integers("sizes"));
            for (int k = 0; k < solution.integer("classes"); k++) {
                assertArrayEquals(expected.rows("centroids")[k], solution.rows("centroids")[k], 1e-3);
            }
        }
    }

    @Test
    void extragradesTakeTheFifteenOutliers() {
        int[] plain = Runs.classes(Runs.run("fuzzy", request().with("classes", "6")), 0);
        int[] robust =
                Runs.classes(Runs.run("fuzzy", request().with("classes", "6").with("extragrades", "true")), 0);
        int[] outliers =
                IntStream.range(0, plain.length).filter(row -> plain[row] == 0).toArray();
        assertEquals(15, outliers.length);
        assertTrue(Arrays.stream(outliers).allMatch(row -> robust[row] == 6));
    }
}
