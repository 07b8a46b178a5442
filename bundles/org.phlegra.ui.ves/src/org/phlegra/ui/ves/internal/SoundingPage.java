package org.phlegra.ui.ves.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.editor.FormEditor;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.project.TextMaps;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Axis;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.chart.ChartCanvas;
import org.phlegra.ui.internal.form.FormPrompt;
import org.phlegra.ui.internal.form.ParameterForm;
import org.phlegra.ui.internal.help.Help;
import org.phlegra.ves.internal.figure.CurveFigure;
import org.phlegra.ves.internal.figure.ModelFigure;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.project.Station;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.Inversion;
import org.phlegra.ves.internal.search.LayerNames;

/** One sounding: its readings, the controls of an inversion, the curve, and layers that can be dragged. */
final class SoundingPage extends VesPage {
    static final String ID = "sounding";

    private static final double GRIP_PIXELS = 6;
    private static final List<Parameter<?>> IN_THE_ROW =
            List.of(Inversion.METHOD, Inversion.LAYERS, Inversion.ITERATIONS);
    private static final List<Parameter<?>> IN_THE_DIALOG = List.of(
            Inversion.FIX,
            Inversion.SHIFTS,
            Inversion.OUTLIERS,
            Inversion.ERROR,
            Inversion.SAMPLES,
            Inversion.UNREFINED);

    private Optional<LayeredEarth> dragged = Optional.empty();
    private Optional<Map<String, String>> shownSettings = Optional.empty();

    SoundingPage(FormEditor editor, VesSession session) {
        super(editor, session, ID, "Sounding");
    }

    @Override
    protected Runnable create(Composite body) {
        Composite row = Widgets.wide(Widgets.grid(body, 7));
        Runnable chooser = chooseSounding(row);
        ParameterForm form = new ParameterForm(row, () -> {});
        GridLayoutFactory.fillDefaults().numColumns(2 * IN_THE_ROW.size()).applyTo(form);
        form.build(IN_THE_ROW, Map.of());
        Widgets.button(row, "Options…", () -> askOptions(settings(form)));
        Button invert = Widgets.button(row, "Invert", () -> invert("Invert", settings(form), Map.of()));
        Button refine = Widgets.button(
                row,
                "Refine",
                () -> session.interpretation()
                        .ifPresent(one -> invert(
                                "Refine",
                                settings(form),
                                Map.of(
                                        Inversion.START.name(),
                                        one.earth().toString(),
                                        Inversion.UNREFINED.name(),
                                        "false"))));
        refine.setToolTipText("Improve the layers on show, without starting afresh");
        Help.button(row, () -> "ves");
        SashForm halves = Widgets.fill(new SashForm(body, SWT.HORIZONTAL));
        ReadingsTable readings = new ReadingsTable(halves, session, this::refresh);
        Composite right = Widgets.grid(halves, 1);
        halves.setWeights(29, 71);
        SashForm charts = Widgets.fill(new SashForm(right, SWT.HORIZONTAL));
        ChartCanvas curve = new ChartCanvas(charts, SWT.NONE, "curve");
        ChartCanvas model = new ChartCanvas(charts, SWT.NONE, "layers");
        charts.setWeights(11, 10);
        makeEditable(curve, false);
        makeEditable(model, true);
        curve.onClick(spot -> session.station().stream()
                .flatMap(station -> station.sounding().readings().stream())
                .min(Comparator.comparingDouble(reading -> spot.pixelsTo(reading.halfAb(), reading.resistivity())))
                .ifPresent(reading -> {
                    readings.select(reading);
                    refresh();
                }));
        LayersTable layers = new LayersTable(right, session);
        Label messages = Widgets.note(right, "");
        return () -> {
            chooser.run();
            if (!shownSettings.equals(Optional.of(session.project().settings()))) {
                shownSettings = Optional.of(session.project().settings());
                form.setValues(session.project().settings());
            }
            Optional<Interpretation> shown =
                    session.interpretation().map(one -> dragged.map(one::with).orElse(one));
            readings.update();
            curve.showChart(shown.map(CurveFigure::of)
                    .or(() -> session.station().map(Station::sounding).map(CurveFigure::of))
                    .map(chart -> chart.with(List.of(
                            CurveFigure.discs(readings.selected().stream().toList(), 5, Colour.ACCENT, Colour.INK)))));
            model.showChart(shown.map(one ->
                    ModelFigure.of(one, session.station().orElseThrow().site().borehole())));
            layers.show(shown);
            invert.setEnabled(session.station().isPresent());
            refine.setEnabled(shown.isPresent());
            if (dragged.isEmpty()) {
                Widgets.setNote(
                        messages,
                        shown.map(session::remarksOn)
                                .map(remarks -> String.join(
                                        " ",
                                        Lists.joined(
                                                remarks.warnings().stream()
                                                        .map(Labels::sentence)
                                                        .toList(),
                                                remarks.target().stream().toList(),
                                                List.of(remarks.verdict() + "."),
                                                remarks.messages())))
                                .orElse(
                                        session.station().isPresent()
                                                ? "Press Invert to find layers."
                                                : "Import a field sheet on the Profile page."));
            }
        };
    }

