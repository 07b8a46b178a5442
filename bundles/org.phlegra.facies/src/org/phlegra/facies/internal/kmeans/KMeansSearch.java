package org.phlegra.facies.internal.kmeans;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.clustering.ClusterValidity;
import org.phlegra.numerics.internal.clustering.FuzzyKMeans;
import org.phlegra.numerics.internal.clustering.KMeansIteration;
import org.phlegra.numerics.internal.clustering.Partition;
import org.phlegra.numerics.internal.kernel.DegenerateFeatures;
import org.phlegra.numerics.internal.kernel.Metric;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Whitening;
import org.phlegra.numerics.internal.kernel.Workers;

/** Runs k-means, fuzzy or hard, for each class count of a range on one set of samples. */
final class KMeansSearch implements AutoCloseable {
    static final Parameter<IntRange> CLASSES = Parameter.range("classes", 2, 50)
            .withDefault(new IntRange(2, 8))
            .withHelp("The number of classes, or a range in which the best separated solution is chosen.");

    static final Parameter<Metric> METRIC = Parameter.choice("metric", Metric.class)
            .withDefault(Metric.MAHALANOBIS)
            .withHelp("How distance is measured: in the curves' own units (euclidean), in standard deviations"
                    + " (diagonal), or also discounting curves that repeat each other (mahalanobis).");

    static final Parameter<Integer> RESTARTS = Parameter.integer("restarts", 1, 1000)
            .withDefault(20)
            .withHelp("Starts to try for each number of classes.");

    private final Context context;
    private final boolean extragrade;
    private final IntRange range;
    private final Whitening whitening;
    private final Workers workers;
    private final Points points;
    private int steps;
    private int stepsDone;

    KMeansSearch(Samples samples, boolean extragrade, Context context) {
        this.context = context;
        this.extragrade = extragrade;
        this.range = context.get(CLASSES);
        double[][] columns = samples.columns();
        requireEnough(columns, range.last());
        this.whitening = whitening(columns, samples, context.get(METRIC));
        this.workers = new Workers(context.threads(), done -> context.progress("Clustering", done));
        whitening.apply(columns, columns);
        this.points = new Points(columns, workers);
        expectSweeps(1);
    }

    private static void requireEnough(double[][] columns, int classes) {
        int rows = columns[0].length;
        int needed = Math.max(2 * classes, columns.length + 2);
        if (rows < needed) {
            throw new InputException("too few rows: " + rows + " have every curve, and " + classes + " classes of "
                    + Decimals.count(columns.length, "curve") + " need at least " + needed
                    + (rows >= columns.length + 2 && rows >= 4 ? "; lower " + CLASSES : ""));
        }
        long different = IntStream.range(0, rows)
                .mapToObj(row -> Stream.of(columns).map(column -> column[row]).toList())
                .distinct()
                .limit(classes)
                .count();
        if (different < classes) {
            throw new InputException("too few different rows: the curves take " + different + " sets of values, and "
                    + classes + " classes were asked for; lower " + CLASSES);
        }
    }

    private static Whitening whitening(double[][] columns, Samples samples, Metric metric) {
        try {
            return Whitening.of(columns, metric);
        } catch (DegenerateFeatures e) {
            List<String> names = e.features()
                    .mapToObj(feature -> samples.features().get(feature).mnemonic())
                    .toList();
            String cause = names.size() == 1
                    ? names.getFirst() + " is constant; leave it out"
                    : String.join(", ", names) + " are collinear: one follows from the others; leave one out, or give "
                            + METRIC + " diagonal";
            throw new InputException(cause, e);
        }
    }

    /** Says how often {@link #sweep} will be called, so that progress runs from 0 to 1 once. */
    void expectSweeps(int sweeps) {
        steps = sweeps * IntStream.rangeClosed(range.first(), range.last()).sum();
    }

    ClassSweep sweep(double fuzziness) {
        FuzzyKMeans search = new FuzzyKMeans(fuzziness, context.get(RESTARTS), extragrade, context.seed());
        List<Solution> solutions = new ArrayList<>();
        for (int classes = range.first(); classes <= range.last(); classes++) {
            workers.reach((double) stepsDone / steps);
            KMeansIteration descent = search.solve(points, classes);
            if (!FuzzyKMeans.converged(descent)) {
                context.warn("the solution with " + classes + " classes at fuzziness " + Decimals.exact(fuzziness)
                        + " had not fully converged when its iterations ran out");
            }
            Partition partition = descent.partition();
            PartitionModel model = new PartitionModel(
                    ClassCentres.ofWhitened(whitening, partition.centroids()), fuzziness, partition.extragradeWeight());
            solutions.add(new Solution(
                    model,
                    ClusterValidity.of(model.partition(), points),
                    model.partition().sizes(points)));
            stepsDone += classes;
        }
        return new ClassSweep(solutions);
    }

    @Override
    public void close() {
        workers.close();
    }
}
