package org.phlegra.io.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Takes labels that differ only in letter case or spacing as one, under the first spelling that it is given. */
public final class Spellings {
    private static final Pattern SPACING = Pattern.compile("[\\s_]");

    private final Map<String, String> firstByKey = new HashMap<>();
    private final Map<String, String> firstBySpelling = new LinkedHashMap<>();

    /** Returns what labels of one meaning have in common. */
    public static String key(String label) {
        return SPACING.matcher(label).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Returns the first spelling of a label. */
    public String of(String label) {
        return firstBySpelling.computeIfAbsent(label, text -> firstByKey.computeIfAbsent(key(text), key -> text));
    }

    /** Returns a clause on the labels that were taken for others, if any were. */
    public Optional<String> finding() {
        return firstBySpelling.entrySet().stream()
                .filter(one -> !one.getKey().equals(one.getValue()))
                .map(one -> "'" + one.getKey() + "' as '" + one.getValue() + "'")
                .reduce((first, second) -> first + ", " + second)
                .map(list -> "labels that differ only in case or spacing are one, so it took " + list);
    }
}
