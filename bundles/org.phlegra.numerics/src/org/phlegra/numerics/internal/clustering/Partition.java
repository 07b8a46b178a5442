package org.phlegra.numerics.internal.clustering;

import java.util.Arrays;
import org.phlegra.numerics.internal.kernel.Points;

/**
 * The classes of fuzzy k-means: all that the memberships of any sample follow from.
 *
 * @param centroids indexed {@code [class][feature]}, in whitened space
 * @param fuzziness the exponent φ; exactly 1 for hard k-means
 * @param extragradeWeight (1 - α)/α of McBratney and de Gruijter (1992); 0 for no extragrade class
 */
public record Partition(double[][] centroids, double fuzziness, double extragradeWeight) {

    public Partition(double[][] centroids, double fuzziness) {
        this(centroids, fuzziness, 0);
    }

    public boolean hasExtragrade() {
        return extragradeWeight > 0;
    }

    /** Returns the number of classes, the extragrade one included. It comes last. */
    public int classes() {
        return centroids.length + (hasExtragrade() ? 1 : 0);
    }

    /** Returns the memberships of samples, indexed {@code [class][sample]}. */
    public double[][] memberships(Points points) {
        double[][] memberships = new double[classes()][points.size()];
        MembershipTile.sum(points, this, 0, (tile, sums) -> {
            for (int k = 0; k < memberships.length; k++) {
                System.arraycopy(tile.memberships(k), 0, memberships[k], tile.from(), tile.count());
            }
        });
        return memberships;
    }

    /** Returns how many samples have their largest membership in each class. */
    public int[] sizes(Points points) {
        double[] sizes = MembershipTile.sum(points, this, classes(), (tile, sums) -> {
            for (int i = 0; i < tile.count(); i++) {
                int nearest = 0;
                for (int k = 1; k < sums.length; k++) {
                    nearest = tile.squaredDistances(k)[i] < tile.squaredDistances(nearest)[i] ? k : nearest;
                }
                sums[nearest]++;
            }
        });
        return Arrays.stream(sizes).mapToInt(size -> (int) size).toArray();
    }
}
