package org.phlegra.core.data;

import java.util.Arrays;

/**
 * Numbers that are kept in half the memory if they can be. Readings have few decimals, so each is an {@code int} over one power
 * of ten, and that division gives back the very same {@code double}.
 */
final class PackedNumbers {
    /** Fewer are not worth the time. */
    private static final int FEWEST = 4096;

    private static final double GREATEST_DIVISOR = 1e9;
    private static final int MISSING = Integer.MIN_VALUE;
    private static final double[] NO_DOUBLES = {};
    private static final int[] NO_INTS = {};

    private final double[] whole;
    private final int[] packed;
    private final double divisor;
    private final int count;

    private PackedNumbers(double[] whole, int[] packed, double divisor) {
        this.whole = whole;
        this.packed = packed;
        this.divisor = divisor;
        int missing = 0;
        for (double value : whole) {
            missing += Double.isNaN(value) ? 1 : 0;
        }
        for (int value : packed) {
            missing += value == MISSING ? 1 : 0;
        }
        this.count = size() - missing;
    }

    /** Takes an array over as it is. */
    static PackedNumbers unpacked(double[] values) {
        return new PackedNumbers(values, NO_INTS, 1);
    }

    /** Copies some values. An infinite one becomes {@code NaN}. */
    static PackedNumbers of(double[] values) {
        double divisor = values.length < FEWEST ? Double.POSITIVE_INFINITY : leastDivisor(values);
        if (divisor <= GREATEST_DIVISOR) {
            int[] packed = new int[values.length];
            if (pack(values, divisor, packed)) {
                return new PackedNumbers(NO_DOUBLES, packed, divisor);
            }
        }
        double[] copy = values.clone();
        for (int i = 0; i < copy.length; i++) {
            if (Double.isInfinite(copy[i])) {
                copy[i] = Double.NaN;
            }
        }
        return unpacked(copy);
    }

    /** Returns the power of ten that the value with the most decimals needs; more than the greatest if none will do. */
    private static double leastDivisor(double[] values) {
        double divisor = 1;
        for (int i = 0; i < values.length && divisor <= GREATEST_DIVISOR; i++) {
            while (Double.isFinite(values[i]) && !fits(values[i], divisor) && divisor <= GREATEST_DIVISOR) {
                divisor *= 10;
            }
        }
        return divisor;
    }

    private static boolean fits(double value, double divisor) {
        int packed = (int) Math.rint(value * divisor);
        return packed != MISSING && Double.doubleToRawLongBits(packed / divisor) == Double.doubleToRawLongBits(value);
    }

    /** Fails if a value that fitted a smaller divisor is too large for this one. */
    private static boolean pack(double[] values, double divisor, int[] packed) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                packed[i] = MISSING;
            } else if (fits(values[i], divisor)) {
                packed[i] = (int) Math.rint(values[i] * divisor);
            } else {
                return false;
            }
        }
        return true;
    }

    int size() {
        return whole.length + packed.length;
    }

    /** Returns how many are not missing. */
    int count() {
        return count;
    }

    double get(int index) {
        if (packed.length == 0) {
            return whole[index];
        }
        return packed[index] == MISSING ? Double.NaN : packed[index] / divisor;
    }

    PackedNumbers select(int[] indices) {
        double[] selected = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = get(indices[i]);
        }
        return unpacked(selected);
    }

    double[] toArray() {
        double[] values = Arrays.copyOf(whole, size());
        for (int i = 0; i < packed.length; i++) {
            values[i] = get(i);
        }
        return values;
    }
}
