package org.phlegra.numerics.internal.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.FilterBank;
import org.phlegra.numerics.internal.kernel.Kernel;

/**
 * The continuous wavelet transform, a^(-1/2) ∫ f(x) ψ((x−b)/a) dx, with x, a and b in samples. A sample stands for its
 * whole cell, over which the wavelet is integrated exactly. The cost is the signal's length times the sum of the scales.
 *
 * <p>Gaps of up to {@value #BRIDGED} samples are bridged. Longer ones part the signal into runs, each mirrored at its ends.
 */
public final class WaveletTransform {
    static final int BRIDGED = 2;

    /** A coefficient below this share of the signal is rounding error: the signal is flat there. */
    private static final double FLAT = 1e-10;

    private final Wavelet wavelet;
    private final double[] scales;
    private final FilterBank bank;
    private final Kernel kernel;

    /** Takes at least two scales, rising. */
    public WaveletTransform(Wavelet wavelet, double[] scales, Kernel kernel) {
        this.wavelet = wavelet;
        this.scales = scales;
        this.kernel = kernel;
        double[][] taps = IntStream.range(0, Math.ceilDiv(scales.length, FilterBank.GROUP))
                .boxed()
                .flatMap(group -> taps(
                        wavelet,
                        IntStream.range(0, FilterBank.GROUP)
                                .mapToDouble(i -> scales[scaleOf(group * FilterBank.GROUP + i)])
                                .toArray()))
                .toArray(double[][]::new);
        this.bank = new FilterBank(taps, wavelet == Wavelet.MEXICAN_HAT ? 1 : -1, wavelet.offset() > 0 ? 1 : 0);
    }

    /** The last group of filters is filled up by repeating the largest scale. */
    private int scaleOf(int filter) {
        return Math.min(filter, scales.length - 1);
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
        double[][] coefficients = new double[scales.length][signal.length];
        transform(signal, coefficients, 0);
        return coefficients;
    }

    /** Puts the coefficients into a row for each scale, from some place on, so that those of many signals can share the rows. */
    public void transform(double[] signal, double[][] coefficients, int at) {
        double[] bridged = bridged(signal);
        int reach = bank.reach();
        double[][] rows = new double[bank.taps().length][];
        Arrays.setAll(rows, filter -> coefficients[scaleOf(filter)]);
        int done = 0;
        for (int[] run : runs(bridged)) {
            int length = run[1] - run[0];
            double[] padded = new double[length + 2 * reach];
            System.arraycopy(bridged, run[0], padded, reach, length);
            for (int i = 0; i < reach; i++) {
                padded[reach - 1 - i] = bridged[run[0] + mirrored(i, length)];
                padded[reach + length + i] = bridged[run[1] - 1 - mirrored(i, length)];
            }
            kernel.correlate(padded, reach, bank, rows, at + run[0], length);
            for (double[] row : coefficients) {
                Arrays.fill(row, at + done, at + run[0], Double.NaN);
            }
            done = run[1];
        }
        for (double[] row : coefficients) {
            Arrays.fill(row, at + done, at + signal.length, Double.NaN);
        }
    }

    private static int mirrored(int i, int length) {
        int within = i % (2 * length);
        return within < length ? within : 2 * length - 1 - within;
    }

    private static double[] bridged(double[] signal) {
        double[] bridged = signal;
        List<int[]> runs = runs(signal);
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

    /** Returns a wavelet at four rising scales, integrated over each sample's cell. */
    private static Stream<double[]> taps(Wavelet wavelet, double[] scales) {
        int length = (int) Math.ceil(wavelet.support * scales[FilterBank.GROUP - 1] - wavelet.offset() + 0.5);
        return DoubleStream.of(scales).mapToObj(scale -> {
            // The first tap begins at the middle, and the last takes in the tail, so that a constant gives
            // nothing.
            IntToDoubleFunction below =
                    edge -> edge == length ? 0 : wavelet.integral(Math.max(0, edge - 0.5 + wavelet.offset()) / scale);
            return IntStream.range(0, length)
                    .mapToDouble(j -> Math.sqrt(scale) * (below.applyAsDouble(j + 1) - below.applyAsDouble(j)))
                    .toArray();
        });
    }
}
