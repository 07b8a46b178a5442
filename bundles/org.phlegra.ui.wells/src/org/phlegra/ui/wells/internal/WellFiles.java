package org.phlegra.ui.wells.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.Folders;
import org.phlegra.core.internal.ReaderChoice;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.table.TablePreview;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Dialogs;
import org.phlegra.ui.internal.Services;
import org.phlegra.ui.internal.table.TableImportDialog;
import org.phlegra.wells.internal.project.Source;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

/** Finds the wells in files that the user brings. */
public final class WellFiles {

    /**
     * What one file holds.
     *
     * @param problem why it cannot be read, or empty
     */
    public record Content(
            Path file, Map<String, String> options, List<Well> wells, List<String> warnings, String problem) {

        /** Tells whether it has columns to choose. LAS is known by its content, and may be in a file named as a table. */
        public boolean isTable() {
            return TablePreview.isTable(file)
                    && wells.stream().allMatch(well -> well.headerItems().isEmpty());
        }

        /** Returns an entry for each well, for a project that finds the file at a place, which may be that of a copy. */
        public List<WellEntry> entries(Path project, Path place) {
            if (!problem.isEmpty()) {
                throw new InputException(problem);
            }
            return WellEntry.of(wells, new ProjectContext(project, Services.algorithms()).relativise(place), options);
        }
    }

    private WellFiles() {}

    public static Content read(Path file, Map<String, String> options, Progress progress) {
        WarningCollector relay = new WarningCollector(progress);
        try {
            return new Content(
                    file,
                    options,
                    Services.algorithms().read(Well.class, Request.of(file).with(options), relay),
                    relay.warnings(),
                    "");
        } catch (InputException e) {
            return new Content(file, options, List.of(), List.of(), e.getMessage());
        }
    }

    /** Asks for files of logs. */
    public static List<Path> choose(String title, boolean several) {
        return Choosers.get().open(title, Choosers.FileType.readAs("Well logs", Well.class), several);
    }

    /** Returns a file, or the files of logs in a folder. */
    private static Stream<Path> logsIn(Path path, Progress progress) {
        return Files.isDirectory(path)
                ? Folders.dataIn(
                        path,
                        ReaderChoice.giving(Well.class, Services.algorithms().readers()),
                        List.of(),
                        progress::warn)
                        .stream()
                : Stream.of(path);
    }

    /**
     * Reads files or folders in a job, and then gives their wells as entries of a session's project. The import page is shown for a
     * table that comes alone, and for any that cannot be read as it is.
     */
    public static void read(WellSession session, List<Path> files, Consumer<List<WellEntry>> done) {
        Path project = session.file();
        Consumer<List<Content>> finish = contents -> done.accept(contents.stream()
                .flatMap(content -> content.entries(project, content.file).stream())
                .toList());
        if (!files.isEmpty()) {
            session.start(
                    "Add Logs",
                    progress -> files.stream()
                            .flatMap(file -> logsIn(file, progress))
                            .map(file -> read(file, Map.of(), progress))
                            .toList(),
                    contents -> {
                        Map<Path, Map<String, String>> chosen = new HashMap<>();
                        for (Content content : contents) {
                            if (content.isTable() && (contents.size() == 1 || !content.problem.isEmpty())) {
                                Optional<Map<String, String>> options = TableImportDialog.forLogs(
                                                content.file,
                                                Map.of(),
                                                session.project().wells().stream()
                                                        .map(WellEntry::identity)
                                                        .toList())
                                        .ask();
                                if (options.isEmpty()) {
                                    return;
                                }
                                chosen.put(content.file, options.get());
                            }
                        }
                        if (chosen.isEmpty()) {
                            finish.accept(contents);
                        } else {
                            session.start(
                                    "Add Logs",
                                    progress -> contents.stream()
                                            .map(content -> Optional.ofNullable(chosen.get(content.file))
                                                    .map(options -> read(content.file, options, progress))
                                                    .orElse(content))
                                            .toList(),
                                    finish);
                        }
                    });
        }
    }

    /** Lets the user change how one of a project's tables is read, for all the wells in it. */
    public static void chooseColumns(WellSession session, Source source) {
        Path file = session.context().resolve(source.file());
        Path project = session.file();
        TableImportDialog.forLogs(file, source.options(), List.of())
                .ask()
                .ifPresent(options -> session.start(
                        "Choose Columns",
                        progress -> Map.entry(
                                read(file, options, progress).entries(project, file),
                                read(file, source.options(), progress).wells.stream()
                                        .map(Well::name)
                                        .toList()),
                        read -> {
                            UnaryOperator<WellProject> change =
                                    before -> before.withFileReadAs(source.file(), read.getKey(), read.getValue());
                            List<String> kept = change.apply(session.project()).wellNames();
                            List<String> lost = session.project().wellNames().stream()
                                    .filter(name -> !kept.contains(name))
                                    .toList();
                            if (lost.isEmpty()
                                    || Dialogs.confirm(
                                            "Read so, the table no longer has " + String.join(", ", lost)
                                                    + ". Remove from the project, with any tops and descriptions?",
                                            "Remove")) {
                                session.edit("Choose Columns", change);
                            }
                        }));
    }

    /** Adds the wells of some files to a project, leaving the files where they are. */
    public static void add(WellSession session, List<Path> files) {
        read(session, files, entries -> session.edit("Add Logs", project -> project.withSources(entries)));
    }
}
