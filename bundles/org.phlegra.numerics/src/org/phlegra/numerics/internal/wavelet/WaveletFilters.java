package org.phlegra.numerics.internal.wavelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.phlegra.numerics.internal.kernel.FilterBank;
import org.phlegra.numerics.internal.kernel.Kernel;

/**
 * The filters of a wavelet at some rising scales.
 *
 * <p>A derivative of a Gaussian at scale a is that at scale √(a² − b²), smoothed by a Gaussian of deviation b. A signal that has
 * been so smoothed needs taps only a stride of b √(a² − b²) / a apart, which is the à trous algorithm. A large scale then
 * costs no more than a small one, and the coefficients change by about a millionth of the signal.
 */
final class WaveletFilters {
    /** The deviation of the smoothing, in strides. It serves scales of two strides and more. */
    private static final double SMOOTHING = Math.sqrt(2);

    /** One smoothing lengthens the stride by at most this factor, which keeps it short. */
    private static final int GROWTH = 3;

    private static final double GAUSSIAN_SUPPORT = 5.5;

    /** The padded signal and its smoothings take turns in these. Fresh arrays would lie outside the processor's cache. */
    private static final ThreadLocal<double[][]> SCRATCH = ThreadLocal.withInitial(() -> new double[2][0]);

    /** The filters of some scales, and the further smoothing that they need. */
    private record Stage(List<FilterBank> smoothings, FilterBank bank) {}

    private final List<Stage> stages = new ArrayList<>();

    /** The most samples that any of them needs to either side. */
    private final int reach;

    WaveletFilters(Wavelet wavelet, double[] scales) {
        int stride = 1;
        for (int first = 0; first < scales.length; first += FilterBank.MOST) {
            int longest = wavelet == Wavelet.HAAR ? 1 : (int) (scales[first] / 2);
            List<FilterBank> smoothings = new ArrayList<>();
            while (stride < longest) {
                int next = Math.min(longest, GROWTH * stride);
                smoothings.add(stride == 1 ? firstSmoothing(next) : smoothing(stride, next));
                stride = next;
            }
            double[] some = Arrays.copyOfRange(scales, first, Math.min(scales.length, first + FilterBank.MOST));
            stages.add(new Stage(smoothings, stride == 1 ? dense(wavelet, some) : sparse(wavelet, some, stride)));
        }
        this.reach = stages.stream()
                .flatMap(stage -> Stream.concat(stage.smoothings().stream(), Stream.of(stage.bank())))
                .mapToInt(FilterBank::reach)
                .max()
                .orElseThrow();
    }

    /** Filters a run of a signal, which is mirrored at its ends, into the same places of a row for each scale. */
    void apply(double[] whole, int from, int count, Kernel kernel, double[][] rows) {
        double[][] scratch = SCRATCH.get();
        if (scratch[0].length < count + 2 * reach) {
            Arrays.setAll(scratch, i -> new double[count + 2 * reach]);
        }
        int current = 0;
        System.arraycopy(whole, from, scratch[current], reach, count);
        mirrorEnds(scratch[current], count);
        int row = 0;
        for (Stage stage : stages) {
            for (FilterBank smoothing : stage.smoothings()) {
                double[][] smooth = {scratch[1 - current]};
                kernel.correlate(scratch[current], reach, smoothing, smooth, reach, count);
                current = 1 - current;
                mirrorEnds(scratch[current], count);
            }
            double[][] out = Arrays.copyOfRange(rows, row, row + stage.bank().taps().length);
            kernel.correlate(scratch[current], reach, stage.bank(), out, from, count);
            row += out.length;
        }
    }

    /** Works outwards, so that the image of a short run is mirrored in its turn. */
    private void mirrorEnds(double[] padded, int count) {
        int end = reach + count;
        for (int i = 0; i < reach; i++) {
            padded[reach - 1 - i] = padded[reach + i];
            padded[end + i] = padded[end - 1 - i];
        }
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

    /** Returns the Gaussian that makes the signal fit for a stride. It is integrated over each sample's cell. */
    private static FilterBank firstSmoothing(int stride) {
        double deviation = SMOOTHING * stride;
        double cell = 1 / deviation / Math.sqrt(2);
        return bell(deviation, 1, j -> Erf.erf((j - 0.5) * cell, (j + 0.5) * cell));
    }

    /** Returns the Gaussian that takes the smoothing for one stride to that for a longer one. */
    private static FilterBank smoothing(int from, int to) {
        double deviation = SMOOTHING * Math.sqrt((double) to * to - (double) from * from);
        int stride = (int) (deviation * from / to);
        return bell(deviation, stride, j -> Math.exp(-Math.pow(j * stride / deviation, 2) / 2));
    }

    private static FilterBank bell(double deviation, int stride, IntToDoubleFunction weight) {
        double[] taps = IntStream.rangeClosed(0, (int) Math.ceil(GAUSSIAN_SUPPORT * deviation / stride))
                .mapToDouble(j -> (j == 0 ? 0.5 : 1) * weight.applyAsDouble(j))
                .toArray();
        double total = 2 * DoubleStream.of(taps).sum();
        return new FilterBank(
                new double[][] {DoubleStream.of(taps).map(tap -> tap / total).toArray()}, 1, 0, stride);
    }
}
