package org.phlegra.numerics.internal.clustering;

import org.phlegra.numerics.internal.kernel.Points;

/**
 * How well a partition suits its samples. The three indices are those of Rabaute and others (2003, section 5.3), and
 * lower is better for each. The extragrade class counts in FPI and MPE, but having no centroid, not in S.
 *
 * @param objective J = Σ u^φ d²; with extragrades, α Σ u^φ d² + (1-α) Σ u*^φ Σ 1/d²
 * @param fpi the fuzziness performance index, 1 - (kF - 1)/(k - 1) with F = Σu²/n (Roubens, 1982). Equations 10 and 11 of Rabaute and others (2003) are misprinted.
 * @param mpe the modified partition entropy, -Σ u ln u / (n ln k)
 * @param separation S = Σ u^φ d² / (n · least squared distance between centroids), after Xie and Beni (1991). It
 *     weighs by u^φ as Rabaute and others (2003) do, where FuzME weighs by u².
 * @param meanConfusion the mean of {@link #confusion}
 * @param sensitivity -(dJ/dφ) √k, which peaks at the exponent that McBratney and Moore (1985) advise
 */
public record ClusterValidity(
        double objective, double fpi, double mpe, double separation, double meanConfusion, double sensitivity) {
    private static final int COST = 0;
    private static final int EXTRAGRADE_COST = 1;
    private static final int SQUARES = 2;
    private static final int ENTROPY = 3;
    private static final int CONFUSION = 4;
    private static final int SLOPE = 5;

    /** Measures a partition of at least two classes. */
    public static ClusterValidity of(Partition partition, Points points) {
        double[] sums =
                MembershipTile.sum(points, partition, SLOPE + 1, (tile, partial) -> add(tile, partition, partial));
        double n = points.size();
        int k = partition.classes();
        double alpha = 1 / (1 + partition.extragradeWeight());
        return new ClusterValidity(
                alpha * (sums[COST] + sums[EXTRAGRADE_COST]),
                1 - (k * sums[SQUARES] / n - 1) / (k - 1),
                sums[ENTROPY] / (n * Math.log(k)),
                sums[COST] / (n * leastSquaredDistance(partition.centroids())),
                sums[CONFUSION] / n,
                sums[SLOPE] * Math.sqrt(partition.centroids().length));
    }

    /**
     * Returns how ambiguous a sample's class is (Burrough and McDonnell, 1998).
     *
     * @return 0 when one class takes everything, 1 when the two leading memberships tie
     */
    public static double confusion(double largest, double second) {
        return 1 - (largest - second);
    }

    private static void add(MembershipTile tile, Partition partition, double[] sums) {
        double[] largest = new double[tile.count()];
        double[] second = new double[tile.count()];
        for (int k = 0; k < partition.classes(); k++) {
            boolean ordinary = k < partition.centroids().length;
            sums[ordinary ? COST : EXTRAGRADE_COST] += tile.cost(k);
            double[] memberships = tile.memberships(k);
            for (int i = 0; i < tile.count(); i++) {
                double u = memberships[i];
                double surprise = u > 0 ? -Math.log(u) : 0;
                sums[SQUARES] += u * u;
                sums[ENTROPY] += u * surprise;
                sums[SLOPE] += ordinary ? tile.weights(k)[i] * surprise * tile.squaredDistances(k)[i] : 0;
                second[i] = Math.max(second[i], Math.min(largest[i], u));
                largest[i] = Math.max(largest[i], u);
            }
        }
        for (int i = 0; i < tile.count(); i++) {
            sums[CONFUSION] += confusion(largest[i], second[i]);
        }
    }

    private static double leastSquaredDistance(double[][] centroids) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < centroids.length; i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, Points.squaredDistance(centroids[i], centroids[j]));
            }
        }
        return least;
    }
}
