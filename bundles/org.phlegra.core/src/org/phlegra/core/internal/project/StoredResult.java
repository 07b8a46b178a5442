package org.phlegra.core.internal.project;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;

/** The result of a {@link Run}: its lines, summary, tables and curves. Figures are not stored, but drawn again. */
public record StoredResult(Fields fields) {
    /** A key of a summary that takes more characters than this, such as a list of every gather, is not stored. */
    private static final int LONGEST_KEY = 20_000;

    /** Returns what is kept of a result, given the names of the run's inputs. */
    public static StoredResult of(Result result, List<String> inputs) {
        Fields summary = result.summary();
        for (String key : summary.keys()) {
            boolean lengthy = summary.toString().length()
                            - summary.without(key).toString().length()
                    > LONGEST_KEY;
            summary = lengthy
                            || List.of("analysis", "seed", "parameters", "version", "notes")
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

    /** Returns the position of each input that it has curves for; -1 for a well that was none of them. */
    public List<Integer> inputsWithCurves() {
        return all("wells").map(well -> well.integer("input")).toList();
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

    /** Tells whether a later result has the summary, tables and curves of this one. Its lines and warnings may differ. */
    boolean agreesWith(StoredResult later, List<String> names) {
        return new Comparison(1e-4, names)
                .agree(fields.without("lines").with("summary", summary().without("warnings")), later.fields);
    }
}
