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

    private PackedNumbers(double[] whole, int[] packed, double divisor) {
        this.whole = whole;
        this.packed = packed;
        this.divisor = divisor;
    }

    /** Takes an array over as it is. */
    static PackedNumbers unpacked(double[] values) {
        return new PackedNumbers(values, NO_INTS, 1);
    }

    /** Copies some values. An infinite one becomes {@code NaN}. */
    static PackedNumbers of(double[] values) {
        int[] packed = new int[values.length < FEWEST ? 0 : values.length];
        for (double divisor = 1; packed.length > 0 && divisor <= GREATEST_DIVISOR; divisor *= 10) {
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

    private static boolean pack(double[] values, double divisor, int[] packed) {
        for (int i = 0; i < values.length; i++) {
            packed[i] = Double.isFinite(values[i]) ? (int) Math.rint(values[i] * divisor) : MISSING;
            if (Double.isFinite(values[i])
                    && (packed[i] == MISSING || Double.compare(packed[i] / divisor, values[i]) != 0)) {
                return false;
            }
        }
        return true;
    }

    int size() {
        return whole.length + packed.length;
    }

    double get(int index) {
        if (packed.length == 0) {
            return whole[index];
        }
        return packed[index] == MISSING ? Double.NaN : packed[index] / divisor;
    }

    double[] toArray() {
        double[] values = Arrays.copyOf(whole, size());
        for (int i = 0; i < packed.length; i++) {
            values[i] = get(i);
        }
        return values;
    }
}
