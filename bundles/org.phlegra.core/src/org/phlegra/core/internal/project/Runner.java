package org.phlegra.core.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.core.util.Lists;

/**
 * Runs any analysis on the data of a project, records it, and tells whether a record still holds.
 *
 * @param <P> the content of the project
 */
public record Runner<P extends Project<P>>(ProjectType<P> type, P project, ProjectContext context) {
    /** How a warning begins that is about a stored run, and not about the data. */
    public static final String ABOUT_A_RUN = "run '";

    /** Reads a project's file. */
    public static <P extends Project<P>> Runner<P> of(ProjectType<P> type, ProjectContext context) {
        return new Runner<>(type, type.read(context.file()), context);
    }

    /** Returns the record of a run that is yet to be made. */
    public static Run planned(String name, RunSettings settings) {
        return new Run(name, settings, Fingerprint.NONE, Fields.EMPTY, Fields.EMPTY);
    }

    /** Runs an analysis, and returns the record to add to the project, under a name that no other run has. */
    public Map.Entry<Run, Result> start(RunSettings settings, Progress progress) {
        Run run = planned(
                Labels.unused(context.analysis(settings.analysis()).name(), project.runNames()),
                type.complete(project, settings, context));
        Result result = run(run, progress);
        return Map.entry(record(run, result, progress), result);
    }

    public Result run(Run run, Progress progress) {
        return context.service()
                .run(run.settings().analysis(), type.request(project, run, context, progress), progress);
    }

    /** Returns a run with the result that it has just given, and with the fingerprint of what that was made from. */
    public Run record(Run run, Result result, Progress progress) {
        return record(run, result, type.fingerprint(project, run, context, progress), context);
    }

    /** Returns a run with a result, and with the fingerprint of some data and of the files that the result was made from. */
    public static Run record(Run run, Result result, Fingerprint data, ProjectContext context) {
        List<String> warnings = result.summary().texts("warnings").stream()
                .map(context::shortened)
                .toList();
        Result portable = result.withSummary(result.summary().withTexts("warnings", warnings));
        return run.with(StoredResult.of(portable, run.settings().inputs()).fields(), Fields.EMPTY)
                .with(data.withFiles(
                        result.sources().stream().map(context::relativise).toList(), context));
    }

    /** Returns a clause on what has changed since a run, if anything has. */
    public Optional<String> changes(Run run, Progress progress) {
        return run.fingerprint().changes(type.fingerprint(project, run, context, progress), context);
    }

    /** Tells whether a result is the one that a run has stored. */
    public static boolean isStored(Run run, Result result) {
        List<String> inputs = run.settings().inputs();
        List<String> names = Lists.joined(
                inputs, result.sources().stream().map(FileNames::name).toList());
        return new StoredResult(run.result()).agreesWith(StoredResult.of(result, inputs), names);
    }

    /** Makes a run again. The result warns if it is not the one that was stored. */
    public Result repeat(Run run, Progress progress) {
        Result result = run(run, progress);
        Optional<String> changes = changes(run, progress);
        return isStored(run, result)
                ? changes.map(clause -> warned(result, run, clause, progress)).orElse(result)
                : warned(
                        result,
                        run,
                        changes.map(clause -> clause + ", and ").orElse("")
                                + "the result differs from the one that is stored in the project",
                        progress);
    }

    /** Returns a result with a warning about a run, which the user is also told. */
    public static Result warned(Result result, Run run, String problem, Progress progress) {
        String warning = ABOUT_A_RUN + run.name() + "': " + problem;
        progress.warn(warning);
        return result.withSummary(result.summary()
                .withTexts("warnings", Lists.joined(result.summary().texts("warnings"), List.of(warning))));
    }

    /**
     * Makes all runs again. One that is refused does not stop the others, and is reported at the end.
     *
     * @param results is given each result as it is ready, with the name of a folder for it
     */
    public void repeatAll(Progress progress, BiConsumer<String, Result> results) {
        Map<String, Supplier<Result>> runs = type.repetitions(project, context, progress);
        if (runs.isEmpty()) {
            throw new InputException(context.file() + ": it records no run");
        }
        FileNames names = new FileNames();
        List<String> failures = new ArrayList<>();
        runs.forEach((name, work) -> {
            try {
                results.accept(
                        names.unique(name),
                        work.get()
                                .withSources(project.paths().stream()
                                        .map(context::resolve)
                                        .toList()));
            } catch (InputException e) {
                failures.add(ABOUT_A_RUN + name + "': " + e.getMessage());
            }
        });
        if (!failures.isEmpty()) {
            String others =
                    failures.size() > 1 ? " (" + Decimals.count(failures.size() - 1, "other run") + " failed too)" : "";
            throw new InputException(context.file() + ", " + failures.getFirst() + others);
        }
    }
}
