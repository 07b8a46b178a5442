package org.phlegra.core.internal.project;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.data.InputException;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Request;

/**
 * Where a project is, and what it can run.
 *
 * @param file the project's own, from which its paths lead; it need not exist yet
 */
public record ProjectContext(Path file, AlgorithmService service, int threads) {
    public ProjectContext(Path file, AlgorithmService service) {
        this(file, service, Request.of().threads());
    }

    /** Returns the file that the project names by a path. */
    public Path resolve(String path) {
        try {
            return file.toAbsolutePath().resolveSibling(path).normalize();
        } catch (InvalidPathException e) {
            throw new InputException("'" + path + "' is not a valid path here", e);
        }
    }

    /** Returns the path by which the project names a file: relative, unless the two are on different drives. */
    public String relativise(Path other) {
        Path folder = resolve("");
        Path target = other.toAbsolutePath().normalize();
        Path path = Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
        return path.toString().replace(File.separatorChar, '/');
    }

    /** A project may be moved or sent on, so a message that it stores names a file as the project does. */
    public String shortened(String message) {
        return message.replace(resolve("") + File.separator, "");
    }

    public Analysis analysis(String id) {
        return service.analysis(id)
                .orElseThrow(() -> new InputException("it needs the analysis '" + id + "', which is not installed"));
    }

    /** Returns a request with some settings on some values. Any other input of the analysis is read from its file. */
    public Request request(RunSettings settings, List<?> values) {
        Map<String, String> files = TextMaps.mappedPaths(
                settings.withFilesOf(service).files(), path -> resolve(path).toString());
        Path[] others = analysis(settings.analysis()).inputs().stream()
                .flatMap(input -> Stream.ofNullable(
                        files.remove(RunSettings.fieldFor(input).name())))
                .map(Path::of)
                .toArray(Path[]::new);
        return Request.of(others)
                .withValues(values)
                .with(TextMaps.overlaid(settings.parameters(), List.of(), files))
                .withSeed(settings.seed())
                .withThreads(threads);
    }
}
