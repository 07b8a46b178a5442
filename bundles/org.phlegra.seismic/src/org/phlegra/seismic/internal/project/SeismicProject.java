package org.phlegra.seismic.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.FormatNumber;
import org.phlegra.core.internal.Lists;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.output.Labels;

/** The content of a {@code .seisproj} file: the setup being worked on, and the results that were kept. */
public record SeismicProject(Setup setup, List<KeptRun> runs) {
    public static final String EXTENSION = "seisproj";
    public static final SeismicProject EMPTY = new SeismicProject(Setup.EMPTY, List.of());

    private static final int FORMAT = 1;

    public static SeismicProject from(Fields fields) {
        FormatNumber.check(fields, FORMAT);
        return new SeismicProject(
                Setup.from(fields),
                fields.groups("runs").stream().map(KeptRun::from).toList());
    }

    public Fields toFields() {
        return Fields.EMPTY
                .with("format", FORMAT)
                .withAll(setup.toFields())
                .withGroups("runs", runs.stream().map(KeptRun::toFields).toList());
    }

    public SeismicProject with(Setup other) {
        return new SeismicProject(other, runs);
    }

    public SeismicProject withRuns(List<KeptRun> others) {
        return new SeismicProject(setup, others);
    }

    /** Returns this project with one more run, under a name that no other has. */
    public SeismicProject keeping(KeptRun run) {
        return withRuns(Lists.joined(
                runs,
                List.of(run.named(Labels.unused(
                        run.name(), runs.stream().map(KeptRun::name).toList())))));
    }

    /** Returns this project with paths that lead from another file to the same data. */
    public SeismicProject movedTo(Path from, Path to) {
        UnaryOperator<String> move = path -> ProjectFile.relativise(to, ProjectFile.resolve(from, path));
        return new SeismicProject(
                setup.withPaths(move),
                runs.stream().map(run -> run.with(run.setup().withPaths(move))).toList());
    }
}
