package org.phlegra.numerics.internal.map;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.Points;

/**
 * The nodes of a Kohonen map: a line, a sheet or a stack of sheets. Neighbours are one unit apart. Nodes are numbered
 * along a row, then down the rows, then through the layers.
 *
 * @param hexagonal whether every other row is shifted by half a node, so that a node has six neighbours in its sheet
 */
public record NodeGrid(int columns, int rows, int layers, boolean hexagonal) {
    public int size() {
        return columns * rows * layers;
    }

    /** Returns the place of a node: across, down, and its layer. */
    public double[] place(int node) {
        int row = node / columns % rows;
        int layer = node / (columns * rows);
        return hexagonal
                ? new double[] {node % columns + row % 2 * 0.5, row * Math.sqrt(3) / 2, layer}
                : new double[] {node % columns, row, layer};
    }

    /** Returns the squared distance on the grid between every two nodes. */
    public double[][] squaredDistances() {
        double[][] places = IntStream.range(0, size()).mapToObj(this::place).toArray(double[][]::new);
        return Stream.of(places)
                .map(from -> Stream.of(places)
                        .mapToDouble(to -> Points.squaredDistance(from, to))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns for each node those that share a side with it. */
    public int[][] neighbours() {
        return IntStream.range(0, size())
                .mapToObj(node -> IntStream.of(1, columns - 1, columns, columns + 1, columns * rows)
                        .flatMap(step -> IntStream.of(node - step, node + step))
                        .distinct()
                        .filter(other -> other != node && other >= 0 && other < size())
                        .filter(other -> Points.squaredDistance(place(node), place(other)) < 1.01)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Tells whether two nodes touch, if only at a corner of their sheet. */
    boolean touch(int node, int other) {
        return Points.squaredDistance(place(node), place(other)) < 2.01;
    }
}
