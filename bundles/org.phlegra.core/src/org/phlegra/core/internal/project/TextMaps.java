package org.phlegra.core.internal.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.phlegra.core.algorithm.Parameter;

/** Changed copies of settings, which are texts by name. */
public final class TextMaps {
    private TextMaps() {}

    /** Returns a copy with a text under a key, or without the key if the text is empty. */
    public static <K> Map<K, String> with(Map<K, String> texts, K key, String text) {
        Map<K, String> changed = new HashMap<>(texts);
        changed.put(key, text);
        changed.remove(key, "");
        return changed;
    }

    /** Returns settings in which some parameters have only the values that are given, and the others are kept. */
    public static Map<String, String> overlaid(
            Map<String, String> settings, List<Parameter<?>> parameters, Map<String, String> values) {
        Map<String, String> all = new TreeMap<>(settings);
        parameters.forEach(parameter -> all.remove(parameter.name()));
        all.putAll(values);
        return all;
    }

    public static <K> Map<K, String> mapped(Map<K, String> texts, UnaryOperator<String> change) {
        Map<K, String> changed = new HashMap<>(texts);
        changed.replaceAll((key, text) -> change.apply(text));
        return changed;
    }

    /** Returns the settings of some parameters, and no others. */
    public static Map<String, String> only(List<Parameter<?>> parameters, Map<String, String> settings) {
        Map<String, String> some = new TreeMap<>(settings);
        some.keySet().retainAll(parameters.stream().map(Parameter::name).toList());
        return some;
    }

    /** Returns the values of options for files with each path changed. An option may name several. */
    public static Map<String, String> mappedPaths(Map<String, String> files, UnaryOperator<String> change) {
        return mapped(
                files,
                text -> String.join(
                        Parameter.SEPARATOR,
                        Parameter.partsOf(text).stream().map(change).toList()));
    }
}
