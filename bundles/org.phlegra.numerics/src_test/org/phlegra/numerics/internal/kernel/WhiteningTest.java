package org.phlegra.numerics.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WhiteningTest {
    private final double[][] columns = Clouds.columns(500, 1);

    private static double covariance(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum() / (a.length - 1);
    }

    @Test
    void mahalanobisGivesUnitCovariance() {
        double[][] white = Whitening.of(columns, Metric.MAHALANOBIS).apply(columns);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                assertEquals(i == j ? 1 : 0, covariance(white[i], white[j]), 1e-12);
            }
        }
    }

    @Test
    void diagonalScalesButKeepsCorrelation() {
        double[][] scaled = Whitening.of(columns, Metric.DIAGONAL).apply(columns);
        assertEquals(1, covariance(scaled[2], scaled[2]), 1e-12);
        assertTrue(covariance(scaled[0], scaled[2]) > 0.3);
    }

    @Test
    void euclideanKeepsDistances() {
        Whitening whitening = Whitening.of(columns, Metric.EUCLIDEAN);
        assertEquals(
                37,
                Points.squaredDistance(whitening.apply(Clouds.CENTRES[0]), whitening.apply(Clouds.CENTRES[1])),
                1e-12);
    }

    @ParameterizedTest
    @EnumSource
    void invertUndoesApply(Metric metric) {
        Whitening whitening = Whitening.of(columns, metric);
        assertArrayEquals(Clouds.CENTRES[3], whitening.invert(whitening.apply(Clouds.CENTRES[3])), 1e-12);
    }

    private void assertBlames(double[] fourth, int... features) {
        double[][] all = {columns[0], columns[1], columns[2], fourth};
        DegenerateFeatures refusal =
                assertThrows(DegenerateFeatures.class, () -> Whitening.of(all, Metric.MAHALANOBIS));
        assertArrayEquals(features, refusal.features().toArray());
    }

    @Test
    void namesConstantAndCollinearFeatures() {
        assertBlames(DoubleStream.generate(() -> 0.1).limit(500).toArray(), 3);
        assertBlames(
                IntStream.range(0, 500)
                        .mapToDouble(i -> 2 * columns[0][i] - columns[2][i])
                        .toArray(),
                0,
                2,
                3);
    }
}
