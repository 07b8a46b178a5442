package org.phlegra.core.data;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads JSON strictly, and lays it out for people: a list of plain values stays on one line. */
final class JsonText {
    private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");

    private JsonText() {}

    static JsonObject parse(String text) {
        try {
            Gson gson = new GsonBuilder().setStrictness(Strictness.STRICT).create();
            if (gson.fromJson(text, JsonElement.class) instanceof JsonObject object) {
                return object;
            }
            throw new InputException(text.isBlank() ? "it is empty" : "it is not a JSON object");
        } catch (JsonParseException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            String where = place.find() ? " at line " + place.group(1) + ", column " + place.group(2) : "";
            throw new InputException("its JSON is damaged or cut short" + where, e);
        }
    }

    static String format(JsonObject object) {
        StringBuilder out = new StringBuilder();
        append(out, object, "");
        return out.append('\n').toString();
    }

    private static void append(StringBuilder out, JsonElement value, String indent) {
        String inner = indent + "  ";
        if (value instanceof JsonObject object && !object.isEmpty()) {
            String separator = "{\n";
            for (Map.Entry<String, JsonElement> entry : object.entrySet()) {
                out.append(separator).append(inner);
                out.append(new JsonPrimitive(entry.getKey())).append(": ");
                append(out, entry.getValue(), inner);
                separator = ",\n";
            }
            out.append('\n').append(indent).append('}');
        } else if (value instanceof JsonArray array && !array.isEmpty()) {
            boolean nested = array.get(0).isJsonArray() || array.get(0).isJsonObject();
            String separator = nested ? "[\n" + inner : "[";
            for (JsonElement item : array) {
                append(out.append(separator), item, inner);
                separator = nested ? ",\n" + inner : ", ";
            }
            out.append(nested ? "\n" + indent + "]" : "]");
        } else {
            out.append(value);
        }
    }

    static String asText(JsonElement value) {
        return primitive(value, JsonPrimitive::isString).getAsString();
    }

    static boolean asFlag(JsonElement value) {
        return primitive(value, JsonPrimitive::isBoolean).getAsBoolean();
    }

    static int asInteger(JsonElement value) {
        return primitive(value, JsonPrimitive::isNumber).getAsBigDecimal().intValueExact();
    }

    static double asNumber(JsonElement value) {
        return value.isJsonNull()
                ? Double.NaN
                : primitive(value, JsonPrimitive::isNumber).getAsDouble();
    }

    /** Gson would turn a text into a number, and a list of one into its item. */
    private static JsonPrimitive primitive(JsonElement value, Predicate<JsonPrimitive> isOfType) {
        JsonPrimitive primitive = value.getAsJsonPrimitive();
        if (!isOfType.test(primitive)) {
            throw new IllegalStateException(value + " is of another type");
        }
        return primitive;
    }
}
