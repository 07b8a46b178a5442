package org.phlegra.ui.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.chart.XyChart;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.Widgets;
import org.phlegra.ui.internal.figure.FigureCanvas;

/** A chart that can be zoomed, dragged, clicked and exported. The status bar reads out where the mouse is. */
public final class ChartCanvas extends FigureCanvas {
    private static final int SLOP = 3;
    private static final int SCROLL_STEPS = 100_000;
    private static final double NOTCH = 1.25;

    private final String name;
    private final List<ChartCanvas> sharingY = new ArrayList<>();
    private Optional<XyChart> whole = Optional.empty();
    private Span across = Span.WHOLE;
    private Span up = Span.WHOLE;
    private Consumer<Spot> clicked = spot -> {};
    private BiConsumer<IMenuManager, Spot> menu = (manager, spot) -> {};
    private Function<Spot, Optional<Drag>> grip = spot -> Optional.empty();
    private Optional<Press> press = Optional.empty();
    private Point menuAt = new Point(0, 0);

    /** A place of the mouse: its values, and the means to tell how many pixels it is from others. */
    public record Spot(XyChart chart, Box area, double pixelX, double pixelY) {
        public double x() {
            return chart.x().value((pixelX - area.left()) / area.width());
        }

        public double y() {
            return chart.y().value((area.bottom() - pixelY) / area.height());
        }

        public double pixelsTo(double otherX, double otherY) {
            return Math.hypot(chart.x().x(otherX, area) - pixelX, chart.y().y(otherY, area) - pixelY);
        }
    }

    /** Something that the mouse has taken hold of, and the {@code SWT.CURSOR_} that shows how it can move. */
    public record Drag(int cursor, Consumer<Spot> moved, Consumer<Spot> dropped) {}

    private record Press(Spot spot, Span across, Span up, Optional<Drag> drag, boolean moved) {}

    /** Creates it in a grid. The name is that of exported files. With the styles for scroll bars, it has them. */
    public ChartCanvas(Composite parent, int style, String name) {
        super(parent, style);
        this.name = name;
        Widgets.fill(this);
        addListener(SWT.Resize, event -> view(across, up));
        addListener(
                SWT.MouseDown,
                event -> press = spot(event.x, event.y)
                        .filter(spot -> event.button == 1 && spot.area.contains(event.x, event.y))
                        .map(spot -> new Press(spot, across, up, grip.apply(spot), false)));
        addListener(SWT.MouseMove, event -> spot(event.x, event.y).ifPresent(this::moved));
        addListener(SWT.MouseUp, event -> spot(event.x, event.y).ifPresent(this::released));
        addListener(SWT.MouseWheel, event -> spot(event.x, event.y).ifPresent(spot -> wheel(event, spot)));
        addListener(SWT.MenuDetect, event -> menuAt = toControl(event.x, event.y));
        Optional.ofNullable(getHorizontalBar())
                .ifPresent(bar -> bar.addListener(
                        SWT.Selection,
                        event -> view(across.startingAt((double) bar.getSelection() / SCROLL_STEPS), up)));
        Optional.ofNullable(getVerticalBar())
                .ifPresent(bar -> bar.addListener(
                        SWT.Selection,
                        event -> view(
                                across, up.startingAt(1 - up.length() - (double) bar.getSelection() / SCROLL_STEPS))));
        Widgets.contextMenu(this, manager -> spot(menuAt.x, menuAt.y).ifPresent(spot -> fill(manager, spot)));
    }

    public String name() {
        return name;
    }

    /** Shows another chart, zoomed like the last if it measures the same things. */
    public void showChart(Optional<XyChart> chart) {
        Function<XyChart, List<String>> labels =
                one -> List.of(one.x().label(), one.y().label());
        boolean alike = whole.map(labels).equals(chart.map(labels));
        whole = chart;
        view(alike ? across : Span.WHOLE, alike ? up : Span.WHOLE);
    }

    public void onClick(Consumer<Spot> listener) {
        clicked = listener;
    }

    /** Lets the caller put its own items first in the context menu. */
    public void onMenu(BiConsumer<IMenuManager, Spot> filler) {
        menu = filler;
    }

    /** Says what the mouse can take hold of at a spot. Where there is nothing, it drags the chart. */
    public void onGrip(Function<Spot, Optional<Drag>> finder) {
        grip = finder;
    }

    /** Makes some charts zoom and scroll together along y. */
    public static void shareY(List<ChartCanvas> canvases) {
        canvases.forEach(canvas -> canvas.sharingY.addAll(canvases));
    }

