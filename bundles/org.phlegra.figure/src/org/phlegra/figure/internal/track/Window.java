package org.phlegra.figure.internal.track;

import org.phlegra.figure.internal.Box;

/** The depths that a box shows, from its top edge to its bottom edge. */
public record Window(double top, double base, Box box) {

    public double y(double depth) {
        return box.top() + (depth - top) / (base - top) * box.height();
    }

    /** Returns the y of a depth, but no further outside the box than is needed to hide it. */
    public double visibleY(double depth) {
        return Math.clamp(y(depth), box.top() - 2, box.bottom() + 2);
    }

    public double depth(double y) {
        return top + (y - box.top()) / box.height() * (base - top);
    }
}
