package org.phlegra.wells.internal.project;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.Memo;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.Relay;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;

/** Reads and prepares the wells of a project. It repeats only what a changed file or setting makes necessary. */
final class WellLoader {
    private final Path projectFile;
    private final AlgorithmService service;
    private final Memo<List<Object>, Reading> files = new Memo<>();
    private final Memo<List<Object>, Well> prepared = new Memo<>();

    private record Reading(List<Well> wells, List<String> warnings) {}

    WellLoader(Path projectFile, AlgorithmService service) {
        this.projectFile = projectFile;
        this.service = service;
    }

    List<LoadedWell> load(List<WellEntry> entries, Progress progress) {
        List<LoadedWell> wells = new ArrayList<>();
        for (WellEntry entry : entries) {
            Runnable checkpoint =
                    () -> Relay.check(progress, "Reading " + entry.name(), (double) wells.size() / entries.size());
            checkpoint.run();
            wells.add(load(entry, checkpoint));
        }
        files.forgetUnused();
        prepared.forgetUnused();
        return wells;
    }

    private LoadedWell load(WellEntry entry, Runnable checkpoint) {
        List<String> warnings = new ArrayList<>();
        List<Well> runs = List.of();
        try {
            List<Well> read = entry.sources().stream()
                    .map(source -> read(source, warnings))
                    .toList();
            runs = read;
            Well well = prepared.get(List.of(read, entry.preparation(), entry.name(), entry.position()), () -> {
                Well named = entry.preparation().apply(read, checkpoint).named(entry.name());
                return entry.position().map(position -> position.place(named)).orElse(named);
            });
            return new LoadedWell(entry, runs, Optional.of(well), "", warnings);
        } catch (InputException e) {
            return new LoadedWell(entry, runs, Optional.empty(), e.getMessage(), warnings);
        }
    }

    private Well read(Source source, List<String> warnings) {
        Path file = ProjectFile.resolve(projectFile, source.file());
        File status = file.toFile();
        Reading reading = files.get(List.of(file, source.options(), status.lastModified(), status.length()), () -> {
            Relay relay = new Relay(Progress.NONE);
            return new Reading(
                    service.read(Well.class, Request.of(file).with(source.options()), relay), relay.warnings());
        });
        // A project may be moved or sent on, so what it shows names a file as the project does.
        reading.warnings.forEach(warning -> warnings.add(warning.replace(file.toString(), source.file())));
        if (source.well().isEmpty() && reading.wells.size() > 1) {
            throw new InputException(
                    file + ": it now holds " + reading.wells.size() + " wells; add it again to choose among them");
        }
        return reading.wells.stream()
                .filter(well -> source.well().isEmpty() || well.name().equalsIgnoreCase(source.well()))
                .findFirst()
                .orElseThrow(() -> new InputException(file + ": it no longer holds the well " + source.well()));
    }
}
