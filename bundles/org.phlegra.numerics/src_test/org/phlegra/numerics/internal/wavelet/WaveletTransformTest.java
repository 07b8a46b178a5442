package org.phlegra.numerics.internal.wavelet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.numerics.internal.kernel.Kernel;

/** The transform against closed forms, and its slopes against fractional Brownian motion. */
class WaveletTransformTest {
    private static double[] signal(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    @ParameterizedTest
    @EnumSource(Wavelet.class)
    void aWaveletIsTheSlopeOfItsIntegral(Wavelet wavelet) {
        for (double t : new double[] {-2.2, -0.7, -0.3, 0.1, 0.4, 1.6}) {
            assertEquals((wavelet.integral(t + 1e-6) - wavelet.integral(t - 1e-6)) / 2e-6, wavelet.at(t), 1e-8);
        }
    }

    /** The size of the transform of cos ωx is √a |ψ̂(aω)|. Taking samples as cells is right to about ω²/24. */
    @ParameterizedTest
    @EnumSource(Wavelet.class)
    void aCosineGivesTheWaveletsSpectrum(Wavelet wavelet) {
        double omega = 0.04;
        WaveletTransform transform = new WaveletTransform(wavelet, new double[] {10, 24, 50}, Kernel.best());
        double[][] coefficients = transform.coefficients(signal(1200, x -> Math.cos(omega * x)));
        for (int scale = 0; scale < 3; scale++) {
            double a = transform.scales()[scale];
            double w = a * omega;
            double bell = Math.pow(Math.PI, 0.25) * Math.exp(-w * w / 2);
            for (int b = 400; b < 800; b += 37) {
                double expected = switch (wavelet) {
                    case HAAR -> 4 / w * Math.pow(Math.sin(w / 4), 2) * Math.sin(omega * (b + 0.5));
                    case MEXICAN_HAT -> Math.sqrt(8 / 3.0) * w * w * bell * Math.cos(omega * b);
                    case GAUSSIAN -> -2 * w * bell * Math.sin(omega * b);
                };
                assertEquals(Math.sqrt(a) * expected, coefficients[scale][b], wavelet == Wavelet.HAAR ? 5e-3 : 1e-3);
            }
        }
    }

    /** A scale that shares its filters with a small one has a tap at every sample. Each way cuts off a tail, whose area grows as the root of the scale. */
    @ParameterizedTest
    @EnumSource(Wavelet.class)
    void sparseTapsGiveWhatDenseOnesDo(Wavelet wavelet) {
        double[] noise = new Random(1).doubles(700, -1, 1).toArray();
        for (double scale : new double[] {4, 4.9, 5.9, 6, 8, 9.7, 9.8, 14, 19.6, 45, 200}) {
            double tolerance = 5e-7 * Math.sqrt(2 * scale);
            WaveletTransform sparse = new WaveletTransform(wavelet, new double[] {scale, 2 * scale}, Kernel.best());
            WaveletTransform dense = new WaveletTransform(wavelet, new double[] {2, scale, 2 * scale}, Kernel.best());
            assertArrayEquals(dense.coefficients(noise)[1], sparse.coefficients(noise)[0], tolerance, "at " + scale);
            assertArrayEquals(
                    dense.coefficients(noise)[2], sparse.coefficients(noise)[1], tolerance, "at twice " + scale);
            assertArrayEquals(new double[700], sparse.coefficients(signal(700, x -> 5))[0], 1e-12);
        }
    }

    /** Each four scales smooth further what the last four were given. The shorter runs are mirrored many times over. */
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 60, 200})
    void manyScalesFollowTheDefinition(int length) {
        double[] noise = new Random(length).doubles(length, -1, 1).toArray();
        for (Wavelet wavelet : Wavelet.values()) {
            WaveletTransform all = WaveletTransform.of(wavelet, 2, 90, 61);
            double[][] found = all.coefficients(noise);
            for (int row = 0; row < found.length; row++) {
                double scale = all.scales()[row];
                double[] expected = signal(length, at -> byDefinition(wavelet, scale, noise, at));
                assertArrayEquals(expected, found[row], 5e-7 * Math.sqrt(2 * scale), wavelet + " at " + scale);
            }
        }
    }

    private static double byDefinition(Wavelet wavelet, double scale, double[] signal, int at) {
        double sum = 0;
        int reach = (int) (7 * scale) + 2;
        double below = wavelet.integral((-reach - 0.5 - wavelet.offset()) / scale);
        for (int step = -reach; step <= reach; step++) {
            int within = Math.floorMod(at + step, 2 * signal.length);
            double above = wavelet.integral((step + 0.5 - wavelet.offset()) / scale);
            sum += signal[Math.min(within, 2 * signal.length - 1 - within)] * (above - below);
            below = above;
        }
        return Math.sqrt(scale) * sum;
    }

    @Test
    void aRampHasASlopeOfThreeAndAConstantHasNone() {
        WaveletTransform haar = new WaveletTransform(Wavelet.HAAR, new double[] {2, 4, 8, 16}, Kernel.best());
        assertEquals(-Math.pow(16, 1.5) / 4, haar.coefficients(signal(100, x -> x))[3][50], 1e-10);
        assertEquals(3, haar.slopes(signal(100, x -> x))[50], 1e-10);
        assertTrue(DoubleStream.of(haar.slopes(signal(100, x -> 1e6))).allMatch(Double::isNaN));
    }

    @Test
    void aShortGapIsBridgedAndALongOneIsAnEdge() {
        WaveletTransform haar = WaveletTransform.usual(Wavelet.HAAR);
        double[] whole = new Random(1).doubles(200).toArray();
        double[] slopes =
                haar.slopes(signal(200, x -> x == 30 || x == 31 || x >= 100 && x < 110 ? Double.NaN : whole[x]));
        for (int x = 0; x < 200; x++) {
            assertEquals(x < 8 || x >= 92 && x < 118 || x >= 192, Double.isNaN(slopes[x]), "at " + x);
        }
        assertArrayEquals(Arrays.copyOfRange(haar.slopes(whole), 118, 192), Arrays.copyOfRange(slopes, 118, 192), 1e-9);
    }

    /** The motion is exact: its increments are drawn from their own covariance. Sampling roughens the finest scales. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 0.8})
    void theMeanSlopeOfFractionalBrownianMotionIsTwiceItsHurstExponentPlusOne(double hurst) {
        int count = 600;
        DoubleUnaryOperator variance = lag -> Math.pow(Math.abs(lag), 2 * hurst);
        double[][] covariance = IntStream.range(0, count)
                .mapToObj(i -> signal(
                        count,
                        j -> (variance.applyAsDouble(i - j + 1) + variance.applyAsDouble(i - j - 1)) / 2
                                - variance.applyAsDouble(i - j)))
                .toArray(double[][]::new);
        RealMatrix root = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance), 1e-9, 0).getL();
        for (Wavelet wavelet : Wavelet.values()) {
            WaveletTransform transform =
                    WaveletTransform.of(wavelet, 6 * wavelet.smallestScale(), 24 * wavelet.smallestScale(), 8);
            Random random = new Random(1);
            double mean = IntStream.range(0, 200)
                    .mapToObj(trial -> {
                        double[] motion = root.operate(signal(count, i -> random.nextGaussian()));
                        Arrays.parallelPrefix(motion, Double::sum);
                        return transform.slopes(motion);
                    })
                    .flatMapToDouble(DoubleStream::of)
                    .filter(Double::isFinite)
                    .average()
                    .orElseThrow();
            assertEquals(2 * hurst + 1, mean, 0.12, wavelet.name());
        }
    }
}
