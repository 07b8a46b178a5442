package org.phlegra.ui.wells.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phlegra.facies.internal.figure.ValidityCurves;
import org.phlegra.facies.internal.project.ClassifierRun;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.PlainChart;
import org.phlegra.ui.wells.internal.WellSession;

/** Figure 3 of Rabaute and others (2003). Picking a number of classes shows that solution everywhere. */
public final class ValidityView extends WellView {

    @Override
    protected Content create(Composite body, WellSession session) {
        Supplier<Optional<ValidityCurves>> curves =
                () -> session.outcome().flatMap(outcome -> outcome.provenance().validity());
        IntConsumer show = position ->
                session.edit("Show Solution", project -> ClassifierRun.edit(project, run -> run.showing(position)));
        Composite row = Widgets.wide(Widgets.grid(body, 3));
        GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 3).applyTo(row);
        Widgets.label(row, "Classes");
        Combo count = Widgets.choice(row, show);
        Label verdict = Widgets.note(row, "");
        Composite beside = Widgets.fill(new Composite(body, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(beside);
        List<PlainChart> charts = Stream.generate(() -> new PlainChart(beside, "validity"))
                .limit(3)
                .toList();
        charts.forEach(chart -> chart.onClick(x -> curves.get()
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
                            PlainChart.showEach(charts, present.charts());
                            charts.forEach(chart ->
                                    Widgets.setShown(chart, chart.shown().isPresent()));
                            return "";
                        })
                        .orElse(outcome.provenance().method() + " does not compare numbers of classes."),
                Exports.figure(
                        "validity", () -> curves.get().map(present -> new Panels(present.charts(), 3, Key.NONE))),
                Exports.table("validity", () -> curves.get().map(ValidityCurves::table)));
    }
}
