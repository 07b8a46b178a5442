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
import org.phlegra.core.internal.output.Labels;
import org.phlegra.core.service.Request;
import org.phlegra.figure.internal.report.Table;
import org.phlegra.ui.internal.LatestJob;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ves.internal.figure.MethodFigures;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Method;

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
        List<ChartCanvas> centres =
                canvases(body, Stream.of(Method.values()).map(method -> "centres-" + Labels.spelling(method)));
        List<ChartCanvas> accuracy = canvases(body, Stream.of("accuracy", "accuracy-refined"));
        TableControl table = new TableControl(body, SWT.BORDER).withHeight(4).exportedAs("accuracy");
        body.addListener(SWT.Dispose, event -> comparing.cancel());
        Consumer<Optional<MethodFigures>> show = figures -> {
            ChartCanvas.showEach(centres, figures.map(MethodFigures::centres).orElse(List.of()));
            ChartCanvas.showEach(accuracy, figures.map(MethodFigures::accuracy).orElse(List.of()));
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
                        progress -> wanted.map(
                                one -> MethodFigures.of(one, Request.of().threads(), progress)),
                        show);
            }
        };
    }

    private static List<ChartCanvas> canvases(Composite body, Stream<String> names) {
        SashForm row = Widgets.fill(new SashForm(body, SWT.HORIZONTAL));
        return names.map(name -> new ChartCanvas(row, SWT.NONE, name)).toList();
    }
}
