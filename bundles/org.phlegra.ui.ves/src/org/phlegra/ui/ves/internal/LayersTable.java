package org.phlegra.ui.ves.internal;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.core.data.Table;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ves.internal.figure.SoundingTables;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.LayerNames;

/** The layers of the chosen sounding, to name and to mark one as the target. */
final class LayersTable {
    private final VesSession session;
    private final TableControl table;

    LayersTable(Composite parent, VesSession session) {
        this.session = session;
        table = new TableControl(parent, SWT.BORDER).withHeight(5);
        table.widget().setToolTipText("Double-click a name to change it. Right-click a layer to make it the target.");
        table.allowEditing(
                column -> column == 1, (row, column, text) -> change("Name Layer", names -> names.withName(row, text)));
        Widgets.contextMenu(table.widget(), menu -> {
            table.selected().ifPresent(row -> {
                boolean marked = table.content().rows().get(row).marked();
                menu.add(Widgets.tick(
                        "Target",
                        marked,
                        () -> change(
                                "Mark Target",
                                names -> names.withTarget(marked ? OptionalInt.empty() : OptionalInt.of(row)))));
            });
            if (session.interpretation()
                    .map(session::remarksOn)
                    .filter(remarks -> !remarks.names().isBlank())
                    .isPresent()) {
                menu.add(Widgets.action("Copy Names and Target to Soundings of This Type", this::copyToLike));
            }
            menu.add(Exports.table("layers", () -> Optional.of(table.content())));
        });
    }

    private void change(String label, UnaryOperator<LayerNames> change) {
        int layers = table.content().rows().size();
        session.editStation(
                label,
                station -> station.at(
                        station.site().with(change.apply(station.site().layers().among(layers)))));
    }

    private void copyToLike() {
        Interpretation own = session.interpretation().orElseThrow();
        LayerNames names = session.station().orElseThrow().site().layers();
        Predicate<Interpretation> like =
                other -> other.earth().curveType().equals(own.earth().curveType());
        session.edit(
                "Copy Names",
                project -> project.withSites(
                        (name, site) -> session.results().of(name).filter(like).isPresent() ? site.with(names) : site));
    }

    void show(Optional<Interpretation> shown) {
        table.show(shown.map(one ->
                        new SoundingTables(one).layers(session.remarksOn(one).given()))
                .orElse(Table.EMPTY));
    }
}
