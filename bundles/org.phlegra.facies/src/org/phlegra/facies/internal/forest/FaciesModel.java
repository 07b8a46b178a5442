package org.phlegra.facies.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.gaps.NoveltyDetector;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.tree.SubspaceForest;
import org.phlegra.numerics.internal.tree.SubspaceTree;
import org.phlegra.numerics.internal.tree.Tree;

/** What {@link FaciesClassifier} learns. */
record FaciesModel(
        List<String> classes,
        WindowFeatures features,
        NoveltyDetector novelty,
        SubspaceForest forest,
        Calibration calibration,
        List<DescribedWell> described)
        implements Model {
    /** Shares are at last averaged within so many metres, which takes out the flicker of single samples. */
    private static final double SMOOTHING = 0.2;

    /** Farther than this many metres from its descriptions, a well is as uncertain as any other. */
    private static final double NEAR = 50;

    static FaciesModel load(Fields state) {
        List<String> classes = state.texts("names");
        WindowFeatures features = WindowFeatures.from(state);
        int[] sources = features.sources();
        List<SubspaceTree> trees = StoredTrees.read(state, "forest", tree -> {
            BitSet curves = new BitSet();
            Arrays.stream(tree.integers("curves"))
                    .filter(curve -> curve >= 0 && curve < sources.length)
                    .forEach(curves::set);
            return new SubspaceTree(Tree.unpack(tree.integers("nodes"), sources.length, classes.size()), curves);
        });
        return new FaciesModel(
                classes,
                features,
                NoveltyDetector.from(state, features.curves()),
                new SubspaceForest(trees, sources, classes.size()),
                Calibration.from(state.group("calibration")),
                state.groups("wells").stream()
                        .map(well -> DescribedWell.from(well, classes.size()))
                        .toList());
    }

    @Override
    public Fields state() {
        return Fields.EMPTY
                .withTexts("names", classes)
                .withAll(features.toFields())
                .with("calibration", calibration.toFields())
                .withGroups(
                        "wells", described.stream().map(DescribedWell::toFields).toList())
                .withAll(novelty.toFields())
                .withGroups(
                        "forest",
                        forest.trees().stream()
                                .map(tree -> Fields.EMPTY
                                        .with("curves", tree.curves().toArray())
                                        .with("nodes", tree.tree().pack()))
                                .toList());
    }

    @Override
    public double[][] memberships(Samples samples, Context context) {
        try (Workers workers = new Workers(context.threads(), done -> context.progress("Classifying", done))) {
            List<double[][]> wells = new ArrayList<>();
            for (WellSamples well : features.wells(samples)) {
                for (int i = 0; i < features.encoders().size(); i++) {
                    features.encoders()
                            .get(i)
                            .describeUnknown(samples.categories().get(i), well)
                            .ifPresent(text -> context.warn(samples.wellName(well.first()) + ": " + text));
                }
                wells.add(memberships(well, samples, workers));
            }
            return WellSamples.join(wells);
        }
    }

    private double[][] memberships(WellSamples well, Samples samples, Workers workers) {
        float[][] columns =
                features.columns(well, samples, IntStream.range(0, well.size()).toArray());
        double[][] shares = forest.shares(columns, workers);
        Optional<int[]> labels = labelsOf(well, samples);
        Optional<LabelPropagation> spread = labels.filter(
                        known -> Arrays.stream(known).anyMatch(label -> label < 0))
                .map(known -> {
                    WellSpace space = WellSpace.of(well).withCategories(features.categories(well, samples));
                    return LabelPropagation.of(known, space, classes.size(), workers)
                            .yieldingTo(shares, known);
                });
        spread.ifPresent(found -> found.mixInto(shares));
        double[] closeness = spread.map(LabelPropagation::closeness).orElseGet(() -> new double[well.size()]);
        BilateralFilter filter = labels.isPresent() ? BilateralFilter.NARROW : calibration.filter();
        double[][] smooth = well.smoothedShares(
                filter.apply(shares, well, WindowFeatures.zones(well, samples), workers), SMOOTHING);

        BitSet unfamiliar = novelty.unfamiliar(well.columns());
        double[] own = new double[smooth.length];
        for (int row = 0; row < well.size(); row++) {
            for (int k = 0; k < own.length; k++) {
                own[k] = smooth[k][row];
            }
            double[] probabilities = calibration.probabilities(
                    own, features.missingShare(columns, row), unfamiliar.get(row), well.depths()[row], closeness[row]);
            for (int k = 0; k < own.length; k++) {
                smooth[k][row] = probabilities[k];
            }
        }
        labels.ifPresent(known -> LabelledSamples.pin(known, smooth));
        return smooth;
    }

    private Optional<int[]> labelsOf(WellSamples well, Samples samples) {
        return DescribedWell.labelsOf(well, samples.wellName(well.first()), described);
    }

    @Override
    public BitSet unfamiliar(Samples samples, Context context) {
        return novelty.unfamiliar(features.scaler().apply(samples.columns()));
    }

    @Override
    public OptionalDouble accuracyDeviation(Samples well, Context context) {
        WellSamples hole = features.wells(well).getFirst();
        double near =
                labelsOf(hole, well).map(labels -> shareNear(labels, hole)).orElse(0.0);
        return OptionalDouble.of(near * calibration.described().deviation()
                + (1 - near) * calibration.forest().deviation());
    }

    /** Returns the share of a well that lies within {@link #NEAR} of a described depth. */
    private static double shareNear(int[] labels, WellSamples well) {
        double[] described = well.smoothed(
                Arrays.stream(labels).mapToDouble(label -> label < 0 ? 0 : 1).toArray(), NEAR);
        return (double) Arrays.stream(described).filter(share -> share > 0).count() / labels.length;
    }
}
