package org.phlegra.ui.wells.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.core.data.Table;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.figure.Figure;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.figure.FigureCanvas;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.figure.ConditionFigures;
import org.phlegra.wells.internal.plug.ClassifiedPlugs;

/** How the wells of the run on show were made ready, and what the plugs of its classes measure. */
public final class FieldView extends WellView {
    private int chosen;

    /** One thing to look at. */
    private record Topic(String title, Table table, Optional<Figure> figure) {}

    @Override
    protected Content create(Composite body, WellSession session) {
        Composite row = Widgets.row(body);
        RowLayoutFactory.swtDefaults().center(true).applyTo(row);
        SashForm halves = Widgets.fill(new SashForm(body, SWT.HORIZONTAL));
        Composite left = Widgets.grid(halves, 1);
        TableControl table = new TableControl(left, SWT.NONE);
        FigureCanvas canvas = new FigureCanvas(halves, SWT.NONE);
        halves.setWeights(2, 3);
        Consumer<List<Topic>> show =
                topics -> topics.stream().skip(chosen).findFirst().ifPresent(topic -> {
                    table.show(topic.table);
                    canvas.show(topic.figure);
                    halves.setMaximizedControl(topic.figure.isPresent() ? null : left);
                });
        Widgets.label(row, "Show");
        Combo which = Widgets.choice(row, index -> {
            chosen = index;
            session.outcome().map(FieldView::topics).ifPresent(show);
        });
        return ofOutcome(
                session,
                outcome -> {
                    List<Topic> topics = topics(outcome);
                    chosen = chosen < topics.size() ? chosen : 0;
                    Widgets.setChoices(which, topics.stream().map(Topic::title).toList(), chosen);
                    show.accept(topics);
                    return topics.isEmpty()
                            ? "This run has no zones, condition, bad hole or normalisation, which the Classify page offers, and its wells have no plugs."
                            : "";
                },
                Exports.figure("levelling", canvas::shown),
                Exports.table("field", () -> Optional.of(table.content())));
    }

    private static List<Topic> topics(ClassificationResult outcome) {
        ConditionedWells ready = outcome.field().ready();
        ClassifiedPlugs plugs = outcome.field().plugs();
        List<Topic> topics = new ArrayList<>();
        ready.normalisations()
                .forEach(one -> topics.add(new Topic(
                        "Normalisation of " + one.target().curve(),
                        one.table(),
                        Optional.of(ConditionFigures.histograms(one)))));
        if (!plugs.byWell().isEmpty()) {
            topics.add(new Topic("Plugs by class", plugs.table(), Optional.empty()));
        }
        if (ready.keepsToSomeRows() || ready.blanksBadHole()) {
            topics.add(new Topic("Zones and bad hole", ready.table(), Optional.empty()));
        }
        return topics;
    }
}
