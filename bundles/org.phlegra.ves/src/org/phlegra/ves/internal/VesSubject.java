package org.phlegra.ves.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.Subject;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.ves.internal.project.VesProject;
import org.phlegra.ves.internal.project.VesRunner;

/** Offers the simulated soundings, and repeats sounding projects. */
public final class VesSubject implements Subject {
    @Override
    public List<Example> examples() {
        return List.of(new Valley());
    }

    @Override
    public Optional<String> projectExtension() {
        return Optional.of(VesProject.EXTENSION);
    }

    @Override
    public List<Repetition> runsOf(Path file, AlgorithmService service, int threads, Progress progress) {
        VesProject project = ProjectFile.read(file, VesProject::from);
        return project.stations().stream().anyMatch(station -> station.model().isPresent())
                ? List.of(new Repetition("soundings", () -> new VesRunner(service, threads).result(project, progress)))
                : List.of();
    }
}
