package org.phlegra.ui.wells.internal.view;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.stratigraphy.internal.section.VelocitySection;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.wells.internal.Edits;
import org.phlegra.ui.wells.internal.WellSession;

/** The velocity section between the wells: figure 10 of Rabaute and others (2003). */
public final class SectionView extends WellView {
    @Override
    protected Content create(Composite body, WellSession session) {
        SectionCanvas canvas = Widgets.fill(new SectionCanvas(body, session));
        GridDataFactory.fillDefaults()
                .indent(6, 2)
                .hint(60, SWT.DEFAULT)
                .applyTo(
                        Widgets.note(
                                body,
                                "The strip at the left of a well shows the shares of its classes. Drag from one well to the next to tie them. Choose the wells in the Well Map."));
        Supplier<Optional<VelocitySection>> section =
                () -> session.outcome().flatMap(outcome -> outcome.field().section());
        return ofOutcome(
                session,
                outcome -> {
                    if (section.get()
                            .filter(all -> all.wells().size() > VelocitySection.MOST_DRAWN)
                            .isPresent()) {
                        return "The run has too many wells for one section. Choose up to " + VelocitySection.MOST_DRAWN
                                + " in the Well Map.";
                    }
                    canvas.update(section.get());
                    return section.get().isPresent()
                            ? ""
                            : session.project().section().wells().isEmpty()
                                    ? "A velocity section needs a run on two wells or more, and a sonic log."
                                    : "A velocity section needs two wells or more that the run has classified, and a sonic log. Choose them in the Well Map.";
                },
                Widgets.dropDown("Depths", "layout", menu -> Edits.addDepthChoices(menu, session)),
                Widgets.action("Zoom In", "zoom-in", () -> canvas.zoom(0.5, 0.5)),
                Widgets.action("Zoom Out", "zoom-out", () -> canvas.zoom(2, 0.5)),
                Exports.figure("velocity-section", canvas::forExport),
                Exports.table("velocity-section", () -> section.get().map(VelocitySection::table)));
    }
}
