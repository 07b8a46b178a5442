package org.phlegra.numerics.internal.clustering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.numerics.internal.kernel.InversePower;
import org.phlegra.numerics.internal.kernel.Kernel;
import org.phlegra.numerics.internal.kernel.Points;

/**
 * The distances and memberships of one tile of samples.
 *
 * <p>With r = (least d²)/d², which lies in (0, 1] however small φ - 1 is, w = r^(1/(φ-1)) and W = Σw, the membership is
 * u = w/W and its weight u^φ = w r W^-φ. That costs one power per class and one per sample. The least d² cancels, and is only there
 * to keep the powers from overflowing. The extragrade class is one more class, at the "squared distance" (1-α)/α · Σ 1/d².
 */
final class MembershipTile {
    private static final double[] ONES =
            DoubleStream.generate(() -> 1).limit(Kernel.TILE).toArray();

    /** An iteration on one well is so short that fresh arrays, which lie outside the processor's cache, would be much of its cost. */
    private static final ThreadLocal<List<double[]>> SPARE = ThreadLocal.withInitial(ArrayList::new);

    private final Points points;
    private final Kernel kernel;
    private final Partition partition;
    private final double[][] features;
    private final double[][] distances;
    private final double[][] weights;
    private final double[] least;
    private final double[] total;
    /** Σ u^φ d² over all classes, which is (least d²) W^(1-φ). */
    private final double[] costs;

    private final double[] scratch;
    private int from;
    private int count;

    private MembershipTile(Points points, Partition partition) {
        this.points = points;
        this.kernel = points.kernel();
        this.partition = partition;
        List<double[]> spare = SPARE.get();
        while (spare.size() < points.dimension() + 2 * partition.classes() + 4) {
            spare.add(new double[Kernel.TILE]);
        }
        Iterator<double[]> tiles = spare.iterator();
        features = take(points.dimension(), tiles);
        distances = take(partition.classes(), tiles);
        weights = take(partition.classes(), tiles);
        least = tiles.next();
        total = tiles.next();
        costs = tiles.next();
        scratch = tiles.next();
    }

    private static double[][] take(int count, Iterator<double[]> tiles) {
        double[][] taken = new double[count][];
        Arrays.setAll(taken, i -> tiles.next());
        return taken;
    }

    /** Shows each tile of the points to a visitor that adds to {@code length} sums and starts no tasks, and returns their totals. */
    static double[] sum(Points points, Partition partition, int length, BiConsumer<MembershipTile, double[]> visitor) {
        return points.workers().sum(points.size(), (start, end) -> {
            MembershipTile tile = new MembershipTile(points, partition);
            double[] sums = new double[length];
            for (int at = start; at < end; at += Kernel.TILE) {
                tile.moveTo(at, end);
                visitor.accept(tile, sums);
            }
            return sums;
        });
    }

    private void moveTo(int start, int end) {
        from = start;
        count = points.load(start, end, features);
        double[][] centroids = partition.centroids();
        for (int k = 0; k < centroids.length; k++) {
            kernel.squaredDistances(features, count, centroids[k], distances[k]);
        }
        if (partition.hasExtragrade()) {
            findExtragradeDistances(distances[centroids.length]);
        }
        if (partition.fuzziness() == 1) {
            assignToNearest();
        } else {
            share();
        }
    }

    private void findLeast() {
        System.arraycopy(distances[0], 0, least, 0, count);
        for (int k = 1; k < distances.length; k++) {
            kernel.minimum(distances[k], least, count);
        }
    }

    private void findExtragradeDistances(double[] out) {
        Arrays.fill(out, 0);
        for (int k = 0; k < distances.length - 1; k++) {
            kernel.divide(ONES, distances[k], scratch, count);
            kernel.add(scratch, out, count);
        }
        for (int i = 0; i < count; i++) {
            out[i] *= partition.extragradeWeight();
        }
    }

