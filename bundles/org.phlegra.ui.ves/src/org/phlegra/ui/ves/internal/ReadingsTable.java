package org.phlegra.ui.ves.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableItem;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.form.FormPrompt;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ves.internal.search.Interpretation;

/** The readings of the chosen sounding, to correct, exclude, add and remove. */
final class ReadingsTable {
    private static final Parameter<Double> NUMBER =
            Parameter.number("value", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    private static final Parameter<Double> HALF_AB =
            Parameter.number("ab2", 0, 1e6).required().withLabel("AB/2").withUnit(Unit.METRE);
    private static final Parameter<Double> HALF_MN =
            Parameter.number("mn2", 0, 1e6).required().withLabel("MN/2").withUnit(Unit.METRE);
    private static final Parameter<Double> RESISTIVITY = Parameter.number("rhoa", 0, 1e12)
            .required()
            .withLabel("Apparent resistivity")
            .withUnit(Unit.of("ohm·m"));

    private final VesSession session;
    private final TableControl table;

    ReadingsTable(Composite parent, VesSession session, Runnable selected) {
        this.session = session;
        table = new TableControl(parent, SWT.BORDER | SWT.CHECK);
        table.widget().setToolTipText("Double-click a value to change it. Clear a box to exclude its reading.");
        table.allowEditing(column -> column == 3 || (column == 1 || column == 2) && isSymmetric(), this::edit);
        table.widget().addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                boolean use = item.getChecked();
                int row = table.widget().indexOf(item);
                change(
                        use ? "Include Reading" : "Exclude Reading",
                        all -> Lists.replaced(
                                all, row, all.get(row).as(use ? Sounding.Use.USED : Sounding.Use.EXCLUDED)));
            } else {
                selected.run();
            }
        });
        Widgets.contextMenu(table.widget(), menu -> {
            if (isSymmetric()) {
                menu.add(Widgets.action("Add Reading…", this::add));
            }
            table.selected()
                    .ifPresent(row -> menu.add(Widgets.action(
                            "Remove Reading", () -> change("Remove Reading", all -> Lists.without(all, row)))));
            menu.add(Widgets.action(
                    "Restore the Sheet's Readings",
                    () -> session.editStation("Restore Readings", one -> one.withReadings(one.original()))));
            menu.add(Exports.table("readings", () -> Optional.of(table.content())));
        });
    }

    private List<Sounding.Reading> readings() {
        return session.station().map(station -> station.sounding().readings()).orElse(List.of());
    }

    /** The electrodes of other arrays are corrected in the sheet. */
    private boolean isSymmetric() {
        return session.station()
                .map(station -> station.sounding().isSymmetric())
                .orElse(true);
    }

    private void change(String label, UnaryOperator<List<Sounding.Reading>> change) {
        session.editStation(
                label,
                station -> station.withReadings(change.apply(station.sounding().readings())));
    }

    private static Sounding.Reading checked(Sounding.Reading reading) {
        reading.fault().ifPresent(fault -> {
            throw InputException.at("The table", reading.line(), fault);
        });
        return reading;
    }

    private void edit(int row, int column, String text) {
        Sounding.Reading old = readings().get(row);
        double[] values = {old.halfAb(), old.halfMn(), old.resistivity()};
        values[column - 1] = NUMBER.parse(text.replace(',', '.'));
        Sounding.Reading edited =
                new Sounding.Reading(values[0], values[1], values[2], old.line(), old.use(), old.electrodes());
        // A reading with two faults must be allowed to have them mended one at a time.
        change("Edit Reading", all -> Lists.replaced(all, row, old.fault().isPresent() ? edited : checked(edited)));
    }

    private void add() {
        int line = 1
                + session.station().stream()
                        .flatMap(station -> Stream.concat(station.original().stream(), readings().stream()))
                        .mapToInt(Sounding.Reading::line)
                        .max()
                        .orElse(0);
        new FormPrompt("Add Reading", List.of(HALF_AB, HALF_MN, RESISTIVITY))
                .ask(answers -> change(
                        "Add Reading",
                        all -> Lists.joined(
                                all,
                                List.of(checked(new Sounding.Reading(
                                        answers.get(HALF_AB),
                                        answers.get(HALF_MN),
                                        answers.get(RESISTIVITY),
                                        line))))));
    }

    Optional<Sounding.Reading> selected() {
        return table.selected().filter(row -> row < readings().size()).map(readings()::get);
    }

    void select(Sounding.Reading reading) {
        table.select(List.of(readings().indexOf(reading)));
    }

    void update() {
        List<Sounding.Reading> readings = readings();
        table.show(Table.of(
                List.of("Line", isSymmetric() ? "AB/2" : "AM", isSymmetric() ? "MN/2" : "AN", "ρa", "Misfit"),
                1,
                readings.stream()
                        .map(reading -> List.of(
                                reading.line()
                                        + (session.station().orElseThrow().isEdited(reading) ? " *" : ""),
                                metres(
                                        isSymmetric()
                                                ? reading.halfAb()
                                                : reading.layout().am()),
                                metres(
                                        isSymmetric()
                                                ? reading.halfMn()
                                                : reading.layout().an()),
                                Decimals.rounded(reading.resistivity(), Decimals.decimalsFor(reading.resistivity(), 5)),
                                session.interpretation()
                                        .map(one -> misfit(one, reading))
                                        .orElse("")))));
        IntStream.range(0, readings.size())
                .forEach(row ->
                        table.widget().getItem(row).setChecked(readings.get(row).isUsed()));
    }

    private static String metres(double distance) {
        return Double.isInfinite(distance) ? "remote" : Decimals.rounded(distance, 4);
    }

    private static String misfit(Interpretation interpretation, Sounding.Reading reading) {
        return interpretation.sounding().readings().contains(reading.as(Sounding.Use.OUTLIER))
                ? "outlier"
                : Decimals.percent(interpretation.fitted(reading) / reading.resistivity() - 1);
    }
}
