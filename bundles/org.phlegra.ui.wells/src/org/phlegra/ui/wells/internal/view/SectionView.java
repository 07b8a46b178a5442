package org.phlegra.ui.wells.internal.view;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.figure.Figure;
import org.phlegra.stratigraphy.internal.section.VelocitySection;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.figure.FigureCanvas;
import org.phlegra.ui.wells.internal.WellSession;

/** The velocity section between the wells: figure 10 of Rabaute and others (2003). */
public final class SectionView extends WellView {

    @Override
    protected Content create(Composite body, WellSession session) {
        FigureCanvas canvas = Widgets.fill(new FigureCanvas(body, SWT.NONE));
        Supplier<Optional<VelocitySection>> section =
                () -> session.outcome().flatMap(outcome -> VelocitySection.of(outcome.units()));
        return ofOutcome(
                session,
                outcome -> {
                    Optional<VelocitySection> present = section.get();
                    canvas.show(present);
                    canvas.setToolTipText(present.map(VelocitySection::caption).orElse(""));
                    return present.isPresent()
                            ? ""
                            : "A velocity section needs a run on two wells or more, and a sonic log.";
                },
                Exports.figure("velocity-section", () -> section.get().map(Figure.class::cast)),
                Exports.table("velocity-section", () -> section.get().map(VelocitySection::table)));
    }
}
