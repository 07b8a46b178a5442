package org.phlegra.ui.wells.internal.view;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.figure.Box;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.chart.Histograms;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.figure.FigureCanvas;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.classlog.Selection;

/** Each curve within each class, as in figures 4 and 5 of Rabaute and others (2003). A click picks a class. */
public final class DistributionsView extends WellView {
    private static final int ABREAST = 5;

    private Optional<Panels> shown = Optional.empty();

    @Override
    protected Content create(Composite body, WellSession session) {
        ClassSpace space = new ClassSpace();
        FigureCanvas canvas = Widgets.fill(new FigureCanvas(body, SWT.NONE));
        canvas.addListener(
                SWT.MouseUp,
                event ->
                        shown.ifPresent(panels -> session.pick(pick(panels, canvas.figureBounds(), event.x, event.y))));
        return ofOutcome(
                session,
                outcome -> {
                    shown = Optional.of(
                            new Panels(space.of(outcome, session.pick()).histograms(), ABREAST, Key.NONE));
                    canvas.show(shown);
                    return "";
                },
                Exports.figure(
                        "distributions",
                        () -> session.outcome()
                                .map(outcome ->
                                        space.of(outcome, session.pick()).distributions())));
    }

    private static Selection pick(Panels panels, Box bounds, int x, int y) {
        for (int panel = 0; panel < panels.figures().size(); panel++) {
            Histograms histograms = (Histograms) panels.figures().get(panel);
            for (int k = 0; k < histograms.rows().size(); k++) {
                if (histograms.band(k, panels.place(panel, bounds)).contains(x, y)) {
                    return new Selection.Classes(Set.of(k));
                }
            }
        }
        return Selection.NONE;
    }
}
