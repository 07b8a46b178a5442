package org.phlegra.figure.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Figure;
import org.phlegra.figure.Key;
import org.phlegra.figure.Pen;
import org.phlegra.figure.TextStyle;

/**
 * Marks against two axes. The title may be empty.
 *
 * @param colours a scale to draw at the right
 * @param isMap whether a unit is as long on one axis as on the other
 */
public record XyChart(
        String title, Axis x, Axis y, List<Mark> marks, Box size, Key key, Optional<ColourScale> colours, boolean isMap)
        implements Figure {
    private static final double COLOUR_BAR = 70;

    public XyChart(String title, Axis x, Axis y, List<Mark> marks, Box size) {
        this(title, x, y, marks, size, Key.NONE, Optional.empty(), false);
    }

    public XyChart withKey(List<Key.Entry> entries) {
        return new XyChart(title, x, y, marks, size, new Key(entries), colours, isMap);
    }

    public XyChart withColours(ColourScale scale) {
        return new XyChart(title, x, y, marks, size, key, Optional.of(scale), isMap);
    }

    public XyChart withAxes(Axis newX, Axis newY) {
        return new XyChart(title, newX, newY, marks, size, key, colours, isMap);
    }

    /** Returns this chart with more marks on top. */
    public XyChart with(List<? extends Mark> more) {
        return new XyChart(
                title, x, y, Stream.concat(marks.stream(), more.stream()).toList(), size, key, colours, isMap);
    }

    public XyChart asMap() {
        return new XyChart(title, x, y, marks, size, key, colours, true);
    }

    /** Returns the plotting area when the chart is drawn in these bounds. */
    public Box area(Box bounds) {
        // Northings have seven digits.
        double left = isMap ? 74 : 58;
        return bounds.inset(
                left,
                title.isEmpty() ? 10 : 28,
                16 + (colours.isPresent() ? COLOUR_BAR : 0),
                42 + key.height(bounds.width()));
    }

    /** Returns the chart with the axes it has in these bounds: a map widens one of them to fill its area. */
    public XyChart fittedTo(Box bounds) {
        Box area = area(bounds);
        double stretch = Math.abs((y.end() - y.start()) / (x.end() - x.start())) * area.width() / area.height();
        return isMap ? withAxes(widened(x, stretch), widened(y, 1 / stretch)) : this;
    }

    private static Axis widened(Axis axis, double factor) {
        return factor > 1 ? axis.between(0.5 - factor / 2, 0.5 + factor / 2) : axis;
    }

    @Override
    public void draw(Canvas canvas, Box bounds) {
        Box area = area(bounds);
        XyChart fitted = fittedTo(bounds);
        if (!title.isEmpty()) {
            canvas.text(
                    TextStyle.TITLE.fit(title, bounds.right() - area.left()),
                    area.left(),
                    bounds.top() + 13,
                    TextStyle.TITLE);
        }
        key.drawAtFoot(canvas, bounds);
        colours.ifPresent(scale -> scale.drawBar(canvas, new Box(area.right() + 12, area.top(), 12, area.height())));
        Axes.drawBelow(canvas, fitted.x, area);
        Axes.drawAtLeft(canvas, fitted.y, area, bounds.left() + 11);
        canvas.clip(
                area.inset(-4, -4, -4, -4), () -> marks.forEach(mark -> mark.draw(canvas, fitted.x, fitted.y, area)));
        canvas.frame(area, Pen.FRAME);
    }
}
