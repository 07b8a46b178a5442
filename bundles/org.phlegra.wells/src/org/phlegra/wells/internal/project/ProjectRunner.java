package org.phlegra.wells.internal.project;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.Memo;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.Relay;
import org.phlegra.core.internal.Summaries;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.figure.internal.report.Table;
import org.phlegra.wells.internal.analysis.ClassifierAnalysis;
import org.phlegra.wells.internal.analysis.DescribedDepths;
import org.phlegra.wells.internal.analysis.Outcome;
import org.phlegra.wells.internal.analysis.Provenance;
import org.phlegra.wells.internal.analysis.SavedModel;
import org.phlegra.wells.internal.analysis.SuggestAnalysis;
import org.phlegra.wells.internal.analysis.Suggestions;
import org.phlegra.wells.internal.analysis.WellInput;
import org.phlegra.wells.internal.classes.ClassLog;
import org.phlegra.wells.internal.classes.ClassTable;
import org.phlegra.wells.internal.classes.Classification;
import org.phlegra.wells.internal.classes.Facies;
import org.phlegra.wells.internal.classes.Incomplete;
import org.phlegra.wells.internal.facies.FormatOneRun;
import org.phlegra.wells.internal.figure.ValidityCurves;
import org.phlegra.wells.internal.unit.LogUnits;
import org.phlegra.wells.internal.unit.UnitOptions;

/**
 * Does the work that a project asks for, through the algorithm service. A saved run is shown again by applying its
 * model, which is quick; only {@link #fit} and {@link #repeat} fit anew. One thread may use it at a time.
 */
public final class ProjectRunner {
    private final Path file;
    private final AlgorithmService service;
    private final int threads;
    private final WellLoader loader;
    private final Memo<List<Object>, Result> applied = new Memo<>();
    private final Memo<List<Object>, Outcome> interpreted = new Memo<>();

    public ProjectRunner(Path file, AlgorithmService service, int threads) {
        this.file = file;
        this.service = service;
        this.threads = threads;
        this.loader = new WellLoader(file, service);
    }

    /** Reads the data and brings back the run on show. A problem with either is recorded, not thrown. */
    public Snapshot load(WellProject project, Progress progress) {
        List<LoadedWell> wells = loader.load(project.wells(), progress);
        if (project.active().isEmpty()) {
            return new Snapshot(project, wells, Optional.empty(), "");
        }
        Run run = project.active().get();
        try {
            List<LoadedWell> present = wells.stream()
                    .filter(well ->
                            run.wells().contains(well.name()) && well.prepared().isPresent())
                    .toList();
            if (present.isEmpty()) {
                throw new InputException("none of its wells has data");
            }
            Outcome outcome = show(run, present, progress);
            boolean current = fingerprint(outcome.classification()).equals(run.fingerprint());
            String stale =
                    "The data have changed since this run. Its classes are applied to the data as they are now; run it again to fit them.";
            return new Snapshot(project, wells, Optional.of(outcome), current ? "" : stale);
        } catch (InputException e) {
            return new Snapshot(
                    project,
                    wells,
                    Optional.empty(),
                    "The run '" + run.name() + "' cannot be shown: " + e.getMessage());
        } finally {
            applied.forgetUnused();
            interpreted.forgetUnused();
        }
    }

    /** Fits a classifier to wells, and returns the run to add to the project. */
    public Run fit(
            String classifier, List<LoadedWell> wells, Map<String, String> parameters, long seed, Progress progress) {
        return fit(analysis(classifier), wells, parameters, seed, List.of(), progress);
    }

    private Run fit(
            Analysis analysis,
            List<LoadedWell> wells,
            Map<String, String> parameters,
            long seed,
            List<Object> marks,
            Progress progress) {
        Result result = run(analysis, wells, parameters, seed, marks, progress);
        SavedModel saved = result.value(SavedModel.class).orElseThrow();
        Classification classification = result.value(Classification.class).orElseThrow();
        List<RunSolution> solutions =
                saved.alternatives().stream().map(RunSolution::of).toList();
        int chosen = solutions.stream().map(RunSolution::count).toList().indexOf(classification.rockTypes());
        return new Run(
                analysis.name(),
                analysis.id(),
                wells.stream().map(LoadedWell::name).toList(),
                Map.copyOf(parameters),
                seed,
                fingerprint(classification),
                result.value(Outcome.class).orElseThrow().provenance().fit(),
                result.summary().texts("warnings").stream().map(this::relative).toList(),
                solutions,
                chosen);
    }