    @Override
    protected boolean tellsProblemBelow() {
        return true;
    }

    /** Returns the project's settings with what is in the row. */
    private Map<String, String> settings(ParameterForm form) {
        form.problem().ifPresent(problem -> {
            throw new InputException(problem);
        });
        return TextMaps.overlaid(session.project().settings(), IN_THE_ROW, form.values());
    }

    private void askOptions(Map<String, String> settings) {
        new FormPrompt("Inversion Options", IN_THE_DIALOG)
                .with(settings)
                .ask(answers -> session.edit(
                        "Change Options",
                        project -> project.withSettings(TextMaps.overlaid(settings, IN_THE_DIALOG, answers.texts()))));
    }

    private void invert(String label, Map<String, String> settings, Map<String, String> once) {
        session.edit("Change Settings", project -> project.withSettings(settings));
        session.invert(label, session.station().stream().toList(), TextMaps.overlaid(settings, List.of(), once));
    }

    /** Lets the user drag, split and remove layers. On an upright chart depth runs along y, and otherwise along x. */
    private void makeEditable(ChartCanvas canvas, boolean upright) {
        ToDoubleFunction<ChartCanvas.Spot> depth = spot -> Math.clamp(upright ? spot.y() : spot.x(), 0.01, 1e5);
        ToDoubleFunction<ChartCanvas.Spot> resistivity = spot -> Math.clamp(upright ? spot.x() : spot.y(), 1e-3, 1e7);
        canvas.onGrip(spot -> session.interpretation()
                .map(Interpretation::earth)
                .flatMap(earth -> {
                    double here = depth.applyAsDouble(spot);
                    ToDoubleBiFunction<Double, Double> pixels =
                            (z, rho) -> upright ? spot.pixelsTo(rho, z) : spot.pixelsTo(z, rho);
                    int layer = earth.layerAt(here);
                    Axis scale = upright ? spot.chart().x() : spot.chart().y();
                    double drawn = scale.value(
                            Math.clamp(scale.fraction(earth.resistivities().get(layer)), 0, 1));
                    if (pixels.applyAsDouble(here, drawn) < GRIP_PIXELS) {
                        return Optional.of(drag(
                                upright ? SWT.CURSOR_SIZEWE : SWT.CURSOR_SIZENS,
                                to -> earth.withResistivity(layer, resistivity.applyAsDouble(to))));
                    }
                    double rho = resistivity.applyAsDouble(spot);
                    return IntStream.range(0, earth.layers() - 1)
                            .filter(above -> (earth.resistivities().get(above) - rho)
                                            * (earth.resistivities().get(above + 1) - rho)
                                    < 0)
                            .filter(above -> pixels.applyAsDouble(earth.base(above), rho) < GRIP_PIXELS)
                            .mapToObj(above -> drag(
                                    upright ? SWT.CURSOR_SIZENS : SWT.CURSOR_SIZEWE,
                                    to -> earth.withBase(above, depth.applyAsDouble(to))))
                            .findFirst();
                }));
        canvas.onMenu((menu, spot) -> session.interpretation()
                .map(Interpretation::earth)
                .ifPresent(earth -> {
                    double here = depth.applyAsDouble(spot);
                    menu.add(Widgets.action(
                            "Split at " + Decimals.significant(here, 2) + " m",
                            () -> recount(
                                    "Split Layer",
                                    earth,
                                    earth.split(here, 1),
                                    names -> names.split(earth.layerAt(here)))));
                    if (earth.layers() > 1) {
                        menu.add(Widgets.action(
                                "Remove Layer " + (earth.layerAt(here) + 1),
                                () -> recount(
                                        "Remove Layer",
                                        earth,
                                        earth.without(earth.layerAt(here)),
                                        names -> names.without(earth.layerAt(here)))));
                    }
                }));
    }

    private ChartCanvas.Drag drag(int cursor, Function<ChartCanvas.Spot, LayeredEarth> moved) {
        return new ChartCanvas.Drag(
                cursor,
                to -> {
                    dragged = Optional.of(moved.apply(to));
                    refresh();
                },
                to -> {
                    dragged = Optional.empty();
                    set("Drag Layer", moved.apply(to));
                });
    }

    /** Changes the number of layers, and keeps the names on theirs. */
    private void recount(String label, LayeredEarth before, LayeredEarth after, UnaryOperator<LayerNames> change) {
        session.editStation(
                label,
                station -> station.with(Station.Model.given(after))
                        .at(station.site()
                                .with(change.apply(station.site().layers().among(before.layers())))));
    }

    private void set(String label, LayeredEarth earth) {
        session.editStation(label, station -> station.with(Station.Model.given(earth)));
    }
}
