package org.phlegra.core.util;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.LongStream;

/** Writes numbers the same way in every locale. A missing number is the empty string. */
public final class Decimals {
    private static final long[] POWERS_OF_TEN =
            LongStream.iterate(1, power -> power * 10).limit(13).toArray();

    /** A number below this with at most eight decimals has at most 15 digits, and no shorter text reads back as it. */
    private static final double SHORT = 1e7;

    private static final int EIGHT_DECIMALS = 100_000_000;

    private Decimals() {}

    /** Appends what {@link #exact} returns, which for readings and rounded numbers is several times quicker. */
    public static StringBuilder append(StringBuilder text, double value) {
        if (Double.doubleToRawLongBits(value) == Double.doubleToRawLongBits((int) value)) {
            return text.append((int) value);
        }
        double size = Math.abs(value);
        long scaled = (long) Math.rint(size * EIGHT_DECIMALS);
        if (!(size < SHORT) || Double.compare((double) scaled / EIGHT_DECIMALS, size) != 0) {
            return text.append(shortest(value));
        }
        if (Double.compare(value, 0) < 0) {
            text.append('-');
        }
        text.append((int) (scaled / EIGHT_DECIMALS));
        int fraction = (int) (scaled % EIGHT_DECIMALS);
        if (fraction > 0) {
            // The leading 1 keeps the zeros after the point, and then gives way to it.
            int digits = EIGHT_DECIMALS + fraction;
            while (digits % 10 == 0) {
                digits /= 10;
            }
            int point = text.length();
            text.append(digits).setCharAt(point, '.');
        }
        return text;
    }

    /** Returns the shortest text that reads back as the same number. Only extreme sizes get an exponent. */
    public static String exact(double value) {
        return append(new StringBuilder(), value).toString();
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
        return String.format(Locale.ROOT, "%,d", value);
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
