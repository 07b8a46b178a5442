package org.phlegra.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.internal.Relay;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.service.Progress;
import org.phlegra.figure.internal.Figure;
import org.phlegra.figure.internal.export.FigureFormat;
import org.phlegra.figure.internal.report.Report;
import org.phlegra.figure.internal.report.Table;
import org.phlegra.ui.internal.editor.ProjectSession;

/** Saves figures and tables where the user says. */
public final class Exports {
    private static final List<Choosers.FileType> FIGURE_TYPES = List.of(
            new Choosers.FileType("PDF document", "pdf"),
            new Choosers.FileType("SVG drawing", "svg"),
            new Choosers.FileType("PNG image", "png"));

    private Exports() {}

    /** Returns a tool bar's action that saves a figure, if there is one, in the format that its file's name asks for. */
    public static Action figure(String stem, Supplier<Optional<Figure>> figure) {
        return Widgets.action(
                "Export Figure…", "figure", () -> figure.get().ifPresent(present -> saveFigure(stem, present)));
    }

    /** Returns a tool bar's action that saves a table, if there is one. */
    public static Action table(String stem, Supplier<Optional<Table>> table) {
        return Widgets.action(
                "Export Table…", "table", () -> table.get().ifPresent(present -> saveCsv(stem, present::writeCsv)));
    }

    public static void saveFigure(String stem, Figure figure) {
        Choosers.get().save("Export Figure", stem, FIGURE_TYPES).ifPresent(file -> {
            FigureFormat format = FigureFormat.named(FileNames.extension(file)).orElseThrow();
            write(file, out -> format.write(figure, out));
        });
    }

    public static void saveCsv(String stem, Staging.Source content) {
        Choosers.get()
                .save("Export Table", stem, List.of(new Choosers.FileType("CSV table", "csv")))
                .ifPresent(file -> write(file, content));
    }

    /** Asks for a folder, and saves all the files of a result in a new one of its name within that. */
    public static void saveAll(ProjectSession<?> session, String name, Function<Progress, Result> maker) {
        Consumer<Path> guard = session.guardOfData();
        Choosers.get()
                .folder("Export All Results")
                .map(parent -> parent.resolve(FileNames.safe(name)))
                .filter(folder -> !Files.exists(folder)
                        || Dialogs.confirm(folder + " exists. Replace the results in it?", "Replace"))
                .ifPresent(folder -> Jobs.start(
                        "Exporting " + name,
                        progress -> {
                            Result result = maker.apply(progress);
                            result.fileNames().stream().map(folder::resolve).forEach(guard);
                            result.save(folder, () -> Relay.check(progress, "Writing", 1));
                            Workspaces.refresh(folder);
                            return folder.resolve(Report.FILE);
                        },
                        report -> Dialogs.status("Exported; the report is " + report)));
    }

    /** Writes a file in a job, whole or not at all. */
    public static void write(Path file, Staging.Source content) {
        Jobs.start(
                "Exporting " + FileNames.name(file),
                progress -> {
                    Staging.replace(file, out -> {
                        content.writeTo(out);
                        Relay.check(progress, "Writing", 1);
                    });
                    Workspaces.refresh(file);
                    return file;
                },
                written -> Dialogs.status("Exported " + written));
    }
}
