package org.phlegra.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.phlegra.core.algorithm.Algorithm;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.DataReader;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.output.Failures;

/** The contributions that could be loaded, and a line about each that could not. */
public final class Catalogue {
    /** The commands that are not analyses. */
    private static final Set<String> RESERVED_IDS = Set.of("demo", "help", "info", "list", "run");

    /** The options that every analysis has. */
    private static final Set<String> RESERVED_PARAMETERS = Set.of("help", "out", "seed", "threads", "json");

    private final List<String> problems = new ArrayList<>();
    private final List<Subject> subjects = new ArrayList<>();
    private final Map<String, DataReader<?>> readers = new TreeMap<>();
    private final Map<String, Classifier> classifiers = new TreeMap<>();
    private final Map<String, Analysis> analyses = new TreeMap<>();

    /** Loads all that the registry holds. */
    public Catalogue(IExtensionRegistry registry) {
        load(registry, "subjects", Subject.class, subjects::add);
        load(registry, "readers", DataReader.class, this::addReader);
        load(registry, "analyses", Analysis.class, this::addAnalysis);
        load(registry, "classifiers", Classifier.class, this::addClassifier);
    }

    private <T> void load(IExtensionRegistry registry, String point, Class<T> type, Consumer<? super T> add) {
        List<IConfigurationElement> elements =
                Arrays.asList(registry.getConfigurationElementsFor("org.phlegra.core", point));
        // Ours come first, so that no other bundle can take their ids.
        elements.sort(Comparator.comparing(
                        (IConfigurationElement element) -> !bundle(element).startsWith("org.phlegra."))
                .thenComparing(Catalogue::bundle));
        for (IConfigurationElement element : elements) {
            try {
                Object contribution = element.createExecutableExtension("class");
                require(type.isInstance(contribution), "it does not implement " + type.getName());
                add.accept(type.cast(contribution));
            } catch (CoreException | RuntimeException | LinkageError e) {
                problems.add("The " + element.getName() + " " + element.getAttribute("class") + " of " + bundle(element)
                        + " is not available: " + Failures.rootCause(e));
            }
        }
    }

    private static String bundle(IConfigurationElement element) {
        return element.getContributor().getName();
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
        subjects.forEach(subject -> subject.analysisOf(classifier).ifPresent(this::addAnalysis));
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

    public List<Subject> subjects() {
        return List.copyOf(subjects);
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
