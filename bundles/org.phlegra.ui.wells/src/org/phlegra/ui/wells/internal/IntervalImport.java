package org.phlegra.ui.wells.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

/** Imports tables of tops or described intervals into a project, each by way of the import page. */
public record IntervalImport(WellSession session, String title, boolean tops) {
    private static final Choosers.FileType FILES =
            new Choosers.FileType("Tables and LAS files", Lists.joined(Sheet.EXTENSIONS, List.of("las")));

    /** Asks for files, and imports those that the user accepts. */
    public void run() {
        List<Well> wells = session.snapshot().preparedWells();
        if (wells.isEmpty()) {
            throw new InputException("add the logs of a well first");
        }
        IndexFile.Purpose purpose =
                ImportedIntervals.purpose(wells, session.currentWell().flatMap(LoadedWell::prepared), tops);
        for (Path file : Choosers.get().open(title, FILES, true)) {
            Optional<Map<String, String>> earlier = session.project()
                    .importOf(session.context().relativise(file), tops)
                    .map(ImportedIntervals::options);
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
                    .ifPresent(options -> add(file, wells, purpose, options));
        }
    }

    private void add(Path file, List<Well> wells, IndexFile.Purpose purpose, Map<String, String> options) {
        String path = session.context().relativise(file);
        session.start(
                title,
                progress -> new ImportedIntervals(
                        path,
                        tops,
                        options,
                        ImportedIntervals.read(
                                file,
                                wells,
                                purpose,
                                Services.algorithms().context(Request.of(file).with(options), progress))),
                read -> session.edit(title, read::addTo));
    }
}
