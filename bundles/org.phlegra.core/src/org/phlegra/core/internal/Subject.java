package org.phlegra.core.internal;

import java.util.List;
import java.util.Optional;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;

/**
 * What a subject bundle gives Phlegra besides its analyses. Registered at {@code org.phlegra.core.subjects}, which is
 * not API.
 */
public interface Subject {

    /** Returns the analysis that runs a classifier, if this subject's data is what classifiers sort. */
    default Optional<Analysis> analysisOf(Classifier classifier) {
        return Optional.empty();
    }

    /** Returns the subject's simulated examples. */
    List<Example> examples();
}
