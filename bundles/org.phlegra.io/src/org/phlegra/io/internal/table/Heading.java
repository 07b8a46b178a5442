package org.phlegra.io.internal.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phlegra.core.data.Unit;

/** The name and unit of a table's column. */
public record Heading(String name, Unit unit) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)\\s*[(\\[]\\s*([^()\\[\\]]*[^\\d()\\[\\]][^()\\[\\]]*)[)\\]]");

    /** Reads {@code GR}, {@code GR (gAPI)} or {@code GR [gAPI]}; a row of units, if there is one, has the last word. */
    static Heading parse(String cell, String unitCell) {
        String text = cell.replaceFirst("^#\\s*", "").replaceAll("\\s+", " ");
        Matcher withUnit = WITH_UNIT.matcher(text);
        boolean split = withUnit.matches() && !text.matches("(?i)(log|log10|ln|sqrt|abs|exp)\\(.*");
        String unit = unitCell.isEmpty() && split ? withUnit.group(2) : unitCell.replaceAll("^[(\\[]|[)\\]]$", "");
        return new Heading(split ? withUnit.group(1) : text, Unit.of(unit));
    }

    /** Returns a name without its letter case, spaces and punctuation, for comparing. */
    public static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[\\s_.-]", "");
    }

    boolean isNamed(String other) {
        return key(name).equals(key(other));
    }
}
