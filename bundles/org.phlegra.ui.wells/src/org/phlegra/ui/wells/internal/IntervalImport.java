package org.phlegra.ui.wells.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.Sheet;
import org.phlegra.io.internal.table.TablePreview;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.table.TableImportDialog;
import org.phlegra.wells.internal.project.ImportedIntervals;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.WellProject;

/** Imports tables of tops or described intervals into a project, each by way of the import page. */
public record IntervalImport(WellSession session, String title, boolean tops) {
    private static final Choosers.FileType FILES =
            new Choosers.FileType("Tables and LAS files", Lists.joined(Sheet.EXTENSIONS, List.of("las")));

    /** What a file gives now, and what it gave with the options of an earlier import. */
    private record Change(ImportedIntervals now, Optional<ImportedIntervals> before) {}

    /** Asks for files, and imports those that the user accepts. */
    public void run() {
        List<Well> wells = session.snapshot().preparedWells();
        if (wells.isEmpty()) {
            throw new InputException("add the logs of a well first");
        }
        IndexFile.Purpose purpose =
                ImportedIntervals.purpose(wells, session.currentWell().flatMap(LoadedWell::prepared), tops);
        for (Path file : Choosers.get().open(title, FILES, true)) {
            Optional<Map<String, String>> earlier = Optional.ofNullable(session.project()
                    .imports()
                    .get(new WellProject.Import(session.context().relativise(file), tops)));
            new TableImportDialog(
                            title,
                            file,
                            earlier.orElse(Map.of()),
                            wells.stream().map(Well::name).toList(),
                            context -> TablePreview.ofIndex(
                                    file,
                                    purpose,
                                    () -> ImportedIntervals.read(file, wells, purpose, context),
                                    context))
                    .ask()
                    .ifPresent(options -> add(file, wells, purpose, options, earlier));
        }
    }

    /** A file that is imported again with other choices replaces what it gave before, but for what the user has edited. */
    private void add(
            Path file,
            List<Well> wells,
            IndexFile.Purpose purpose,
            Map<String, String> options,
            Optional<Map<String, String>> earlier) {
        WellProject.Import key = new WellProject.Import(session.context().relativise(file), tops);
        session.start(
                title,
                progress -> {
                    Function<Map<String, String>, ImportedIntervals> read = settings -> ImportedIntervals.read(
                            file,
                            wells,
                            purpose,
                            Services.algorithms().context(Request.of(file).with(settings), progress));
                    ImportedIntervals now = read.apply(options);
                    try {
                        return new Change(now, earlier.map(read));
                    } catch (InputException noLongerFits) {
                        return new Change(now, Optional.empty());
                    }
                },
                change -> session.edit(
                        title,
                        project -> change.now
                                .addTo(change.before
                                        .map(old -> old.removeFrom(project))
                                        .orElse(project))
                                .withImport(key, options)));
    }
}
