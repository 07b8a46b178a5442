package org.phlegra.core.internal.project;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.util.FileNames;

/** Reads and saves the file of any kind of project. */
public final class ProjectFile {
    private ProjectFile() {}

    /** Reads a project, or refuses it by name. */
    public static <T> T read(Path file, Function<Fields, T> parser) {
        try {
            return parser.apply(Fields.parse(Files.readString(file).replaceFirst("^\\ufeff", "")));
        } catch (CharacterCodingException e) {
            throw new InputException(file + ": it is not UTF-8 text", e);
        } catch (IOException e) {
            throw InputException.about(file, e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    /** Replaces a project whole or not at all, and keeps the version before it as its {@link #backup}. */
    public static void save(Path file, Fields project) {
        try (Staging staging = Staging.in(file.resolveSibling(""))) {
            if (isSound(file)) {
                staging.copy(FileNames.name(file), FileNames.name(backup(file)));
            }
            staging.write(FileNames.name(file), Staging.text(project.toJson()));
            staging.commit();
        }
    }

    /** A damaged file must not push out the backup that could mend it. */
    private static boolean isSound(Path file) {
        try {
            return read(file, fields -> fields.has("format"));
        } catch (InputException e) {
            return false;
        }
    }

    /** Returns the hidden file that holds the version before the last save. */
    public static Path backup(Path file) {
        return file.resolveSibling("." + FileNames.name(file) + ".bak");
    }
}
