package org.phlegra.core.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.phlegra.core.algorithm.Algorithm;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.DataReader;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Labels;

/** The contributions that could be loaded, and a line about each that could not. */
final class Catalogue {
    /** The commands that are not analyses. */
    private static final Set<String> RESERVED_IDS = Set.of("demo", "help", "info", "list", "run");

    /** The options that every analysis has. */
    private static final Set<String> RESERVED_PARAMETERS = Set.of("help", "out", "seed", "threads", "json");

    private final List<String> problems = new ArrayList<>();
    private final List<Object> subjects = new ArrayList<>();
    private final Map<String, DataReader<?>> readers = new TreeMap<>();
    private final Map<String, Classifier> classifiers = new TreeMap<>();
    private final Map<String, Analysis> analyses = new TreeMap<>();

    Catalogue(List<Contribution> contributions) {
        // Ours come first, so that no other bundle can take their ids.
        List<Contribution> sorted = contributions.stream()
                .sorted(Comparator.comparing((Contribution one) -> !one.isOurs())
                        .thenComparing(Contribution::bundle))
                .toList();
        load(sorted, "subjects", Object.class, subjects::add);
        load(sorted, "readers", DataReader.class, this::addReader);
        load(sorted, "analyses", Analysis.class, this::addAnalysis);
        load(sorted, "classifiers", Classifier.class, this::addClassifier);
    }

    private <T> void load(List<Contribution> all, String point, Class<T> type, Consumer<? super T> add) {
        for (Contribution contribution :
                all.stream().filter(one -> one.point().equals(point)).toList()) {
            try {
                Object instance = contribution.factory().call();
                require(type.isInstance(instance), "it does not implement " + type.getName());
                add.accept(
                        contribution.isOurs()
                                ? type.cast(instance)
                                : FaultBarrier.around(type, instance, contribution.title()));
            } catch (Exception | LinkageError e) {

                problems.add(Labels.sentence(contribution.title() + " is not available: " + FaultBarrier.reason(e)));
            }
        }
    }

    private void addReader(Object contribution) {
        DataReader<?> reader = (DataReader<?>) contribution;
        checkDeclaration(reader, readers.keySet());
        Objects.requireNonNull(reader.type(), "it declares no type");
        Objects.requireNonNull(reader.extensions(), "it declares no extensions");
        readers.put(reader.id(), reader);
    }

    private void addClassifier(Classifier classifier) {
        checkDeclaration(classifier, classifiers.keySet());
        subjects(ClassifierHost.class).forEach(host -> addAnalysis(host.analysisOf(classifier)));
        classifiers.put(classifier.id(), classifier);
    }

    private void addAnalysis(Analysis analysis) {
        checkDeclaration(analysis, analyses.keySet());
        require(!RESERVED_IDS.contains(analysis.id()), "its id '" + analysis.id() + "' is a built-in command");
        List<Input<?>> inputs = analysis.inputs();
        for (int i = 0; i < inputs.size() - 1; i++) {
            require(!inputs.get(i).isMany(), "only its last input can take several files");
        }
        analyses.put(analysis.id(), analysis);
    }

    private static void checkDeclaration(Algorithm algorithm, Set<String> takenIds) {
        String id = algorithm.id();
        require(id.matches("[a-z][a-z0-9-]*"), "its id '" + id + "' is not lower-case letters, digits and hyphens");
        require(!takenIds.contains(id), "its id '" + id + "' is taken");
        require(!algorithm.name().isBlank() && !algorithm.description().isBlank(), "it has no name or no description");
        Set<String> names = new HashSet<>(RESERVED_PARAMETERS);
        for (Parameter<?> parameter : algorithm.parameters()) {
            require(names.add(parameter.name()), "the name of its parameter " + parameter + " is taken");
        }
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new InputException(problem);
        }
    }

    <T> List<T> subjects(Class<T> type) {
        return subjects.stream().filter(type::isInstance).map(type::cast).toList();
    }

    List<String> problems() {
        return List.copyOf(problems);
    }

    List<DataReader<?>> readers() {
        return List.copyOf(readers.values());
    }

    List<Classifier> classifiers() {
        return List.copyOf(classifiers.values());
    }

    List<Analysis> analyses() {
        return List.copyOf(analyses.values());
    }
}
