package org.phlegra.core.data;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Named values that can be written as JSON: the state of a model, or the summary of a result. Numbers read back to the
 * last bit; one that is not finite is written as {@code null} and read as {@code NaN}.
 *
 * <p>A getter throws an {@link InputException} that names the key when it is absent or of another type, so code that
 * loads a damaged file needs no checks of that kind.
 */
public final class Fields {
    /** No values. Start here and add with the {@code with} methods, each of which returns a new instance. */
    public static final Fields EMPTY = new Fields(new JsonObject());

    private final JsonObject json;
    /** Remembered, because a model can take megabytes. */
    private final AtomicInteger hash = new AtomicInteger();

    private Fields(JsonObject json) {
        this.json = json;
    }

    /**
     * Reads a JSON object.
     *
     * @throws InputException if the text is anything else
     */
    public static Fields parse(String text) {
        return new Fields(JsonText.parse(text));
    }

    /** Returns these fields and a text. */
    public Fields with(String key, String value) {
        return put(key, new JsonPrimitive(value));
    }

    /** Returns these fields and a flag. */
    public Fields with(String key, boolean value) {
        return put(key, new JsonPrimitive(value));
    }

    /** Returns these fields and a whole number. */
    public Fields with(String key, long value) {
        return put(key, new JsonPrimitive(value));
    }

    /** Returns these fields and a number. */
    public Fields with(String key, double value) {
        return put(key, element(value));
    }

    /** Returns these fields and a list of whole numbers. */
    public Fields with(String key, int[] values) {
        return put(key, array(Arrays.stream(values).mapToObj(JsonPrimitive::new)));
    }

    /** Returns these fields and a list of numbers. */
    public Fields with(String key, double[] values) {
        return put(key, array(values));
    }

    /** Returns these fields and rows of numbers. */
    public Fields with(String key, double[][] rows) {
        return put(key, array(Arrays.stream(rows).map(Fields::array)));
    }

    /** Returns these fields and a nested group. */
    public Fields with(String key, Fields group) {
        return put(key, group.json);
    }

    /** Returns these fields and a list of texts. */
    public Fields withTexts(String key, List<String> values) {
        return put(key, array(values.stream().map(JsonPrimitive::new)));
    }

    /** Returns these fields and a list of nested groups. */
    public Fields withGroups(String key, List<Fields> groups) {
        return put(key, array(groups.stream().map(group -> group.json)));
    }

    /** Returns these fields and all of {@code others}, which win where both have a key. */
    public Fields withAll(Fields others) {
        JsonObject copy = new JsonObject();
        copy.asMap().putAll(json.asMap());
        copy.asMap().putAll(others.json.asMap());
        return new Fields(copy);
    }

    /** Returns these fields with an object of texts, such as settings, in the order of their names. */
    public Fields withTextMap(String key, Map<String, String> texts) {
        JsonObject group = new JsonObject();
        new TreeMap<>(texts).forEach(group::addProperty);
        return put(key, group);
    }

    /** Returns these fields less a key. */
    public Fields without(String key) {
        Fields copy = withAll(EMPTY);
        copy.json.remove(key);
        return copy;
    }

    /** Returns the keys in the order they were added. */
    public List<String> keys() {
        return List.copyOf(json.keySet());
    }

    /** Tells whether the key is present. */
    public boolean has(String key) {
        return json.has(key);
    }

    /** Returns a text. */
    public String text(String key) {
        return get(key, "text", JsonText::asText);
    }

    /** Returns a flag. */
    public boolean flag(String key) {
        return get(key, "true or false", JsonText::asFlag);
    }

    /** Returns a whole number. */
    public int integer(String key) {
        return get(key, "a whole number", JsonText::asInteger);
    }

    /** Returns a number. */
    public double number(String key) {
        return get(key, "a number", JsonText::asNumber);
    }

    /** Returns a list of whole numbers. */
    public int[] integers(String key) {
        return get(
                key,
                "a list of whole numbers",
                value -> items(value).mapToInt(JsonText::asInteger).toArray());
    }

    /** Returns a list of numbers. */
    public double[] numbers(String key) {
        return get(key, "a list of numbers", Fields::asNumbers);
    }

    /** Returns rows of numbers. */
    public double[][] rows(String key) {
        return get(
                key,
                "rows of numbers",
                value -> items(value).map(Fields::asNumbers).toArray(double[][]::new));
    }

    /** Returns a nested group. */
    public Fields group(String key) {
        return get(key, "an object", value -> new Fields(value.getAsJsonObject()));
    }

    /** Returns a list of texts. */
    public List<String> texts(String key) {
        return get(
                key,
                "a list of texts",
                value -> items(value).map(JsonText::asText).toList());
    }

    /** Returns a list of nested groups. */
    public List<Fields> groups(String key) {
        return get(
                key,
                "a list of objects",
                value -> items(value)
                        .map(item -> new Fields(item.getAsJsonObject()))
                        .toList());
    }

    /** Returns indented JSON that ends with a line end. */
    public String toJson() {
        return JsonText.format(json);
    }

    /** Returns an object of texts, in the order of their names. */
    public Map<String, String> textMap(String key) {
        Fields group = group(key);
        Map<String, String> texts = new TreeMap<>();
        group.keys().forEach(name -> texts.put(name, group.text(name)));
        return texts;
    }

    /**
     * Returns the key {@code format}, by which a stored file keeps an older program from misreading it.
     *
     * @throws InputException unless it is from 1 to {@code newest}
     */
    public int requireFormat(int newest) {
        int format = integer("format");
        if (format < 1) {
            throw new InputException("\"format\" should be at least 1");
        }
        if (format > newest) {
            throw new InputException(
                    "it has format " + format + ", from a newer Phlegra; this one reads up to " + newest);
        }
        return format;
    }

    private Fields put(String key, JsonElement value) {
        JsonObject single = new JsonObject();
        single.add(key, value);
        return withAll(new Fields(single));
    }

    private <T> T get(String key, String expected, Function<JsonElement, T> conversion) {
        if (!has(key)) {
            throw new InputException("\"" + key + "\" is missing");
        }
        try {
            return conversion.apply(json.get(key));
        } catch (IllegalStateException | ArithmeticException | NumberFormatException e) {
            throw new InputException("\"" + key + "\" should be " + expected, e);
        }
    }

    private static JsonElement element(double value) {
        return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
    }

    private static JsonArray array(double[] values) {
        return array(Arrays.stream(values).mapToObj(Fields::element));
    }

    private static JsonArray array(Stream<? extends JsonElement> items) {
        JsonArray array = new JsonArray();
        items.forEachOrdered(array::add);
        return array;
    }

    private static Stream<JsonElement> items(JsonElement list) {
        return list.getAsJsonArray().asList().stream();
    }

    private static double[] asNumbers(JsonElement list) {
        return items(list).mapToDouble(JsonText::asNumber).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fields fields
                && (json == fields.json || keys().equals(fields.keys()) && toJson().equals(fields.toJson()));
    }

    @Override
    public int hashCode() {
        return hash.updateAndGet(known -> known != 0 ? known : toJson().hashCode());
    }

    @Override
    public String toString() {
        return json.toString();
    }
}
