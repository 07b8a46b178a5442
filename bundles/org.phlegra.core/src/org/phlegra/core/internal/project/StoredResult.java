package org.phlegra.core.internal.project;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;

/** The result of a {@link Run}: its lines, summary, tables and curves. Figures are not stored, but drawn again. */
public record StoredResult(Fields fields) {
    /** A key of a summary that takes more characters than this, such as a list of every gather, is not stored. */
    private static final int LONGEST_KEY = 20_000;

    /** Numbers agree within this share of their size, so that another processor's rounding is no difference. */
    private static final double TOLERANCE = 1e-3;

    /** Returns what is kept of a result, given the names of the run's inputs. */
    public static StoredResult of(Result result, List<String> inputs) {
        Fields summary = result.summary();
        for (String key : summary.keys()) {
            boolean lengthy = summary.toString().length()
                            - summary.without(key).toString().length()
                    > LONGEST_KEY;
            summary = lengthy
                            || List.of("analysis", "seed", "parameters", "version")
                                    .contains(key)
                    ? summary.without(key)
                    : summary;
        }
        return new StoredResult(of(result.lines(), summary)
                .fields
                .withGroups(
                        "tables",
                        result.tables().entrySet().stream()
                                .map(one -> toFields(one.getValue()).with("name", one.getKey()))
                                .toList())
                .withGroups(
                        "wells",
                        result.curves().stream()
                                .map(well -> Fields.EMPTY
                                        .with("input", inputs.indexOf(well.name()))
                                        .withGroups(
                                                "curves",
                                                well.curves().stream()
                                                        .map(StoredResult::toFields)
                                                        .toList()))
                                .toList()));
    }

    public static StoredResult of(List<String> lines, Fields summary) {
        return new StoredResult(Fields.EMPTY.withTexts("lines", lines).with("summary", summary));
    }

    private static Fields toFields(Table table) {
        return Fields.EMPTY
                .withTexts("headings", table.headings())
                .with("textColumns", table.textColumns())
                .withGroups(
                        "rows",
                        table.rows().stream()
                                .map(row -> Fields.EMPTY.withTexts("cells", row.cells()))
                                .toList());
    }

    private static Fields toFields(Curve curve) {
        Fields named = Fields.EMPTY
                .with("mnemonic", curve.mnemonic())
                .with("unit", curve.unit().text())
                .with("description", curve.description());
        return curve.isNumeric()
                ? named.with("values", curve.values())
                : named.withTexts(
                        "texts",
                        IntStream.range(0, curve.size()).mapToObj(curve::text).toList());
    }

    private static Curve curve(Fields stored) {
        Unit unit = Unit.of(stored.text("unit"));
        return (stored.has("texts")
                        ? Curve.ofText(stored.text("mnemonic"), unit, stored.texts("texts"))
                        : Curve.of(stored.text("mnemonic"), unit, stored.numbers("values")))
                .describedAs(stored.text("description"));
    }

    private Stream<Fields> all(String key) {
        return fields.has(key) ? fields.groups(key).stream() : Stream.empty();
    }

    public List<String> lines() {
        return fields.texts("lines");
    }

    public Fields summary() {
        return fields.group("summary");
    }

    public List<String> warnings() {
        return summary().has("warnings") ? summary().texts("warnings") : List.of();
    }

    public Map<String, Table> tables() {
        Map<String, Table> tables = new LinkedHashMap<>();
        all("tables")
                .forEach(table -> tables.put(
                        table.text("name"),
                        Table.of(
                                table.texts("headings"),
                                table.integer("textColumns"),
                                table.groups("rows").stream().map(row -> row.texts("cells")))));
        return tables;
    }

    /** Returns the new curves of the input at a position, unless its depths are no longer those that they were made for. */
    public List<Curve> curves(int input, Curve index) {
        return all("wells")
                .filter(well -> input >= 0 && well.integer("input") == input)
                .map(well ->
                        well.groups("curves").stream().map(StoredResult::curve).toList())
                .filter(curves -> curves.stream().allMatch(curve -> curve.size() == index.size())
                        && curves.stream()
                                .limit(1)
                                .anyMatch(own -> own.isNumeric() && Arrays.equals(own.values(), index.values())))
                .flatMap(curves -> curves.stream().skip(1))
                .toList();
    }

    /** Tells whether a later result has all the numbers of this one. Its wording, names and warnings may differ. */
    public boolean agreesWith(StoredResult later) {
        return agree(
                fields.without("lines")
                        .without("tables")
                        .with("summary", summary().without("warnings")),
                later.fields);
    }

    /** Tells whether later fields have every number of some earlier ones, in the same place. They may have more keys. */
    public static boolean agree(Fields earlier, Fields later) {
        return agree(JsonParser.parseString(earlier.toString()), JsonParser.parseString(later.toString()));
    }

    private static boolean agree(JsonElement earlier, @Nullable JsonElement later) {
        if (earlier.isJsonObject()) {
            return later != null
                    && later.isJsonObject()
                    && earlier.getAsJsonObject().entrySet().stream()
                            .allMatch(key -> agree(
                                    key.getValue(), later.getAsJsonObject().get(key.getKey())));
        }
        if (earlier.isJsonArray()) {
            List<JsonElement> items = earlier.getAsJsonArray().asList();
            return later != null
                    && later.isJsonArray()
                    && later.getAsJsonArray().size() == items.size()
                    && IntStream.range(0, items.size())
                            .allMatch(i ->
                                    agree(items.get(i), later.getAsJsonArray().get(i)));
        }
        if (earlier instanceof JsonPrimitive before && before.isNumber()) {
            return later instanceof JsonPrimitive now
                    && now.isNumber()
                    && Math.abs(now.getAsDouble() - before.getAsDouble())
                            <= TOLERANCE * (Math.abs(before.getAsDouble()) + TOLERANCE);
        }
        return later != null && earlier.isJsonNull() == later.isJsonNull();
    }
}
