package org.phlegra.ui.wells.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Memo;
import org.phlegra.figure.Key;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.figure.FigureCanvas;
import org.phlegra.ui.internal.table.TableControl;
import org.phlegra.ui.wells.internal.TableImport;
import org.phlegra.ui.wells.internal.WellChooser;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.figure.PlugFigures;
import org.phlegra.wells.internal.plug.CoreShift;
import org.phlegra.wells.internal.plug.PlugProperties;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.project.LoadedWell;

/** The cores of the chosen well, and the shifts that put them on the depth of its logs. */
final class PlugsPage extends WellPage {
    private static final int SHIFT_COLUMN = 4;
    private static final int MOST_ROWS = 4;
    private static final List<Double> REACHES = List.of(2.0, CoreShift.USUAL_REACH, 10.0, 20.0);
    private static final int GRIP = 6;

    private final Memo<List<Object>, Search> searches = new Memo<>();
    private final Consumer<String> predict;
    private String property = "";
    private String curve = "";
    private double reach = CoreShift.USUAL_REACH;
    private String core = "";

    /** What is proposed for each core, or why nothing can be. */
    private record Search(List<CoreShift> cores, String problem) {}

    /** Creates it, with a way to set up the prediction of a property. */
    PlugsPage(FormEditor editor, WellSession session, Consumer<String> predict) {
        super(editor, session, "plugs", "Plugs");
        this.predict = predict;
    }

    private Plugs plugs() {
        return session.currentWell().map(well -> well.entry().plugs()).orElse(Plugs.NONE);
    }

    private Optional<Well> well() {
        return session.currentWell().flatMap(LoadedWell::prepared);
    }

    private List<String> properties() {
        return PlugProperties.names(List.of(plugs()));
    }

    private List<String> curves() {
        return well().map(CurveChoice::measurements).orElse(List.of());
    }

    private FeatureSet log() {
        return FeatureSet.parse(CurveChoice.expression(curve, false));
    }

