package org.phlegra.facies.internal.forest;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.tree.ExtraTrees;

/**
 * What the few labels of a well say about its other depths: by their nearness, and by trees grown on them alone.
 *
 * @param shares indexed {@code [class][sample]}
 * @param trust for each sample, how much say those shares should have against the forest's
 * @param closeness for each sample, from 1 at a label to 0 far from all
 */
record LabelPropagation(double[][] shares, double[] trust, double[] closeness) {
    private static final int TREES = 100;

    /** The most say that the labels have. */
    private static final double TRUST = 0.9;

    /** The part of that say which goes by nearness; the rest is that of their own trees. */
    private static final double NEARNESS = 0.3;

    /** The distance in the {@link WellSpace} over which that say fades. */
    private static final double REACH = 4;

    /** Spreads labels, of which there is at least one. A negative one marks a sample without. */
    static LabelPropagation of(int[] labels, WellSpace space, int classes, Workers workers) {
        Points points = new Points(space.axes(), workers);
        int[] rows =
                IntStream.range(0, labels.length).filter(i -> labels[i] >= 0).toArray();
        double[][] near = new double[classes][labels.length];
        double[] totals = new double[labels.length];
        double[] least = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(labels.length)
                .toArray();
        for (int row : rows) {
            double[] distances = points.squaredDistances(points.point(row));
            for (int i = 0; i < distances.length; i++) {
                double squared = distances[i] + 1e-3;
                double weight = 1 / (squared * squared * squared);
                near[labels[row]][i] += weight;
                totals[i] += weight;
                least[i] = Math.min(least[i], squared);
            }
        }
        double[] depth = space.axes()[space.axes().length - 1];
        // The depth is there three times, so that the trees try it as often as it matters.
        double[][] columns = Stream.of(space.axes(), space.readings(), new double[][] {depth, depth})
                .flatMap(Stream::of)
                .toArray(double[][]::new);
        double[][] shares =
                ExtraTrees.grow(columns, labels, classes, TREES, 1, workers).shares(columns, workers);
        for (int k = 0; k < classes; k++) {
            for (int i = 0; i < labels.length; i++) {
                shares[k][i] = NEARNESS * near[k][i] / totals[i] + (1 - NEARNESS) * shares[k][i];
            }
        }
        double[] closeness = Arrays.stream(least)
                .map(squared -> StrictMath.exp(-squared / (2 * REACH * REACH)))
                .toArray();
        return new LabelPropagation(
                shares, MathArrays.scale(TRUST * rows.length / (rows.length + 3), closeness), closeness);
    }

    /** Returns this with less say wherever the forest, taught by other wells, sees a rock that these labels cannot name. */
    LabelPropagation yieldingTo(double[][] forest, int[] labels) {
        int[] known =
                Arrays.stream(labels).filter(label -> label >= 0).distinct().toArray();
        double[] lessened = new double[trust.length];
        for (int k : known) {
            for (int i = 0; i < lessened.length; i++) {
                lessened[i] += trust[i] * forest[k][i];
            }
        }
        return new LabelPropagation(shares, lessened, closeness);
    }

    /** Mixes these shares into those of the forest. */
    void mixInto(double[][] forest) {
        for (int k = 0; k < forest.length; k++) {
            for (int i = 0; i < trust.length; i++) {
                forest[k][i] += trust[i] * (shares[k][i] - forest[k][i]);
            }
        }
    }
}
