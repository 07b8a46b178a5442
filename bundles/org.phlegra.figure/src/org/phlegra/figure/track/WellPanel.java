package org.phlegra.figure.track;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Interval;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;

/**
 * The tracks of one well, with its depth scale at their left.
 *
 * @param depthName the kind of depth, such as MD or TVDSS
 * @param shift the depth in this well that lies at depth 0 of the plot; not 0 when wells are flattened on a top
 * @param tops depths that are drawn across the tracks with their names; one with a thickness gets a dashed base
 */
public record WellPanel(
        String name,
        String depthName,
        String depthUnit,
        List<Track> tracks,
        double shift,
        List<Interval> tops,
        Optional<SelectionMask> veil) {
    public static final double DEPTH_WIDTH = 44;

    /** The line of a top. */
    public static final Pen TOP = new Pen(Colour.of(0x101820), 1);

    static final Pen BORDER = new Pen(Colour.of(0x3e4c59), 0.8);
    static final double NAME_HEIGHT = 20;

    private static final double ROOM_FOR_A_TOP = 22;

    public WellPanel(String name, String depthUnit, List<Track> tracks) {
        this(name, "Depth", depthUnit, tracks, 0, List.of(), Optional.empty());
    }

    public WellPanel veiled(Optional<SelectionMask> newVeil) {
        return new WellPanel(name, depthName, depthUnit, tracks, shift, tops, newVeil);
    }

    /** Returns the width its tracks look best at. */
    public double trackWidth() {
        return tracks.stream().mapToDouble(Track::width).sum();
    }

    /** Returns the box of a track within that of the whole panel, or of its headers. */
    public Box trackBox(int index, Box body) {
        double scale = (body.width() - DEPTH_WIDTH) / trackWidth();
        double before = tracks.stream().limit(index).mapToDouble(Track::width).sum();
        return new Box(
                body.left() + DEPTH_WIDTH + before * scale,
                body.top(),
                tracks.get(index).width() * scale,
                body.height());
    }

    void drawName(Canvas canvas, Box band) {
        TextStyle style = TextStyle.TITLE.centred();
        canvas.fill(band, Colour.of(0xe9edf2));
        canvas.frame(band, BORDER);
        canvas.text(style.fitKeepingEnd(name, band.width() - 4), band.centreX(), band.centreY(), style);
    }

    void drawHeaders(Canvas canvas, Box band) {
        double x = band.left() + DEPTH_WIDTH / 2;
        TextStyle bold = new TextStyle(11, Colour.INK, true, 0, false).centred();
        canvas.text(depthName, x, band.centreY() - 7, bold.shrunkFor(depthName, DEPTH_WIDTH));
        canvas.text(
                depthUnit,
                x,
                band.centreY() + 6,
                TextStyle.TINY.in(Colour.MUTED).centred());
        for (int i = 0; i < tracks.size(); i++) {
            Box box = trackBox(i, band);
            if (canvas.shows(box)) {
                tracks.get(i).drawHeader(canvas, box);
                canvas.frame(box, BORDER);
            }
        }
    }

    void draw(Canvas canvas, DepthWindow window) {
        Box body = window.box();
        Box all = body.inset(DEPTH_WIDTH, 0, 0, 0);
        canvas.line(body.left(), body.top(), body.left(), body.bottom(), BORDER);
        window.multiplesOf(window.labelStep()).forEach(depth -> {
            double y = window.y(depth);
            TextStyle style = TextStyle.SMALL.in(Colour.INK).centred();
            canvas.line(all.left() - 3, y, all.left(), y, BORDER);
            // A line that joins two wells runs on through the depths.
            double width = style.width(Axis.format(depth)) + 2;
            double x = body.left() + DEPTH_WIDTH / 2 - 1;
            canvas.fill(new Box(x - width / 2, y - 5, width, 10), Colour.WHITE);
            canvas.text(Axis.format(depth), x, y, style);
        });
        forEachTrack(canvas, window, (track, own) -> {
            track.scale().ifPresent(scale -> TrackGrid.draw(canvas, scale, own));
            canvas.clip(own.box(), () -> track.draw(canvas, own));
            canvas.frame(own.box(), BORDER);
        });
        canvas.clip(all, () -> {
            drawTops(canvas, new DepthWindow(window.top(), window.base(), all));
            forEachTrack(canvas, window, (track, own) -> track.drawLabels(canvas, own));
            veil.ifPresent(dimming -> dimming.draw(canvas, new DepthWindow(window.top(), window.base(), all)));
            nameTops(canvas, all, window);
        });
    }

    private void forEachTrack(Canvas canvas, DepthWindow window, BiConsumer<Track, DepthWindow> drawing) {
        for (int i = 0; i < tracks.size(); i++) {
            Box box = trackBox(i, window.box());
            if (canvas.shows(box)) {
                drawing.accept(tracks.get(i), new DepthWindow(window.top(), window.base(), box));
            }
        }
    }

    private void drawTops(Canvas canvas, DepthWindow window) {

        for (Interval top : tops) {
            drawAcross(canvas, window, top.top(), TOP);
            if (top.thickness() > 0 && tops.stream().noneMatch(next -> Math.abs(next.top() - top.base()) < 0.01)) {
                drawAcross(canvas, window, top.base(), TOP.withDashes());
            }
        }
    }

    private static void drawAcross(Canvas canvas, DepthWindow window, double depth, Pen pen) {
        if (window.top() <= depth && depth <= window.base()) {
            canvas.line(window.box().left(), window.y(depth), window.box().right(), window.y(depth), pen);
        }
    }

    /** A name stands in its own zone, below the line. Where the zone is too thin for it, it would hide the logs and is left out. */
    private void nameTops(Canvas canvas, Box box, DepthWindow window) {
        NavigableMap<Double, String> names = tops.stream()
                .filter(top -> !top.name().isEmpty() && (top.thickness() == 0 || top.base() > window.top()))
                .collect(Collectors.toMap(
                        top -> window.y(top.top()), Interval::name, (one, other) -> one + " / " + other, TreeMap::new));
        TextStyle style = TextStyle.TINY.emphasised();
        double first = Objects.requireNonNullElse(names.floorKey(box.top()), box.top());
        names.subMap(first, Math.max(first, box.bottom() + 1)).forEach((y, whole) -> {
            double inView = Math.max(y, box.top());
            if (names.subMap(y, false, inView + ROOM_FOR_A_TOP, false).isEmpty()) {
                String text = style.fit(whole, box.width() - 8);
                canvas.fill(
                        new Box(box.left() + 1, inView + 1, style.width(text) + 6, 13), Colour.WHITE.withOpacity(0.85));
                canvas.text(text, box.left() + 4, inView + 8, style);
            }
        });
    }
}
