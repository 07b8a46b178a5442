package org.phlegra.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.phlegra.core.data.Colour;
import org.phlegra.core.data.Palette;
import org.phlegra.core.util.FileNames;

/** The system's dialogs for files, folders and colours. No program can drive those, so a test puts its own in place. */
public class Choosers {
    public static final FileType TABLES = new FileType("Tables", List.of("csv", "tsv", "txt", "dat", "xlsx", "xls"));

    private static final AtomicReference<Choosers> CURRENT = new AtomicReference<>(new Choosers());

    private String folder = System.getProperty("user.dir");

    /** A kind of file: its name, and its extensions without their dots. */
    public record FileType(String name, List<String> extensions) {
        public FileType(String name, String extension) {
            this(name, List.of(extension));
        }

        /** Returns the files that the installed readers turn into a type of value. */
        public static FileType readAs(String name, Class<?> type) {
            return new FileType(
                    name,
                    Services.algorithms().readers().stream()
                            .filter(reader -> reader.type() == type)
                            .flatMap(reader -> reader.extensions().stream())
                            .distinct()
                            .toList());
        }

        /** GTK matches in one letter case only. */
        String pattern() {
            return extensions.stream()
                    .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
                    .map(extension -> "*." + extension)
                    .collect(Collectors.joining(";"));
        }
    }

    public static Choosers get() {
        return CURRENT.get();
    }

    public static void replace(Choosers replacement) {
        CURRENT.set(replacement);
    }

    /** Asks for files to read; none if the user cancels. */
    public List<Path> open(String title, FileType type, boolean several) {
        FileDialog dialog = dialog(title, SWT.OPEN | (several ? SWT.MULTI : SWT.SINGLE));
        dialog.setFilterNames(type.name(), "All files");
        dialog.setFilterExtensions(type.pattern(), "*");
        if (dialog.open() == null) {
            return List.of();
        }
        folder = dialog.getFilterPath();
        return Stream.of(dialog.getFileNames()).map(Path.of(folder)::resolve).toList();
    }

    /** Asks for a file to write. It has the extension of one of the types. */
    public Optional<Path> save(String title, String stem, List<FileType> types) {
        FileDialog dialog = dialog(title, SWT.SAVE);
        dialog.setFilterNames(types.stream().map(FileType::name).toArray(String[]::new));
        dialog.setFilterExtensions(types.stream().map(FileType::pattern).toArray(String[]::new));
        dialog.setFileName(stem + "." + types.getFirst().extensions().getFirst());
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        folder = dialog.getFilterPath();
        Path file = Path.of(chosen);
        if (types.stream().anyMatch(type -> type.extensions().contains(FileNames.extension(file)))) {
            return Optional.of(file);
        }
        Path completed = Path.of(chosen + "."
                + types.get(Math.max(0, dialog.getFilterIndex())).extensions().getFirst());
        return Optional.of(completed)
                .filter(path -> !Files.exists(path) || Dialogs.confirm(path + " exists. Replace it?", "Replace"));
    }

    /** Asks for a folder. */
    public Optional<Path> folder(String title) {
        DirectoryDialog dialog = new DirectoryDialog(Dialogs.shell());
        dialog.setText(title);
        dialog.setFilterPath(folder);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Asks for a colour. */
    public Optional<Colour> colour(String title, Colour initial) {
        ColorDialog dialog = new ColorDialog(Dialogs.shell());
        dialog.setText(title);
        dialog.setRGB(new RGB(initial.red(), initial.green(), initial.blue()));
        dialog.setRGBs(IntStream.range(0, 12)
                .mapToObj(Palette::ofClass)
                .map(one -> new RGB(one.red(), one.green(), one.blue()))
                .toArray(RGB[]::new));
        return Optional.ofNullable(dialog.open()).map(rgb -> Colour.of(rgb.red << 16 | rgb.green << 8 | rgb.blue));
    }

    private FileDialog dialog(String title, int style) {
        FileDialog dialog = new FileDialog(Dialogs.shell(), style);
        dialog.setText(title);
        dialog.setFilterPath(folder);
        return dialog;
    }
}