    /** Magnifies about the middle; a factor of 0 shows everything. */
    public void zoom(double factor) {
        view(across.zoomed(factor, 0.5), up.zoomed(factor, 0.5));
    }

    /** Returns the pixel at which a point of the data is drawn. */
    public Point pixelOf(double x, double y) {
        Spot any = spot(0, 0).orElseThrow();
        return new Point((int) Math.round(any.chart.x().x(x, any.area)), (int)
                Math.round(any.chart.y().y(y, any.area)));
    }

    private Optional<XyChart> inView() {
        return whole.map(chart -> chart.fittedTo(figureBounds()))
                .map(chart -> chart.withAxes(
                        chart.x().between(across.from(), across.to()), chart.y().between(up.from(), up.to())));
    }

    private Optional<Spot> spot(int x, int y) {
        return inView().map(chart -> new Spot(chart, chart.area(figureBounds()), x, y));
    }

    private void view(Span newAcross, Span newUp) {
        across = newAcross;
        up = newUp;
        show(inView());
        place(getHorizontalBar(), across.from(), across.length());
        place(getVerticalBar(), 1 - up.to(), up.length());
        if (whole.isPresent()) {
            sharingY.stream().filter(other -> !other.up.equals(up)).forEach(other -> other.view(other.across, up));
        }
    }

    private static void place(@Nullable ScrollBar bar, double start, double length) {
        if (bar != null) {
            int thumb = (int) Math.max(1, length * SCROLL_STEPS);
            bar.setValues((int) (start * SCROLL_STEPS), 0, SCROLL_STEPS, thumb, Math.max(1, thumb / 20), thumb);
        }
    }

    private void moved(Spot spot) {
        if (press.isEmpty()) {
            boolean inside = spot.area.contains(spot.pixelX, spot.pixelY);
            setCursor(grip.apply(spot)
                    .filter(drag -> inside)
                    .map(drag -> getDisplay().getSystemCursor(drag.cursor))
                    .orElse(null));
            Dialogs.status(inside ? reading(spot.chart.x(), spot.x()) + ",  " + reading(spot.chart.y(), spot.y()) : "");
            return;
        }
        Press held = press.get();
        double right = spot.pixelX - held.spot.pixelX;
        double down = spot.pixelY - held.spot.pixelY;
        if (held.moved || Math.hypot(right, down) > SLOP) {
            press = Optional.of(new Press(held.spot, held.across, held.up, held.drag, true));
            held.drag.ifPresentOrElse(
                    drag -> drag.moved.accept(spot),
                    () -> view(
                            held.across.startingAt(
                                    held.across.from() - right / spot.area.width() * held.across.length()),
                            held.up.startingAt(held.up.from() + down / spot.area.height() * held.up.length())));
        }
    }

    static String reading(Axis axis, double value) {
        double size = axis.logarithmic() ? value : Math.abs(axis.end() - axis.start());
        return axis.label() + " " + Decimals.fixed(value, axis.whole() ? 0 : Decimals.decimalsFor(size, 3));
    }

    private void released(Spot spot) {
        Optional<Press> held = press;
        press = Optional.empty();
        held.ifPresent(one -> Dialogs.attempt("Edit", () -> {
            if (one.moved) {
                one.drag.ifPresent(drag -> drag.dropped.accept(spot));
            } else {
                clicked.accept(spot);
            }
        }));
    }

    private void wheel(Event event, Spot spot) {
        event.doit = false;
        int notches = Integer.signum(event.count);
        if ((event.stateMask & SWT.MOD1) != 0) {
            zoomAt(spot, Math.pow(NOTCH, notches));
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            view(across.startingAt(across.from() - notches * across.length() / 12), up);
        } else {
            view(across, up.startingAt(up.from() + notches * up.length() / 12));
        }
    }

    private void zoomAt(Spot spot, double factor) {
        view(
                across.zoomed(factor, spot.chart.x().fraction(spot.x())),
                up.zoomed(factor, spot.chart.y().fraction(spot.y())));
    }

    private void fill(IMenuManager manager, Spot spot) {
        menu.accept(manager, spot);
        manager.add(new Separator());
        manager.add(Widgets.action("Zoom In", "zoom-in", () -> zoomAt(spot, 2)));
        manager.add(Widgets.action("Zoom Out", "zoom-out", () -> zoomAt(spot, 0.5)));
        manager.add(Widgets.action("Show All", "fit", () -> zoom(0)));
        manager.add(new Separator());
        manager.add(Exports.figure(name, this::shown));
    }
}
