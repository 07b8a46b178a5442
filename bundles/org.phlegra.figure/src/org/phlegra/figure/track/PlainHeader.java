package org.phlegra.figure.track;

import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.TextStyle;

/** Draws the header of a track that has a title, and perhaps a subtitle and a scale. */
final class PlainHeader {
    private static final double LINE = 13;

    private PlainHeader() {}

    static void draw(Canvas canvas, Track track, Box box) {
        Box room = box.inset(
                0,
                0,
                0,
                LINE * track.scale().map(scale -> linesOfEnds(scale, box)).orElse(0));
        track.scale().ifPresent(scale -> drawEnds(canvas, scale, box));
        TextStyle bold = new TextStyle(11, track.colour(), true, 0, false).centred();
        TextStyle small = TextStyle.TINY.in(Colour.MUTED).centred();
        String subtitle = track.subtitle();
        if (small.width(track.title()) > room.width() && room.height() > room.width()) {
            boolean both = !subtitle.isEmpty() && room.width() > 2 * LINE && small.width(subtitle) <= room.height();
            TextStyle title = bold.shrunkFor(track.title(), room.height() - 4).turned();
            double x = room.centreX() - (both ? LINE / 2 : 0);
            canvas.text(title.fit(track.title(), room.height()), x, room.centreY(), title);
            canvas.text(both ? small.fit(subtitle, room.height()) : "", x + LINE, room.centreY(), small.turned());
        } else {
            TextStyle title = bold.shrunkFor(track.title(), room.width() - 4);
            boolean both = !subtitle.isEmpty()
                    && (small.width(subtitle) <= room.width() || track.scale().isPresent());
            double y = room.centreY() - (both ? LINE / 2 : 0);
            canvas.text(title.fit(track.title(), room.width()), room.centreX(), y, title);
            canvas.text(both ? small.fit(subtitle, room.width()) : "", room.centreX(), y + LINE, small);
        }
    }

    /** In a narrow track the right end of the scale stands above the left, and in a very narrow one neither does. */
    private static int linesOfEnds(Axis scale, Box box) {
        double start = TextStyle.TINY.width(Axis.format(scale.start()));
        double end = TextStyle.TINY.width(Axis.format(scale.end()));
        return start + end + 6 < box.width() ? 1 : Math.max(start, end) + 3 < box.width() ? 2 : 0;
    }

    private static void drawEnds(Canvas canvas, Axis scale, Box box) {
        int lines = linesOfEnds(scale, box);
        if (lines > 0) {
            double y = box.bottom() - 6;
            canvas.text(Axis.format(scale.start()), box.left() + 2, y, TextStyle.TINY);
            canvas.text(
                    Axis.format(scale.end()),
                    box.right() - 2,
                    y - (lines - 1) * (LINE - 2),
                    TextStyle.TINY.rightAligned());
        }
    }
}
