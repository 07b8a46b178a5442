package org.phlegra.facies.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.gaps.MultipleImputation;
import org.phlegra.facies.internal.gaps.NeighbourImputer;
import org.phlegra.facies.internal.gaps.NoveltyDetector;
import org.phlegra.facies.internal.gaps.RobustScaler;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.tree.ExtraTrees;
import org.phlegra.numerics.internal.tree.Tree;

/**
 * A model of {@link FaciesClassifier} in format 1, which must keep giving the classes that it gave. One is fitted
 * only to repeat a stored run.
 * Its trees need every curve, so gaps are imputed, and its memberships are not calibrated.
 */
record FormatOneModel(
        List<String> classes,
        RobustScaler scaler,
        NoveltyDetector novelty,
        ExtraTrees forest,
        List<LabelledSamples> anchors)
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
        List<WellSamples> wells =
                WellSamples.split(samples, new NeighbourImputer(novelty.references()).completed(readings));
        int[] labels = IntStream.range(0, samples.size()).map(samples::label).toArray();
        int classes = samples.labelNames().size();
        try (Workers workers = new Workers(context.threads(), done -> context.progress("Growing trees", done))) {
            double[][] seen = WellSamples.join(workers.map(wells.size(), well -> columns(wells.get(well))));
            ExtraTrees forest = ExtraTrees.grow(seen, labels, classes, TREES, context.seed(), workers)
                    .with(ExtraTrees.grow(
                            Arrays.copyOf(seen, readings.length),
                            labels,
                            classes,
                            PLAIN_TREES,
                            context.seed(),
                            workers));
            List<LabelledSamples> anchors = wells.stream()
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
        List<LabelledSamples> anchors = state.groups("anchors").stream()
                .map(well -> LabelledSamples.from(well, classes.size()))
                .toList();
        return new FormatOneModel(
                classes, scaler, NoveltyDetector.from(state, curves), new ExtraTrees(trees, classes.size()), anchors);
    }

    @Override
    public Fields state() {
        return Fields.EMPTY
                .withTexts("names", classes)
                .withAll(scaler.toFields())
                .withGroups(
                        "anchors",
                        anchors.stream().map(LabelledSamples::toFields).toList())
                .withAll(novelty.toFields())
                .withGroups(
                        "trees",
                        forest.trees().stream()
                                .map(tree -> Fields.EMPTY.with("nodes", tree.pack()))
                                .toList());
    }

    @Override
    public double[][] memberships(Samples samples, Context context) {
        try (Workers workers = new Workers(context.threads(), done -> context.progress("Classifying", done))) {
            return WellSamples.join(WellSamples.split(samples, scaler.apply(samples.columns())).stream()
                    .map(well -> memberships(well, workers))
                    .toList());
        }
    }

    private double[][] memberships(WellSamples logged, Workers workers) {
        WellSamples well = new WellSamples(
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
        labels.ifPresent(known -> LabelledSamples.pin(known, smooth));
        return smooth;
    }

    /** Returns what its trees were grown on. */
    private static double[][] columns(WellSamples well) {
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
