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
    static double parse(CharSequence text, int start, int end) {
        boolean signed = start < end && (text.charAt(start) == '-' || text.charAt(start) == '+');
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        int at = signed ? start + 1 : start;
        for (; at < end; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                break;
            }
        }
        if (digits == 0 || at < end && !EXPONENT.matcher(text).region(at, end).matches()) {
            return Double.NaN;
        }
        if (at < end || digits > EXACT_DIGITS) {
            // Fortran writes the exponent of a double with a D.
            return Double.parseDouble(
                    text.subSequence(start, end).toString().replace('D', 'E').replace('d', 'E'));
        }
        double value = point < 0 ? mantissa : mantissa / POWERS_OF_TEN[digits - point];
        return text.charAt(start) == '-' ? -value : value;
    }
}
