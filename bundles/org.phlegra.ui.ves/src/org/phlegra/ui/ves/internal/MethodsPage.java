package org.phlegra.ui.ves.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.data.Table;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Labels;
import org.phlegra.ui.internal.LatestJob;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.PlainChart;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ves.internal.figure.MethodFigures;
import org.phlegra.ves.internal.search.ClusteringMethod;
import org.phlegra.ves.internal.search.Interpretation;

/** The three clusterings on the chosen sounding: their centres, and their accuracy against iterations. */
final class MethodsPage extends VesPage {
    private final LatestJob comparing = new LatestJob();
    private Optional<Interpretation> compared = Optional.empty();

    MethodsPage(FormEditor editor, VesSession session) {
        super(editor, session, "methods", "Methods");
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);
        Runnable chooser = chooseSounding(row);
        Label note = Widgets.note(body, "");
        List<PlainChart> centres =
                charts(body, Stream.of(ClusteringMethod.values()).map(method -> "centres-" + Labels.spelling(method)));
        List<PlainChart> accuracy = charts(body, Stream.of("accuracy", "accuracy-refined"));
        TableControl table = new TableControl(body, SWT.BORDER).withHeight(4).exportedAs("accuracy");
        body.addListener(SWT.Dispose, event -> comparing.cancel());
        Consumer<Optional<MethodFigures>> show = figures -> {
            PlainChart.showEach(centres, figures.map(MethodFigures::centres).orElse(List.of()));
            PlainChart.showEach(accuracy, figures.map(MethodFigures::accuracy).orElse(List.of()));
            table.show(figures.map(MethodFigures::table).orElse(Table.EMPTY));
        };
        return () -> {
            chooser.run();
            Optional<Interpretation> wanted =
                    session.interpretation().filter(one -> one.search().isPresent());
            Widgets.setNote(
                    note,
                    wanted.isPresent()
                            ? ""
                            : "The methods are compared once the sounding has been inverted by one of them.");
            if (!wanted.equals(compared)) {
                compared = wanted;
                show.accept(Optional.empty());
                comparing.start(
                        "Comparing the methods",
                        true,
                        progress -> wanted.map(one -> MethodFigures.of(
                                one, Request.of().threads(), () -> progress.checkpoint("Comparing the methods", 0))),
                        show);
            }
        };
    }

    private static List<PlainChart> charts(Composite body, Stream<String> names) {
        SashForm row = Widgets.fill(new SashForm(body, SWT.HORIZONTAL));
        return names.map(name -> new PlainChart(row, name)).toList();
    }
}
