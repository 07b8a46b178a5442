package org.phlegra.figure.track;

import org.phlegra.core.data.Colour;
import org.phlegra.figure.Box;
import org.phlegra.figure.Canvas;
import org.phlegra.figure.Polyline;

/** The area between the left edge of a track and a stepped line that runs down it. */
final class FilledArea {
    /** A step narrower than this cannot be seen, and leaving it out spares most of the points. */
    private static final double UNSEEN = 0.25;

    private final Box box;
    private final Polyline outline = new Polyline();
    private double x;
    private double y = Double.NaN;

    FilledArea(Box box) {
        this.box = box;
        this.x = box.left();
    }

    /** Returns the mean of the values that are not missing; 0 if all are. */
    static double mean(double[] values, int from, int to) {
        double sum = 0;
        int count = 0;
        for (int i = from; i < to; i++) {
            if (!Double.isNaN(values[i])) {
                sum += values[i];
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** Continues the line with a band that is filled to a share of the track's width. */
    void add(double share, double top, double bottom) {
        if (top > y) {
            stepTo(box.left(), y);
        }
        stepTo(box.left() + share * box.width(), top);
        y = bottom;
    }

    private void stepTo(double newX, double atY) {
        if (Math.abs(newX - x) > UNSEEN) {
            outline.add(x, atY).add(newX, atY);
            x = newX;
        }
    }

    void fill(Canvas canvas, Colour colour) {
        if (outline.size() > 0) {
            canvas.polygon(outline.add(x, y).add(box.left(), y).take(), colour);
        }
    }
}
