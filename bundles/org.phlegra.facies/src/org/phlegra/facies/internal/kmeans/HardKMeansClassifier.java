package org.phlegra.facies.internal.kmeans;

import java.util.List;
import org.phlegra.core.algorithm.AbstractAlgorithm;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;

/** Hard k-means: the limit of fuzzy k-means as its exponent tends to 1. */
public final class HardKMeansClassifier extends AbstractAlgorithm implements Classifier {
    public HardKMeansClassifier() {
        super(
                "kmeans",
                "Hard k-means",
                "Finds electrofacies without labels, and gives each depth wholly to the nearest.",
                List.of(KMeansSearch.CLASSES, KMeansSearch.METRIC, KMeansSearch.RESTARTS));
    }

    @Override
    public Model fit(Samples samples, Context context) {
        try (KMeansSearch search = new KMeansSearch(samples, false, context)) {
            ClassSweep sweep = search.sweep(1);
            sweep.doubts().forEach(context::warn);
            return new KMeansFit(sweep, List.of());
        }
    }

    @Override
    public Model load(Fields state) {
        return PartitionModel.load(state);
    }
}