    private void edit(String label, UnaryOperator<Plugs> change) {
        session.currentWell().ifPresent(well -> session.editPlugs(label, well.name(), change));
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.row(body);
        WellChooser.addTo(row, session);
        Widgets.button(row, "Import Plugs…", () -> new TableImport(session, "Import Plugs").plugs());
        List<Button> forPlugs = List.of(
                Widgets.button(row, "Accept Shifts", this::accept),
                Widgets.button(row, "Clear Shifts", () -> edit("Clear Shifts", Plugs::unshifted)),
                Widgets.button(row, "Remove", () -> edit("Remove Plugs", old -> Plugs.NONE)));
        forPlugs.getFirst().setToolTipText("Give each core its best fit, where that is clear");
        Composite choices = Widgets.row(body);
        Combo properties =
                choice(choices, "Match", index -> property = properties().get(index));
        Combo curves = choice(choices, "with", index -> curve = curves().get(index));
        Combo reaches = choice(choices, "within", index -> reach = REACHES.get(index));
        Widgets.button(choices, "Predict…", () -> predict.accept(property))
                .setToolTipText("Predict this property from the logs, at all depths of all wells");
        // In a low editor the page scrolls, which keeps the pictures large enough to judge a shift by.
        Composite content = Widgets.scrolling(Widgets.grid(body, 1));
        Widgets.fill(content.getParent());
        Label note = Widgets.note(content, "");
        Composite cores = Widgets.grid(content, 1);
        TableControl table = new TableControl(cores, SWT.BORDER).exportedAs("shifts");
        Composite pictures = Widgets.grid(cores, 2);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, SWT.DEFAULT).applyTo(cores);
        GridDataFactory.fillDefaults().grab(true, true).hint(60, 220).applyTo(pictures);
        ChartCanvas chart = new ChartCanvas(pictures, SWT.BORDER, "correlation");
        FigureCanvas match = Widgets.fill(new FigureCanvas(pictures, SWT.BORDER));
        Widgets.contextMenu(match, menu -> menu.add(Exports.figure("core", match::shown)));
        table.onSelect(() -> table.selected().ifPresent(index -> {
            core = plugs().coreNames().get(index);
            refresh();
        }));
        table.allowEditing(
                column -> column == SHIFT_COLUMN,
                (index, column, text) -> edit(
                        "Shift Core",
                        old -> old.shifted(
                                old.coreNames().get(index),
                                Parameter.number("shift", -1000, 1000).parse(text))));
        Consumer<Double> preview = shift -> {
            Optional<CoreShift> shown = chosen();
            chart.showChart(shown.map(
                    one -> PlugFigures.correlation(one, shift, plugs().depths().unit())));
            match.show(shown.flatMap(one -> well().map(data ->
                            PlugFigures.overLog(data, plugs().shifted(core, shift), property, log(), one)))
                    .map(plot -> plot.withKey(Key.NONE)));
        };
        chart.onGrip(spot -> chosen().filter(one -> spot.pixelsTo(plugs().shift(core), spot.y()) <= GRIP)
                .map(one -> new ChartCanvas.Drag(
                        SWT.CURSOR_SIZEWE,
                        to -> preview.accept(Decimals.round(to.x(), 2)),
                        to -> edit("Shift Core", old -> old.shifted(core, Decimals.round(to.x(), 2))))));
        return () -> {
            keepChoicesValid();
            forPlugs.forEach(button -> button.setEnabled(plugs().size() > 0));
            Widgets.setShown(choices, plugs().size() > 0);
            Widgets.setShown(cores, plugs().size() > 0);
            Widgets.setChoices(properties, properties(), properties().indexOf(property));
            Widgets.setChoices(curves, curves(), curves().indexOf(curve));
            Widgets.setChoices(
                    reaches,
                    REACHES.stream()
                            .map(metres -> Decimals.exact(metres) + " m")
                            .toList(),
                    REACHES.indexOf(reach));
            table.show(CoreShift.table(plugs(), search().cores));
            table.fitHeight(MOST_ROWS);
            table.select(Stream.of(plugs().coreNames().indexOf(core))
                    .filter(index -> index >= 0)
                    .toList());
            Widgets.setNote(note, advice());
            Widgets.rescroll(content);
            preview.accept(plugs().shift(core));
            searches.forgetUnused();
        };
    }

    private Combo choice(Composite row, String label, IntConsumer chosen) {
        Widgets.label(row, label);
        return Widgets.choice(row, index -> {
            chosen.accept(index);
            refresh();
        });
    }

    private void keepChoicesValid() {
        property = properties().contains(property)
                ? property
                : PlugProperties.usual(List.of(plugs())).stream().findFirst().orElse("");
        curve = curves().contains(curve)
                ? curve
                : well().stream()
                        .flatMap(data -> Stream.concat(
                                CurveFinder.find(data, "RHOB").map(Curve::mnemonic).stream(),
                                CurveChoice.toShow(data, 1).stream()))
                        .filter(curves()::contains)
                        .findFirst()
                        .orElse("");
        core = plugs().coreNames().contains(core)
                ? core
                : plugs().coreNames().stream().findFirst().orElse("");
    }

    private Search search() {
        return well().filter(data -> !property.isEmpty() && !curve.isEmpty())
                .map(data -> searches.get(List.of(data, plugs().unshifted(), property, curve, reach), () -> {
                    try {
                        return new Search(
                                CoreShift.of(data, plugs(), property, log(), reach, shownOnTheWellsPage -> {}), "");
                    } catch (InputException e) {
                        return new Search(List.of(), Labels.sentence(e.getMessage()));
                    }
                }))
                .orElse(new Search(List.of(), ""));
    }

    private Optional<CoreShift> chosen() {
        return search().cores.stream()
                .filter(one -> one.core().equals(core) && !Double.isNaN(one.best()))
                .findFirst();
    }

    private String advice() {
        if (plugs().size() == 0) {
            return "Import a table of core plugs: a depth, the number of the core, and measurements such as porosity.";
        }
        return Stream.of(
                        Stream.of(search().problem),
                        search().cores.stream()
                                .filter(one -> one.core().equals(core) && !one.isClear())
                                .map(one -> "No shift is clear for core " + core + ", since " + one.doubt() + "."),
                        plugs().overlaps().stream().map(Labels::sentence),
                        session.currentWell().stream()
                                .map(well -> effectsOn(well.entry().intervals())))
                .flatMap(lines -> lines)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("Drag the dashed line, or a core in the log tracks, or type a shift.");
    }

    private String effectsOn(List<Interval> described) {
        long moved = plugs().countMoved(described);
        return moved == 0
                ? ""
                : Stream.concat(
                                Stream.of("the shifts move " + Decimals.count(moved, "described interval")
                                        + ", which is right only for descriptions at the driller's depths"),
                                plugs().stretched(described).stream())
                        .map(Labels::sentence)
                        .collect(Collectors.joining(" "));
    }

    private void accept() {
        List<CoreShift> clear =
                search().cores.stream().filter(CoreShift::isClear).toList();
        if (clear.isEmpty()) {
            throw new InputException("no shift is clear; try another property or another log");
        }
        edit("Accept Shifts", old -> {
            Plugs moved = old;
            for (CoreShift one : clear) {
                moved = moved.shifted(one.core(), one.best());
            }
            return moved;
        });
    }
}
