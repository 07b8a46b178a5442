package org.phlegra.numerics.internal.kernel;

/**
 * Filters that are even or odd about their middle. Applied together they share each load of a sample, and their symmetry halves the
 * multiplications. Filter {@code f} gives at sample {@code i} the sum of
 * {@code taps[f][j] * (signal[i + shift + j * stride] + sign * signal[i - j * stride])}.
 *
 * @param taps of one length, for at most {@link #MOST} filters
 * @param sign 1 if they are even, -1 if odd
 * @param shift 0 if their middle is on a sample, 1 if it is halfway to the next
 * @param stride the samples from one tap to the next
 */
public record FilterBank(double[][] taps, double sign, int shift, int stride) {
    /** The sums of more filters would not fit into the processor's registers. */
    public static final int MOST = 4;

    /** Returns how many samples it needs to either side. */
    public int reach() {
        return (taps[0].length - 1) * stride + shift;
    }
}
