package org.phlegra.figure.chart;

import java.util.BitSet;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.phlegra.core.data.Colour;
import org.phlegra.figure.Axis;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.ColourScale;
import org.phlegra.figure.Pen;
import org.phlegra.figure.Polyline;
import org.phlegra.figure.Raster;
import org.phlegra.figure.TextStyle;

/** Something plotted in an {@link XyChart}. */
public interface Mark {

    /** Draws it, given the way from a point of the data to a point on the canvas. */
    void draw(Canvas canvas, Axis x, Axis y, Box area);

    private static void requirePairs(double[] xs, double[] ys) {
        if (xs.length != ys.length) {
            throw new IllegalArgumentException(xs.length + " values of x for " + ys.length + " of y");
        }
    }

    /** Points joined by a line, each marked with a dot of the given radius, which may be 0. */
    record Line(String name, double[] xs, double[] ys, Pen pen, double radius) implements Mark {
        public Line {
            requirePairs(xs, ys);
        }

        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            Polyline trace = new Polyline();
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

        public Dots {
            requirePairs(xs, ys);
        }

        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            Polyline trace = new Polyline();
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

    /** A picture of a function of x and y, as fine as the canvas can show. */
    record Shading(DoubleBinaryOperator value, ColourScale colours) implements Mark {
        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            Raster raster = Raster.over(area, 1);
            int[] ramp = colours.ramp();
            double[] xs = IntStream.range(0, raster.width())
                    .mapToDouble(column -> x.value((column + 0.5) / raster.width()))
                    .toArray();
            for (int row = 0; row < raster.height(); row++) {
                double atY = y.value(1 - (row + 0.5) / raster.height());
                for (int column = 0; column < xs.length; column++) {
                    double share = colours.axis().fraction(value.applyAsDouble(xs[column], atY));
                    if (!Double.isNaN(share)) {
                        raster.set(column, row, ramp[Math.clamp((long) (share * ramp.length), 0, ramp.length - 1)]);
                    }
                }
            }
            canvas.image(raster, area);
        }
    }

    /** Discs of one size, with a rim that sets them off from whatever is behind. */
    record Discs(double[] xs, double[] ys, double radius, Colour fill, Colour rim) implements Mark {
        public Discs {
            requirePairs(xs, ys);
        }

        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            for (int i = 0; i < xs.length; i++) {
                double[] point = {x.x(xs[i], area), y.y(ys[i], area)};
                if (area.inset(-1, -1, -1, -1).contains(point[0], point[1])) {
                    canvas.dots(point, radius + 1, rim);
                    canvas.dots(point, radius, fill);
                }
            }
        }
    }

    /** A filled rectangle between two values of each axis. It is at least a pixel wide and high. */
    record Patch(double x1, double x2, double y1, double y2, Colour colour) implements Mark {
        /** Returns where it lies on the canvas. */
        public Box box(Axis x, Axis y, Box area) {
            double left = Math.min(x.x(x1, area), x.x(x2, area));
            double top = Math.min(y.y(y1, area), y.y(y2, area));
            return new Box(
                    left,
                    top,
                    Math.max(1, Math.abs(x.x(x2, area) - x.x(x1, area))),
                    Math.max(1, Math.abs(y.y(y2, area) - y.y(y1, area))));
        }

        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            canvas.fill(box(x, y, area), colour);
        }
    }

    /** A line of text at a point. */
    record Note(double atX, double atY, String text, TextStyle style) implements Mark {
        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            canvas.text(text, x.x(atX, area), y.y(atY, area), style);
        }
    }

    /** A name on a coloured plate, just above and to the right of a point, that can be read over a picture. */
    record Tag(double atX, double atY, String text, Colour colour) implements Mark {
        @Override
        public void draw(Canvas canvas, Axis x, Axis y, Box area) {
            TextStyle style = TextStyle.SMALL.emphasised().in(colour.contrasting());
            Box plate = new Box(x.x(atX, area), y.y(atY, area) - 17, style.width(text) + 6, 15);
            if (area.contains(plate.left(), plate.bottom())) {
                canvas.fill(plate, colour);
                canvas.text(text, plate.left() + 3, plate.centreY(), style);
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
