package org.phlegra.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.phlegra.core.data.Fields;

/**
 * The files of one subject's projects.
 *
 * @param <T> the content of a project file
 */
public interface ProjectKind<T> {

    /** Returns the extension of a project file, without the dot. */
    String extension();

    T parse(Fields fields);

    Fields toFields(T project);

    /** Returns a project, to be kept in {@code projectFile}, that holds a data file which was opened directly. */
    T around(Path dataFile, Path projectFile);

    /** Returns the project with its paths changed to lead from another file to the same data. */
    T moved(T project, Path from, Path to);

    /** Returns what to try when a data file cannot be opened directly. */
    String advice();

    /** Returns the id of another editor for a data file that is not of this kind, but shares its extension. */
    default Optional<String> otherEditor(Path dataFile) {
        return Optional.empty();
    }
}
