package org.phlegra.core.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.DataReader;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.algorithm.WellLogs;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Summaries;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.internal.project.Project;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.ProjectType;
import org.phlegra.core.service.Phlegra;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Lists;

/** The algorithm service over what the bundles contribute. */
abstract class CatalogueService implements Installation {
    private final Catalogue catalogue;

    CatalogueService(List<Contribution> contributions) {
        this.catalogue = new Catalogue(contributions);
    }

    @Override
    public List<Example> examples() {
        return catalogue.subjects(Example.class);
    }

    @Override
    public List<ProjectType<?>> projectTypes() {
        return catalogue.subjects(ProjectType.class).stream()
                .<ProjectType<?>>map(type -> type)
                .toList();
    }

    @Override
    public void check(List<?> values, Consumer<String> warnings) {
        catalogue.subjects(InputCheck.class).forEach(one -> one.check(values, warnings));
    }

    @Override
    public Context context(Progress progress) {
        return context(Request.of(), progress);
    }

    @Override
    public Context context(Request request, Progress progress) {
        return new RunContext(catalogue, request, progress);
    }

    @Override
    public List<Parameter<?>> parametersOf(Analysis analysis) {
        return Lists.joined(ownParameters(analysis), conditionsOf(analysis));
    }

    private List<Parameter<?>> ownParameters(Analysis analysis) {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        List<Parameter<?>> yielded = yielded(analysis);
        Stream.concat(
                        analysis.parameters().stream().filter(parameter -> !yielded.contains(parameter)),
                        ofReaders(analysis))
                .forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
        return List.copyOf(byName.values());
    }

    private Stream<Parameter<?>> ofReaders(Analysis analysis) {
        return analysis.inputs().stream().flatMap(input -> readerParameters(input.type()).stream());
    }

    /** A reader may have had an option before a conditioner took the same name, and keeps it. */
    private List<Parameter<?>> yielded(Analysis analysis) {
        Set<String> taken = ofReaders(analysis).map(Parameter::name).collect(Collectors.toSet());
        return catalogue.subjects(InputConditioner.class).stream()
                .flatMap(one -> one.yielding().stream())
                .filter(parameter -> taken.contains(parameter.name())
                        && analysis.parameters().contains(parameter))
                .toList();
    }

    /** An analysis that declares any of a conditioner's parameters makes its inputs ready itself. */
    private Stream<InputConditioner> conditioners(Analysis analysis) {
        return catalogue.subjects(InputConditioner.class).stream()
                .filter(one -> analysis.inputs().stream()
                                .anyMatch(input -> input.type().isAssignableFrom(one.type()))
                        && Collections.disjoint(one.parameters(), analysis.parameters()));
    }

    @Override
    public List<Parameter<?>> conditionsOf(Analysis analysis) {
        List<String> taken =
                ownParameters(analysis).stream().map(Parameter::name).toList();
        return conditioners(analysis)
                .flatMap(one -> one.parameters().stream())
                .filter(parameter -> !taken.contains(parameter.name()))
                .toList();
    }

    @Override
    public List<Analysis> analyses() {
        return catalogue.analyses();
    }

    @Override
    public Optional<Analysis> analysis(String id) {
        return analyses().stream().filter(analysis -> analysis.id().equals(id)).findFirst();
    }

    @Override
    public List<Classifier> classifiers() {
        return catalogue.classifiers();
    }

    @Override
    public List<DataReader<?>> readers() {
        return catalogue.readers();
    }

    @Override
    public List<Parameter<?>> readerParameters(Class<?> type) {
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        for (DataReader<?> reader : readers()) {
            if (type.isAssignableFrom(reader.type())) {
                reader.parameters().forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
            }
        }
        return List.copyOf(byName.values());
    }

    @Override
    public List<String> problems() {
        return catalogue.problems();
    }

    @Override
    public <T> List<T> read(Class<T> type, Request request, Progress progress) {
        RunContext context = new RunContext(catalogue, request, progress);
        context.check(readerParameters(type));
        return context.readAll(request.files(), type);
    }

    @Override
    public Result run(String id, Request request, Progress progress) {
        Analysis analysis = analysis(id)
                .orElseThrow(() -> new InputException("no analysis '" + id + "' is installed; there are "
                        + analyses().stream().map(Analysis::id).collect(Collectors.joining(", "))));
        return projectTypes().stream()
                .filter(type -> type.isInputOf(analysis)
                        && request.files().stream().map(FileNames::extension).anyMatch(type.extension()::equals))
                .findFirst()
                .map(type -> runOnProject(analysis, type, request, progress))
                .orElseGet(() -> run(analysis, request, progress));
    }

    private <P extends Project<P>> Result runOnProject(
            Analysis analysis, ProjectType<P> type, Request request, Progress progress) {
        if (request.files().size() > 1) {
            throw new InputException("a ." + type.extension() + " project must be the only file that is given");
        }
        ofReaders(analysis)
                .filter(option -> request.settings().containsKey(option.name())
                        && analysis.parameters().stream()
                                .noneMatch(own -> own.name().equals(option.name())))
                .findFirst()
                .ifPresent(option -> {
                    throw InputException.inUsage(option + " is for files of data; a project knows how to read its own");
                });
        ProjectContext context = new ProjectContext(request.files().getFirst(), this, request.threads());
        P project = type.read(context.file());
        Request whole = Request.of()
                .withValues(type.asInput(project, context, progress))
                .with(request.settings())
                .withSeed(request.seed())
                .withThreads(request.threads());
        return run(analysis, whole, progress)
                .withSources(Lists.joined(
                        request.files(),
                        project.paths().stream().map(context::resolve).toList()));
    }

    private Result run(Analysis analysis, Request request, Progress progress) {
        List<Parameter<?>> accepted = parametersOf(analysis);
        RunContext context = new RunContext(catalogue, request, progress);
        context.check(accepted);
        context.load(analysis.inputs(), accepted);
        context.hide(yielded(analysis));
        conditioners(analysis)
                .filter(one -> !analysis.inputs().contains(WellLogs.WELLS))
                .forEach(one ->
                        context.replace(one.type(), values -> one.condition(values, conditionsOf(analysis), context)));
        Result result = analysis.run(context);

        Map<String, String> used = new TreeMap<>(request.settings());
        for (Parameter<?> parameter : analysis.parameters()) {
            parameter.defaultText().ifPresent(text -> used.putIfAbsent(parameter.name(), text));
        }
        Fields summary =
                context.notes().isEmpty() ? result.summary() : result.summary().withTexts("notes", context.notes());
        return result.withSources(context.sources())
                .withSummary(Summaries.stamp(
                        summary, analysis.id(), Phlegra.version(), request.seed(), used, context.warnings()));
    }
}
