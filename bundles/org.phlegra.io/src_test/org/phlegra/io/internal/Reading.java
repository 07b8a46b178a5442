package org.phlegra.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.WellIdentity;
import org.phlegra.testing.Registries;

/** Reads files through the service, and keeps the warnings. */
public final class Reading implements Progress {
    private static final AlgorithmService SERVICE = new RegistryService(Registries.of("io"));

    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Reads a file with options given as name, value, name, value. */
    public <T> List<T> read(Class<T> type, Path file, String... options) {
        return SERVICE.read(type, request(file, options), this);
    }

    private static Request request(Path file, String... options) {
        Request request = Request.of(file);
        for (int i = 0; i < options.length; i += 2) {
            request = request.with(options[i], options[i + 1]);
        }
        return request;
    }

    /** Returns a context for the kinds of file that no reader stands for. */
    public Context context() {
        return SERVICE.context(this);
    }

    /** Returns the rows of an index file about some wells, with options given as name, value, name, value. */
    public List<IndexFile.Entry> index(Path file, List<WellIdentity> wells, String... options) {
        return IndexFile.read(
                List.of(file), IndexFile.Purpose.describing(wells), SERVICE.context(request(file, options), this));
    }

    public List<Well> wells(Path file, String... options) {
        return read(Well.class, file, options);
    }

    public TraceFile traces(Path file, String... options) {
        return read(TraceFile.class, file, options).getFirst();
    }

    public Well well(Path file, String... options) {
        List<Well> wells = wells(file, options);
        assertEquals(1, wells.size());
        return wells.getFirst();
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }

    public List<String> notes() {
        return notes;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Returns the name and every cell of a well, for comparing. */
    public static String content(Well well) {
        return well.name() + ": "
                + well.curves().stream()
                        .map(curve -> curve
                                + IntStream.range(0, curve.size())
                                        .mapToObj(curve::text)
                                        .toList()
                                        .toString())
                        .collect(Collectors.joining(" "));
    }
}
