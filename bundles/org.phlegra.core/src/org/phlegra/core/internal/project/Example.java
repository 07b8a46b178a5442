package org.phlegra.core.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;

/** Simulated data, and the analyses to show on it. */
public interface Example {

    /**
     * One analysis of an example.
     *
     * @param folder where its result goes, within the example's folder
     */
    record Step(String title, String analysis, Request request, String folder) {}

    /** Returns the name of the example's folder. */
    String name();

    /** Returns its name for people. */
    String title();

    /** Returns the name of its project's file. */
    String projectFile();

    /** Gives each file of its data to a writer, by its path in a folder, and returns the steps to run on them in order. */
    List<Step> simulate(Path folder, BiConsumer<String, Result.Content> writer);

    /** Returns a project with finished runs on the data. */
    Project<?> project(ProjectContext context, Progress progress);

    /** Writes the data into a folder, keeping any file that the user has edited there, and returns the steps. */
    default List<Step> create(Path folder, Progress progress) {
        return simulate(
                folder,
                (name, content) -> Staging.replaceKeeping(folder.resolve(name), content::writeTo, progress::warn));
    }

    /** Writes the project beside the data, keeping one that the user has edited, and returns its file. */
    default Path createProject(Path folder, AlgorithmService service, Progress progress) {
        Path file = folder.resolve(projectFile());
        String content =
                project(new ProjectContext(file, service), progress).toFields().toJson();
        Staging.replaceKeeping(file, Staging.text(content), progress::warn);
        return file;
    }
}
