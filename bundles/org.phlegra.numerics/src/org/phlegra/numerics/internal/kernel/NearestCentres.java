package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;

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
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            if (second == first) {
                points.kernel().nearest(features, count, centres, mask, least);
            } else {
                Arrays.fill(least, Double.POSITIVE_INFINITY);
                for (int centre = 0; centre < centres.length; centre++) {
                    points.kernel().squaredDistances(features, count, centres[centre], tile);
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
        int stride = points.dimension() + 1;
        double[][] columns = points.columns();
        double[] all = points.workers().sum(first.length, (from, to) -> {
            double[] sums = new double[centres * stride];
            for (int sample = from; sample < to; sample++) {
                int at = first[sample] * stride;
                for (int axis = 0; axis < columns.length; axis++) {
                    sums[at + axis] += columns[axis][sample];
                }
                sums[at + columns.length]++;
            }
            return sums;
        });
        return IntStream.range(0, centres)
                .mapToObj(centre -> Arrays.copyOfRange(all, centre * stride, (centre + 1) * stride))
                .toArray(double[][]::new);
    }
}
