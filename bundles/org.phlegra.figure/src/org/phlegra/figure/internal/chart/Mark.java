package org.phlegra.figure.internal.chart;

import java.util.BitSet;
import org.phlegra.figure.internal.Axis;
import org.phlegra.figure.internal.Box;
import org.phlegra.figure.internal.Canvas;
import org.phlegra.figure.internal.Colour;
import org.phlegra.figure.internal.Pen;
import org.phlegra.figure.internal.TextStyle;
import org.phlegra.figure.internal.Trace;

/** Something plotted in an {@link XyChart}. */
public sealed interface Mark {

    /** Draws it, given the way from a point of the data to a point on the canvas. */
    void draw(Canvas canvas, Axis x, Axis y, Box area);

    /** Points joined by a line, each marked with a dot of the given radius, which may be 0. */
    record Line(String name, double[] xs, double[] ys, Pen pen, double radius) implements Mark {
        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            Trace trace = new Trace();
            for (int i = 0; i < xs.length; i++) {
                if (Double.isFinite(xs[i]) && Double.isFinite(ys[i])) {
                    trace.add(x.x(xs[i], area), y.y(ys[i], area));
                }
            }
            double[] points = trace.take();
            canvas.polyline(points, pen);
            if (radius > 0) {
                canvas.dots(points, radius, pen.colour());
            }
        }
    }

    /** A cloud of points. Of those that fall on one spot only one is drawn, so a lone point is never lost. */
    record Dots(double[] xs, double[] ys, Colour colour) implements Mark {
        private static final double SPOT = 2;

        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            Trace trace = new Trace();
            BitSet taken = new BitSet();
            int across = (int) (area.width() / SPOT) + 1;
            for (int i = 0; i < xs.length; i++) {
                double px = x.x(xs[i], area);
                double py = y.y(ys[i], area);
                if (area.contains(px, py)) {
                    int spot = (int) ((py - area.top()) / SPOT) * across + (int) ((px - area.left()) / SPOT);
                    if (!taken.get(spot)) {
                        taken.set(spot);
                        trace.add(px, py);
                    }
                }
            }
            canvas.dots(trace.take(), 1.5, colour);
        }
    }

    /** A disc with a short label, such as the centroid of a class. */
    record Badge(double atX, double atY, String label, Colour colour) implements Mark {
        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            double[] point = {x.x(atX, area), y.y(atY, area)};
            if (area.contains(point[0], point[1])) {
                canvas.dots(point, 8.5, Colour.INK);
                canvas.dots(point, 7.5, colour);
                TextStyle style = TextStyle.SMALL.centred().emphasised().in(colour.contrasting());
                canvas.text(label, point[0], point[1], style);
            }
        }
    }

    /** An upright dashed line that picks out one value of x. */
    record Rule(double atX, String label) implements Mark {
        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            double px = x.x(atX, area);
            canvas.line(px, area.top(), px, area.bottom(), new Pen(Colour.ACCENT, 1.2).withDashes());
            TextStyle style = TextStyle.SMALL.in(Colour.ACCENT);
            boolean left = px > area.centreX();
            canvas.text(label, px + (left ? -4 : 4), area.top() + 10, left ? style.rightAligned() : style);
        }
    }
}
