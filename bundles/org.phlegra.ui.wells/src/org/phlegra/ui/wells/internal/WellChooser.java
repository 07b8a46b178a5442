package org.phlegra.ui.wells.internal;

import java.util.List;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.ui.internal.Widgets;

/** The drop-down list of wells, on pages and views that show one at a time. All of them show the same one. */
public final class WellChooser {
    private WellChooser() {}

    /** Adds the list and its label to a row. */
    public static void addTo(Composite row, WellSession session) {
        Widgets.label(row, "Well");
        Combo combo = Widgets.choice(
                row,
                index ->
                        session.chooseWell(session.snapshot().wells().get(index).name()));
        Runnable update = () -> {
            List<String> names = session.snapshot().project().wellNames();
            Widgets.setChoices(
                    combo,
                    names,
                    session.currentWell()
                            .map(well -> names.indexOf(well.name()))
                            .orElse(-1));
        };
        session.listen(combo, update);
        update.run();
    }
}
