package org.phlegra.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;

/** The numbers and the words that the user declares to mean a missing value. */
public record Markers(List<Double> numbers, List<String> words) {
    /** What begins as a number does must be one, so that a slip is refused. */
    private static final Pattern NUMBER = Pattern.compile("([-+]?\\.?\\d.*)?");

    static Markers parse(String text) {
        Parameter<Double> marker = Parameter.number("null", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        List<Double> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (String part : text.split(",")) {
            String ascii = part.strip().replace('−', '-');
            if (NUMBER.matcher(ascii).matches()) {
                numbers.add(marker.parse(ascii));
            } else {
                words.add(part.strip());
            }
        }
        return new Markers(List.copyOf(numbers), List.copyOf(words));
    }

    static Markers givenIn(Context context) {
        return context.find(MissingValues.NULL).orElse(new Markers(List.of(), List.of()));
    }

    boolean hasWord(String text) {
        return !words.isEmpty() && words.stream().anyMatch(text::equalsIgnoreCase);
    }
}
