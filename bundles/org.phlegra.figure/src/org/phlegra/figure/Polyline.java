package org.phlegra.figure;

import java.util.Arrays;

/** Collects the points of a line or an outline. */
public final class Polyline {
    private double[] points = new double[64];
    private int length;

    public Polyline add(double x, double y) {
        if (length == points.length) {
            points = Arrays.copyOf(points, 2 * length);
        }
        points[length++] = x;
        points[length++] = y;
        return this;
    }

    public int size() {
        return length / 2;
    }

    /** Returns the points so far, and starts again. */
    public double[] take() {
        double[] taken = Arrays.copyOf(points, length);
        length = 0;
        return taken;
    }
}
