package org.phlegra.numerics.internal.map;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.numerics.internal.kernel.Kernel;
import org.phlegra.numerics.internal.kernel.NearestCentres;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

/** Trains a Kohonen map. Both rules shrink the neighbourhood geometrically. */
public record SelfOrganisingMap(NodeGrid grid, int epochs, long seed) {
    /** A batch epoch sees at most this many samples, except the last, which sees all. */
    private static final int BATCH = 4 * Workers.BLOCK;

    private static final int ONLINE_STEPS_PER_NODE = 20;
    private static final double LAST_RADIUS = 0.5;
    private static final double FIRST_RATE = 0.5;
    private static final double LAST_RATE = 0.01;

    /** How the pull on a node falls with its distance from the winner. */
    public enum Neighbourhood {
        GAUSSIAN,
        /** Pulls near nodes and pushes a ring of farther ones. The push is damped, or it would tear the map. */
        MEXICAN_HAT;

        private static final double PUSH = 0.1;

        /** Returns the pull at a squared distance in radii; none beyond three radii. */
        double at(double squared) {
            if (squared > 9) {
                return 0;
            }
            double bell = StrictMath.exp(-squared / 2);
            double hat = (1 - squared / 2) * bell;
            return this == GAUSSIAN ? bell : hat < 0 ? PUSH * hat : hat;
        }
    }

    /**
     * How well a map fits.
     *
     * @param quantisation the mean distance from a sample to its node
     * @param topographic the share of samples whose two nearest nodes do not touch
     */
    public record Errors(double quantisation, double topographic) {
        public static Errors of(NodeGrid grid, NearestCentres nearest) {
            return new Errors(
                    Arrays.stream(nearest.squaredDistances())
                            .map(Math::sqrt)
                            .average()
                            .orElse(0),
                    IntStream.range(0, nearest.first().length)
                            .map(i -> grid.touch(nearest.first()[i], nearest.second()[i]) ? 0 : 1)
                            .average()
                            .orElse(0));
        }
    }

    /**
     * Returns the nodes after the batch rule: in each epoch a node moves to the weighted mean of the samples near it. The
     * map starts flat across the first coordinates, which should be the strongest, so it has no fold to undo.
     */
    public double[][] batch(Points points, DoubleConsumer progress) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] nodes = flat(points);
        double[][] apart = grid.squaredDistances();
        for (int epoch = 0; epoch < epochs; epoch++) {
            progress.accept((double) epoch / epochs);
            Points seen = epoch == epochs - 1 ? points : points.subsample(BATCH, random);
            nodes = epoch(nodes, seen, apart, radius(epoch / Math.max(1.0, epochs - 1)));
        }
        return nodes;
    }

    /**
     * Returns the nodes after one epoch of the batch rule.
     *
     * @param apart the squared distances of the nodes on their grid
     */
    public static double[][] epoch(double[][] nodes, Points points, double[][] apart, double radius) {
        int size = points.dimension();
        double[][] sums = NearestCentres.firstOf(nodes, points).sums(points, nodes.length);
        return points.workers()
                .map(nodes.length, node -> {
                    double[] total = new double[size + 1];
                    for (int other = 0; other < nodes.length; other++) {
                        double pull = Neighbourhood.GAUSSIAN.at(apart[node][other] / (radius * radius));
                        for (int axis = 0; pull > 0 && axis <= size; axis++) {
                            total[axis] += pull * sums[other][axis];
                        }
                    }
                    return total[size] > 0
                            ? Arrays.stream(total, 0, size)
                                    .map(sum -> sum / total[size])
                                    .toArray()
                            : nodes[node];
                })
                .toArray(double[][]::new);
    }

    /** Returns the nodes after the rule of Briqueu and others (2002): {@code W += α(t) H(d) (X - W)}, a sample at a time. */
    public double[][] online(Points points, Neighbourhood neighbourhood, DoubleConsumer progress) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] nodes = random.ints(grid.size(), 0, points.size())
                .mapToObj(points::point)
                .toArray(double[][]::new);
        double[][] apart = grid.squaredDistances();
        int steps = epochs * ONLINE_STEPS_PER_NODE * nodes.length;
        for (int step = 0; step < steps; step++) {
            double time = (double) step / steps;
            if (step % Kernel.TILE == 0) {
                progress.accept(time);
            }
            double[] sample = points.point(random.nextInt(points.size()));
            double[] fromWinner = apart[winner(nodes, sample)];
            double radius = radius(time);
            double rate = FIRST_RATE * StrictMath.pow(LAST_RATE / FIRST_RATE, time);
            for (int node = 0; node < nodes.length; node++) {
                double pull = rate * neighbourhood.at(fromWinner[node] / (radius * radius));
                // A node that wins no sample would otherwise be pushed away without end.
                boolean moves = pull > 0 || pull < 0 && Points.squaredDistance(nodes[node], sample) < sample.length;
                for (int axis = 0; moves && axis < sample.length; axis++) {
                    nodes[node][axis] += pull * (sample[axis] - nodes[node][axis]);
                }
            }
        }
        return nodes;
    }

    private static int winner(double[][] nodes, double[] sample) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < nodes.length; node++) {
            double distance = Points.squaredDistance(nodes[node], sample);
            if (distance < least) {
                least = distance;
                best = node;
            }
        }
        return best;
    }

    private double[][] flat(Points points) {
        int[] sides = {grid.columns(), grid.rows(), grid.layers()};
        double[][] nodes = new double[grid.size()][points.dimension()];
        for (int axis = 0; axis < points.dimension(); axis++) {
            double mean = StatUtils.mean(points.columns()[axis]);
            double width = 3 * Math.sqrt(StatUtils.variance(points.columns()[axis]));
            for (int node = 0; node < nodes.length; node++) {
                nodes[node][axis] =
                        mean + (axis < sides.length ? width * ((grid.place(node)[axis] + 0.5) / sides[axis] - 0.5) : 0);
            }
        }
        return nodes;
    }

    private double radius(double time) {
        double first = Math.max(1, Math.max(grid.columns(), Math.max(grid.rows(), grid.layers())) / 3.0);
        return first * StrictMath.pow(LAST_RADIUS / first, time);
    }
}
