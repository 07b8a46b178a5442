package org.phlegra.ui.wells.internal.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Memo;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.figure.WellMap;
import org.phlegra.wells.internal.geometry.WellPath;
import org.phlegra.wells.internal.project.TrackLayout;

/** The wells from above, with their paths. A click adds a well to the end of the section, or takes it out. */
public final class WellMapView extends WellView {
    private static final int GRIP = 10;

    @Override
    protected Content create(Composite body, WellSession session) {
        ChartCanvas canvas = new ChartCanvas(body, SWT.NONE, "well-map");
        Label note = Widgets.note(body, "");
        GridDataFactory.fillDefaults().indent(6, 2).hint(60, SWT.DEFAULT).applyTo(note);
        Memo<List<Object>, Optional<WellPath>> memo = new Memo<>();
        Supplier<List<WellPath>> paths = () -> session.snapshot().wells().stream()
                .flatMap(well -> well
                        .prepared()
                        .flatMap(data -> memo.get(
                                List.of(data),
                                () -> WellPath.of(
                                        data, well.entry().trajectory().survey())))
                        .stream())
                .toList();
        canvas.onClick(spot -> {
            // Wells from one platform share a wellhead, so the end of a hole goes before the rest of any path.
            ToDoubleFunction<WellPath> distance = path -> Math.min(
                    spot.pixelsTo(path.end().x(), path.end().y()),
                    1
                            + path.points().stream()
                                    .mapToDouble(at -> spot.pixelsTo(at.x(), at.y()))
                                    .min()
                                    .orElseThrow());
            paths.get().stream()
                    .filter(path -> distance.applyAsDouble(path) <= GRIP)
                    .min(Comparator.comparingDouble(distance))
                    .ifPresent(path -> toggle(session, path.name()));
        });
        canvas.onMenu((menu, spot) -> fill(menu, session));
        return content(
                () -> {
                    List<WellPath> all = paths.get();
                    memo.forgetUnused();
                    List<String> chosen = chosen(session);
                    List<String> unplaced = session.project().wellNames().stream()
                            .filter(name ->
                                    all.stream().noneMatch(path -> path.name().equals(name)))
                            .toList();
                    canvas.showChart(
                            Optional.of(all).filter(some -> !some.isEmpty()).map(some -> WellMap.of(some, chosen)));
                    Widgets.setNote(
                            note,
                            (chosen.isEmpty()
                                            ? "Click the wells of the section, in order."
                                            : "Section: " + String.join(" – ", chosen) + ".")
                                    + (unplaced.isEmpty() ? "" : " No position: " + Labels.firstOf(unplaced, 5) + "."));
                    return !session.isLoaded()
                            ? session.whileLoading()
                            : all.isEmpty()
                                    ? "No well has a position. Edit, on the editor's Wells page, gives one. Without positions, choose the wells of the section from this view's tool bar."
                                    : "";
                },
                Widgets.dropDown("Wells of the Section", "section", menu -> fill(menu, session)),
                Widgets.action(
                        "Clear Section",
                        "clear",
                        () -> session.editSection("Clear Section", plan -> plan.withWells(List.of()))),
                Exports.figure("well-map", canvas::shown));
    }

    private static List<String> chosen(WellSession session) {
        return session.project().section().wells();
    }

    private static void toggle(WellSession session, String well) {
        session.editSection("Choose Section", plan -> plan.withWells(TrackLayout.toggled(chosen(session), well)));
    }

    private static void fill(IMenuManager menu, WellSession session) {
        session.project()
                .wellNames()
                .forEach(name ->
                        menu.add(Widgets.tick(name, chosen(session).contains(name), () -> toggle(session, name))));
    }
}
