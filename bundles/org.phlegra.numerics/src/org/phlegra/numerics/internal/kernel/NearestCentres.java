package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;

/**
 * For each sample, the nearest of some centres.
 *
 * @param second the next nearest; the same if there is only one
 */
public record NearestCentres(int[] first, int[] second, double[] squaredDistances) {
    /** Searches, a tile of samples at a time. */
    public static NearestCentres of(double[][] centres, Points points) {
        int size = points.size();
        NearestCentres found = new NearestCentres(new int[size], new int[size], new double[size]);
        points.workers().map(Math.ceilDiv(size, Workers.BLOCK), block -> {
            int end = Math.min(size, (block + 1) * Workers.BLOCK);
            for (int from = block * Workers.BLOCK; from < end; from += Kernel.TILE) {
                found.search(centres, points, from, Math.min(Kernel.TILE, end - from));
            }
            return block;
        });
        return found;
    }

    private void search(double[][] centres, Points points, int from, int count) {
        double[] tile = new double[Kernel.TILE];
        double[][] standings = new double[4][Kernel.TILE];
        Arrays.fill(standings[0], Double.POSITIVE_INFINITY);
        Arrays.fill(standings[2], Double.POSITIVE_INFINITY);
        for (int centre = 0; centre < centres.length; centre++) {
            points.kernel().squaredDistances(points.columns(), from, count, centres[centre], tile);
            points.kernel().rank(tile, centre, standings, count);
        }
        for (int i = 0; i < count; i++) {
            squaredDistances[from + i] = standings[0][i];
            first[from + i] = (int) standings[1][i];
            second[from + i] = (int) standings[3][i];
        }
    }

    /** Returns for each of so many centres the sum of its samples, with their number as one more coordinate. */
    public double[][] sums(Points points, int centres) {
        double[][] sums = new double[centres][points.dimension() + 1];
        for (int axis = 0; axis < points.dimension(); axis++) {
            double[] column = points.columns()[axis];
            for (int sample = 0; sample < column.length; sample++) {
                sums[first[sample]][axis] += column[sample];
            }
        }
        for (int centre : first) {
            sums[centre][points.dimension()]++;
        }
        return sums;
    }
}
