package org.phlegra.cli.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Described;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;

/** What the wells of one file hold. */
record WellInfo(List<Well> wells) implements Described {

    /** The wells of a table share their columns, and are described together as well as one by one. */
    @Override
    public Fields facts() {
        List<Fields> each = wells.stream()
                .map(well -> Fields.EMPTY
                        .with("name", well.name())
                        .withAll(facts(List.of(well)))
                        .withTextMap("header", well.header())
                        .withGroups(
                                "tops",
                                well.tops().stream()
                                        .map(top -> Fields.EMPTY
                                                .with("name", top.name())
                                                .with("top", top.top())
                                                .with("base", top.base()))
                                        .toList()))
                .toList();
        return facts(wells).withGroups("wells", each);
    }

    private static Fields facts(List<Well> some) {
        List<Fields> curves = new ArrayList<>();
        for (int i = 0; i < some.getFirst().curves().size(); i++) {
            Curve first = some.getFirst().curves().get(i);
            int count = 0;
            DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
            for (Well well : some) {
                Curve curve = i < well.curves().size() ? well.curves().get(i) : Curve.of("", Unit.NONE);
                if (curve.mnemonic().equals(first.mnemonic())) {
                    count += curve.count();
                    numbers.combine(curve.isNumeric() ? curve.statistics() : new DoubleSummaryStatistics());
                }
            }
            Fields facts = Fields.EMPTY
                    .with("mnemonic", first.mnemonic())
                    .with("unit", first.unit().text())
                    .with("description", first.description())
                    .with("count", count);
            curves.add(
                    first.isNumeric()
                            ? facts.with("min", numbers.getMin())
                                    .with("max", numbers.getMax())
                                    .with("mean", count == 0 ? Double.NaN : numbers.getAverage())
                            : facts);
        }
        return Fields.EMPTY
                .with("rows", some.stream().mapToInt(Well::size).sum())
                .withGroups("curves", curves);
    }

    @Override
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Well well : wells) {
            Curve index = well.index();
            String span = well.size() == 0
                    ? ""
                    : " from " + index.text(0) + " to " + index.text(well.size() - 1) + " "
                            + index.unit().symbol();
            lines.add((well.name() + ": " + Decimals.count(well.size(), "row") + span).strip());
            well.tops().forEach(top -> lines.add("  " + top.name() + " from " + Decimals.rounded(top.top(), 2)));
        }
        lines.add("");
        List<Table.Row> rows =
                facts(wells).groups("curves").stream().map(WellInfo::row).toList();
        lines.addAll(
                new Table(List.of("Curve", "Unit", "Description", "Values", "Min", "Max", "Mean"), 3, rows).toLines());
        return lines;
    }

    private static Table.Row row(Fields curve) {
        List<String> cells = new ArrayList<>(List.of(curve.text("mnemonic"), curve.text("unit")));
        cells.add(curve.text("description").replaceAll("\\s+", " ").replaceFirst("(?<=^.{39}).{2,}", "…"));
        cells.add(Decimals.count(curve.integer("count")));
        Stream.of("min", "max", "mean")
                .forEach(key -> cells.add(curve.has(key) ? Decimals.significant(curve.number(key), 5) : "text"));
        return new Table.Row(cells);
    }
}
