package org.phlegra.core.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;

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

    /** Returns the file name extension of the subject's projects, without the dot. */
    String projectExtension();

    /**
     * Repeats the runs that a project file records, each with its own seed.
     *
     * @param results is given each result as it is ready, with the name of a folder for it
     */
    void repeat(
            Path project, AlgorithmService service, int threads, Progress progress, BiConsumer<String, Result> results);
}
