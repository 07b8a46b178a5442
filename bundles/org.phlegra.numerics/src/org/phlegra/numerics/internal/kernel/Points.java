package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Samples as columns, {@code [feature][sample]}, with the means to work through them. */
public record Points(double[][] columns, Kernel kernel, Workers workers) {

    public Points(double[][] columns, Workers workers) {
        this(columns, Kernel.best(), workers);
    }

    public int size() {
        return columns[0].length;
    }

    public int dimension() {
        return columns.length;
    }

    /** Returns the coordinates of one sample. */
    public double[] point(int sample) {
        return Arrays.stream(columns).mapToDouble(column -> column[sample]).toArray();
    }

    /** Returns these points if they are at most {@code limit}, and otherwise that many of them, drawn evenly. */
    public Points subsample(int limit, RandomGenerator random) {
        int size = size();
        if (size <= limit) {
            return this;
        }
        // One from each stretch covers every bed, and the jitter cannot fall in step with cyclic beds.
        int[] chosen = new int[limit];
        Arrays.setAll(chosen, i -> random.nextInt((int) ((long) i * size / limit), (int) ((i + 1L) * size / limit)));
        return select(chosen);
    }

    /** Returns some of the samples. */
    public Points select(int[] chosen) {
        double[][] fewer = Arrays.stream(columns)
                .map(column -> Arrays.stream(chosen).mapToDouble(i -> column[i]).toArray())
                .toArray(double[][]::new);
        return new Points(fewer, kernel, workers);
    }

    /** Returns a tile for each feature, to {@link #load} samples into. */
    public double[][] newTiles() {
        return new double[dimension()][Kernel.TILE];
    }

    /** Copies as many samples as fit into some tiles, from one on and up to an end, and returns their number. */
    public int load(int from, int end, double[][] tiles) {
        int count = Math.min(Kernel.TILE, end - from);
        for (int feature = 0; feature < tiles.length; feature++) {
            System.arraycopy(columns[feature], from, tiles[feature], 0, count);
        }
        return count;
    }

    /** Returns the squared distance from each sample to a point. */
    public double[] squaredDistances(double[] point) {
        double[] distances = new double[size()];
        double[] tile = new double[Kernel.TILE];
        double[][] features = newTiles();
        for (int at = 0; at < distances.length; at += Kernel.TILE) {
            int count = load(at, distances.length, features);
            kernel.squaredDistances(features, count, point, tile);
            System.arraycopy(tile, 0, distances, at, count);
        }
        return distances;
    }

    public static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }
}
