package org.phlegra.ui.wells.internal.tracks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.graphics.Point;
import org.phlegra.core.data.Interval;
import org.phlegra.core.util.Decimals;
import org.phlegra.facies.internal.analysis.Suggestions;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.wells.internal.Edits;
import org.phlegra.ui.wells.internal.PatternDialog;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.plot.TrackKind;
import org.phlegra.wells.internal.plot.WellPlot;
import org.phlegra.wells.internal.plug.PlugProperties;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.TrackLayout;

/** The menus of the log tracks: what they show, and what can be done at a depth. */
final class TracksMenus {
    private final WellSession session;
    private final TracksCanvas canvas;

    TracksMenus(WellSession session, TracksCanvas canvas) {
        this.session = session;
        this.canvas = canvas;
    }

    void fillLayout(IMenuManager menu) {
        TrackLayout layout = session.project().layout();
        menu.add(Widgets.menu("Template", new TemplateMenu(session)::fill));
        menu.add(Widgets.menu(
                "Wells",
                wells -> session.project()
                        .wellNames()
                        .forEach(name -> wells.add(Widgets.tick(
                                name,
                                !layout.hiddenWells().contains(name),
                                () -> session.editLayout("Show or Hide Well", old -> old.withWellToggled(name)))))));

        if (!session.project().plugs().isEmpty()) {
            menu.add(Widgets.menu("Plugs", this::fillPlugs));
        }
        menu.add(Widgets.menu("Depths", depths -> Edits.addDepthChoices(depths, session)));
        menu.add(Widgets.menu("Flatten On", this::fillDatums));
        menu.add(Widgets.menu(
                "Zoom to Scale",
                scales -> IntStream.of(50, 200, 500, 1000, 2000, 5000)
                        .forEach(scale -> scales.add(Widgets.action("1:" + scale, () -> canvas.zoomToScale(scale))))));
        menu.add(Widgets.tick(
                "Classes Only",
                layout.compact(),
                () -> session.editLayout("Show or Hide Curves", TrackLayout::withCompactToggled)));
    }

    private void fillPlugs(IMenuManager menu) {
        List<String> shown = session.project().plugTracks();
        PlugProperties.names(session.project().plugs().values())
                .forEach(name -> menu.add(Widgets.tick(
                        name,
                        shown.contains(name),
                        () -> session.editLayout(
                                "Choose Plugs", old -> old.withProperties(TrackLayout.toggled(shown, name))))));
    }

    private void fillDatums(IMenuManager menu) {
        Stream.concat(Stream.of(""), session.topNames().stream())
                .forEach(top -> menu.add(Widgets.tick(
                        top.isEmpty() ? "Depth" : top,
                        top.equals(session.project().layout().datum()),
                        () -> {
                            session.setDepthWindow(Optional.empty());
                            session.editLayout("Flatten Wells", old -> old.flattenedOn(top));
                        })));
    }

    /** On a header the edits of its track come first. On the log they are a menu of their own, after those of the depth. */
    void fillContext(IMenuManager menu, Point at) {
        Optional<TracksCanvas.Spot> spot = canvas.spotAt(at.x, at.y);
        spot.ifPresent(place -> fillAt(menu, place));
        menu.add(new Separator());
        canvas.headerAbove(at.x)
                .map(TracksCanvas.Header::track)
                .ifPresentOrElse(
                        track -> {
                            TrackEdits edits = new TrackEdits(session, track.position());
                            if (spot.isPresent()) {
                                menu.add(Widgets.menu("Track", items -> edits.fill(items, track)));
                            } else {
                                edits.fill(menu, track);
                            }
                            if (List.of(TrackKind.CLASS, TrackKind.CORE).contains(track.kind())) {
                                menu.add(Widgets.menu(
                                        "Pattern Of",
                                        items -> track.key(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                                                .forEach(rock -> items.add(Widgets.action(
                                                        Dialogs.literal(rock.name()) + "…",
                                                        () -> PatternDialog.ask(
                                                                session, rock.name(), rock.colour()))))));
                            }
                        },
                        () -> menu.add(Widgets.menu("Add Track", kinds -> TrackEdits.fillKinds(kinds, session, 0))));
        menu.add(new Separator());
        canvas.pickedDepths()
                .ifPresent(range -> menu.add(Widgets.action("Zoom to Selection", () -> canvas.zoomTo(range))));
        if (!session.pick().equals(Selection.NONE)) {
            menu.add(Widgets.action("Clear Selection", () -> session.pick(Selection.NONE)));
        }
        menu.add(new Separator());
        fillLayout(menu);
    }

    private void fillAt(IMenuManager menu, TracksCanvas.Spot spot) {
        String well = spot.column().well();
        double depth = Decimals.round(spot.ownDepth(), 2);

        menu.add(Widgets.action("Add Top Here…", () -> Edits.top(session, well, Interval.of("", depth, depth))));
        fillOrder(menu, well);
        session.pickedIn(well)
                .ifPresent(range -> menu.add(Widgets.action(
                        "Describe Selected Depths…",
                        () -> Edits.interval(session, well, Interval.of("", range.top(), range.base())))));
        session.snapshot().well(well).ifPresent(loaded -> fillSuggestions(menu, loaded, depth));
        menu.add(new Separator());
        Edits.units(session, well)
                .ifPresent(column -> column.indexAt(depth)
                        .ifPresent(unit -> Edits.addUnitActions(menu, session, well, unit, depth)));
    }

    /** The tracks have their wells in the order of the section. */
    private void fillOrder(IMenuManager menu, String well) {
        List<String> shown = session.plot().orElseThrow().columns().stream()
                .map(WellPlot.Column::well)
                .toList();
        int position = shown.indexOf(well);
        IntStream.of(position - 1, position + 1)
                .filter(other -> other >= 0 && other < shown.size())
                .forEach(other -> menu.add(Widgets.action(
                        other < position ? "Move Well Left" : "Move Well Right",
                        () -> session.editSection(
                                "Move Well",
                                plan -> plan.swapping(
                                        well,
                                        shown.get(other),
                                        session.project().wellNames())))));
    }

    private void fillSuggestions(IMenuManager menu, LoadedWell well, double depth) {
        List<Interval> open = session.project().layout().openSuggestions(well.entry());
        open.stream()
                .map(Interval::top)
                .min(Comparator.comparingDouble(other -> Math.abs(other - depth)))
                .ifPresent(nearest -> menu.add(Widgets.action(
                        "Describe Suggested Depth " + Decimals.rounded(nearest, 2) + "…",
                        () -> Edits.interval(session, well.name(), Interval.of("", nearest, nearest)))));
        menu.add(Widgets.action("Suggest Depths to Describe…", () -> Edits.suggest(session, List.of(well))));
        if (!open.isEmpty()) {
            menu.add(Widgets.action(
                    "Export Suggestions…",
                    () -> Exports.saveCsv("suggestions", Suggestions.toDescribe(open)::writeCsv)));
            menu.add(Widgets.action(
                    "Clear Suggestions",
                    () -> session.editLayout("Clear Suggestions", old -> old.suggesting(List.of()))));
        }
    }
}
