package org.phlegra.facies.internal.kmeans;

import java.util.Arrays;
import org.phlegra.core.data.Fields;
import org.phlegra.numerics.internal.clustering.ClusterValidity;

/**
 * The best model found for one number of classes.
 *
 * @param sizes the samples whose largest membership is in each class
 */
record Solution(PartitionModel model, ClusterValidity validity, int[] sizes) {

    /** Returns the number of classes, without the extragrade one. */
    int classes() {
        return model.centres().centroids().length;
    }

    /** Returns how many of those classes have no sample. */
    int emptyClasses() {
        return (int)
                Arrays.stream(sizes, 0, classes()).filter(size -> size == 0).count();
    }

    Fields summary() {
        Fields summary = Fields.EMPTY
                .with("classes", classes())
                .with("objective", validity.objective())
                .with("fpi", validity.fpi())
                .with("mpe", validity.mpe())
                .with("separation", validity.separation())
                .with("meanConfusion", validity.meanConfusion())
                .with("sizes", sizes)
                .with("centroids", model.centres().centroids());
        return model.extragradeWeight() > 0 ? summary.with("alpha", 1 / (1 + model.extragradeWeight())) : summary;
    }
}
