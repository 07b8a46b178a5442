package org.phlegra.numerics.internal.kernel;

import java.util.stream.IntStream;

/**
 * The constants of the logarithm and the exponential that both kernels compute as series, good to about 1e-14.
 *
 * <p>With x = 2^e m, m within a factor √2 of 1, and s = (m-1)/(m+1): ln x = e ln 2 + 2 (s + s³/3 + s⁵/5 + …). With x = n ln 2 + r
 * and n whole: exp x = 2^n (1 + r + r²/2 + …).
 */
final class Series {
    static final int MANTISSA_BITS = 52;
    static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
    static final long BITS_OF_ONE = 0x3ff0000000000000L;
    static final double LN_2 = 0.6931471805599453;
    static final long BITS_OF_ROOT_HALF = 0x3fe6a09e667f3bcdL;
    static final double[] LOG =
            IntStream.range(0, 9).mapToDouble(n -> 2.0 / (2 * n + 1)).toArray();
    static final double[] EXP = IntStream.range(0, 12)
            .mapToDouble(n -> 1.0 / IntStream.rangeClosed(1, n).reduce(1, (a, b) -> a * b))
            .toArray();

    /** Adding this to a small number leaves the nearest whole number in the low bits of the sum. */
    static final double ROUNDER = 0x1.8p52;

    static final long BITS_OF_ROUNDER = Double.doubleToRawLongBits(ROUNDER);
    /** Keeps results, and products of two of them, clear of the slow subnormal range. */
    static final double LARGEST_POWER_OF_TWO = 500;

    private Series() {}
}
