package org.phlegra.facies.internal.forest;

import java.util.List;
import org.phlegra.core.algorithm.AbstractAlgorithm;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.gaps.NoveltyDetector;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.tree.SubspaceForest;

/**
 * Lithology from descriptions, by extremely randomised trees (Geurts and others, 2006) on each reading and on windows around it.
 * Most trees see only some of the curves, so a row with gaps is judged by trees that do not need them. In a sparsely described
 * well the labels also spread along the hole. The votes become probabilities by temperature scaling (Guo and others, 2017), in a
 * cross-validation over wells or stretches.
 *
 * <p>Growing a tree on n labelled rows takes time in proportion to n log n. The calibration grows five smaller forests.
 *
 * <p>It never names a rock that was not described, and its probabilities cannot allow for one. They are also too high in a well
 * that was described by other conventions, or whose logs were calibrated differently.
 */
public final class FaciesClassifier extends AbstractAlgorithm implements Classifier {
    private static final int TREES = 160;

    public FaciesClassifier() {
        super(
                "facies",
                "Facies from descriptions",
                "Learns lithology from a few described depths or from whole wells; the most accurate with labels.",
                List.of());
    }

    @Override
    public Classifier.Labels labels() {
        return Classifier.Labels.REQUIRED;
    }

    @Override
    public boolean acceptsMissingCurves() {
        return true;
    }

    @Override
    public boolean acceptsGaps() {
        return true;
    }

    @Override
    public boolean acceptsCategories() {
        return true;
    }

    @Override
    public Model fit(Samples samples, Context context) {
        if (FormatOneRun.isRepeated(context)) {
            return FormatOneModel.fit(samples, context);
        }
        WindowFeatures features = WindowFeatures.of(samples);
        List<WellSamples> wells = features.wells(samples);
        try (Workers workers = new Workers(context.threads(), done -> context.progress("Growing trees", done))) {
            TrainingSet set = TrainingSet.of(samples, wells, features, workers);
            SubspaceForest forest = set.grow(example -> true, TREES, context.seed(), workers);
            workers.reach(0.5);
            Calibration calibration = new Calibrator(set, context.seed(), workers)
                    .calibrate(well -> WellSpace.of(well).withCategories(features.categories(well, samples)));
            return new FaciesModel(
                    samples.labelNames(),
                    features,
                    NoveltyDetector.ofLabelled(
                            samples,
                            WellSamples.join(
                                    wells.stream().map(WellSamples::columns).toList())),
                    forest,
                    calibration,
                    wells.stream()
                            .flatMap(well -> DescribedWell.of(well, samples).stream())
                            .toList());
        }
    }

    @Override
    public Model load(Fields state) {
        return state.has("trees") ? FormatOneModel.load(state) : FaciesModel.load(state);
    }
}
