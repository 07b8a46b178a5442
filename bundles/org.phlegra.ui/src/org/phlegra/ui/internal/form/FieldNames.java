package org.phlegra.ui.internal.form;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phlegra.core.algorithm.Parameter;

/** Puts the labels of a form's fields in place of the options that a message names. */
public final class FieldNames {
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--([a-z][a-z-]*)");

    private FieldNames() {}

    public static String in(String message, List<Parameter<?>> fields) {
        return OPTION.matcher(message)
                .replaceAll(option -> Matcher.quoteReplacement(fields.stream()
                        .filter(field -> field.name().equals(option.group(1)))
                        .map(field -> "“" + field.label() + "”")
                        .findFirst()
                        .orElse(option.group())));
    }
}
