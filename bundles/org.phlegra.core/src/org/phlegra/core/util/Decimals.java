package org.phlegra.core.util;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.LongStream;

/** Writes numbers the same way in every locale. A missing number is the empty string. */
public final class Decimals {
    /** The most characters of an {@link #exact} number. */
    static final int LONGEST = 32;

    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(13).toArray();

    /** A number below this with at most eight decimals has at most 15 digits, and no shorter text reads back as it. */
    private static final double SHORT = 1e7;

    private static final int EIGHT_DECIMALS = 100_000_000;
    private static final int BINARY_PLACES = 57;
    private static final long BINARY_ONE = 1L << BINARY_PLACES;

    private Decimals() {}

    /** Returns the shortest text that reads back as the same number. Only extreme sizes get an exponent. */
    public static String exact(double value) {
        byte[] text = new byte[LONGEST];
        return new String(text, 0, write(value, text), StandardCharsets.ISO_8859_1);
    }

    /** Puts the {@link #exact} text at the start of an array, and returns its length. */
    static int write(double value, byte[] text) {
        double size = Math.abs(value);
        double scaled = Math.rint(size * EIGHT_DECIMALS);
        if (!(size < SHORT) || Double.compare(scaled / EIGHT_DECIMALS, size) != 0) {
            byte[] shortest = shortest(value).getBytes(StandardCharsets.ISO_8859_1);
            System.arraycopy(shortest, 0, text, 0, shortest.length);
            return shortest.length;
        }
        text[0] = '-';
        int whole = (int) size;
        int end = writeWhole(whole, text, Double.doubleToRawLongBits(value) < 0 ? 1 : 0);
        int fraction = (int) (scaled - whole * (double) EIGHT_DECIMALS);
        return fraction == 0 ? end : writeFraction(fraction, text, end);
    }

    private static int writeWhole(int whole, byte[] text, int start) {
        int end = start + 1;
        for (int power = 10; power <= whole; power *= 10) {
            end++;
        }
        int rest = whole;
        for (int at = end - 1; at >= start; at--) {
            text[at] = (byte) ('0' + rest % 10);
            rest /= 10;
        }
        return end;
    }

    /** Writes the point and eight decimals, less their trailing zeros. As a binary fraction, they give up a digit each time that they are multiplied by ten. */
    private static int writeFraction(int fraction, byte[] text, int point) {
        text[point] = '.';
        long rest = fraction * (BINARY_ONE / EIGHT_DECIMALS + 1);
        int end = point;
        for (int at = point + 1; at <= point + 8; at++) {
            rest = 10 * (rest & (BINARY_ONE - 1));
            text[at] = (byte) ('0' + (rest >>> BINARY_PLACES));
            end = rest >= BINARY_ONE ? at : end;
        }
        return end + 1;
    }

    private static String shortest(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        String text = Double.toString(value);
        if (text.endsWith(".0")) {
            return text.substring(0, text.length() - 2);
        }
        boolean moderate = Math.abs(value) >= 1e-10 && Math.abs(value) < 1e15;
        return moderate && text.indexOf('E') >= 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Returns the number rounded to at most so many decimals, 0 to 12, without trailing zeros. */
    public static String rounded(double value, int decimals) {
        return exact(round(value, decimals));
    }

    /** Returns the number that {@link #rounded} writes. */
    public static double round(double value, int decimals) {
        double scale = POWERS_OF_TEN[decimals];
        // Adding zero turns a negative zero into zero.
        return Math.abs(value * scale) < 1e15 ? Math.rint(value * scale) / scale + 0.0 : value;
    }

    /** Returns the number with exactly so many decimals, for a column that people read. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    /** Returns the number to so many significant digits, or to a whole number if that has more. */
    public static String significant(double value, int digits) {
        double size = Math.abs(value);
        if (size >= 1e9 && Double.isFinite(size) || size > 0 && size < 1e-5) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        return fixed(value, decimalsFor(size, digits));
    }

    /** Returns how many decimals show so many significant digits of a number of this size. */
    public static int decimalsFor(double size, int digits) {
        return size > 0 ? Math.clamp(digits - 1 - (long) Math.floor(Math.log10(size)), 0, 12) : 0;
    }

    /** Returns a count with its thousands separated: {@code 3,854}. */
    public static String count(long value) {
        StringBuilder text = new StringBuilder().append(value);
        for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Returns a count and a noun, plural if need be: {@code 3,854 samples}. */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** Returns a share as a percentage with one decimal. */
    public static String percent(double share) {
        return Double.isFinite(share) ? fixed(100 * share, 1) + "%" : "";
    }
}
