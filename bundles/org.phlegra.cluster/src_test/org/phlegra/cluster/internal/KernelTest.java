package org.phlegra.cluster.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {

    private static Kernel vector() {
        assertTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
        return Kernel.vector().orElseGet(() -> Assumptions.abort("this processor has no fast vectors"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, -1.25, 0.25, 3.3333, 20})
    void vectorPowersAreGoodToRounding(double exponent) {
        double[] values =
                new Random(1).doubles(Kernel.TILE, -15, 4).map(Math::exp).toArray();
        values[0] = 1;
        double[] out = new double[Kernel.TILE];
        vector().power(values, exponent, out, Kernel.TILE);
        for (int i = 0; i < values.length; i++) {
            // A power magnifies the rounding of its logarithm by the size of its own, up to 300 here.
            assertEquals(1, out[i] / Math.pow(values[i], exponent), 2e-13);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, 1.25, 0", "255, 1.3, 0", "257, 2, 0", "1000, 1, 0", "9001, 1.001, 0", "9001, 1.4, 30"})
    void vectorAndPlainKernelsAgreeToRounding(int samples, double fuzziness, double extragradeWeight) {
        double[][] columns = Clouds.columns(samples, 1);
        Partition start = new Partition(Clouds.CENTRES, fuzziness, extragradeWeight);
        Points plain = new Points(columns, Kernel.plain(), Workers.serial());
        Points vector = new Points(columns, vector(), Workers.serial());
        Descent expected = Descent.step(start, plain);
        Descent actual = Descent.step(start, vector);
        assertEquals(expected.cost(), actual.cost(), 1e-12 * expected.cost());
        for (int k = 0; k < Clouds.CENTRES.length; k++) {
            assertArrayEquals(
                    expected.partition().centroids()[k], actual.partition().centroids()[k], 1e-11);
            assertArrayEquals(start.memberships(plain)[k], start.memberships(vector)[k], 1e-11);
        }
    }

    @Test
    void resultsDoNotChangeAsTheCodeGetsCompiled() {
        Points points = Clouds.points(700, 1);
        Partition start = new Partition(Clouds.CENTRES, 1.37);
        double[][] cold = Descent.step(start, points).partition().centroids();
        for (int i = 0; i < 5000; i++) {
            assertArrayEquals(cold, Descent.step(start, points).partition().centroids());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 32, 101})
    void bothKernelsCorrelateAlike(int count) {
        double[] signal = new Random(1).doubles(140).toArray();
        double[] taps = new Random(2).doubles(13).toArray();
        for (Kernel kernel : List.of(Kernel.plain(), Kernel.best())) {
            double[] out = new double[count + 6];
            kernel.correlate(signal, 2, taps, out, 3, count);
            for (int i = -3; i < count + 3; i++) {
                double expected = i < 0 || i >= count
                        ? 0
                        : MathArrays.linearCombination(taps, Arrays.copyOfRange(signal, 2 + i, 15 + i));
                assertEquals(expected, out[3 + i], 1e-13);
            }
        }
    }
}
