package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a kernel needs to find x^-q for many positive x and one q, in half the time of a logarithm and an exponential of each.
 *
 * <p>Each octave is cut into 64 bins. With c the middle of the bin of x, and s = c/x - 1, x^-q = c^-q (1 + s)^q. The first factor is
 * looked up, and the second is a binomial series, good to 1e-12 or better. A power beyond about 1e±150 is given as {@code NaN}.
 */
public final class InversePower {
    /** A steeper power would need a longer series. */
    public static final double LARGEST_EXPONENT = 11;

    private static final int BINS = 64;
    private static final int BITS_WITHIN_BIN = Series.MANTISSA_BITS - Integer.numberOfTrailingZeros(BINS);

    /** The middle of a number's bin has these of its bits, and {@link #HALF_BIN}. */
    static final long BIN = -1L << BITS_WITHIN_BIN;

    static final long HALF_BIN = 1L << (BITS_WITHIN_BIN - 1);

    /** A table takes a megabyte. */
    private static final int MOST_KEPT = 8;

    private static final Map<Double, InversePower> KEPT = new ConcurrentHashMap<>();

    /** The coefficients, from the constant term up. */
    final double[] series = new double[7];

    private final double[] table = new double[2 * (Double.MAX_EXPONENT + 1) * BINS];

    private InversePower(double exponent) {
        series[0] = 1;
        for (int term = 1; term < series.length; term++) {
            series[term] = series[term - 1] * (exponent - term + 1) / term;
        }
        double[] bins = new double[BINS];
        Arrays.setAll(bins, bin -> StrictMath.pow(1 + (bin + 0.5) / BINS, -exponent));
        Arrays.fill(table, Double.NaN);
        int octaves = (int) (Series.LARGEST_POWER_OF_TWO / exponent);
        for (int octave = -octaves; octave < octaves; octave++) {
            double factor = StrictMath.pow(Math.scalb(1.0, octave), -exponent);
            for (int bin = 0; bin < BINS; bin++) {
                table[(octave + Double.MAX_EXPONENT) * BINS + bin] = factor * bins[bin];
            }
        }
    }

    /** Takes an exponent q from 1 to {@link #LARGEST_EXPONENT}. */
    public static InversePower of(double exponent) {
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(exponent, InversePower::new);
    }

    /** Sets a tile to c^-q for each value. */
    void lookUp(double[] values, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            // The mask spares a check of the bounds.
            out[i] = table[(int) (Double.doubleToRawLongBits(values[i]) >>> BITS_WITHIN_BIN) & (table.length - 1)];
        }
    }
}
