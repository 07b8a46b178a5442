package org.phlegra.ui.wells.internal.view;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.phlegra.core.data.Colour;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Panels;
import org.phlegra.figure.Pen;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.figure.FigureCanvas;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.classlog.Selection;
import org.phlegra.wells.internal.feature.Feature;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.figure.Legends;
import org.phlegra.wells.internal.figure.PlugFigures;
import org.phlegra.wells.internal.plug.ClassifiedPlugs;

/** One curve against another, or the plugs by any of their properties. A click picks a class, and a drag picks the samples in a box. The wheel zooms, and a drag with Shift pans. */
public final class CrossplotView extends WellView {

    @Override
    protected Content create(Composite body, WellSession session) {
        Composite halves = Widgets.grid(body, 2);
        Composite side = Widgets.sidebar(halves, 148);
        Plot plot = Widgets.fill(new Plot(halves, session));
        plot.setToolTipText("Click a class, or drag a box. Turn the wheel to zoom, and drag with Shift to pan.");
        Widgets.label(side, "X axis");
        Combo across = Widgets.wide(Widgets.choice(side, index -> plot.choose(index, plot.y)));
        Widgets.label(side, "Y axis");
        Combo up = Widgets.wide(Widgets.choice(side, index -> plot.choose(plot.x, index)));
        return ofOutcome(
                session,
                outcome -> {
                    List<String> names = Stream.concat(
                                    outcome.classification().features().features().stream()
                                            .map(Feature::shownName),
                                    outcome.field().plugs().properties().stream()
                                            .map(name -> name + " (plugs)"))
                            .toList();
                    if (names.size() < 2) {
                        return "A crossplot needs a run on two curves or more.";
                    }
                    boolean valid = Math.max(plot.x, plot.y) < names.size();
                    plot.choose(valid ? plot.x : 0, valid ? plot.y : 1);
                    Widgets.setChoices(across, names, plot.x);
                    Widgets.setChoices(up, names, plot.y);
                    return "";
                },
                Widgets.action("Magnify", "zoom-in", () -> plot.zoom(0.5, 0.5, 0.5)),
                Widgets.action("Reduce", "zoom-out", () -> plot.zoom(2, 0.5, 0.5)),
                Widgets.action("Show All", "fit", () -> plot.look(Plot.ALL)),
                Exports.figure(
                        "crossplot",
                        () -> plot.chart.flatMap(chart -> session.outcome()
                                .map(outcome -> new Panels(
                                        List.of(chart.resized(Box.of(640, 520))),
                                        1,
                                        Legends.of(outcome.classification()))))));
    }

    private static final class Plot extends FigureCanvas {
        private static final int CLICK = 4;
        private static final double CLOSEST = 1e-3;
        private static final Box ALL = Box.of(1, 1);

        private final WellSession session;
        private final ClassSpace space = new ClassSpace();
        private Optional<XyChart> chart = Optional.empty();
        private Optional<Point> anchor = Optional.empty();
        private Point mouse = new Point(0, 0);
        private int x;
        private int y = 1;
        private Optional<XyChart> whole = Optional.empty();
        private boolean panning;

        /** The part in view, in shares of each axis from its start. */
        private Box part = ALL;

        Plot(Composite parent, WellSession session) {
            super(parent, SWT.NONE);
            this.session = session;
            addListener(SWT.MouseDown, event -> {
                mouse = new Point(event.x, event.y);
                panning = event.button == 2 || event.button == 1 && (event.stateMask & SWT.SHIFT) != 0;
                anchor = Optional.of(mouse).filter(point -> event.button == 1 && !panning);
            });
            addListener(SWT.MouseMove, event -> {
                area().filter(area -> panning)
                        .ifPresent(area -> look(new Box(
                                part.left() - part.width() * (event.x - mouse.x) / area.width(),
                                part.top() + part.height() * (event.y - mouse.y) / area.height(),
                                part.width(),
                                part.height())));
                mouse = new Point(event.x, event.y);
                anchor.ifPresent(start -> redraw());
            });
            addListener(
                    SWT.MouseVerticalWheel,
                    event -> area().ifPresent(area -> zoom(
                            Math.pow(1.25, -Integer.signum(event.count)),
                            (event.x - area.left()) / area.width(),
                            (area.bottom() - event.y) / area.height())));
            addListener(SWT.MouseUp, event -> {
                panning = false;
                Optional<Point> start = anchor;
                anchor = Optional.empty();
                start.ifPresent(from -> session.outcome()
                        .ifPresent(outcome -> chart.ifPresent(shown ->
                                session.pick(pick(outcome, shown, box(from, new Point(event.x, event.y)))))));
                redraw();
            });
        }

