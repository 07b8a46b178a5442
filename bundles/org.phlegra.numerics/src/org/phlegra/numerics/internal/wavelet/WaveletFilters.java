package org.phlegra.numerics.internal.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.phlegra.numerics.internal.kernel.FilterBank;
import org.phlegra.numerics.internal.kernel.Kernel;

/**
 * The filters of a wavelet at some rising scales.
 *
 * <p>A derivative of a Gaussian at scale a is that at scale √(a² − b²), smoothed by a Gaussian of deviation b. A signal that has
 * been so smoothed needs taps only at every second, fourth or eighth sample, which is the à trous algorithm. A large scale then
 * costs no more than a small one, and the coefficients change by about a millionth of the signal.
 */
final class WaveletFilters {
    /** In strides: the deviation of the smoothing, and the least scale at which the aliasing is below 1e-8. */
    private static final double SMOOTHING = 1.3;

    private static final double LEAST_SCALE = 2.45;
    private static final double GAUSSIAN_SUPPORT = 6;

    /** The padded signal and its smoothings take turns in these. Fresh arrays would lie outside the processor's cache. */
    private static final ThreadLocal<double[][]> SCRATCH = ThreadLocal.withInitial(() -> new double[2][0]);

    /** Each makes the signal fit for twice its own stride. */
    private final List<FilterBank> smoothings = new ArrayList<>();

    private final List<FilterBank> banks = new ArrayList<>();

    /** The samples that they need to either side. */
    private final int reach;

    WaveletFilters(Wavelet wavelet, double[] scales) {
        int smoothed = 0;
        int farthest = 0;
        for (int first = 0; first < scales.length; first += FilterBank.MOST) {
            while (wavelet != Wavelet.HAAR && scales[first] >= LEAST_SCALE * (2 << smoothings.size())) {
                smoothings.add(smoothing(1 << smoothings.size()));
                smoothed += smoothings.getLast().reach();
            }
            double[] some = Arrays.copyOfRange(scales, first, Math.min(scales.length, first + FilterBank.MOST));
            banks.add(smoothings.isEmpty() ? dense(wavelet, some) : sparse(wavelet, some, 1 << smoothings.size()));
            farthest = Math.max(farthest, smoothed + banks.getLast().reach());
        }
        this.reach = farthest;
    }

    /** Filters a run of a signal, which is mirrored at its ends, into the same places of a row for each scale. */
    void apply(double[] whole, int from, int count, Kernel kernel, double[][] rows) {
        double[][] scratch = SCRATCH.get();
        if (scratch[0].length < count + 2 * reach) {
            Arrays.setAll(scratch, i -> new double[count + 2 * reach]);
        }
        System.arraycopy(whole, from, scratch[0], reach, count);
        for (int i = 0; i < reach; i++) {
            scratch[0][reach - 1 - i] = whole[from + mirrored(i, count)];
            scratch[0][reach + count + i] = whole[from + count - 1 - mirrored(i, count)];
        }
        int padding = reach;
        int level = 0;
        int row = 0;
        for (FilterBank bank : banks) {
            for (; 1 << level < bank.stride(); level++) {
                FilterBank smoothing = smoothings.get(level);
                padding -= smoothing.reach();
                double[][] smooth = {scratch[(level + 1) % 2]};
                kernel.correlate(scratch[level % 2], smoothing.reach(), smoothing, smooth, 0, count + 2 * padding);
            }
            double[][] out = Arrays.copyOfRange(rows, row, row + bank.taps().length);
            kernel.correlate(scratch[level % 2], padding, bank, out, from, count);
            row += out.length;
        }
    }

    private static int mirrored(int i, int length) {
        int within = i < length ? i : i % (2 * length);
        return within < length ? within : 2 * length - 1 - within;
    }

    /** The wavelet is integrated over each sample's cell. */
    private static FilterBank dense(Wavelet wavelet, double[] scales) {
        int length = (int) Math.ceil(wavelet.support * scales[scales.length - 1] - wavelet.offset() + 0.5);
        double[][] taps = new double[scales.length][length];
        for (int filter = 0; filter < scales.length; filter++) {
            double scale = scales[filter];
            // The first tap begins at the middle, and the last takes in the tail, so that a constant gives nothing.
            IntToDoubleFunction below =
                    edge -> edge == length ? 0 : wavelet.integral(Math.max(0, edge - 0.5 + wavelet.offset()) / scale);
            Arrays.setAll(taps[filter], j -> Math.sqrt(scale) * (below.applyAsDouble(j + 1) - below.applyAsDouble(j)));
        }
        return new FilterBank(taps, wavelet.sign(), wavelet.offset() > 0 ? 1 : 0, 1);
    }

    /** The wavelet is sampled at points, because the first smoothing has integrated over the cells. */
    private static FilterBank sparse(Wavelet wavelet, double[] scales, int stride) {
        double[] narrower = DoubleStream.of(scales)
                .map(scale -> Math.sqrt(scale * scale - Math.pow(SMOOTHING * stride, 2)))
                .toArray();
        int length = (int) Math.ceil(wavelet.support * narrower[scales.length - 1] / stride) + 1;
        double[][] taps = new double[scales.length][length];
        for (int filter = 0; filter < scales.length; filter++) {
            double scale = narrower[filter];
            double gain = stride * Math.pow(scales[filter] / scale, wavelet.derivatives + 0.5) / Math.sqrt(scale);
            Arrays.setAll(taps[filter], j -> (j == 0 ? 0.5 : 1) * gain * wavelet.at(j * stride / scale));
            if (wavelet.sign() > 0) {
                taps[filter][length - 1] -= DoubleStream.of(taps[filter]).sum();
            }
        }
        return new FilterBank(taps, wavelet.sign(), 0, stride);
    }

    /** Returns the Gaussian that takes the smoothing for one stride to that for twice the stride. */
    private static FilterBank smoothing(int stride) {
        double deviation = (stride == 1 ? 2 : Math.sqrt(3)) * SMOOTHING;
        IntToDoubleFunction weight = stride == 1
                ? j -> Erf.erf((j - 0.5) / deviation / Math.sqrt(2), (j + 0.5) / deviation / Math.sqrt(2))
                : j -> Math.exp(-j * j / (2 * deviation * deviation));
        double[] taps = IntStream.rangeClosed(0, (int) Math.ceil(GAUSSIAN_SUPPORT * deviation))
                .mapToDouble(j -> (j == 0 ? 0.5 : 1) * weight.applyAsDouble(j))
                .toArray();
        double total = 2 * DoubleStream.of(taps).sum();
        return new FilterBank(
                new double[][] {DoubleStream.of(taps).map(tap -> tap / total).toArray()}, 1, 0, stride);
    }
}
