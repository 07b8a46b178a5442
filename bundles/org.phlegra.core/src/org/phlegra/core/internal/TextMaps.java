package org.phlegra.core.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;

/** Stores settings, which are texts by name, as fields. */
public final class TextMaps {
    private TextMaps() {}

    public static Fields toFields(Map<String, String> texts) {
        Fields fields = Fields.EMPTY;
        for (Map.Entry<String, String> entry : new TreeMap<>(texts).entrySet()) {
            fields = fields.with(entry.getKey(), entry.getValue());
        }
        return fields;
    }

    public static Map<String, String> fromFields(Fields fields) {
        Map<String, String> texts = new TreeMap<>();
        fields.keys().forEach(key -> texts.put(key, fields.text(key)));
        return texts;
    }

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
}
