package org.phlegra.wells.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.Subject;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.wells.internal.analysis.ClassifierAnalysis;
import org.phlegra.wells.internal.example.MarcouleExample;
import org.phlegra.wells.internal.example.SanVitoExample;
import org.phlegra.wells.internal.project.ProjectRunner;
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
    public Optional<String> projectExtension() {
        return Optional.of(WellProject.EXTENSION);
    }

    @Override
    public List<Repetition> runsOf(Path file, AlgorithmService service, int threads, Progress progress) {
        WellProject project = WellProject.read(file);
        ProjectRunner runner = new ProjectRunner(file, service, threads);
        return project.runs().stream()
                .map(run -> new Repetition(run.name(), () -> runner.repeat(project, run, progress)))
                .toList();
    }
}