    private void assignToNearest() {
        findLeast();
        Arrays.fill(total, 0);
        for (int k = 0; k < distances.length; k++) {
            for (int i = 0; i < count; i++) {
                weights[k][i] = total[i] == 0 && distances[k][i] <= least[i] ? 1 : 0;
                total[i] += weights[k][i];
            }
        }
        System.arraycopy(least, 0, costs, 0, count);
    }

    /** Each way finds the costs, and leaves w r in the weights and W^-φ in the scratch. */
    private void share() {
        double exponent = 1 / (partition.fuzziness() - 1);
        if (Double.compare(exponent, 4) == 0) {
            raiseByRoots();
        } else if (!raiseByTables(exponent)) {
            raiseByLogarithms(exponent);
        }
        for (double[] weight : weights) {
            kernel.multiply(weight, scratch, weight, count);
        }
    }

    /** The usual φ needs only squares and square roots. */
    private void raiseByRoots() {
        findLeast();
        Arrays.fill(total, 0);
        for (int k = 0; k < distances.length; k++) {
            addFourthPowers(least, distances[k], total, weights[k], count);
        }
        for (int i = 0; i < count; i++) {
            scratch[i] = 1 / (total[i] * Math.sqrt(Math.sqrt(total[i])));
        }
        findCosts();
    }

    /** Takes r = 1/d², and returns whether the tables held every power. They may not for a sample that sits on a centroid. */
    private boolean raiseByTables(double exponent) {
        if (Math.max(exponent + 1, partition.fuzziness()) > InversePower.LARGEST_EXPONENT) {
            return false;
        }
        Arrays.fill(total, 0);
        InversePower power = InversePower.of(exponent + 1);
        for (int k = 0; k < distances.length; k++) {
            kernel.inversePowers(distances[k], power, weights[k], total, count);
        }
        Arrays.fill(costs, 0);
        kernel.inversePowers(total, InversePower.of(partition.fuzziness()), scratch, costs, count);
        return !Double.isNaN(kernel.sum(costs, count));
    }

    private void raiseByLogarithms(double exponent) {
        findLeast();
        Arrays.fill(total, 0);
        for (int k = 0; k < distances.length; k++) {
            kernel.divide(least, distances[k], scratch, count);
            kernel.power(scratch, exponent, weights[k], count);
            kernel.add(weights[k], total, count);
            kernel.multiply(weights[k], scratch, weights[k], count);
        }
        kernel.power(total, -partition.fuzziness(), scratch, count);
        findCosts();
    }

    private void findCosts() {
        kernel.multiply(total, scratch, costs, count);
        kernel.multiply(least, costs, costs, count);
    }

    private static void addFourthPowers(
            double[] least, double[] distances, double[] total, double[] weights, int count) {
        for (int i = 0; i < count; i++) {
            double r = least[i] / distances[i];
            double w = r * r * (r * r);
            total[i] += w;
            weights[i] = w * r;
        }
    }

    int from() {
        return from;
    }

    int count() {
        return count;
    }

    double[][] features() {
        return features;
    }

    double[] squaredDistances(int k) {
        return distances[k];
    }

    /** Returns u^φ. */
    double[] weights(int k) {
        return weights[k];
    }

    /** Returns u, which is a class's share of the sample's cost, in an array that the next call overwrites. */
    double[] memberships(int k) {
        kernel.multiply(weights[k], distances[k], scratch, count);
        kernel.divide(scratch, costs, scratch, count);
        kernel.minimum(ONES, scratch, count);
        return scratch;
    }

    /** Returns Σ u^φ d² for one class. */
    double cost(int k) {
        return kernel.dot(weights[k], distances[k], count);
    }

    /** Returns that sum over the classes that have a centroid. */
    double ordinaryCost() {
        if (!partition.hasExtragrade()) {
            return kernel.sum(costs, count);
        }
        return IntStream.range(0, weights.length - 1).mapToDouble(this::cost).sum();
    }
}
