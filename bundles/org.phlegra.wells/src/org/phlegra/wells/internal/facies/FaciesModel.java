package org.phlegra.wells.internal.facies;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.cluster.internal.Forest;
import org.phlegra.cluster.internal.Tree;
import org.phlegra.cluster.internal.Workers;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.wells.internal.classifier.TaskWorkers;

/** What {@link FaciesClassifier} learns. */
record FaciesModel(List<String> classes, Levels levels, Likeness likeness, Forest forest, List<Anchors> anchors)
        implements Model {
    static FaciesModel load(Fields state) {
        List<String> classes = state.texts("names");
        Levels levels = new Levels(state.numbers("medians"), state.numbers("spreads"));
        int curves = levels.medians().length;
        Likeness likeness = new Likeness(state.rows("references"), state.number("reach"));
        List<Tree> trees = state.groups("trees").stream()
                .map(tree -> tree(tree, Surroundings.count(curves), classes.size()))
                .toList();
        if (levels.spreads().length != curves
                || trees.isEmpty()
                || Stream.of(likeness.references()).anyMatch(row -> row.length != curves)) {
            throw new InputException("its \"spreads\", \"references\" or \"trees\" do not match its \"medians\"");
        }
        List<Anchors> anchors = state.groups("anchors").stream()
                .map(well -> Anchors.from(well, classes.size()))
                .toList();
        return new FaciesModel(classes, levels, likeness, new Forest(trees, classes.size()), anchors);
    }

    private static Tree tree(Fields fields, int columns, int classes) {
        try {
            return Tree.unpack(fields.integers("nodes"), columns, classes);
        } catch (IllegalArgumentException e) {
            throw new InputException("one of its \"trees\" is damaged: " + e.getMessage(), e);
        }
    }

    @Override
    public Fields state() {
        return Fields.EMPTY
                .withTexts("names", classes)
                .with("medians", levels.medians())
                .with("spreads", levels.spreads())
                .withGroups("anchors", anchors.stream().map(Anchors::toFields).toList())
                .with("reach", likeness.reach())
                .with("references", likeness.references())
                .withGroups(
                        "trees",
                        forest.trees().stream()
                                .map(tree -> Fields.EMPTY.with("nodes", tree.pack()))
                                .toList());
    }

    @Override
    public double[][] memberships(Samples samples, Context context) {
        double[][] columns = likeness.completed(levels.apply(samples.columns()));
        try (TaskWorkers task = new TaskWorkers("Classifying", context)) {
            return Borehole.join(Borehole.split(samples, columns).stream()
                    .map(well -> memberships(well, task.workers()))
                    .toList());
        }
    }

    private double[][] memberships(Borehole well, Workers workers) {
        double[][] shares = forest.shares(Surroundings.of(well), workers);
        Optional<int[]> labels =
                anchors.stream().flatMap(some -> some.findIn(well).stream()).findFirst();
        labels.ifPresent(known -> Anchors.spread(known, well, shares, workers));
        for (int k = 0; k < shares.length; k++) {
            int own = k;
            // No bed is told from its neighbours that is thinner than the tools resolve.
            double[] smooth = well.smoothed(shares[k], WellSpace.RESOLUTION);
            Arrays.setAll(shares[k], i -> {
                int label = labels.isPresent() ? labels.get()[i] : Samples.UNLABELLED;
                return label < 0 ? Math.max(0, smooth[i]) : label == own ? 1 : 0;
            });
        }
        return shares;
    }

    @Override
    public BitSet unfamiliar(Samples samples, Context context) {
        return likeness.unfamiliar(levels.apply(samples.columns()));
    }
}
