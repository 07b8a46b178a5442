package org.phlegra.io.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.phlegra.core.data.Unit;

/** The name and unit of a table's column. */
public record Heading(String name, Unit unit) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)\\s*[(\\[]\\s*([^()\\[\\]]*[^\\d()\\[\\]][^()\\[\\]]*)[)\\]]");

    /** Only after a word for a length is a last M a unit: in RES_M it means medium. */
    private static final Pattern LENGTH = Pattern.compile("(?:DEPTH|MD|AB|MN)(?:/?2)?(M|FT)");

    /** A longer cell is a remark, and the pattern would be slow on it. */
    private static final int LONGEST_WITH_UNIT = 200;

    /** Reads {@code GR}, {@code GR (gAPI)}, {@code GR [gAPI]} or {@code GR.GAPI}; a row of units, if there is one, has the last word. */
    static Heading parse(String cell, String unitCell) {
        String text = cell.replaceFirst("^#\\s*", "").replaceAll("\\s+", " ");
        Matcher withUnit = WITH_UNIT.matcher(text);
        boolean split = text.length() <= LONGEST_WITH_UNIT
                && withUnit.matches()
                && !text.matches("(?i)(log|log10|ln|sqrt|abs|exp)\\(.*");
        Unit below = Unit.of(unitCell.replaceAll("^[(\\[]|[)\\]]$", ""));
        Matcher length = LENGTH.matcher(key(text));
        if (!split && below.symbol().isEmpty() && text.indexOf('.') < 0 && length.matches()) {
            return new Heading(text, Unit.of(length.group(1)));
        }
        int dot = text.indexOf('.');
        if (!split && dot > 0 && Unit.of(text.substring(dot + 1)).isKnown()) {
            return new Heading(text.substring(0, dot).strip(), Unit.of(text.substring(dot + 1)));
        }
        return split
                ? new Heading(withUnit.group(1), below.symbol().isEmpty() ? Unit.of(withUnit.group(2)) : below)
                : new Heading(text, below);
    }

    /** Where brackets are all that tells two columns apart, as in "Res (deep)", they hold part of the name. */
    static List<Heading> toldApart(List<Heading> all) {
        Map<String, Set<Unit>> units = all.stream()
                .collect(Collectors.groupingBy(
                        heading -> key(heading.name), Collectors.mapping(Heading::unit, Collectors.toSet())));
        return all.stream()
                .map(heading -> !heading.unit.isKnown()
                                && !heading.unit.symbol().isEmpty()
                                && units.getOrDefault(key(heading.name), Set.of())
                                                .size()
                                        > 1
                        ? new Heading(heading.name + " " + heading.unit, Unit.NONE)
                        : heading)
                .toList();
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
