package org.phlegra.seismic.internal.project;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.Lists;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.RegistryService;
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
    /** It belongs to another bundle, and is known here by its id alone. */
    public static final String WAVELET = "wavelet";

    /** The analyses of gathers that a setup can feed, the fullest first. */
    static final List<String> OF_GATHERS = List.of(VpVsAnalysis.ID, VelocityAnalysis.ID);

    private static final Map<String, Role> INPUTS =
            Map.of(VpVsAnalysis.ID, Role.RADIAL, VelocityAnalysis.ID, Role.VERTICAL, WAVELET, Role.STACK);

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
        return Optional.ofNullable(INPUTS.get(analysis)).flatMap(setup::file).isPresent()
                && (!analysis.equals(VpVsAnalysis.ID)
                        || setup.file(Role.LAYERS)
                                .or(() -> setup.file(Role.VERTICAL))
                                .isPresent());
    }

    /** Returns the analyses that a setup asks for: at most one of its gathers, and one of its stack. */
    public static Stream<String> wantedBy(Setup setup) {
        return Stream.concat(
                OF_GATHERS.stream().filter(id -> isReady(id, setup)).limit(1),
                Stream.of(WAVELET).filter(id -> isReady(id, setup)));
    }

    public Result run(String id, Setup setup, Progress progress) {
        return service.run(id, request(id, setup), progress);
    }

    Request request(String id, Setup setup) {
        Analysis analysis = service.analysis(id)
                .filter(installed -> isReady(id, setup))
                .orElseThrow(() -> new InputException("'" + id + "' is not installed, or lacks its files"));
        return request(
                INPUTS.getOrDefault(id, Role.STACK),
                setup,
                Lists.joined(analysis.parameters(), service.readerParameters(TraceFile.class)));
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
            Role guess = table
                    ? Role.ofTable(file, RegistryService.contextOf(service, progress))
                    : Role.of(read(Role.STACK, setup.withFile(Role.STACK, path), progress));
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
