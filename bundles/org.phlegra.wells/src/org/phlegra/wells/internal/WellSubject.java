package org.phlegra.wells.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.Subject;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.wells.internal.analysis.ClassifierAnalysis;
import org.phlegra.wells.internal.example.MarcouleExample;
import org.phlegra.wells.internal.example.SanVitoExample;
import org.phlegra.wells.internal.project.ProjectRunner;
import org.phlegra.wells.internal.project.Run;
import org.phlegra.wells.internal.project.WellProject;

/** Makes each classifier an analysis of wells, offers the simulated wells, and repeats well projects. */
public final class WellSubject implements Subject {

    @Override
    public Optional<Analysis> analysisOf(Classifier classifier) {
        return Optional.of(new ClassifierAnalysis(classifier));
    }

    @Override
    public List<Example> examples() {
        return List.of(new SanVitoExample(), new MarcouleExample());
    }

    @Override
    public String projectExtension() {
        return WellProject.EXTENSION;
    }

    @Override
    public void repeat(
            Path file, AlgorithmService service, int threads, Progress progress, BiConsumer<String, Result> results) {
        WellProject project = WellProject.read(file);
        if (project.runs().isEmpty()) {
            throw new InputException(file + ": it records no run");
        }
        ProjectRunner runner = new ProjectRunner(file, service, threads);
        FileNames names = new FileNames();
        List<String> failures = new ArrayList<>();
        for (Run run : project.runs()) {
            Result result;
            try {
                result = runner.repeat(project, run, progress);
            } catch (InputException e) {
                failures.add("run '" + run.name() + "': " + e.getMessage());
                continue;
            }
            results.accept(names.unique(run.name()), result);
        }
        if (!failures.isEmpty()) {
            String others =
                    failures.size() > 1 ? " (" + Decimals.count(failures.size() - 1, "other run") + " failed too)" : "";
            throw new InputException(file + ", " + failures.getFirst() + others);
        }
    }
}
