package org.phlegra.wells.internal.project;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.Memo;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;

/** Reads and prepares the wells of a project. It repeats only what a changed file or setting makes necessary. */
public final class WellLoader {
    private final Memo<List<Object>, Reading> files = new Memo<>();
    private final Memo<List<Object>, Well> prepared = new Memo<>();

    private record Reading(List<Well> wells, List<String> warnings) {}

    /** Returns all wells of a project, with the curves that its runs have added. */
    public synchronized List<LoadedWell> load(WellProject project, ProjectContext context, Progress progress) {
        List<WellEntry> entries = project.wells();
        List<LoadedWell> wells = new ArrayList<>();
        for (WellEntry entry : entries) {
            Runnable checkpoint =
                    () -> progress.checkpoint("Reading " + entry.name(), (double) wells.size() / entries.size());
            checkpoint.run();
            wells.add(load(entry, project.runs(), context, checkpoint));
        }
        files.forgetUnused();
        prepared.forgetUnused();
        return wells;
    }

    private LoadedWell load(WellEntry entry, List<Run> stored, ProjectContext context, Runnable checkpoint) {
        List<String> warnings = new ArrayList<>();
        List<Well> runs = List.of();
        try {
            List<Well> read = entry.sources().stream()
                    .map(source -> read(source, context, warnings))
                    .toList();
            runs = read;
            Well well = prepared.get(List.of(read, entry.preparation(), entry.name(), entry.position()), () -> {
                Well named = entry.preparation().apply(read, checkpoint).named(entry.name());
                return entry.position().map(position -> position.place(named)).orElse(named);
            });
            Well whole = withComputed(well, stored);
            List<String> names = CurveFinder.namesIn(whole);
            return new LoadedWell(
                    entry, runs, Optional.of(whole), names.subList(well.curves().size(), names.size()), "", warnings);
        } catch (InputException e) {
            return new LoadedWell(entry, runs, Optional.empty(), List.of(), e.getMessage(), warnings);
        }
    }

    /** Of two computed curves of one name, that of the later run is taken. A measured curve is never replaced. */
    private Well withComputed(Well well, List<Run> runs) {
        List<Run> adding =
                runs.stream().filter(run -> run.result().has("wells")).toList();
        return prepared.get(List.of(well, adding), () -> {
            Map<String, Curve> byName = new LinkedHashMap<>();
            adding.forEach(run -> new StoredResult(run.result())
                    .curves(run.settings().inputs().indexOf(well.name()), well.index())
                    .forEach(curve -> byName.put(curve.mnemonic(), curve)));
            return byName.isEmpty() ? well : well.withMore(List.copyOf(byName.values()));
        });
    }

    private Well read(Source source, ProjectContext context, List<String> warnings) {
        Path file = context.resolve(source.file());
        File status = file.toFile();
        Reading reading = files.get(List.of(file, source.options(), status.lastModified(), status.length()), () -> {
            WarningCollector relay = new WarningCollector(Progress.NONE);
            return new Reading(
                    context.service().read(Well.class, Request.of(file).with(source.options()), relay),
                    relay.warnings());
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
