package org.phlegra.core.algorithm;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;

/** The syntax of parameter values. Each parser refuses a text with an {@link IllegalArgumentException}. */
final class Parsers {
    private Parsers() {}

    static boolean flag(String text) {
        return choice(text, List.of("false", "true")) == 1;
    }

    static int integer(String text, int min, int max) {
        int value = Integer.parseInt(text.strip());
        require(min <= value && value <= max, text);
        return value;
    }

    static double number(String text, double min, double max) {
        // Unlike Double.parseDouble, this refuses "NaN", "1d" and hexadecimal.
        double value = new BigDecimal(text).doubleValue();
        require(Double.isFinite(value) && min <= value && value <= max, text);
        return value;
    }

    static IntRange range(String text, int min, int max) {
        String[] ends = text.split("\\.\\.", 2);
        return new IntRange(integer(ends[0], min, max), integer(ends[ends.length - 1], min, max));
    }

    static int choice(String text, List<String> words) {
        int index = words.indexOf(text.toLowerCase(Locale.ROOT));
        require(index >= 0, text);
        return index;
    }

    static String word(Enum<?> constant) {
        return Labels.spelling(constant);
    }

    static String limits(double min, double max) {
        boolean hasMin = min > Integer.MIN_VALUE;
        boolean hasMax = max < Integer.MAX_VALUE;
        if (hasMin && hasMax) {
            return " from " + Decimals.exact(min) + " to " + Decimals.exact(max);
        }
        return hasMin ? " of at least " + Decimals.exact(min) : hasMax ? " of at most " + Decimals.exact(max) : "";
    }

    private static void require(boolean accepted, String text) {
        if (!accepted) {
            throw new IllegalArgumentException(text);
        }
    }
}
