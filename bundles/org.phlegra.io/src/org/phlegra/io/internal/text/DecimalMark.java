package org.phlegra.io.internal.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** The character between a number's whole part and its fraction. The other one may group thousands. */
public enum DecimalMark {
    POINT("\\.", ","),
    COMMA(",", "\\.");

    private final Pattern number;
    private final Pattern grouping;

    DecimalMark(String mark, String other) {
        grouping = Pattern.compile("[" + other + " '’]");
        String whole = "(\\d*|[1-9]\\d{0,2}(" + grouping + "\\d{3}){1,6})";
        number = Pattern.compile("[-+]?" + whole + "(" + mark + "\\d*)?([eE][-+]?\\d+)?");
    }

    /** Returns the value of a text written with this mark, or {@code NaN} if it cannot be one. */
    public double parse(String text) {
        String ascii = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
        if (!number.matcher(ascii).matches()) {
            return Double.NaN;
        }
        String plain = grouping.matcher(ascii).replaceAll("").replace(',', '.');
        return PlainNumber.parse(plain, 0, plain.length());
    }

    /** Returns the value of a text with a decimal point or, failing that, a decimal comma; else {@code NaN}. */
    public static double parseEither(String text) {
        double value = PlainNumber.parse(text, 0, text.length());
        if (Double.isNaN(value)) {
            value = COMMA.parse(text);
        }
        return Double.isNaN(value) ? POINT.parse(text) : value;
    }
}