        private Optional<Box> area() {
            return chart.map(shown -> shown.area(figureBounds()));
        }

        /** Multiplies the ranges in view, keeping in place the point at some shares of the way across and up. */
        void zoom(double factor, double across, double up) {
            double size = Math.clamp(part.width() * factor, CLOSEST, 1);
            look(new Box(
                    part.left() + across * (part.width() - size),
                    part.top() + up * (part.height() - size),
                    size,
                    size));
        }

        void look(Box wanted) {
            double size = wanted.width();
            part = new Box(Math.clamp(wanted.left(), 0, 1 - size), Math.clamp(wanted.top(), 0, 1 - size), size, size);
            chart = whole.map(all -> part.equals(ALL)
                    ? all
                    : all.withAxes(
                            all.x().between(part.left(), part.right()), all.y().between(part.top(), part.bottom())));
            show(chart);
        }

        void choose(int across, int up) {
            Box kept = across == x && up == y ? part : ALL;
            x = across;
            y = up;
            whole = session.outcome()
                    .map(outcome -> showsPlugs(outcome)
                            ? PlugFigures.crossplot(
                                    outcome.field().plugs(), quantity(outcome, x), quantity(outcome, y), session.pick())
                            : space.of(outcome, session.pick()).crossplot(across, up));
            look(kept);
        }

        private boolean showsPlugs(ClassificationResult outcome) {
            return Math.max(x, y) >= outcome.classification().features().size();
        }

        /** The properties of the plugs come after the curves. */
        private static PlugFigures.Quantity quantity(ClassificationResult outcome, int position) {
            ClassifiedPlugs plugs = outcome.field().plugs();
            int curves = outcome.classification().features().size();
            return position < curves
                    ? PlugFigures.Quantity.ofCurve(plugs, position)
                    : PlugFigures.Quantity.ofProperty(plugs, plugs.properties().get(position - curves));
        }

        /** Picks the depths of the plugs in a box, or the class of the one that was clicked. */
        private Selection pickPlugs(ClassificationResult outcome, XyChart shown, Box box) {
            Box area = shown.area(figureBounds());
            boolean click = box.width() < CLICK && box.height() < CLICK;
            Box within = click ? box.inset(-CLICK, -CLICK, -CLICK, -CLICK) : box;
            double[] xs = quantity(outcome, x).values();
            double[] ys = quantity(outcome, y).values();
            List<ClassifiedPlugs.Plug> all = outcome.field().plugs().all("").toList();
            List<ClassifiedPlugs.Plug> picked = IntStream.range(0, all.size())
                    .filter(i ->
                            within.contains(shown.x().x(xs[i], area), shown.y().y(ys[i], area)))
                    .mapToObj(all::get)
                    .toList();
            Map<String, BitSet> rows = new HashMap<>();
            picked.forEach(plug -> rows.computeIfAbsent(plug.log().well().name(), first -> new BitSet())
                    .set(plug.row()));
            return picked.isEmpty()
                    ? Selection.NONE
                    : click ? new Selection.Classes(Set.of(picked.getLast().facies())) : new Selection.Rows(rows);
        }

        private static Box box(Point from, Point to) {
            return new Box(
                    Math.min(from.x, to.x), Math.min(from.y, to.y), Math.abs(to.x - from.x), Math.abs(to.y - from.y));
        }

        private Selection pick(ClassificationResult outcome, XyChart shown, Box box) {
            if (showsPlugs(outcome)) {
                return pickPlugs(outcome, shown, box);
            }
            Box area = shown.area(figureBounds());
            if (box.width() < CLICK && box.height() < CLICK) {
                OptionalInt found = space.of(outcome, session.pick()).classAt(x, y, shown, area, box.left(), box.top());
                return found.isPresent() ? new Selection.Classes(Set.of(found.getAsInt())) : Selection.NONE;
            }
            FeatureSet features = outcome.classification().features();
            DoubleUnaryOperator across =
                    pixel -> features.get(x).fromShown(shown.x().value((pixel - area.left()) / area.width()));
            DoubleUnaryOperator up =
                    pixel -> features.get(y).fromShown(shown.y().value((area.bottom() - pixel) / area.height()));
            return new Selection.Region(
                    x,
                    across.applyAsDouble(box.left()),
                    across.applyAsDouble(box.right()),
                    y,
                    up.applyAsDouble(box.bottom()),
                    up.applyAsDouble(box.top()));
        }

        @Override
        protected void drawOver(Canvas canvas) {
            anchor.ifPresent(start -> canvas.frame(box(start, mouse), new Pen(Colour.ACCENT, 1).withDashes()));
        }
    }
}
