package org.phlegra.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.DataReader;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.WellLogs;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.internal.output.SideBySide;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;

/** The context of one request. */
final class RunContext implements Context {
    private final Catalogue catalogue;
    private final Request request;
    private final Progress progress;
    private final List<Object> data;
    private final Set<String> hidden = new HashSet<>();
    private final List<Parameter<?>> offered = new ArrayList<>();
    private final List<Path> sources;
    private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());

    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());

    RunContext(Catalogue catalogue, Request request, Progress progress) {
        this.catalogue = catalogue;
        this.request = request;
        this.progress = progress;
        this.data = new ArrayList<>(request.values());
        this.sources = new CopyOnWriteArrayList<>();
    }

    /** Makes the context of one part of another's work. */
    private RunContext(RunContext whole, Progress progress) {
        this.catalogue = whole.catalogue;
        this.request = whole.request;
        this.progress = progress;
        this.data = whole.data;
        this.sources = whole.sources;
        hidden.addAll(whole.hidden);
        offered.addAll(whole.offered);
    }

    /** Refuses unknown, invalid and missing settings before any work is done. */
    void check(List<Parameter<?>> accepted) {
        offered.addAll(accepted);
        List<String> names = accepted.stream().map(Parameter::name).toList();
        for (String name : request.settings().keySet()) {
            if (!names.contains(name)) {
                throw new InputException("there is no parameter '" + name + "'; there are " + String.join(", ", names));
            }
        }
        for (Parameter<?> parameter : accepted) {
            if (find(parameter).isEmpty() && parameter.isRequired()) {
                throw missing(parameter);
            }
        }
    }

    /**
     * Deals the request's files out to the inputs that have no values yet, and reads them. Where an input takes several, a
     * folder stands for those in it, less any that an option names.
     */
    void load(List<Input<?>> inputs, List<Parameter<?>> parameters) {
        List<Path> named = parameters.stream()
                .flatMap(parameter -> find(parameter).stream())
                .flatMap(value -> value instanceof List<?> several ? several.stream() : Stream.of(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .toList();
        sources.addAll(named);
        List<Path> files = request.files();
        for (Input<?> input : inputs) {
            if (values(input).isEmpty()) {
                if (files.isEmpty()) {
                    throw new InputException("no " + input.label() + " was given");
                }
                int count = input.isMany() ? files.size() : 1;
                List<DataReader<?>> readers = ReaderChoice.giving(input.type(), catalogue.readers());
                List<Path> own = files.subList(0, count).stream()
                        .flatMap(file -> input.isMany() && Files.isDirectory(file)
                                ? Folders.dataIn(
                                        file,
                                        readers,
                                        Stream.concat(named.stream(), request.files().stream())
                                                .toList(),
                                        this::warn)
                                        .stream()
                                : Stream.of(file))
                        .toList();
                data.addAll(readAll(own, input.type()));
                files = files.subList(count, files.size());
            }
        }
        if (!files.isEmpty()) {
            throw new InputException(files.getFirst() + ": the analysis takes no more files");
        }
    }

    /** From now on takes some parameters as not given. */
    void hide(List<Parameter<?>> parameters) {
        parameters.forEach(parameter -> hidden.add(parameter.name()));
    }

    /** Changes all the values of a type. */
    void replace(Class<?> type, UnaryOperator<List<?>> change) {
        Iterator<?> changed =
                change.apply(data.stream().filter(type::isInstance).toList()).iterator();
        data.replaceAll(value -> type.isInstance(value) ? changed.next() : value);
    }

    /** Returns the files that options name, and all others that were read. */
    List<Path> sources() {
        return sources;
    }

    /** Reads files side by side. What their readers have to say is told in the order of the files. */
    <T> List<T> readAll(List<Path> files, Class<T> type) {
        sources.addAll(files);
        List<HeldMessages> messages =
                files.stream().map(file -> new HeldMessages(this, progress)).toList();
        try {
            return SideBySide.map(threads(), files.size(), i -> {
                        progress("Reading", (double) i / files.size());
                        return new RunContext(this, messages.get(i)).read(files.get(i), type);
                    })
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        } finally {
            messages.forEach(HeldMessages::release);
        }
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        return find(parameter).orElseThrow(() -> missing(parameter));
    }

    private static InputException missing(Parameter<?> parameter) {
        return new InputException(parameter + " is needed. " + parameter.help());
    }

    @Override
    public <T> Optional<T> find(Parameter<T> parameter) {
        try {
            return Optional.ofNullable(request.settings().get(parameter.name()))
                    .filter(text -> !hidden.contains(parameter.name()))
                    .or(parameter::defaultText)
                    .map(parameter::parse);
        } catch (InputException e) {
            throw e.in(parameter);
        }
    }

    @Override
    public <T> List<T> values(Input<T> input) {
        return data.stream()
                .filter(input.type()::isInstance)
                .map(input.type()::cast)
                .toList();
    }

    @Override
    public long seed() {
        return request.seed();
    }

    @Override
    public int threads() {
        return request.threads();
    }

    @Override
    public void progress(String task, double fraction) {
        progress.checkpoint(task, fraction);
    }

    @Override
    public void warn(String message) {
        if (warnings.add(message)) {
            progress.warn(message);
        }
    }

    @Override
    public void note(String message) {
        if (notes.add(message)) {
            progress.note(message);
        }
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public List<Path> files() {
        return Stream.concat(request.files().stream(), sources.stream())
                .distinct()
                .toList();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public <T> List<T> read(Path file, Class<T> type) {
        sources.add(file);
        try {
            List<DataReader<?>> readers = ReaderChoice.choose(catalogue.readers(), file, type);
            DataReader<?> reader = readers.size() == 1
                    ? readers.getFirst()
                    : readers.stream()
                            .filter(one -> accepts(one, file))
                            .findFirst()
                            .orElse(readers.getFirst());
            List<T> values = reader.read(file, this).stream().map(type::cast).toList();
            if (values.isEmpty()) {
                throw new InputException(file + ": it holds no data");
            }
            if (values.getFirst() instanceof TraceFile traces) {
                checkDelay(traces);
            }
            return values;
        } catch (IOException e) {
            throw InputException.about(file, e);
        }
    }

    private void checkDelay(TraceFile traces) {
        try (TraceFile.Cursor cursor = traces.open()) {
            double start = cursor.header(0).start();
            if (Math.abs(start - traces.sampling().start()) > 1e-6) {
                warn(traces.path() + ": its reader starts the samples at "
                        + Decimals.exact(traces.sampling().start()) + " s, but gives the first trace a delay of "
                        + Decimals.exact(start) + " s; the delays are used");
            }
        }
    }

    /** Tries a reader in a context of its own, so that a wrong one leaves no warnings. */
    private boolean accepts(DataReader<?> reader, Path file) {
        try {
            return !reader.read(file, new RunContext(catalogue, request, new WarningCollector(progress)))
                    .isEmpty();
        } catch (InputException | IOException e) {
            return false;
        }
    }

    @Override
    public Optional<Classifier> classifier(String id) {
        return catalogue.classifiers().stream()
                .filter(classifier -> classifier.id().equals(id))
                .findFirst();
    }

    @Override
    public Optional<Analysis> analysis(String id) {
        return catalogue.analyses().stream()
                .filter(analysis -> analysis.id().equals(id))
                .findFirst();
    }

    @Override
    public WellLogs logs(List<String> withheld) {
        return logsHost().logs(withheld, offered, this);
    }

    @Override
    public WellLogs logs(Fields recipe) {
        return logsHost().logs(recipe, offered, this);
    }

    private LogsHost logsHost() {
        return catalogue.subjects(LogsHost.class).stream()
                .findFirst()
                .orElseThrow(() ->
                        new InputException("the bundle org.phlegra.facies, which makes logs ready, is not installed"));
    }
}
