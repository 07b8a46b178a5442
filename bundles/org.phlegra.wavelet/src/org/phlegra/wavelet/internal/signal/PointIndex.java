package org.phlegra.wavelet.internal.signal;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Finds the nearest of many points in a plane, by sorting them into square cells of a few points each. */
public final class PointIndex {
    private static final double POINTS_PER_CELL = 6;

    private final double[] xs;
    private final double[] ys;
    private final Rectangle2D bounds;
    private final double side;
    private final int columns;
    private final int rows;
    private final int[] starts;
    private final int[] order;

    public PointIndex(double[] xs, double[] ys) {
        this.xs = xs;
        this.ys = ys;
        bounds = new Rectangle2D.Double(
                StatUtils.min(xs),
                StatUtils.min(ys),
                StatUtils.max(xs) - StatUtils.min(xs),
                StatUtils.max(ys) - StatUtils.min(ys));
        double share = POINTS_PER_CELL / xs.length;
        side = Math.max(
                1e-9,
                Math.max(
                        Math.sqrt(share * bounds.getWidth() * bounds.getHeight()),
                        share * Math.max(bounds.getWidth(), bounds.getHeight())));
        columns = 1 + (int) (bounds.getWidth() / side);
        rows = 1 + (int) (bounds.getHeight() / side);
        starts = new int[columns * rows + 1];
        IntStream.range(0, xs.length).forEach(point -> starts[cellOf(point) + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        order = new int[xs.length];
        int[] filled = starts.clone();
        IntStream.range(0, xs.length).forEach(point -> order[filled[cellOf(point)]++] = point);
    }

    private int cellOf(int point) {
        return row(ys[point]) * columns + column(xs[point]);
    }

    private int column(double x) {
        return Math.clamp((long) ((x - bounds.getMinX()) / side), 0, columns - 1);
    }

    private int row(double y) {
        return Math.clamp((long) ((y - bounds.getMinY()) / side), 0, rows - 1);
    }

    public int size() {
        return xs.length;
    }

    public double x(int point) {
        return xs[point];
    }

    public double y(int point) {
        return ys[point];
    }

    /** Returns the extent, with the least y as its top. */
    public Rectangle2D bounds() {
        return bounds;
    }

    /** Returns the points in an order in which neighbours are mostly close together. */
    public int[] order() {
        return order;
    }

    public double distance(int point, double x, double y) {
        return Math.sqrt((xs[point] - x) * (xs[point] - x) + (ys[point] - y) * (ys[point] - y));
    }

    /** Returns up to so many points within a reach of a place, the nearest first. */
    public int[] nearest(double x, double y, int count, double reach) {
        int[] found = new int[count];
        double[] distances = new double[count];
        Arrays.fill(distances, reach);
        int kept = 0;
        int column = column(x);
        int row = row(y);
        for (int ring = 0; ring < Math.max(columns, rows) && (ring - 1) * side < distances[count - 1]; ring++) {
            for (int r = Math.max(0, row - ring); r <= Math.min(rows - 1, row + ring); r++) {
                boolean edge = Math.abs(r - row) == ring;
                for (int c = edge ? Math.max(0, column - ring) : column - ring;
                        c <= Math.min(columns - 1, column + ring);
                        c += edge ? 1 : 2 * ring) {
                    kept += c < 0 ? 0 : offer(r * columns + c, x, y, found, distances);
                }
            }
        }
        return Arrays.copyOf(found, Math.min(count, kept));
    }

    /** Puts a cell's points among the nearest so far, and returns how many got in. */
    private int offer(int cell, double x, double y, int[] found, double[] distances) {
        int entered = 0;
        for (int i = starts[cell]; i < starts[cell + 1]; i++) {
            double distance = distance(order[i], x, y);
            int place = found.length - 1;
            if (distance < distances[place]) {
                for (; place > 0 && distances[place - 1] > distance; place--) {
                    distances[place] = distances[place - 1];
                    found[place] = found[place - 1];
                }
                distances[place] = distance;
                found[place] = order[i];
                entered++;
            }
        }
        return entered;
    }

    /** Returns the usual distance between neighbours; on a grid, the larger of its two steps. */
    public double spacing() {
        int stride = Math.ceilDiv(size(), 500);
        double[] gaps = IntStream.range(0, size())
                .filter(point -> point % stride == 0)
                .mapToDouble(this::gapAt)
                .filter(gap -> gap > 0)
                .toArray();
        return gaps.length == 0 ? 1 : StatUtils.percentile(gaps, 50);
    }

    private double gapAt(int point) {
        int[] near = IntStream.of(nearest(xs[point], ys[point], 12, Double.POSITIVE_INFINITY))
                .filter(other -> distance(other, xs[point], ys[point]) > 0)
                .toArray();
        if (near.length == 0) {
            return 0;
        }
        double east = xs[near[0]] - xs[point];
        double north = ys[near[0]] - ys[point];
        double least = Math.hypot(east, north);
        return IntStream.of(near)
                .filter(other -> Math.abs(east * (ys[other] - ys[point]) - north * (xs[other] - xs[point]))
                        > 0.5 * least * distance(other, xs[point], ys[point]))
                .mapToDouble(other -> distance(other, xs[point], ys[point]))
                .findFirst()
                .orElse(least);
    }
}
