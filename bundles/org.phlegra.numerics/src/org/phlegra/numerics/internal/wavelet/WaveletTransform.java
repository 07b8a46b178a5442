package org.phlegra.numerics.internal.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.numerics.internal.kernel.Kernel;

/**
 * The continuous wavelet transform, a^(-1/2) ∫ f(x) ψ((x−b)/a) dx, with x, a and b in samples. A sample stands for its
 * whole cell, over which the wavelet is integrated exactly. The cost grows with the signal's length and the number of scales.
 *
 * <p>Gaps of up to {@value #BRIDGED} samples are bridged. Longer ones part the signal into runs, each mirrored at its ends.
 */
public final class WaveletTransform {
    static final int BRIDGED = 2;

    /** A coefficient below this share of the signal is rounding error: the signal is flat there. */
    private static final double FLAT = 1e-10;

    private final Wavelet wavelet;
    private final double[] scales;
    private final WaveletFilters filters;
    private final Kernel kernel;

    /** Takes at least two scales, rising. */
    public WaveletTransform(Wavelet wavelet, double[] scales, Kernel kernel) {
        this.wavelet = wavelet;
        this.scales = scales;
        this.kernel = kernel;
        this.filters = new WaveletFilters(wavelet, scales);
    }

    /** Returns the transform at some scales that are evenly spaced in their logarithm. */
    public static WaveletTransform of(Wavelet wavelet, double smallest, double largest, int count) {
        double[] scales = IntStream.range(0, count)
                .mapToDouble(i -> smallest * Math.pow(largest / smallest, i / (count - 1.0)))
                .toArray();
        return new WaveletTransform(wavelet, scales, Kernel.best());
    }

    /** Returns the transform at eight scales over three octaves from the wavelet's smallest. */
    public static WaveletTransform usual(Wavelet wavelet) {
        return of(wavelet, wavelet.smallestScale(), 8 * wavelet.smallestScale(), 8);
    }

    public Wavelet wavelet() {
        return wavelet;
    }

    public double[] scales() {
        return scales;
    }

    /** Returns how many samples at each end of a run get no slope, because the largest scale feels the mirror there. */
    public int margin() {
        return (int) Math.ceil(wavelet.influence * scales[scales.length - 1] + wavelet.offset() - 0.5);
    }

    /** Returns the coefficients, indexed {@code [scale][sample]}; {@code NaN} in a gap. */
    public double[][] coefficients(double[] signal) {
        double[][] coefficients = new double[scales.length][];
        Arrays.setAll(coefficients, scale -> new double[signal.length]);
        List<int[]> runs = runs(signal);
        double[] bridged = bridged(signal, runs);
        int done = 0;
        for (int[] run : bridged == signal ? runs : runs(bridged)) {
            filters.apply(bridged, run[0], run[1] - run[0], kernel, coefficients);
            for (double[] row : coefficients) {
                Arrays.fill(row, done, run[0], Double.NaN);
            }
            done = run[1];
        }
        for (double[] row : coefficients) {
            Arrays.fill(row, done, signal.length, Double.NaN);
        }
        return coefficients;
    }

    private static double[] bridged(double[] signal, List<int[]> runs) {
        double[] bridged = signal;
        for (int i = 1; i < runs.size(); i++) {
            int last = runs.get(i - 1)[1] - 1;
            int next = runs.get(i)[0];
            for (int at = last + 1; at < next && next - last - 1 <= BRIDGED; at++) {
                bridged = bridged == signal ? signal.clone() : bridged;
                bridged[at] = signal[last] + (signal[next] - signal[last]) * (at - last) / (next - last);
            }
        }
        return bridged;
    }

    /** Returns the start and the end of each stretch of finite values. */
    private static List<int[]> runs(double[] signal) {
        List<int[]> runs = new ArrayList<>();
        for (int at = 0; at < signal.length; at++) {
            int start = at;
            while (at < signal.length && Double.isFinite(signal[at])) {
                at++;
            }
            if (at > start) {
                runs.add(new int[] {start, at});
            }
        }
        return runs;
    }

    /**
     * Returns at each sample the slope of log CWT² against log scale, which is 2α + 1 for a Hölder exponent α. It is
     * {@code NaN} in a gap, within the {@link #margin} of one, and where the signal is flat at half the scales.
     */
    public double[] slopes(double[] signal) {
        double[][] coefficients = coefficients(signal);
        double[] slopes = new double[signal.length];
        Arrays.fill(slopes, Double.NaN);
        double largest = 0;
        for (double value : signal) {
            largest = Math.abs(value) > largest && Double.isFinite(value) ? Math.abs(value) : largest;
        }
        for (int[] run : runs(coefficients[0])) {
            for (int from = run[0] + margin(); from < run[1] - margin(); from += Kernel.TILE) {
                regress(coefficients, from, Math.min(Kernel.TILE, run[1] - margin() - from), FLAT * largest, slopes);
            }
        }
        return slopes;
    }

    private void regress(double[][] coefficients, int from, int count, double least, double[] slopes) {
        double[] sizes = new double[Kernel.TILE];
        double[] logs = new double[Kernel.TILE];
        double[][] sums = new double[5][count];
        for (int scale = 0; scale < scales.length; scale++) {
            for (int i = 0; i < count; i++) {
                sizes[i] = Math.abs(coefficients[scale][from + i]);
            }
            kernel.log(sizes, logs, count);
            double x = Math.log(scales[scale]);
            for (int i = 0; i < count; i++) {
                if (sizes[i] > least) {
                    sums[0][i]++;
                    sums[1][i] += x;
                    sums[2][i] += x * x;
                    sums[3][i] += 2 * logs[i];
                    sums[4][i] += 2 * logs[i] * x;
                }
            }
        }
        for (int i = 0; i < count; i++) {
            double n = sums[0][i];
            if (2 * n > scales.length) {
                slopes[from + i] =
                        (n * sums[4][i] - sums[1][i] * sums[3][i]) / (n * sums[2][i] - sums[1][i] * sums[1][i]);
            }
        }
    }
}