    /** Returns the depths most worth describing next, each named after its well. */
    public List<Interval> suggest(List<LoadedWell> wells, Map<String, String> parameters, Progress progress) {
        return run(new SuggestAnalysis(), wells, parameters, Request.DEFAULT_SEED, List.of(), progress)
                .value(Suggestions.class)
                .orElseThrow()
                .depths();
    }

    private Result run(
            Analysis analysis,
            List<LoadedWell> wells,
            Map<String, String> parameters,
            long seed,
            List<Object> marks,
            Progress progress) {
        List<Object> values =
                new ArrayList<>(wells.stream().map(LoadedWell::require).toList());
        values.add(described(wells));
        values.addAll(marks);
        return service.run(
                analysis.id(),
                Request.of()
                        .withValues(values)
                        .with(resolved(analysis, parameters))
                        .withSeed(seed)
                        .withThreads(threads),
                progress);
    }

    /** Returns parameters with their files found from the project's folder. */
    private Map<String, String> resolved(Analysis analysis, Map<String, String> parameters) {
        Map<String, String> settings = new TreeMap<>(parameters);
        analysis.parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                .forEach(parameter -> settings.computeIfPresent(
                        parameter.name(),
                        (name, path) -> ProjectFile.resolve(file, path).toString()));
        return settings;
    }

    private String relative(String message) {
        return message.replace(ProjectFile.resolve(file, "") + File.separator, "");
    }

    private ClassifierAnalysis analysis(String classifier) {
        return service.analysis(classifier)
                .filter(ClassifierAnalysis.class::isInstance)
                .map(ClassifierAnalysis.class::cast)
                .orElseThrow(() ->
                        new InputException("it needs the classifier '" + classifier + "', which is not installed"));
    }

    /** Fits a recorded run again. Its interpretation is kept if the data are the same, so that the classes are too. */
    public Result repeat(WellProject project, Run run, Progress progress) {
        List<WellEntry> entries = project.wells().stream()
                .filter(well -> run.wells().contains(well.name()))
                .toList();
        if (entries.isEmpty()) {
            throw new InputException("none of its wells is in the project any more");
        }
        List<LoadedWell> wells = loader.load(entries, progress);
        wells.forEach(well -> well.warnings().forEach(progress::warn));
        ClassifierAnalysis analysis = analysis(run.classifier());
        List<Object> marks = run.predates(analysis) ? List.of(FormatOneRun.MARK) : List.of();
        Run fresh = fit(analysis, wells, run.parametersFor(analysis), run.seed(), marks, progress)
                .named(run.name());
        Optional<Run> map = MapIndexing.carriedOver(run, fresh);
        if (map.isPresent()) {
            fresh = map.get();
        } else if (fresh.fingerprint().equals(run.fingerprint())
                && run.shown() < fresh.solutions().size()
                && !MapIndexing.isMap(run)
                && agree(fresh.showing(run.shown()), run)) {
            fresh = fresh.showing(run.shown())
                    .withSolution(found -> new RunSolution(
                            found.model(),
                            run.solution().classes(),
                            run.solution().units()));
        } else {
            progress.warn(
                    "run '" + run.name()
                            + "': its data or its classes have changed, so the names, merges and units saved with it were left out");
        }
        return toResult(fresh, show(fresh, wells, progress));
    }

