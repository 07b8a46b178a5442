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
public abstract class Example {
    private final String name;
    private final String title;
    private final String projectFile;

    /**
     * One analysis of an example.
     *
     * @param folder where its result goes, within the example's folder
     */
    public record Step(String title, String analysis, Request request, String folder) {}

    /** Takes the name of its folder, its name for people, and the name of its project's file. */
    protected Example(String name, String title, String projectFile) {
        this.name = name;
        this.title = title;
        this.projectFile = projectFile;
    }

    public final String name() {
        return name;
    }

    public final String title() {
        return title;
    }

    /** Gives each file of its data to a writer, by its path in a folder, and returns the steps to run on them in order. */
    protected abstract List<Step> simulate(Path folder, BiConsumer<String, Result.Content> writer);

    /** Returns a project with finished runs on the data. */
    protected abstract Project<?> project(ProjectContext context, Progress progress);

    /** Writes the data into a folder, keeping any file that the user has edited there, and returns the steps. */
    public final List<Step> create(Path folder, Progress progress) {
        return simulate(
                folder,
                (name, content) -> Staging.replaceKeeping(folder.resolve(name), content::writeTo, progress::warn));
    }

    /** Writes the project beside the data, keeping one that the user has edited, and returns its file. */
    public final Path createProject(Path folder, AlgorithmService service, Progress progress) {
        Path file = folder.resolve(projectFile);
        String content =
                project(new ProjectContext(file, service), progress).toFields().toJson();
        Staging.replaceKeeping(file, Staging.text(content), progress::warn);
        return file;
    }
}
