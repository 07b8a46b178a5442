package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;

/**
 * For each sample, the nearest of some centres.
 *
 * @param second the next nearest; the same if there is only one
 */
public record NearestCentres(int[] first, int[] second, double[] squaredDistances) {
    /** The samples that a thread takes at once. */
    private static final int SHARE = 4 * Kernel.TILE;

    /** Searches, a tile of samples at a time. The distances lose as many of their 52 bits as it takes to number the centres. */
    public static NearestCentres of(double[][] centres, Points points) {
        return search(centres, points, true);
    }

    /** Searches for the nearest alone, which is then also given as the second. */
    public static NearestCentres firstOf(double[][] centres, Points points) {
        return search(centres, points, false);
    }

    private static NearestCentres search(double[][] centres, Points points, boolean both) {
        int size = points.size();
        int[] first = new int[size];
        NearestCentres found =
                new NearestCentres(first, both && centres.length > 1 ? new int[size] : first, new double[size]);
        points.workers().map(Math.ceilDiv(size, SHARE), share -> {
            found.search(centres, points, share * SHARE, Math.min(size, (share + 1) * SHARE));
            return share;
        });
        return found;
    }

    private void search(double[][] centres, Points points, int start, int end) {
        long mask = 2L * Integer.highestOneBit(centres.length) - 1;
        double[][] features = points.newTiles();
        double[] tile = new double[Kernel.TILE];
        double[] least = new double[Kernel.TILE];
        double[] next = new double[Kernel.TILE];
        for (int from = start; from < end; from += Kernel.TILE) {
            int count = points.load(from, end, features);
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            for (int centre = 0; centre < centres.length; centre++) {
                points.kernel().squaredDistances(features, count, centres[centre], tile);
                if (second == first) {
                    points.kernel().tagAndLower(tile, centre, mask, least, count);
                } else {
                    points.kernel().rank(tile, centre, mask, least, next, count);
                }
            }
            for (int i = 0; i < count; i++) {
                // A tag makes an infinite distance NaN.
                boolean finite = Double.isFinite(least[i]);
                second[from + i] = Double.isFinite(next[i]) ? (int) (Double.doubleToRawLongBits(next[i]) & mask) : 0;
                first[from + i] = finite ? (int) (Double.doubleToRawLongBits(least[i]) & mask) : 0;
                squaredDistances[from + i] = finite
                        ? Double.longBitsToDouble(Double.doubleToRawLongBits(least[i]) & ~mask)
                        : Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Returns for each of so many centres the sum of its samples, with their number as one more coordinate. */
    public double[][] sums(Points points, int centres) {
        double[][] sums = new double[centres][points.dimension() + 1];
        double[][] columns = points.columns();
        for (int sample = 0; sample < first.length; sample++) {
            double[] sum = sums[first[sample]];
            for (int axis = 0; axis < columns.length; axis++) {
                sum[axis] += columns[axis][sample];
            }
            sum[columns.length]++;
        }
        return sums;
    }
}
