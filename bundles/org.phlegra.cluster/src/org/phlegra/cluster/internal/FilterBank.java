package org.phlegra.cluster.internal;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Four filters of one length that are even or odd about their middle. Applied together they share each load of a sample,
 * and their symmetry halves the multiplications. Filter {@code f} gives at sample {@code i} the sum of
 * {@code taps[f][j] * (signal[i + shift + j] + sign * signal[i - j])}.
 *
 * @param sign 1 if they are even, -1 if odd
 * @param shift 0 if their middle is on a sample, 1 if it is halfway to the next
 */
public record FilterBank(double[][] taps, double sign, int shift) {

    static final int FILTERS = 4;

    /** Returns a wavelet at four rising scales, integrated over each sample's cell. */
    static FilterBank of(Wavelet wavelet, double[] scales) {
        int shift = wavelet.offset() > 0 ? 1 : 0;
        int length = (int) Math.ceil(wavelet.support * scales[FILTERS - 1] - wavelet.offset() + 0.5);
        double[][] taps = DoubleStream.of(scales)
                .mapToObj(scale -> {
                    // The first tap begins at the middle, and the last takes in the tail, so that a constant gives
                    // nothing.
                    IntToDoubleFunction below = edge ->
                            edge == length ? 0 : wavelet.integral(Math.max(0, edge - 0.5 + wavelet.offset()) / scale);
                    return IntStream.range(0, length)
                            .mapToDouble(j -> Math.sqrt(scale) * (below.applyAsDouble(j + 1) - below.applyAsDouble(j)))
                            .toArray();
                })
                .toArray(double[][]::new);
        return new FilterBank(taps, wavelet == Wavelet.MEXICAN_HAT ? 1 : -1, shift);
    }

    /** Returns how many samples it needs to either side. */
    int reach() {
        return taps[0].length;
    }
}
