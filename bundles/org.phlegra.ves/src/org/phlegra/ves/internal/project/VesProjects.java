package org.phlegra.ves.internal.project;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.ProjectType;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Labels;

/** Sounding projects. They hold their own copy of the readings. */
public final class VesProjects implements ProjectType<@NonNull VesProject> {
    @Override
    public String extension() {
        return VesProject.EXTENSION;
    }

    @Override
    public Class<?> inputType() {
        return Sounding.class;
    }

    @Override
    public VesProject parse(Fields fields) {
        return VesProject.from(fields);
    }

    @Override
    public VesProject around(Path dataFile, ProjectContext context, Progress progress) {
        return VesProject.EMPTY.withNew(VesRunner.read(dataFile, Map.of(), context, progress));
    }

    @Override
    public List<String> inputNames(VesProject project) {
        return project.names();
    }

    @Override
    public List<?> inputs(VesProject project, Run run, ProjectContext context, Progress progress) {
        return run.settings().inputs().stream()
                .map(name -> project.station(name)
                        .orElseThrow(() -> new InputException("the project no longer has the sounding " + name))
                        .sounding())
                .toList();
    }

    @Override
    public Map<String, Supplier<Result>> repetitions(VesProject project, ProjectContext context, Progress progress) {
        Map<String, Supplier<Result>> all = new LinkedHashMap<>();
        if (project.stations().stream().anyMatch(station -> station.model().isPresent())) {
            all.put(
                    "soundings",
                    () -> VesRunner.toResult(
                            new VesRunner().repeat(project, context, progress),
                            project,
                            context.service().context(progress)));
        }
        ProjectType.super
                .repetitions(project, context, progress)
                .forEach((name, work) -> all.put(Labels.unused(name, all.keySet()), work));
        return all;
    }
}
