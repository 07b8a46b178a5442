package org.phlegra.core.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.core.internal.output.FileNames;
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

    /** Returns the file name extension of the subject's projects, without the dot, if it has projects of its own. */
    default Optional<String> projectExtension() {
        return Optional.empty();
    }

    /** A run that a project records, ready to be made again with its own seed. */
    record Repetition(String name, Supplier<Result> work) {}

    /** Reads a project file, and returns its runs. */
    default List<Repetition> runsOf(Path project, AlgorithmService service, int threads, Progress progress) {
        return List.of();
    }

    /**
     * Makes a project's runs again. One that is refused does not stop the others, and is reported at the end.
     *
     * @param results is given each result as it is ready, with the name of a folder for it
     */
    static void repeat(Path project, List<Repetition> runs, BiConsumer<String, Result> results) {
        if (runs.isEmpty()) {
            throw new InputException(project + ": it records no run");
        }
        FileNames names = new FileNames();
        List<String> failures = new ArrayList<>();
        for (Repetition run : runs) {
            Result result;
            try {
                result = run.work().get();
            } catch (InputException e) {
                failures.add("run '" + run.name() + "': " + e.getMessage());
                continue;
            }
            results.accept(names.unique(run.name()), result);
        }
        if (!failures.isEmpty()) {
            String others =
                    failures.size() > 1 ? " (" + Decimals.count(failures.size() - 1, "other run") + " failed too)" : "";
            throw new InputException(project + ", " + failures.getFirst() + others);
        }
    }
}
