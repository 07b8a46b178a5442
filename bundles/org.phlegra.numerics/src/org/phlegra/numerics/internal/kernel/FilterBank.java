package org.phlegra.numerics.internal.kernel;

/**
 * Filters that are even or odd about their middle. Applied together they share each load of a sample, and their symmetry halves the
 * multiplications. Filter {@code f} gives at sample {@code i} the sum of
 * {@code taps[f][j] * (signal[i + shift + j] + sign * signal[i - j])}.
 *
 * @param taps in groups of {@link #GROUP} of one length, the shortest first
 * @param sign 1 if they are even, -1 if odd
 * @param shift 0 if their middle is on a sample, 1 if it is halfway to the next
 */
public record FilterBank(double[][] taps, double sign, int shift) {
    public static final int GROUP = 4;

    /** Returns how many samples it needs to either side. */
    public int reach() {
        return taps[taps.length - 1].length;
    }
}
