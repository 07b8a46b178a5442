package org.phlegra.core.internal;

import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;

/** Makes an analysis of any classifier. The core cannot, since it knows nothing of preparing wells. */
public interface ClassifierHost {
    Analysis analysisOf(Classifier classifier);
}
