package org.phlegra.wells.internal.facies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.cluster.internal.Forest;
import org.phlegra.cluster.internal.Tree;
import org.phlegra.cluster.internal.Workers;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;
import org.phlegra.wells.internal.classifier.TaskWorkers;
import org.phlegra.wells.internal.feature.RobustScaler;
import org.phlegra.wells.internal.gaps.MultipleImputation;
import org.phlegra.wells.internal.gaps.NeighbourImputer;
import org.phlegra.wells.internal.gaps.NoveltyDetector;

/**
 * A model of {@link FaciesClassifier} in format 1, which must keep giving the classes that it gave. One is fitted
 * only to repeat a stored run.
 * Its trees need every curve, so gaps are imputed, and its memberships are not calibrated.
 */
record FormatOneModel(
        List<String> classes, RobustScaler scaler, NoveltyDetector novelty, Forest forest, List<Anchors> anchors)
        implements Model {
    private static final int TREES = 90;
    private static final int PLAIN_TREES = 30;
    private static final int COLUMNS_PER_CURVE = 6;

    /** The share of the memberships that is spread evenly, times the share of the well's curves that a row lacks. */
    private static final double DOUBT = 0.5;

    static FormatOneModel fit(Samples samples, Context context) {
        RobustScaler scaler = RobustScaler.of(samples.columns());
        double[][] readings = scaler.apply(samples.columns());
        NoveltyDetector novelty = NoveltyDetector.ofLabelled(samples, readings);
        List<Borehole> wells = Borehole.split(samples, new NeighbourImputer(novelty.references()).completed(readings));
        int[] labels = IntStream.range(0, samples.size()).map(samples::label).toArray();
        int classes = samples.labelNames().size();
        try (TaskWorkers task = new TaskWorkers("Growing trees", context)) {
            double[][] seen = Borehole.join(task.workers().map(wells.size(), well -> columns(wells.get(well))));
            Forest forest = Forest.grow(seen, labels, classes, TREES, context.seed(), task.workers())
                    .with(Forest.grow(
                            Arrays.copyOf(seen, readings.length),
                            labels,
                            classes,
                            PLAIN_TREES,
                            context.seed(),
                            task.workers()));
            List<Anchors> anchors = wells.stream()
                    .flatMap(well -> DescribedWell.of(well, samples).stream())
                    .map(DescribedWell::described)
                    .toList();
            return new FormatOneModel(samples.labelNames(), scaler, novelty, forest, anchors);
        }
    }

    static FormatOneModel load(Fields state) {
        List<String> classes = state.texts("names");
        RobustScaler scaler = RobustScaler.from(state);
        int curves = scaler.medians().length;
        List<Tree> trees = StoredTrees.read(
                state,
                "trees",
                tree -> Tree.unpack(tree.integers("nodes"), COLUMNS_PER_CURVE * curves + 1, classes.size()));
        List<Anchors> anchors = state.groups("anchors").stream()
                .map(well -> Anchors.from(well, classes.size()))
                .toList();
        return new FormatOneModel(
                classes, scaler, NoveltyDetector.from(state, curves), new Forest(trees, classes.size()), anchors);
    }

    @Override
    public Fields state() {
        return Fields.EMPTY
                .withTexts("names", classes)
                .withAll(scaler.toFields())
                .withGroups("anchors", anchors.stream().map(Anchors::toFields).toList())
                .withAll(novelty.toFields())
                .withGroups(
                        "trees",
                        forest.trees().stream()
                                .map(tree -> Fields.EMPTY.with("nodes", tree.pack()))
                                .toList());
    }

    @Override
    public double[][] memberships(Samples samples, Context context) {
        try (TaskWorkers task = new TaskWorkers("Classifying", context)) {
            return Borehole.join(Borehole.split(samples, scaler.apply(samples.columns())).stream()
                    .map(well -> memberships(well, task.workers()))
                    .toList());
        }
    }

    private double[][] memberships(Borehole logged, Workers workers) {
        Borehole well = new Borehole(
                logged.first(),
                logged.depths(),
                new NeighbourImputer(novelty.references()).completed(logged.columns()));
        double[][] shares = forest.shares(columns(well), workers);
        Optional<int[]> labels =
                anchors.stream().flatMap(some -> some.findIn(well).stream()).findFirst();
        labels.ifPresent(known -> LabelPropagation.of(
                        known, new WellSpace(WellSpace.of(well).axes(), well.columns()), classes.size(), workers)
                .mixInto(shares));
        double[][] smooth = well.smoothedShares(shares, WellSpace.RESOLUTION);
        double least = IntStream.range(0, well.size())
                .mapToDouble(logged::missingShare)
                .min()
                .orElse(0);
        for (int row = 0; row < well.size(); row++) {
            MultipleImputation.flatten(smooth, row, DOUBT * (logged.missingShare(row) - least));
        }
        labels.ifPresent(known -> Anchors.pin(known, smooth));
        return smooth;
    }

    /** Returns what its trees were grown on. */
    private static double[][] columns(Borehole well) {
        List<double[]> columns = new ArrayList<>(List.of(well.columns()));
        for (double[] values : well.columns()) {
            double[] bed = well.smoothed(values, 1.5);
            double[] roughness = Arrays.stream(MathArrays.ebeSubtract(values, bed))
                    .map(Math::abs)
                    .toArray();
            columns.addAll(List.of(
                    bed,
                    well.smoothed(values, 10),
                    MathArrays.ebeSubtract(values, well.smoothed(values, 50)),
                    well.smoothed(roughness, 1.5),
                    Arrays.stream(new NaturalRanking().rank(values))
                            .map(rank -> rank / values.length)
                            .toArray()));
        }
        columns.add(Arrays.stream(well.depths()).map(depth -> depth / 500).toArray());
        return columns.toArray(double[][]::new);
    }

    @Override
    public BitSet unfamiliar(Samples samples, Context context) {
        return novelty.unfamiliar(scaler.apply(samples.columns()));
    }
}
