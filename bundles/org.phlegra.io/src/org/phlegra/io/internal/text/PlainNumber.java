package org.phlegra.io.internal.text;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Parses the numbers that make up nearly all of a log file, without making a string of each. When the digits and the
 * power of ten are both exact doubles, one division rounds correctly (Clinger, 1990); the JDK takes the rest.
 */
final class PlainNumber {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern EXPONENT = Pattern.compile("[eEdD][-+]?\\d{1,4}");

    private PlainNumber() {}

    /** Returns the value of a sign, digits, a point and an exponent; {@code NaN} for anything else. */
    static double parse(String text, int start, int end) {
        char sign = start < end ? text.charAt(start) : ' ';
        int first = sign == '-' || sign == '+' ? start + 1 : start;
        long mantissa = 0;
        int point = -1;
        int at = first;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
            } else if (c == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int digits = at - first - (point < 0 ? 0 : 1);
        if (digits == 0 || at < end || digits > EXACT_DIGITS) {
            return digits == 0 ? Double.NaN : parseInFull(text, start, at, end);
        }
        double value = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[end - point - 1];
        return sign == '-' ? -value : value;
    }

    /** Parses a number with many digits or with an exponent, which Fortran writes with a D. */
    private static double parseInFull(String text, int start, int afterDigits, int end) {
        return afterDigits == end
                        || EXPONENT.matcher(text).region(afterDigits, end).matches()
                ? Double.parseDouble(
                        text.substring(start, end).replace('D', 'E').replace('d', 'E'))
                : Double.NaN;
    }
}
