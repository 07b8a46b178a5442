package org.phlegra.ui.wells.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.wells.internal.Edits;
import org.phlegra.ui.wells.internal.TableImport;
import org.phlegra.ui.wells.internal.WellChooser;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.WellEntry;

/** The formation tops and the described intervals of the chosen well. */
final class TopsPage extends WellPage {

    /** One of the page's two lists. */
    private record Kind(
            String title,
            String noun,
            boolean hasBase,
            Function<WellEntry, List<Interval>> items,
            BiFunction<WellEntry, List<Interval>, WellEntry> with) {}

    TopsPage(FormEditor editor, WellSession session) {
        super(editor, session, "tops", "Tops and Core");
    }

    @Override
    protected Runnable create(Composite body) {
        WellChooser.addTo(Widgets.row(body), session);
        Label note = Widgets.note(body, "");
        Composite halves = Widgets.grid(body, 2);
        ((GridLayout) halves.getLayout()).makeColumnsEqualWidth = true;
        Runnable tops =
                list(Widgets.grid(halves, 1), new Kind("Tops", "Top", false, WellEntry::tops, WellEntry::withTops));
        Runnable intervals = list(
                Widgets.grid(halves, 1),
                new Kind("Described intervals", "Interval", true, WellEntry::intervals, WellEntry::withIntervals));
        return () -> {
            Widgets.setNote(
                    note,
                    session.currentWell()
                            .filter(well -> !well.entry().plugs().shifts().isEmpty())
                            .map(
                                    well ->
                                            "Described intervals are listed at the driller's depths. On the logs they move with their cores.")
                            .orElse(""));
            tops.run();
            intervals.run();
        };
    }

    private Runnable list(Composite parent, Kind kind) {
        Widgets.label(parent, kind.title)
                .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        TableControl table = new TableControl(parent, SWT.BORDER | SWT.MULTI);
        Supplier<List<Interval>> items = () -> session.currentWell()
                .map(well -> kind.items.apply(well.entry()))
                .orElse(List.of());
        Supplier<List<Interval>> selected =
                () -> table.selection().stream().map(items.get()::get).toList();
        Runnable edit = () -> selected.get().stream().limit(1).forEach(item -> ask(kind, item));
        Composite row = Widgets.row(parent);
        Widgets.button(row, "Add…", () -> session.currentWell().ifPresent(well -> ask(kind, startingPoint(well))));
        Widgets.button(row, "Edit…", edit);
        Widgets.button(
                row,
                "Remove",
                () -> session.currentWell().ifPresent(well -> {
                    List<Interval> doomed = selected.get();
                    session.editWell(
                            "Remove " + kind.noun,
                            well.name(),
                            entry -> kind.with.apply(
                                    entry,
                                    kind.items.apply(entry).stream()
                                            .filter(item -> !doomed.contains(item))
                                            .toList()));
                }));
        Widgets.button(row, "Import…", () -> new TableImport(session, "Import " + kind.title).intervals(!kind.hasBase))
                .setToolTipText(
                        kind.hasBase ? "Tables of intervals, single depths or tops" : "Tables or LAS files with tops");
        table.onDoubleClick(edit);
        table.onSelect(() -> session.currentWell().orElseThrow().entry().plugs().onLogs(selected.get()).stream()
                .limit(kind.hasBase ? 1 : 0)
                .forEach(item ->
                        session.pickDepths(session.currentWell().orElseThrow().name(), item.top(), item.base())));
        Widgets.contextMenu(
                table.widget(),
                menu -> menu.add(Exports.table(FileNames.safe(kind.title), () -> Optional.of(table.content()))));
        return () -> table.show(table(kind, items.get()));
    }

    private Table table(Kind kind, List<Interval> items) {
        String unit = session.currentWell()
                .flatMap(LoadedWell::prepared)
                .map(well -> well.index().unit().symbol())
                .orElse("");
        boolean bases = kind.hasBase || items.stream().anyMatch(item -> item.thickness() > 0);
        List<String> headings = List.of(
                        kind.hasBase ? "Lithology" : "Name",
                        Labels.withUnit(bases ? "Top" : "Depth", unit),
                        Labels.withUnit("Base", unit))
                .subList(0, bases ? 3 : 2);
        return Table.of(
                headings,
                1,
                items.stream()
                        .map(item -> List.of(
                                        item.name(),
                                        Decimals.rounded(item.top(), 2),
                                        kind.hasBase || item.thickness() > 0 ? Decimals.rounded(item.base(), 2) : "")
                                .subList(0, headings.size())));
    }

    private Interval startingPoint(LoadedWell well) {
        double top = well.prepared()
                .filter(data -> data.size() > 0)
                .map(data -> data.index().statistics().getMin())
                .orElse(0.0);
        return session.pickedIn(well.name())
                .map(range -> Interval.of("", range.top(), range.base()))
                .orElse(Interval.of("", top, top));
    }

    private void ask(Kind kind, Interval start) {
        String well = session.currentWell().orElseThrow().name();
        if (kind.hasBase) {
            Edits.interval(session, well, start);
        } else {
            Edits.top(session, well, start);
        }
    }
}
