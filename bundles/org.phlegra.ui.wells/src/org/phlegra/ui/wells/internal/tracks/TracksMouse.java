package org.phlegra.ui.wells.internal.tracks;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Interval;
import org.phlegra.core.util.Decimals;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Pen;
import org.phlegra.figure.track.CurveTrack;
import org.phlegra.figure.track.IndexTrack;
import org.phlegra.figure.track.Track;
import org.phlegra.figure.track.WellPanel;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.wells.internal.Edits;
import org.phlegra.ui.wells.internal.WellSession;
import org.phlegra.wells.internal.classlog.Selection;

/**
 * What the mouse and the keys do in the log tracks. A drag pans, or on the depth scale picks depths, or on a unit's
 * boundary moves it. A click picks a class or a unit.
 */
final class TracksMouse {
    private static final int GRIP = 4;
    private static final String HINT =
            "Drag to pan, Ctrl+wheel to zoom. Drag on the depth scale to pick depths; click a class or a unit.";

    private final TracksCanvas canvas;
    private final WellSession session;
    private final Consumer<String> readOut;
    private Optional<TracksCanvas.Spot> pressed = Optional.empty();
    private OptionalInt boundary = OptionalInt.empty();
    private Point start = new Point(0, 0);
    private Point last = new Point(-1, -1);
    private boolean down;
    private boolean dragging;

