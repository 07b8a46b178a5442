package org.phlegra.core.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Failures;
import org.phlegra.core.internal.output.FileNames;
import org.phlegra.core.internal.output.Staging;

/** Reads and saves the project file of any subject, and resolves the paths in it. */
public final class ProjectFile {
    private ProjectFile() {}

    /** Reads a project, or refuses it by name. */
    public static <T> T read(Path file, Function<Fields, T> parser) {
        try {
            return parser.apply(Fields.parse(Files.readString(file).replaceFirst("^\\ufeff", "")));
        } catch (CharacterCodingException e) {
            throw new InputException(file + ": it is not UTF-8 text", e);
        } catch (IOException e) {
            throw new InputException(file + ": " + Failures.describe(e), e);
        } catch (InputException e) {
            throw e.in(file);
        }
    }

    /** Replaces a project whole or not at all, and keeps the version before it as its {@link #backup}. */
    public static void save(Path file, Fields project) {
        byte[] content = project.toJson().getBytes(StandardCharsets.UTF_8);
        try (Staging staging = Staging.in(resolve(file, ""))) {
            if (isSound(file)) {
                staging.write(FileNames.name(backup(file)), out -> Files.copy(file, out));
            }
            staging.write(FileNames.name(file), out -> out.write(content));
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

    /** Returns the file that a project names by a path. */
    public static Path resolve(Path project, String path) {
        try {
            return project.toAbsolutePath().resolveSibling(path).normalize();
        } catch (InvalidPathException e) {
            throw new InputException("'" + path + "' is not a valid path here", e);
        }
    }

    /** Returns the path by which a project names a file: relative, unless the two are on different drives. */
    public static String relativise(Path project, Path file) {
        Path folder = resolve(project, "");
        Path target = file.toAbsolutePath().normalize();
        Path path = Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
        return path.toString().replace(File.separatorChar, '/');
    }
}
