package org.phlegra.figure.internal.track;

import java.util.List;
import org.phlegra.core.data.Interval;
import org.phlegra.figure.internal.Box;
import org.phlegra.figure.internal.Canvas;
import org.phlegra.figure.internal.Colour;
import org.phlegra.figure.internal.Pen;
import org.phlegra.figure.internal.TextStyle;

/** Named stretches of a well, such as described core. */
public record IntervalTrack(String title, double width, List<Block> blocks) implements Track {

    /** An interval and its colour. One that is a single depth is drawn as a line. */
    public record Block(Interval interval, Colour colour) {}

    @Override
    public void draw(Canvas canvas, Window window) {
        Box box = window.box();
        for (Block block : blocks) {
            Interval interval = block.interval();
            if (interval.base() < window.top() || interval.top() > window.base()) {
                continue;
            }
            double top = window.visibleY(interval.top());
            Box band = box.band(top, Math.max(top + 1.5, window.visibleY(interval.base())));
            canvas.fill(band, block.colour());
            if (band.height() > 14) {
                canvas.line(box.left(), top, box.right(), top, new Pen(Colour.MUTED, 0.6));
                label(
                        canvas,
                        band,
                        interval.name().lines().toList(),
                        block.colour().contrasting());
            }
        }
    }

    private static void label(Canvas canvas, Box band, List<String> lines, Colour colour) {
        TextStyle style = TextStyle.SMALL.centred().in(colour);
        int shown = Math.min(lines.size(), (int) (band.height() / 14));
        for (int i = 0; i < shown; i++) {
            double y = band.centreY() + 14 * (i - (shown - 1) / 2.0);
            canvas.text(style.fit(lines.get(i), band.width() - 4), band.centreX(), y, style);
        }
    }

    @Override
    public String readOut(double depth) {
        return blocks.stream()
                .map(Block::interval)
                .filter(interval -> interval.contains(depth))
                .map(interval -> interval.name().replace("\n", ", "))
                .findFirst()
                .orElse("");
    }
}
