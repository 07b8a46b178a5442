package org.phlegra.ui.wells.internal.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phlegra.figure.internal.report.Table;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.analysis.Outcome;
import org.phlegra.wells.internal.validation.Scores;

/** How often the run on show was right about descriptions that it was not shown. */
public final class ValidationView extends WellView {
    private static final Map<String, Function<Scores, Table>> TABLES = new TreeMap<>(
            Map.of("By class", Scores::matrix, "By confusion index", Scores::byConfusion, "By well", Scores::byWell));

    @Override
    protected Content create(Composite body, WellSession session) {
        Composite all = Widgets.grid(body, 1);
        Label finding = Widgets.note(all, "");
        Combo which = Widgets.choice(all, index -> {});
        Widgets.setChoices(which, List.copyOf(TABLES.keySet()), 0);
        TableControl control = new TableControl(all, SWT.SINGLE);
        Supplier<Optional<Table>> table = () ->
                session.outcome().flatMap(Outcome::scores).map(TABLES.getOrDefault(which.getText(), Scores::matrix));
        which.addListener(SWT.Selection, event -> table.get().ifPresent(control::show));
        return ofOutcome(
                session,
                outcome -> {
                    outcome.scores().ifPresent(scores -> Widgets.setNote(finding, scores.finding()));
                    table.get().ifPresent(control::show);
                    return outcome.scores().isPresent()
                            ? ""
                            : "This run was not validated. Choose what to hold back under Validate on the Classify page, and run it again.";
                },
                Exports.table("validation", table));
    }
}