    TracksMouse(TracksCanvas canvas, WellSession session, Consumer<String> readOut) {
        this.canvas = canvas;
        this.session = session;
        this.readOut = readOut;
        readOut.accept(HINT);
        canvas.setOverlay(this::draw);
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> Dialogs.attempt("Move Boundary", () -> release(event)));
        canvas.addListener(SWT.MouseExit, event -> {
            last = down ? last : new Point(-1, -1);
            readOut.accept(HINT);
            canvas.redraw();
        });
        canvas.addListener(
                SWT.MenuDetect,
                event -> pressed =
                        canvas.spotAt(canvas.toControl(event.x, event.y).x, canvas.toControl(event.x, event.y).y));
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        canvas.addListener(SWT.KeyDown, this::key);
    }

    /** Returns where a button last went down. */
    Optional<TracksCanvas.Spot> lastPress() {
        return pressed;
    }

    private void press(Event event) {
        canvas.setFocus();
        start = new Point(event.x, event.y);
        last = start;
        pressed = canvas.spotAt(event.x, event.y);
        boundary = boundaryAt(pressed, event.y);
        down = event.button == 1;
        dragging = false;
    }

    /** Returns the unit whose top is under the mouse. */
    private OptionalInt boundaryAt(Optional<TracksCanvas.Spot> spot, int y) {
        return spot.filter(at -> at.isOn("Units")).stream()
                .flatMapToInt(at -> Edits.units(session, at.column().well()).stream()
                        .flatMapToInt(column -> IntStream.range(
                                        0, column.entries().size())
                                .filter(i -> Math.abs(at.window()
                                                        .y(at.column().scale()
                                                                * column.entries()
                                                                        .get(i)
                                                                        .top())
                                                - y)
                                        <= GRIP)))
                .findFirst();
    }

    private boolean isPanning() {
        return boundary.isEmpty()
                && pressed.map(spot -> spot.track().isPresent()).orElse(true);
    }

    private void move(Event event) {
        dragging |= down && Math.hypot(event.x - start.x, event.y - start.y) > GRIP;
        if (dragging && isPanning()) {
            canvas.scrollSideways(last.x - event.x);
            pressed.ifPresent(spot ->
                    canvas.scroll((last.y - event.y) / spot.window().box().height()));
        }
        Optional<TracksCanvas.Spot> spot = canvas.spotAt(event.x, event.y);
        boolean onBoundary = (down ? boundary : boundaryAt(spot, event.y)).isPresent();
        canvas.setCursor(onBoundary ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZENS) : null);
        readOut.accept(spot.map(TracksMouse::describe).orElse(HINT));
        last = new Point(event.x, event.y);
        canvas.redraw();
    }

    private static String describe(TracksCanvas.Spot spot) {
        String depth = spot.column().well() + " at " + Decimals.fixed(spot.depth(), 2) + " "
                + spot.column().panel().depthUnit();
        return Stream.concat(
                        Stream.of(depth.strip()),
                        spot.column().panel().tracks().stream()
                                .filter(track -> !track.readOut(spot.depth()).isEmpty())
                                .map(track -> readOut(track, spot.depth())))
                .collect(Collectors.joining("  ·  "));
    }

    /** A class and a unit say by their names what they are. */
    private static String readOut(Track track, double depth) {
        boolean named = track instanceof CurveTrack
                || track instanceof IndexTrack
                || track.title().equals("Core");
        return (named ? track.title() + " " : "") + track.readOut(depth);
    }

    private void release(Event event) {
        boolean dragged = dragging;
        boolean wasDown = down;
        down = false;
        dragging = false;
        canvas.redraw();
        if (!wasDown || pressed.isEmpty()) {
            return;
        }
        TracksCanvas.Spot spot = pressed.get();
        double end = Decimals.round(spot.window().depth(event.y) / spot.column().scale(), 2);
        if (!dragged) {
            click(spot);
        } else if (boundary.isPresent()) {
            Edits.editUnits(
                    session, "Move Boundary", spot.column().well(), column -> column.withTop(boundary.getAsInt(), end));
        } else if (!isPanning()) {
            session.pickDepths(spot.column().well(), Decimals.round(spot.ownDepth(), 2), end);
        }
    }

    private void click(TracksCanvas.Spot spot) {
        String well = spot.column().well();
        Optional<Selection> unit = Edits.units(session, well)
                .filter(column -> spot.isOn("Units"))
                .flatMap(column -> column.indexAt(spot.ownDepth()).stream()
                        .mapToObj(column.entries()::get)
                        .findFirst())
                .map(entry -> new Selection.DepthRange(Interval.of(well, entry.top(), entry.base())));
        Optional<Selection> facies = spot.column()
                .classes()
                .filter(log -> spot.isOn("Class") || spot.isOn("Memberships"))
                .flatMap(log -> spot.column().depths().sampleAt(spot.depth()).stream()
                        .mapToObj(row -> log.classes()[row])
                        .findFirst())
                .filter(k -> k >= 0)
                .map(k -> new Selection.Classes(Set.of(k)));
        session.pick(unit.or(() -> facies)
                .filter(pick -> !pick.equals(session.pick()))
                .orElse(Selection.NONE));
    }

    private void wheel(Event event) {
        event.doit = false;
        int steps = Integer.signum(event.count);
        if ((event.stateMask & SWT.MOD1) != 0) {
            double pivot = canvas.spotAt(event.x, event.y)
                    .map(spot -> (event.y - spot.window().box().top())
                            / spot.window().box().height())
                    .orElse(0.5);
            canvas.zoom(Math.pow(1.25, -steps), pivot);
        } else {
            canvas.scroll(-0.08 * steps);
        }
        readOut.accept(
                canvas.spotAt(event.x, event.y).map(TracksMouse::describe).orElse(HINT));
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_UP -> canvas.scroll(-0.08);
            case SWT.ARROW_DOWN -> canvas.scroll(0.08);
            case SWT.PAGE_UP -> canvas.scroll(-0.9);
            case SWT.PAGE_DOWN -> canvas.scroll(0.9);
            case '+', '=', SWT.KEYPAD_ADD -> canvas.zoom(0.8, 0.5);
            case '-', SWT.KEYPAD_SUBTRACT -> canvas.zoom(1.25, 0.5);
            case SWT.ESC -> session.pick(Selection.NONE);
            default -> {}
        }
    }

    private void draw(Canvas surface) {
        if (dragging && !isPanning() && boundary.isEmpty()) {
            pressed.ifPresent(spot -> surface.fill(
                    spot.window().box().band(Math.min(start.y, last.y), Math.max(start.y, last.y)),
                    Colour.ACCENT.withOpacity(0.2)));
        }
        if (canvas.spotAt(last.x, last.y).isPresent()) {
            Box all = canvas.figureBounds();
            surface.line(
                    all.left() + WellPanel.DEPTH_WIDTH,
                    last.y,
                    all.right(),
                    last.y,
                    new Pen(Colour.ACCENT.withOpacity(0.8), 1));
        }
    }
}
