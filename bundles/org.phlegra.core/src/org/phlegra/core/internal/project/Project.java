package org.phlegra.core.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;

/**
 * The content of a project file. It is immutable, so an edit is a new project and undoing it is going back.
 *
 * @param <P> the implementing class
 */
public interface Project<P extends Project<P>> {
    Fields toFields();

    List<Run> runs();

    P withRuns(List<Run> runs);

    /** Returns the project with every path in it changed, those of its runs too. */
    P withPaths(UnaryOperator<String> change);

    /** Returns every path in the project. */
    default List<String> paths() {
        List<String> paths = new ArrayList<>();
        withPaths(path -> {
            paths.add(path);
            return path;
        });
        return paths;
    }

    /** Returns the project as it must be written to another file, so that its paths lead to the same data. */
    default P movedTo(ProjectContext from, ProjectContext to) {
        return withEachRun(run -> run.with(run.settings().withFilesOf(from.service())))
                .withPaths(path -> to.relativise(from.resolve(path)));
    }

    default List<String> runNames() {
        return runs().stream().map(Run::name).toList();
    }

    default Optional<Run> run(String name) {
        return runs().stream().filter(run -> run.name().equals(name)).findFirst();
    }

    default P withEachRun(UnaryOperator<Run> change) {
        return withRuns(runs().stream().map(change).toList());
    }

    /** Returns the project with another run, whose name gets a number if it is taken. */
    default P withNewRun(Run run) {
        return withRuns(Lists.joined(runs(), List.of(run.named(Labels.unused(run.name(), runNames())))));
    }

    default P withRunRenamed(String name, String newName) {
        if (!newName.equalsIgnoreCase(name) && runNames().stream().anyMatch(newName::equalsIgnoreCase)) {
            throw new InputException("two runs are called '" + newName + "'");
        }
        return withEachRun(run -> run.name().equals(name) ? run.named(newName) : run);
    }

    default P withoutRun(String name) {
        return withRuns(runs().stream().filter(run -> !run.name().equals(name)).toList());
    }
}
