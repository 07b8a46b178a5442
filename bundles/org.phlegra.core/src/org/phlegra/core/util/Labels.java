package org.phlegra.core.util;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small pieces of wording that figures, tables and forms share. */
public final class Labels {
    private Labels() {}

    /** Returns {@code Depth (m)}, or the name alone if the unit is empty. */
    public static String withUnit(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    /** Returns the name, or if that is taken in any letter case the name and the first free number: {@code Run (2)}. */
    public static String unused(String name, Collection<String> taken) {
        return Stream.concat(
                        Stream.of(name),
                        IntStream.iterate(2, copy -> copy + 1).mapToObj(copy -> name + " (" + copy + ")"))
                .filter(candidate -> taken.stream().noneMatch(candidate::equalsIgnoreCase))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the value of a parameter as a user would write it; a file by its name alone. */
    public static String spelling(Object value) {
        return switch (value) {
            case Enum<?> choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
            case Path path -> FileNames.name(path);
            case Double number -> Decimals.exact(number);
            case List<?> list -> list.stream().map(Labels::spelling).collect(Collectors.joining(","));
            default -> value.toString();
        };
    }

    /** Returns a message as a sentence, with a capital and a full stop. One that begins with a name keeps its case. */
    public static String sentence(String message) {
        String start = message.matches("(?s)\\p{Ll}+ .*")
                ? message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1)
                : message;
        return start.endsWith(".") ? start : start + ".";
    }

    /** Returns the first of some names, and how many others there are: {@code A, B and 3 more}. */
    public static String firstOf(List<String> names, int most) {
        return names.size() <= most
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }
}
