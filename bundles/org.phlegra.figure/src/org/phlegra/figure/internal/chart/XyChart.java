package org.phlegra.figure.internal.chart;

import java.util.List;
import org.phlegra.figure.internal.Axis;
import org.phlegra.figure.internal.Box;
import org.phlegra.figure.internal.Canvas;
import org.phlegra.figure.internal.Figure;
import org.phlegra.figure.internal.Pen;
import org.phlegra.figure.internal.TextStyle;

/** Marks against two axes. The title may be empty. */
public record XyChart(String title, Axis x, Axis y, List<Mark> marks, Box size) implements Figure {

    /** Returns the plotting area when the chart is drawn in these bounds. */
    public Box area(Box bounds) {
        return bounds.inset(58, title.isEmpty() ? 10 : 28, 16, 42);
    }

    @Override
    public void draw(Canvas canvas, Box bounds) {
        Box area = area(bounds);
        if (!title.isEmpty()) {
            canvas.text(TextStyle.TITLE.fit(title, area.width() + 16), area.left(), bounds.top() + 13, TextStyle.TITLE);
        }
        Axes.drawBelow(canvas, x, area);
        Axes.drawAtLeft(canvas, y, area, bounds.left() + 11);
        canvas.frame(area, Pen.FRAME);
        canvas.clip(area.inset(-4, -4, -4, -4), () -> marks.forEach(mark -> mark.draw(canvas, x, y, area)));
    }
}
