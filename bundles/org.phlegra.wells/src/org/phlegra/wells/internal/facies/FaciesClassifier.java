package org.phlegra.wells.internal.facies;

import java.util.List;
import org.phlegra.cluster.internal.SubspaceForest;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;
import org.phlegra.wells.internal.classifier.TaskWorkers;
import org.phlegra.wells.internal.gaps.NoveltyDetector;

/**
 * A forest on each reading and the windows around it; in a sparsely described well the labels also spread along the hole.
 * Its memberships are probabilities, calibrated on wells or stretches that were held back.
 */
public final class FaciesClassifier implements Classifier {
    private static final int TREES = 160;

    @Override
    public String id() {
        return "facies";
    }

    @Override
    public String name() {
        return "Facies from descriptions";
    }

    @Override
    public String description() {
        return "Learns lithology from a few described depths or from whole wells; the most accurate with labels.";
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
        List<Borehole> wells = features.wells(samples);
        try (TaskWorkers task = new TaskWorkers("Growing trees", context)) {
            TrainingSet set = TrainingSet.of(samples, wells, features, task.workers());
            SubspaceForest forest = set.grow(example -> true, TREES, context.seed(), task.workers());
            task.reach(0.5);
            Calibration calibration = new Calibrator(set, context.seed(), task.workers())
                    .calibrate(well -> WellSpace.of(well).withCategories(features.categories(well, samples)));
            return new FaciesModel(
                    samples.labelNames(),
                    features,
                    NoveltyDetector.ofLabelled(
                            samples,
                            Borehole.join(wells.stream().map(Borehole::columns).toList())),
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
