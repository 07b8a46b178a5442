package org.phlegra.seismic.internal.project;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.TextMaps;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.FileNames;
import org.phlegra.io.internal.table.Sheet;
import org.phlegra.seismic.internal.analysis.VelocityAnalysis;
import org.phlegra.seismic.internal.analysis.VpVsAnalysis;

/** Reads the files of a setup, and runs its analyses, through the service. */
public record SeismicRunner(ProjectContext context) {
    /** It belongs to another bundle, and is known here by its id alone. */
    public static final String WAVELET = "wavelet";

    /** The analyses of gathers that a setup can feed, the fullest first. */
    static final List<String> OF_GATHERS = List.of(VpVsAnalysis.ID, VelocityAnalysis.ID);

    /** Returns the request for some settings. An input is named by its role, and a setting that the analysis lacks is passed over. */
    public Request request(RunSettings settings) {
        Analysis analysis = context.analysis(settings.analysis());
        Map<String, String> files =
                TextMaps.mapped(settings.files(), path -> context.resolve(path).toString());
        Path[] inputs = analysis.inputs().stream()
                .flatMap(input -> input.type().isAssignableFrom(TraceFile.class)
                        ? settings.inputs().stream()
                        : Stream.of(RunSettings.fieldFor(input).name()))
                .flatMap(role -> Stream.ofNullable(files.get(role)))
                .map(Path::of)
                .toArray(Path[]::new);
        return Request.of(inputs)
                .with(TextMaps.only(
                        context.service().parametersOf(analysis),
                        TextMaps.overlaid(settings.parameters(), List.of(), files)))
                .withSeed(settings.seed())
                .withThreads(context.threads());
    }

    public Result run(String id, Setup setup, Progress progress) {
        return context.service().run(id, request(setup.toSettings(id)), progress);
    }

    public TraceFile read(String path, Setup setup, Progress progress) {
        AlgorithmService service = context.service();
        Request request = Request.of(context.resolve(path))
                .with(TextMaps.only(service.readerParameters(TraceFile.class), setup.settings()));
        return service.read(TraceFile.class, request, progress).getFirst();
    }

    /** Returns a setup with more files, each in the role that it seems to have. */
    public Setup withFiles(Setup setup, List<Path> files, Progress progress) {
        Setup more = setup;
        Set<Role> taken = new HashSet<>();
        for (Path file : files) {
            String path = context.relativise(file);
            boolean table = Sheet.EXTENSIONS.contains(FileNames.extension(file));
            Role guess = table
                    ? Role.ofTable(file, context.service().context(progress))
                    : Role.of(read(path, setup, progress));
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
}
