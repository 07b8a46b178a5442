package org.phlegra.ui.ves.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.data.Table;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ves.internal.figure.ModelFigure;
import org.phlegra.ves.internal.figure.SoundingRemarks;
import org.phlegra.ves.internal.figure.SoundingTables;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.project.Station;
import org.phlegra.ves.internal.search.Interpretation;

/** What the readings cannot tell: the families of models that fit, the Dar Zarrouk parameters, the number of layers. */
final class EquivalencePage extends VesPage {
    EquivalencePage(FormEditor editor, VesSession session) {
        super(editor, session, "equivalence", "Equivalence");
    }

    @Override
    protected Runnable create(Composite body) {
        Runnable chooser = chooseSounding(Widgets.row(body));
        SashForm halves = Widgets.fill(new SashForm(body, SWT.HORIZONTAL));
        ChartCanvas models = new ChartCanvas(halves, SWT.NONE, "equivalent-models");
        Composite side = Widgets.grid(halves, 1);
        halves.setWeights(2, 3);
        Widgets.heading(side, "A typical model of each family; double-click one to use it");
        TableControl families = new TableControl(side, SWT.BORDER).exportedAs("families");
        families.onDoubleClick(() -> families.selected()
                .ifPresent(row -> use(session.interpretation()
                        .flatMap(Interpretation::equivalence)
                        .orElseThrow()
                        .families()
                        .get(row)
                        .getFirst())));
        Widgets.heading(side, "Dar Zarrouk");
        TableControl darZarrouk = new TableControl(side, SWT.BORDER).exportedAs("dar-zarrouk");
        Label totals = Widgets.note(side, "");
        Widgets.heading(side, "Numbers of layers that were tried; double-click one to use it");
        TableControl candidates = new TableControl(side, SWT.BORDER).exportedAs("layer-counts");
        candidates.onDoubleClick(() -> candidates
                .selected()
                .ifPresent(row ->
                        use(session.interpretation().orElseThrow().candidates().get(row))));
        return () -> {
            chooser.run();
            Optional<SoundingTables> tables = session.interpretation().map(SoundingTables::new);
            models.showChart(session.interpretation()
                    .map(one -> ModelFigure.equivalents(
                            one, session.station().orElseThrow().site().borehole())));
            families.show(tables.map(SoundingTables::families).orElse(Table.EMPTY));
            darZarrouk.show(tables.map(SoundingTables::darZarrouk).orElse(Table.EMPTY));
            candidates.show(tables.map(SoundingTables::candidates).orElse(Table.EMPTY));
            Widgets.setNote(
                    totals,
                    session.interpretation()
                            .map(session::remarksOn)
                            .map(SoundingRemarks::totals)
                            .orElse("Invert the sounding first."));
        };
    }

    private void use(Fit fit) {
        session.editStation("Use Model", station -> station.with(Station.Model.given(fit.earth())));
    }
}
