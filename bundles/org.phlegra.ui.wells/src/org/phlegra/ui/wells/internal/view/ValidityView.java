package org.phlegra.ui.wells.internal.view;

import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phlegra.figure.internal.Key;
import org.phlegra.figure.internal.Panels;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartPanel;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.figure.ValidityCurves;

/** Figure 3 of the paper. Picking a number of classes shows that solution everywhere. */
public final class ValidityView extends WellView {

    @Override
    protected Content create(Composite body, WellSession session) {
        Supplier<Optional<ValidityCurves>> curves =
                () -> session.outcome().flatMap(outcome -> outcome.provenance().validity());
        IntConsumer show =
                position -> session.edit("Show Solution", project -> project.withActive(run -> run.showing(position)));
        Composite row = Widgets.wide(Widgets.grid(body, 3));
        GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 3).applyTo(row);
        Widgets.label(row, "Classes");
        Combo count = Widgets.choice(row, show);
        Label verdict = Widgets.note(row, "");
        ChartPanel charts = Widgets.fill(new ChartPanel(
                body,
                x -> curves.get()
                        .map(present -> present.counts().indexOf((int) Math.round(x)))
                        .filter(position -> position >= 0)
                        .ifPresent(show::accept)));
        return ofOutcome(
                session,
                outcome -> curves.get()
                        .map(present -> {
                            Widgets.setChoices(
                                    count,
                                    present.counts().stream()
                                            .map(String::valueOf)
                                            .toList(),
                                    present.counts().indexOf(present.shown()));
                            Widgets.setNote(verdict, present.verdict());
                            charts.show(present.charts());
                            return "";
                        })
                        .orElse(outcome.provenance().method() + " does not compare numbers of classes."),
                Exports.figure(
                        "validity", () -> curves.get().map(present -> new Panels(present.charts(), 3, Key.NONE))),
                Exports.table("validity", () -> curves.get().map(ValidityCurves::table)));
    }
}
