package org.phlegra.seismic.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.internal.Example;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.Subject;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.seismic.internal.example.SeaFloor;
import org.phlegra.seismic.internal.example.ThreeLayers;
import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.seismic.internal.project.SeismicRunner;

/** Offers the simulated surveys, and repeats seismic projects. */
public final class SeismicSubject implements Subject {
    @Override
    public List<Example> examples() {
        return List.of(new ThreeLayers(), new SeaFloor(1));
    }

    @Override
    public Optional<String> projectExtension() {
        return Optional.of(SeismicProject.EXTENSION);
    }

    /** The setup being worked on is run too, unless a kept run has it. */
    @Override
    public List<Repetition> runsOf(Path file, AlgorithmService service, int threads, Progress progress) {
        SeismicProject project = ProjectFile.read(file, SeismicProject::from);
        SeismicRunner runner = new SeismicRunner(file, service, threads);
        Stream<Repetition> kept = project.runs().stream()
                .map(run -> new Repetition(run.name(), () -> runner.run(run.analysis(), run.setup(), progress)));
        Stream<Repetition> current = SeismicRunner.wantedBy(project.setup())
                .filter(id -> project.runs().stream()
                        .noneMatch(
                                run -> run.analysis().equals(id) && run.setup().equals(project.setup())))
                .map(id -> new Repetition(id, () -> runner.run(id, project.setup(), progress)));
        return Stream.concat(kept, current).toList();
    }
}
