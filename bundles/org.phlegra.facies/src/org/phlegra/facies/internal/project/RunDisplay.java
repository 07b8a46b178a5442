package org.phlegra.facies.internal.project;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.StoredResult;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Lists;
import org.phlegra.core.util.Memo;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.facies.internal.analysis.ClassifierAnalysis;
import org.phlegra.facies.internal.analysis.Provenance;
import org.phlegra.facies.internal.analysis.WellInput;
import org.phlegra.facies.internal.figure.FieldContext;
import org.phlegra.facies.internal.figure.ValidityCurves;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.facies.internal.table.ClassTable;
import org.phlegra.facies.internal.table.IncompleteDepths;
import org.phlegra.stratigraphy.internal.unit.LogUnits;
import org.phlegra.stratigraphy.internal.unit.UnitOptions;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.lithology.DescribedDepths;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.WellEntry;
import org.phlegra.wells.internal.project.WellProject;

/** Works out what a stored run shows: its model applied to the wells as they are now, with the user's edits. It remembers what it last made. */
final class RunDisplay {
    private final Memo<List<Object>, Result> applied = new Memo<>();
    private final Memo<List<Object>, ClassificationResult> interpreted = new Memo<>();

    static Optional<Classifier> classifier(String id, ProjectContext context) {
        return context.service().context(Progress.NONE).classifier(id);
    }

    static ClassifierAnalysis analysis(RunSettings settings, ProjectContext context) {
        return classifier(settings.analysis(), context)
                .map(ClassifierAnalysis::new)
                .orElseThrow(() -> new InputException(
                        "it needs the classifier '" + settings.analysis() + "', which is not installed"));
    }

    static DescribedDepths described(List<LoadedWell> wells) {
        return WellEntry.described(wells.stream().map(LoadedWell::entry).toList());
    }

    void forgetUnused() {
        applied.forgetUnused();
        interpreted.forgetUnused();
    }

    ClassificationResult show(
            WellProject project, ClassifierRun run, List<LoadedWell> wells, ProjectContext context, Progress progress) {
        ClassifierAnalysis analysis = analysis(run.settings(), context);
        Map<String, String> parameters = run.settingsFor(analysis).texts();
        RunSolution solution = run.solution();
        Map<String, List<Interval>> tops = wells.stream()
                .collect(Collectors.toMap(
                        LoadedWell::name, well -> well.withTops().tops()));
        Result plain = apply(run, wells, tops, context, progress);
        DescribedDepths described = described(wells);
        Map<String, Plugs> plugs = project.plugs();
        plugs.keySet().retainAll(tops.keySet());
        List<String> warnings = Stream.concat(
                        wells.stream().flatMap(well -> well.warnings().stream()),
                        new StoredResult(run.record().result()).warnings().stream())
                .distinct()
                .toList();
        List<Object> key = List.of(
                plain,
                solution.classes(),
                solution.units(),
                described,
                parameters,
                warnings,
                tops,
                plugs,
                project.layout().reference(),
                project.section());
        return interpreted
                .get(key, () -> {
                    ClassificationResult found =
                            plain.value(ClassificationResult.class).orElseThrow();
                    Classification classification = found.classification()
                            .withWells(well -> well.withTops(tops.getOrDefault(well.name(), List.of())))
                            .relabelled(solution.classes());
                    LogUnits units = LogUnits.of(
                            classification,
                            plain.value(UnitOptions.class).orElseThrow(),
                            solution.units(),
                            Runtime.getRuntime().availableProcessors(),
                            warning -> {});
                    Set<String> all = new LinkedHashSet<>(warnings);
                    found.field().ready().warnings().forEach(warning -> all.add(context.shortened(warning)));
                    FieldContext field = FieldContext.of(
                            units,
                            found.field().ready(),
                            plugs,
                            project.layout().reference(),
                            project.section(),
                            warning -> all.add(context.shortened(warning)));
                    Table settings = Provenance.settings(
                            analysis.parameters(),
                            parameter -> Optional.ofNullable(parameters.get(parameter.name()))
                                    .or(parameter::defaultText),
                            run.settings().seed());
                    Optional<ValidityCurves> validity = Optional.of(new ValidityCurves(run.fit(), solution.count()))
                            .filter(ValidityCurves::isPresent);
                    return new ClassificationResult(
                            ClassTable.of(classification),
                            units,
                            new IncompleteDepths(
                                    classification, found.incomplete().byWell()),
                            found.core().or(() -> described.on(classification.featureLogs())),
                            found.map().map(sheet -> sheet.relabelled(solution.classes(), classification)),
                            field,
                            new Provenance(
                                    analysis.name(), List.of(), settings, run.fit(), validity, List.copyOf(all)));
                })
                .with(project.layout().templates());
    }

    private Result apply(
            ClassifierRun run,
            List<LoadedWell> wells,
            Map<String, List<Interval>> tops,
            ProjectContext context,
            Progress progress) {
        Fields stored = run.solution().model();
        List<Well> data = wells.stream().map(LoadedWell::require).toList();
        Map<String, String> options =
                new TreeMap<>(context.request(run.settings(), data).settings());
        Optional.ofNullable(options.get(WellInput.LABELS.name()))
                .ifPresent(curve -> options.putIfAbsent(WellInput.CORE_CURVE.name(), curve));
        options.keySet()
                .retainAll(
                        Stream.concat(UnitOptions.PARAMETERS.stream(), Stream.of(WellInput.CORE_CURVE, WellInput.NAMES))
                                .map(Parameter::name)
                                .toList());
        // Only a model that was prepared in some way can depend on the tops, so no other is applied again when one
        // moves.
        return applied.get(
                List.of(run.record().result(), run.shown(), data, options, stored.has("preparation") ? tops : Map.of()),
                () -> {
                    SavedModel model = SavedModel.from(stored, id -> classifier(id, context));
                    Request request = Request.of()
                            .withValues(Lists.joined(
                                    wells.stream().map(LoadedWell::withTops).toList(), List.of(model)))
                            .with(options)
                            .withThreads(context.threads());
                    return context.service().run("apply", request, new WarningCollector(progress));
                });
    }
}
