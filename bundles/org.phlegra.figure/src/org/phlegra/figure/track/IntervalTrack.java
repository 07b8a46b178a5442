package org.phlegra.figure.track;

import java.util.List;
import java.util.stream.Stream;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Interval;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Key;
import org.phlegra.figure.Pen;

/**
 * Named stretches of a well, such as its log units.
 *
 * @param legend what the colours of the blocks mean, if anything
 */
public record IntervalTrack(String title, double width, List<Block> blocks, Key legend) implements Track {
    /** An interval and its colour. One that is a single depth is drawn as a line. */
    public record Block(Interval interval, Colour colour) {}

    public IntervalTrack(String title, double width, List<Block> blocks) {
        this(title, width, blocks, Key.NONE);
    }

    private Stream<Block> between(double top, double base) {
        return blocks.stream().filter(block -> block.interval.base() >= top && block.interval.top() <= base);
    }

    private static Box band(Block block, DepthWindow window) {
        double top = window.visibleY(block.interval.top());
        return window.box().band(top, Math.max(top + 1.5, window.visibleY(block.interval.base())));
    }

    @Override
    public void draw(Canvas canvas, DepthWindow window) {
        between(window.top(), window.base()).forEach(block -> {
            Box band = band(block, window);
            canvas.fill(band, block.colour());
            if (band.height() > 3) {
                canvas.line(band.left(), band.top(), band.right(), band.top(), new Pen(Colour.MUTED, 0.6));
            }
        });
    }

    @Override
    public void drawLabels(Canvas canvas, DepthWindow window) {
        between(window.top(), window.base())
                .forEach(block -> BandLabel.draw(
                        canvas, block.interval.name().lines().toList(), band(block, window), block.colour()));
    }

    @Override
    public boolean isBlank(double top, double base) {
        return between(top, base).findAny().isEmpty();
    }

    @Override
    public List<Key.Entry> key(double top, double base) {
        return legend.entries().stream()
                .filter(entry -> between(top, base).anyMatch(block -> block.colour.equals(entry.colour())))
                .toList();
    }

    @Override
    public String readOut(double depth) {
        return between(depth, depth)
                .map(block -> block.interval.name().replace("\n", ", "))
                .findFirst()
                .orElse("");
    }
}
