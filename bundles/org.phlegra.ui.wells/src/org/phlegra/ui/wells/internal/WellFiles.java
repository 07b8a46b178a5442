package org.phlegra.ui.wells.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.Folders;
import org.phlegra.core.internal.ReaderChoice;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.ui.internal.Choosers;
import org.phlegra.ui.internal.Services;
import org.phlegra.wells.internal.project.WellEntry;

/** Finds the wells in files that the user brings. */
public final class WellFiles {

    /**
     * What one file holds.
     *
     * @param problem why it cannot be read, or empty
     */
    public record Content(Path file, List<Well> wells, List<String> warnings, String problem) {

        /** Returns an entry for each well, for a project that finds the file at a place, which may be that of a copy. */
        public List<WellEntry> entries(Path project, Path place, Map<String, String> options) {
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
                    Services.algorithms().read(Well.class, Request.of(file).with(options), relay),
                    relay.warnings(),
                    "");
        } catch (InputException e) {
            return new Content(file, List.of(), List.of(), e.getMessage());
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

    /** Reads files or folders in a job, and then gives their wells as entries of a session's project. */
    public static void read(WellSession session, List<Path> files, Consumer<List<WellEntry>> done) {
        Path project = session.file();
        if (!files.isEmpty()) {
            session.start(
                    "Add Logs",
                    progress -> files.stream()
                            .flatMap(file -> logsIn(file, progress))
                            .flatMap(file -> read(file, Map.of(), progress).entries(project, file, Map.of()).stream())
                            .toList(),
                    done);
        }
    }

    /** Adds the wells of some files to a project, leaving the files where they are. */
    public static void add(WellSession session, List<Path> files) {
        read(session, files, entries -> session.edit("Add Logs", project -> project.withSources(entries)));
    }
}
