package org.phlegra.numerics.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.numerics.internal.clustering.KMeansIteration;
import org.phlegra.numerics.internal.clustering.Partition;

class KernelTest {

    private static Kernel vector() {
        assertTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
        return Kernel.vector().orElseGet(() -> Assumptions.abort("this processor has no fast vectors"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, -1.25, 0.25, 3.3333, 20})
    void powersAreGoodToRounding(double exponent) {
        double[] values =
                new Random(1).doubles(Kernel.TILE, -15, 4).map(Math::exp).toArray();
        values[0] = 1;
        double[] out = new double[Kernel.TILE];
        for (Kernel kernel : List.of(Kernel.plain(), Kernel.best())) {
            kernel.power(values, exponent, out, Kernel.TILE);
            for (int i = 0; i < values.length; i++) {
                // A power magnifies the rounding of its logarithm by the size of its own, up to 300 here.
                assertEquals(1, out[i] / Math.pow(values[i], exponent), 2e-13);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.25, 2, 4.3333, 7.5, InversePower.LARGEST_EXPONENT})
    void inversePowersAreGoodToTwelveDigitsOrSayThatTheyAreOutOfRange(double exponent) {
        double[] values =
                new Random(1).doubles(Kernel.TILE, -30, 30).map(Math::exp).toArray();
        double[] odd = {0, Double.MIN_VALUE, 1e-200, 1e200, Double.POSITIVE_INFINITY, Double.NaN};
        System.arraycopy(odd, 0, values, 0, odd.length);
        for (Kernel kernel : List.of(Kernel.plain(), Kernel.best())) {
            double[] out = new double[Kernel.TILE];
            double[] total =
                    DoubleStream.of(values).map(x -> Math.pow(x, 1 - exponent)).toArray();
            kernel.inversePowers(values, InversePower.of(exponent), out, total, Kernel.TILE);
            for (int i = 0; i < values.length; i++) {
                double expected = i < odd.length ? Double.NaN : 1;
                assertEquals(expected, out[i] / Math.pow(values[i], -exponent), 1e-12);
                assertEquals(2 * expected, total[i] / Math.pow(values[i], 1 - exponent), 1e-12);
            }
        }
    }

    /** The first sample sits on a centroid, and the units are tiny, plain or huge, so that every way to the powers is taken. */
    @ParameterizedTest
    @CsvSource({
        "1.05, 1, 4",
        "1.1, 1e-9, 5",
        "1.1, 1, 9",
        "1.25, 1, 8",
        "1.3, 1, 8",
        "1.3, 1e30, 3",
        "2, 1e-20, 4",
        "5, 1, 11"
    })
    void anIterationFollowsTheFormulas(double fuzziness, double unit, int dimension) {
        Random random = new Random(dimension);
        double[][] columns = new double[dimension][];
        Arrays.setAll(columns, axis -> random.doubles(900, -unit, unit).toArray());
        Points plain = new Points(columns, Kernel.plain(), Workers.serial());
        double[][] start = new double[5][];
        Arrays.setAll(
                start,
                k -> k == 0
                        ? plain.point(0)
                        : random.doubles(dimension, -unit, unit).toArray());
        double[][] weights = new double[start.length][plain.size()];
        double cost = 0;
        for (int i = 0; i < plain.size(); i++) {
            double[] sample = plain.point(i);
            double[] distances = Stream.of(start)
                    .mapToDouble(centroid -> Points.squaredDistance(sample, centroid) + Kernel.NEAR)
                    .toArray();
            for (int k = 0; k < start.length; k++) {
                double own = distances[k];
                double inverse = DoubleStream.of(distances)
                        .map(other -> Math.pow(own / other, 1 / (fuzziness - 1)))
                        .reduce(0, Double::sum);
                weights[k][i] = Math.pow(inverse, -fuzziness);
                cost += weights[k][i] * own;
            }
        }
        for (Points points : List.of(plain, new Points(columns, Workers.serial()))) {
            KMeansIteration found = KMeansIteration.step(new Partition(start, fuzziness), points);
            assertEquals(cost, found.cost(), 1e-12 * cost);
            for (int k = 0; k < start.length; k++) {
                double[] pull = weights[k];
                double[] expected = Stream.of(columns)
                        .mapToDouble(column -> MathArrays.linearCombination(pull, column) / StatUtils.sum(pull))
                        .toArray();
                assertArrayEquals(expected, found.partition().centroids()[k], 1e-12 * unit);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"5, 1.25, 0", "255, 1.3, 0", "257, 2, 0", "1000, 1, 0", "9001, 1.001, 0", "9001, 1.4, 30"})
    void vectorAndPlainKernelsAgreeToRounding(int samples, double fuzziness, double extragradeWeight) {
        double[][] columns = Clouds.columns(samples, 1);
        Partition start = new Partition(Clouds.CENTRES, fuzziness, extragradeWeight);
        Points plain = new Points(columns, Kernel.plain(), Workers.serial());
        Points vector = new Points(columns, vector(), Workers.serial());
        KMeansIteration expected = KMeansIteration.step(start, plain);
        KMeansIteration actual = KMeansIteration.step(start, vector);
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
        double[][] cold = KMeansIteration.step(start, points).partition().centroids();
        for (int i = 0; i < 5000; i++) {
            assertArrayEquals(
                    cold, KMeansIteration.step(start, points).partition().centroids());
        }
    }

    @ParameterizedTest
    @CsvSource({"1,4,1", "7,1,2", "32,4,1", "101,3,2", "1100,4,2", "1100,1,1"})
    void bothKernelsCorrelateAlike(int count, int filters, int stride) {
        double[] signal = new Random(1).doubles(count + 59).toArray();
        double[][] taps = IntStream.range(0, filters)
                .mapToObj(seed -> new Random(seed).doubles(13).toArray())
                .toArray(double[][]::new);
        for (Kernel kernel : List.of(Kernel.plain(), Kernel.best())) {
            double[][] out = new double[filters][count + 6];
            kernel.correlate(signal, 25, new FilterBank(taps, -1, 1, stride), out, 3, count);
            for (int filter = 0; filter < filters; filter++) {
                double[] expected = new double[count + 6];
                for (int i = 0; i < count; i++) {
                    for (int j = 0; j < 13; j++) {
                        expected[3 + i] +=
                                taps[filter][j] * (signal[26 + i + j * stride] - signal[25 + i - j * stride]);
                    }
                }
                assertArrayEquals(expected, out[filter], 1e-13);
            }
        }
    }

    @Test
    void bothKernelsFindTheTwoNearestAndTheEarlierOfEquals() {
        double[][] centres = {{5}, {0}, {0}, {3}};
        for (Kernel kernel : List.of(Kernel.plain(), Kernel.best())) {
            NearestCentres nearest = NearestCentres.of(
                    centres, new Points(new double[][] {{0.5, 2, 9, 1e200}}, kernel, Workers.serial()));
            assertArrayEquals(new int[] {1, 3, 0, 0}, nearest.first());
            assertArrayEquals(new int[] {2, 1, 3, 0}, nearest.second());
            assertArrayEquals(new double[] {0.25, 1, 16, Double.POSITIVE_INFINITY}, nearest.squaredDistances());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 8, 11})
    void theSearchForTheNearestAloneAgreesWithThatForTwo(int dimension) {
        Random random = new Random(dimension);
        double[][] columns = new double[dimension][];
        Arrays.setAll(columns, axis -> random.doubles(1003).toArray());
        double[][] centres = new double[37][];
        Arrays.setAll(centres, centre -> random.doubles(dimension).toArray());
        centres[20] = centres[3];
        NearestCentres expected = NearestCentres.of(centres, new Points(columns, Kernel.plain(), Workers.serial()));
        for (Kernel kernel : List.of(Kernel.plain(), Kernel.best())) {
            NearestCentres found = NearestCentres.firstOf(centres, new Points(columns, kernel, Workers.serial()));
            assertArrayEquals(expected.first(), found.first());
            assertArrayEquals(expected.squaredDistances(), found.squaredDistances(), 1e-13);
        }
    }
}
