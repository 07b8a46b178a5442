package org.phlegra.core.internal;

import java.util.Map;
import java.util.TreeMap;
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
}
