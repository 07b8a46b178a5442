package org.phlegra.core.internal.project;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phlegra.core.data.Fields;

/**
 * Tells whether something made again is what was stored.
 *
 * @param tolerance the share of its size by which a number may differ, so that another processor's rounding is no difference
 * @param names of the inputs and their files; a text that has one may differ, because an input can be renamed or moved
 */
public record Comparison(double tolerance, List<String> names) {
    /** For the end of a search, which rounding can move along a flat minimum. */
    public static final Comparison OF_MODELS = new Comparison(1e-3, List.of());

    /** Tells whether later fields have every value of some earlier ones, in the same place. They may have more keys. */
    public boolean agree(Fields earlier, Fields later) {
        return agree(JsonParser.parseString(earlier.toString()), JsonParser.parseString(later.toString()));
    }

    private boolean agree(JsonElement earlier, @Nullable JsonElement later) {
        if (later == null) {
            return false;
        }
        if (earlier.isJsonObject() && later.isJsonObject()) {
            return earlier.getAsJsonObject().entrySet().stream()
                    .allMatch(
                            key -> agree(key.getValue(), later.getAsJsonObject().get(key.getKey())));
        }
        if (earlier.isJsonArray() && later.isJsonArray()) {
            List<JsonElement> items = earlier.getAsJsonArray().asList();
            return later.getAsJsonArray().size() == items.size()
                    && IntStream.range(0, items.size())
                            .allMatch(i ->
                                    agree(items.get(i), later.getAsJsonArray().get(i)));
        }
        if (earlier instanceof JsonPrimitive before && later instanceof JsonPrimitive now) {
            return before.isNumber() && now.isNumber()
                    ? Math.abs(now.getAsDouble() - before.getAsDouble())
                            <= tolerance * (Math.abs(before.getAsDouble()) + tolerance)
                    : before.equals(now) || now.isString() && names.stream().anyMatch(now.getAsString()::contains);
        }
        return earlier.equals(later);
    }
}