    /** Another version or processor may find another optimum, whose classes the saved names would not fit. */
    private static boolean agree(Run fresh, Run saved) {
        Fields state = fresh.solution().model().group("state");
        Fields old = saved.solution().model().group("state");
        if (!fresh.solution().original().stream()
                .map(Facies::name)
                .toList()
                .equals(saved.solution().original().stream().map(Facies::name).toList())) {
            return false;
        }
        if (!state.has("centroids") || !old.has("centroids")) {
            return true;
        }
        double[] now = Stream.of(state.rows("centroids"))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] before =
                Stream.of(old.rows("centroids")).flatMapToDouble(Arrays::stream).toArray();
        return now.length == before.length
                && IntStream.range(0, now.length)
                        .allMatch(i -> Math.abs(now[i] - before[i]) <= 1e-3 * (Math.abs(before[i]) + 1e-3));
    }

    /** Returns all files of a run as it is shown, with a model that carries the user's names and merges. */
    public static Result toResult(Run run, Outcome outcome) {
        Result result = outcome.toResult(List.of());
        Fields model = run.solution()
                .model()
                .withGroups(
                        "classes",
                        run.solution().classes().stream().map(Facies::toFields).toList());
        return result.withText("model.json", model::toJson)
                .withSummary(Summaries.stamp(
                        result.summary(),
                        run.classifier(),
                        run.seed(),
                        run.parameters(),
                        outcome.provenance().warnings()));
    }

    private Outcome show(Run run, List<LoadedWell> wells, Progress progress) {
        ClassifierAnalysis analysis = analysis(run.classifier());
        Map<String, String> parameters = run.parametersFor(analysis);
        RunSolution solution = run.solution();
        List<Well> data = wells.stream().map(LoadedWell::require).toList();
        Map<String, String> options = resolved(analysis, run.parameters());
        Optional.ofNullable(options.get(WellInput.LABELS.name()))
                .ifPresent(curve -> options.putIfAbsent(WellInput.CORE_CURVE.name(), curve));
        options.keySet()
                .retainAll(
                        Stream.concat(UnitOptions.PARAMETERS.stream(), Stream.of(WellInput.CORE_CURVE, WellInput.NAMES))
                                .map(Parameter::name)
                                .toList());
        Result plain = applied.get(List.of(solution.model(), data, options), () -> {
            List<Object> values = new ArrayList<>(data);
            values.add(SavedModel.from(
                    solution.model(),
                    id -> service.classifiers().stream()
                            .filter(one -> one.id().equals(id))
                            .findFirst()));
            return service.run(
                    "apply", Request.of().withValues(values).with(options).withThreads(threads), new Relay(progress));
        });
        DescribedDepths described = described(wells);
        List<String> warnings = Stream.concat(
                        wells.stream().flatMap(well -> well.warnings().stream()), run.warnings().stream())
                .distinct()
                .toList();
        return interpreted.get(List.of(plain, solution, described, run.fit(), run.parameters(), warnings), () -> {
            Outcome found = plain.value(Outcome.class).orElseThrow();
            Classification classification = found.classification().relabelled(solution.classes());
            LogUnits units = LogUnits.of(
                    classification, plain.value(UnitOptions.class).orElseThrow(), solution.units(), warning -> {});
            Table settings = Provenance.settings(
                    analysis.parameters(),
                    parameter -> Optional.ofNullable(parameters.get(parameter.name()))
                            .or(parameter::defaultText),
                    run.seed());
            Optional<ValidityCurves> validity =
                    Optional.of(new ValidityCurves(run.fit(), solution.count())).filter(ValidityCurves::isPresent);

            return new Outcome(
                    ClassTable.of(classification),
                    units,
                    new Incomplete(classification, found.incomplete().byWell()),
                    found.core().or(() -> described.on(classification.featureLogs())),
                    found.map().map(sheet -> sheet.relabelled(solution.classes(), classification)),
                    new Provenance(analysis.name(), List.of(), settings, run.fit(), validity, warnings));
        });
    }

    private static DescribedDepths described(List<LoadedWell> wells) {
        return WellEntry.described(wells.stream().map(LoadedWell::entry).toList());
    }

    /** Digests the features, which is all of the data that a fit depends on. */
    private static String fingerprint(Classification classification) {
        long hash = 0;
        for (ClassLog log : classification.logs()) {
            for (double[] values : log.features().values()) {
                // Floats, so that the last bit of a logarithm on another processor does not count.
                for (int row : log.features().usable()) {
                    hash = (hash + Float.floatToIntBits((float) values[row])) * 0x9e3779b97f4a7c15L;
                    hash ^= hash >>> 29;
                }
            }
            for (Curve category : log.features().categories()) {
                for (int row : log.features().usable()) {
                    hash = (hash + category.text(row).hashCode()) * 0x9e3779b97f4a7c15L;
                }
            }
        }
        return HexFormat.of().toHexDigits(hash);
    }
}
