package org.phlegra.ui.seismic.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Lists;
import org.phlegra.seismic.internal.figure.RatioTables;
import org.phlegra.seismic.internal.ps.VpVsRatios;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.editor.FollowingView;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.seismic.internal.SeismicSession;

/** The ratios of every gather. Selecting one shows it in the editor. */
public final class GathersView extends FollowingView<SeismicSession> {
    public GathersView() {
        super(SeismicSession.class, "Open a seismic project.");
    }

    @Override
    protected Content create(Composite body, SeismicSession session) {
        TableControl table = new TableControl(body, SWT.NONE);
        Label remarks = Widgets.note(body, "");
        table.onSelect(() -> table.selected()
                .ifPresent(row -> session.chooseGather(
                        table.content().rows().get(row).cells().getFirst())));
        Supplier<Optional<RatioTables>> tables =
                () -> session.findings().ratios().map(RatioTables::new);
        return content(
                () -> {
                    table.show(tables.get().map(RatioTables::gathers).orElse(Table.EMPTY));
                    table.select(
                            tables
                                    .get()
                                    .flatMap(present -> session.bin()
                                            .map(present.ratios().survey().bins()::indexOf))
                                    .stream()
                                    .toList());
                    Widgets.setNote(remarks, remarksOnSelected(table));
                    return tables.get().isPresent()
                            ? ""
                            : "The ratio of each gather appears here once Vp/Vs has been found.";
                },
                Widgets.action(
                        "Exclude or Include",
                        "clear",
                        () -> session.bin().ifPresent(bin -> toggle(session, bin.name()))),
                Widgets.action(
                        "Export Table…",
                        "table",
                        () -> tables.get().ifPresent(present -> Exports.saveCsv("gathers", present::writeGathers))));
    }

    /** The last column is often too far right to read. */
    private static String remarksOnSelected(TableControl table) {
        return table.selected()
                .map(row -> table.content().rows().get(row).cells())
                .filter(cells -> !cells.getLast().isEmpty())
                .map(cells -> cells.getFirst() + ": " + cells.getLast() + ".")
                .orElse("");
    }

    private static void toggle(SeismicSession session, String gather) {
        List<String> excluded =
                session.project().setup().find(VpVsRatios.EXCLUDE).orElse(List.of());
        boolean back = excluded.contains(gather);
        if (!back
                && session.findings().ratios().stream()
                        .flatMap(ratios -> ratios.gathers().stream())
                        .allMatch(
                                other -> other.excluded() || other.bin().name().equals(gather))) {
            throw new InputException("the last gather cannot be excluded");
        }
        session.editSetup(
                back ? "Include Gather" : "Exclude Gather",
                setup -> setup.with(
                        VpVsRatios.EXCLUDE,
                        back
                                ? Lists.without(excluded, excluded.indexOf(gather))
                                : Lists.joined(excluded, List.of(gather))));
    }
}
