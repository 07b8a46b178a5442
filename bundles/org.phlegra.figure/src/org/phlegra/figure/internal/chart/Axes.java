package org.phlegra.figure.internal.chart;

import org.phlegra.core.internal.output.Decimals;
import org.phlegra.figure.internal.Axis;
import org.phlegra.figure.internal.Box;
import org.phlegra.figure.internal.Canvas;
import org.phlegra.figure.internal.Pen;
import org.phlegra.figure.internal.TextStyle;

/** Draws the grid, ticks and label of an axis along a plotting area. */
public final class Axes {
    private Axes() {}

    public static void drawBelow(Canvas canvas, Axis axis, Box area) {
        double widest =
                TextStyle.SMALL.width(Decimals.fixed(Math.max(Math.abs(axis.start()), Math.abs(axis.end())), 0));
        for (double tick : axis.ticks(area.width() / Math.max(axis.whole() ? 24 : 48, widest + 14))) {
            double x = axis.x(tick, area);
            canvas.line(x, area.top(), x, area.bottom(), Pen.GRID);
            canvas.text(Axis.format(tick), x, area.bottom() + 11, TextStyle.SMALL.centred());
        }
        String label = TextStyle.LABEL.fit(axis.label(), area.width() + 20);
        canvas.text(label, area.centreX(), area.bottom() + 28, TextStyle.LABEL.centred());
    }

    public static void drawAtLeft(Canvas canvas, Axis axis, Box area, double labelX) {
        for (double tick : axis.ticks(area.height() / 32)) {
            double y = axis.y(tick, area);
            canvas.line(area.left(), y, area.right(), y, Pen.GRID);
            canvas.text(Axis.format(tick), area.left() - 5, y, TextStyle.SMALL.rightAligned());
        }
        String label = TextStyle.LABEL.fit(axis.label(), area.height() + 20);
        canvas.text(label, labelX, area.centreY(), TextStyle.LABEL.centred().turned());
    }
}
