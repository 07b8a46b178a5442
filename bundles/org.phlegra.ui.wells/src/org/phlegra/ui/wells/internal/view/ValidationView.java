package org.phlegra.ui.wells.internal.view;

import java.util.ArrayList;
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
import org.phlegra.core.data.Table;
import org.phlegra.facies.internal.validation.Scores;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.wells.internal.WellSession;

/** How often the run on show was right about descriptions that it was not shown, and how often to expect that. */
public final class ValidationView extends WellView {
    private static final Map<String, Function<Scores, Table>> TABLES = new TreeMap<>(Map.of(
            "By class",
            Scores::matrix,
            "By confusion index",
            Scores::byConfusion,
            "By membership",
            Scores::byMembership,
            "By well",
            Scores::byWell));

    private static final String EXPECTED = "Accuracy to expect";

    @Override
    protected Content create(Composite body, WellSession session) {
        Composite all = Widgets.grid(body, 1);
        Label finding = Widgets.note(all, "");
        Combo which = Widgets.choice(all, index -> {});

        TableControl control = new TableControl(all, SWT.SINGLE);
        Supplier<Optional<Table>> table = () -> session.outcome()
                .flatMap(outcome -> which.getText().equals(EXPECTED)
                        ? Optional.of(outcome.expected().table())
                        : outcome.scores().map(TABLES.getOrDefault(which.getText(), Scores::matrix)));
        which.addListener(SWT.Selection, event -> table.get().ifPresent(control::show));
        return ofOutcome(
                session,
                outcome -> {
                    List<String> choices = new ArrayList<>(outcome.scores().isPresent() ? TABLES.keySet() : List.of());
                    Optional<String> expected = outcome.expected().finding();
                    expected.ifPresent(text -> choices.add(EXPECTED));
                    Widgets.setChoices(which, choices, Math.max(0, choices.indexOf(which.getText())));
                    Widgets.setNote(
                            finding,
                            outcome.scores()
                                    .map(Scores::finding)
                                    .or(() -> expected)
                                    .orElse(""));
                    table.get().ifPresent(control::show);
                    return !choices.isEmpty()
                            ? ""
                            : "This run was not validated. Choose what to hold back under Validate on the Classify page, and run it again.";
                },
                Exports.table("validation", table));
    }
}
