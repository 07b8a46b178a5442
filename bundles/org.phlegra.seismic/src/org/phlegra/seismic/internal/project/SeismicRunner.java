package org.phlegra.seismic.internal.project;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.Lists;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.internal.trace.TraceFile;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.table.Sheet;
import org.phlegra.seismic.internal.analysis.VelocityAnalysis;
import org.phlegra.seismic.internal.analysis.VpVsAnalysis;

/** Runs the analyses of a project through the service. */
public record SeismicRunner(Path project, AlgorithmService service, int threads) {
    /** The analyses that a setup can feed, the fullest first. */
    public static final List<String> ANALYSES = List.of(VpVsAnalysis.ID, VelocityAnalysis.ID);

    /** Saves a new project that has kept the Vp/Vs of its setup, and returns its file. */
    public static Path saveWithResult(Path file, Setup setup, AlgorithmService service, Progress progress) {
        Result result = new SeismicRunner(file, service, Request.of().threads()).run(VpVsAnalysis.ID, setup, progress);
        ProjectFile.save(
                file,
                SeismicProject.EMPTY
                        .with(setup)
                        .keeping(KeptRun.of("Automatic picks", setup, result))
                        .toFields());
        return file;
    }

    /** Tells whether a setup has the files for an analysis. */
    public static boolean isReady(String analysis, Setup setup) {
        return analysis.equals(VpVsAnalysis.ID)
                ? setup.file(Role.RADIAL).isPresent()
                        && setup.file(Role.LAYERS)
                                .or(() -> setup.file(Role.VERTICAL))
                                .isPresent()
                : setup.file(Role.VERTICAL).isPresent();
    }

    public Result run(String id, Setup setup, Progress progress) {
        if (!ANALYSES.contains(id) || !isReady(id, setup)) {
            throw new InputException("it lacks the files for '" + id + "'");
        }
        List<Parameter<?>> accepted = Lists.joined(
                service.analysis(id).orElseThrow().parameters(), service.readerParameters(TraceFile.class));
        return service.run(
                id, request(id.equals(VpVsAnalysis.ID) ? Role.RADIAL : Role.VERTICAL, setup, accepted), progress);
    }

    public TraceFile read(Role role, Setup setup, Progress progress) {
        return service.read(TraceFile.class, request(role, setup, service.readerParameters(TraceFile.class)), progress)
                .getFirst();
    }

    /** Returns a setup with more files, each in the role that it seems to have. */
    public Setup withFiles(Setup setup, List<Path> files, Progress progress) {
        Setup more = setup;
        Set<Role> taken = new HashSet<>();
        for (Path file : files) {
            String path = ProjectFile.relativise(project, file);
            boolean table = Sheet.EXTENSIONS.contains(FileNames.extension(file));
            Role guess = table ? Role.LAYERS : Role.of(read(Role.STACK, setup.withFile(Role.STACK, path), progress));
            // Two files that say nothing of themselves are most likely the two components.
            Role role = guess == Role.VERTICAL && taken.contains(guess) ? Role.RADIAL : guess;
            if (!taken.add(role)) {
                throw new InputException(
                        file + ": it and another both look like '" + role.label() + "'; choose each in its own row");
            }
            more = more.withFile(role, path);
        }
        return more;
    }

    private Request request(Role input, Setup setup, List<Parameter<?>> accepted) {
        return setup.request(input, path -> ProjectFile.resolve(project, path), accepted)
                .withThreads(threads);
    }
}
