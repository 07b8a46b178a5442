package org.phlegra.seismic.internal.project;

import java.util.List;
import java.util.function.UnaryOperator;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.project.Project;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.Runner;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.internal.project.TextMaps;

/** The content of a {@code .seisproj} file: the setup being worked on, and the results that were kept. */
public record SeismicProject(Setup setup, List<Run> runs) implements Project<SeismicProject> {
    public static final String EXTENSION = "seisproj";
    public static final SeismicProject EMPTY = new SeismicProject(Setup.EMPTY, List.of());
    private static final int FORMAT = 3;

    public static SeismicProject from(Fields fields) {
        int format = fields.requireFormat(FORMAT);
        SeismicProject project = EMPTY.with(Setup.from(fields));
        for (Fields run : fields.groups("runs")) {
            project = project.withNewRun(
                    switch (format) {
                        case 1 -> ofFormatOne(run);
                        case 2 -> ofFormatTwo(Run.from(run), project.setup);
                        default -> Run.from(run);
                    });
        }
        return project;
    }

    /** Unless the stack had processing of its own, the processing that a wavelet run of format 2 holds is the gathers'. */
    private static Run ofFormatTwo(Run run, Setup setup) {
        RunSettings old = run.settings();
        Setup own = setup.withSettings(old.parameters());
        return setup.namesTheStack() || own.namesTheStack()
                ? run
                : run.with(new RunSettings(
                        old.analysis(), old.inputs(), own.seenBy(old.analysis()).settings(), old.files(), old.seed()));
    }

    private static Run ofFormatOne(Fields run) {
        return Runner.planned(run.text("name"), Setup.from(run).toSettings(run.text("analysis")))
                .with(
                        StoredResult.of(List.of(run.text("headline")), run.group("result"))
                                .fields(),
                        Fields.EMPTY);
    }

    @Override
    public Fields toFields() {
        return Fields.EMPTY
                .with("format", FORMAT)
                .withAll(setup.toFields())
                .withGroups("runs", runs.stream().map(Run::toFields).toList());
    }

    public SeismicProject with(Setup other) {
        return new SeismicProject(other, runs);
    }

    @Override
    public SeismicProject withRuns(List<Run> others) {
        return new SeismicProject(setup, others);
    }

    @Override
    public SeismicProject withPaths(UnaryOperator<String> change) {
        return with(new Setup(TextMaps.mapped(setup.files(), change), setup.settings()))
                .withEachRun(run -> run.withPaths(change));
    }
}
