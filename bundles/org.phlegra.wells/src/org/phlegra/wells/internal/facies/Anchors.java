package org.phlegra.wells.internal.facies;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.cluster.internal.Forest;
import org.phlegra.cluster.internal.Points;
import org.phlegra.cluster.internal.Workers;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.figure.internal.track.Depths;

/**
 * The described samples of one sparsely described well, whose labels spread to its other depths. The well is known again
 * by its readings at those depths, so they have no say in any other.
 *
 * @param checks the sum of the readings of each, in spreads from their medians
 */
record Anchors(double[] depths, double[] checks, int[] labels) {
    /** With more labels than this, a well is left to the forest. */
    private static final int MOST = 2000;

    private static final int TREES = 100;
    private static final double SAME = 1e-4;

    /** The most say that the anchors have against the forest. */
    private static final double TRUST = 0.9;

    /** The part of that say which goes by nearness; the rest is that of their own trees. */
    private static final double NEARNESS = 0.3;

    /** The distance in the {@link WellSpace} over which that say fades. */
    private static final double REACH = 4;

    /** Returns the anchors of a well, unless it has no labels or very many. */
    static Optional<Anchors> of(Borehole well, Samples samples) {
        int[] rows = IntStream.range(0, well.size())
                .filter(i -> samples.label(well.first() + i) >= 0)
                .toArray();
        return rows.length == 0 || rows.length > MOST
                ? Optional.empty()
                : Optional.of(new Anchors(
                        Arrays.stream(rows).mapToDouble(i -> well.depths()[i]).toArray(),
                        Arrays.stream(rows)
                                .mapToDouble(i -> Decimals.round(check(well, i), 6))
                                .toArray(),
                        Arrays.stream(rows)
                                .map(i -> samples.label(well.first() + i))
                                .toArray()));
    }

    static Anchors from(Fields fields, int classes) {
        Anchors anchors = new Anchors(fields.numbers("depths"), fields.numbers("checks"), fields.integers("labels"));
        if (anchors.checks.length != anchors.depths.length
                || anchors.labels.length != anchors.depths.length
                || Arrays.stream(anchors.labels).anyMatch(label -> label < 0 || label >= classes)) {
            throw new InputException("each of the \"anchors\" needs a depth, a check and one of the classes");
        }
        return anchors;
    }

    Fields toFields() {
        return Fields.EMPTY.with("depths", depths).with("checks", checks).with("labels", labels);
    }

    private static double check(Borehole well, int row) {
        return Stream.of(well.columns()).mapToDouble(column -> column[row]).sum();
    }

    /** Returns the label of each sample of a well, if it is the well of these anchors. */
    Optional<int[]> findIn(Borehole well) {
        Depths rows = new Depths(well.depths());
        int[] found =
                IntStream.generate(() -> Samples.UNLABELLED).limit(well.size()).toArray();
        int count = 0;
        for (int i = 0; i < depths.length; i++) {
            int end = rows.firstFrom(depths[i] + SAME);
            int row = rows.firstFrom(depths[i] - SAME);
            while (row < end && (found[row] >= 0 || Math.abs(check(well, row) - checks[i]) >= SAME)) {
                row++;
            }
            if (row < end) {
                found[row] = labels[i];
                count++;
            }
        }
        return 2 * count > depths.length ? Optional.of(found) : Optional.empty();
    }

    /** Mixes into a well's class shares what its own labels say: by their nearness, and by trees grown on them alone. */
    static void spread(int[] labels, Borehole well, double[][] shares, Workers workers) {
        double[][] space = WellSpace.of(well);
        Points points = new Points(space, workers);
        int[] rows =
                IntStream.range(0, labels.length).filter(i -> labels[i] >= 0).toArray();
        double[][] near = new double[shares.length][labels.length];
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
        double[] depth = space[space.length - 1];
        // The depth is there three times, so that the trees try it as often as it matters.
        double[][] columns = Stream.of(space, well.columns(), new double[][] {depth, depth})
                .flatMap(Stream::of)
                .toArray(double[][]::new);
        double[][] trees =
                Forest.grow(columns, labels, shares.length, TREES, 1, workers).shares(columns, workers);
        for (int i = 0; i < labels.length; i++) {
            double trust = TRUST * rows.length / (rows.length + 3) * StrictMath.exp(-least[i] / (2 * REACH * REACH));
            for (int k = 0; k < shares.length; k++) {
                shares[k][i] +=
                        trust * (NEARNESS * near[k][i] / totals[i] + (1 - NEARNESS) * trees[k][i] - shares[k][i]);
            }
        }
    }
}
