package org.phlegra.seismic.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.ProjectType;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.TextMaps;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Labels;

/** Seismic projects. Traces stay in their files, so a run names its inputs by their roles and is fingerprinted by those files. */
public final class SeismicProjects implements ProjectType<@NonNull SeismicProject> {
    @Override
    public String extension() {
        return SeismicProject.EXTENSION;
    }

    @Override
    public Class<?> inputType() {
        return TraceFile.class;
    }

    @Override
    public SeismicProject parse(Fields fields) {
        return SeismicProject.from(fields);
    }

    @Override
    public SeismicProject around(Path dataFile, ProjectContext context, Progress progress) {
        return SeismicProject.EMPTY.with(
                new SeismicRunner(context).withFiles(Setup.EMPTY, List.of(dataFile), progress));
    }

    @Override
    public List<String> inputNames(SeismicProject project) {
        return project.setup().files().keySet().stream()
                .filter(Role::holdsTraces)
                .sorted()
                .map(Labels::spelling)
                .toList();
    }

    @Override
    public List<?> inputs(SeismicProject project, Run run, ProjectContext context, Progress progress) {
        return List.of();
    }

    /** Adds the files of the inputs, and the options by which the project reads them. */
    @Override
    public RunSettings complete(SeismicProject project, RunSettings run, ProjectContext context) {
        Map<String, String> files = project.setup().paths();
        files.keySet().retainAll(run.inputs());
        files.putAll(run.files());
        Map<String, String> reading = TextMaps.only(
                context.service().readerParameters(TraceFile.class),
                project.setup().settings());
        reading.putAll(run.parameters());
        return new RunSettings(run.analysis(), run.inputs(), reading, files, run.seed());
    }

    @Override
    public Request request(SeismicProject project, Run run, ProjectContext context, Progress progress) {
        return new SeismicRunner(context).request(run.settings());
    }

    /** The setup being worked on is run too, unless a kept run has it: one analysis of its gathers, and one of its stack. */
    @Override
    public Map<String, Supplier<Result>> repetitions(
            SeismicProject project, ProjectContext context, Progress progress) {
        Map<String, Supplier<Result>> all = ProjectType.super.repetitions(project, context, progress);
        Setup setup = project.setup();
        Stream.concat(
                        SeismicRunner.OF_GATHERS.stream().filter(setup::feeds).limit(1),
                        Stream.of(SeismicRunner.WAVELET).filter(setup::feeds))
                .filter(id ->
                        project.runs().stream().noneMatch(run -> run.settings().equals(setup.toSettings(id))))
                .forEach(id -> all.put(
                        Labels.unused(id, all.keySet()), () -> new SeismicRunner(context).run(id, setup, progress)));
        return all;
    }
}
