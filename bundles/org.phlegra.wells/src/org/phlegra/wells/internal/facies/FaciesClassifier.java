package org.phlegra.wells.internal.facies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.cluster.internal.Forest;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;
import org.phlegra.wells.internal.classifier.TaskWorkers;

/** A forest on each reading and its surroundings; in a sparsely described well the labels also spread along the hole. */
public final class FaciesClassifier implements Classifier {
    private static final int TREES = 90;

    /** These see the readings alone. The others, shown one bed of a rock, would know it by its place in the well. */
    private static final int PLAIN_TREES = 30;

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
    public Model fit(Samples samples, Context context) {
        Levels levels = Levels.of(samples.columns());
        double[][] columns = levels.apply(samples.columns());
        Likeness likeness = Likeness.of(samples, columns);
        List<Borehole> wells = Borehole.split(samples, likeness.completed(columns));
        int[] labels = IntStream.range(0, samples.size()).map(samples::label).toArray();
        try (TaskWorkers task = new TaskWorkers("Growing trees", context)) {
            double[][] seen = Borehole.join(task.workers().map(wells.size(), well -> Surroundings.of(wells.get(well))));
            int classes = samples.labelNames().size();
            Forest forest = Forest.grow(seen, labels, classes, TREES, context.seed(), task.workers())
                    .with(Forest.grow(
                            Arrays.copyOf(seen, columns.length),
                            labels,
                            classes,
                            PLAIN_TREES,
                            context.seed(),
                            task.workers()));
            List<Anchors> anchors = wells.stream()
                    .flatMap(well -> Anchors.of(well, samples).stream())
                    .toList();
            return new FaciesModel(samples.labelNames(), levels, likeness, forest, anchors);
        }
    }

    @Override
    public Model load(Fields state) {
        return FaciesModel.load(state);
    }
}
