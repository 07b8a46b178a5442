package org.phlegra.seismic.internal.project;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.RunSettings;
import org.phlegra.core.internal.project.TextMaps;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Labels;
import org.phlegra.seismic.internal.analysis.VelocityAnalysis;
import org.phlegra.seismic.internal.analysis.VpVsAnalysis;
import org.phlegra.seismic.internal.processing.Processing;

/**
 * All that a result follows from.
 *
 * @param files by their paths from the project file
 * @param settings the text of every parameter that is not at its default, by name; each analysis takes those it has
 */
public record Setup(Map<Role, String> files, Map<String, String> settings) {
    public static final Setup EMPTY = new Setup(Map.of(), Map.of());

    private static final String OF_THE_STACK = "stack-";

    /** The role of the file that each analysis with pages of its own takes as its input. */
    private static final Map<String, Role> INPUTS =
            Map.of(VpVsAnalysis.ID, Role.RADIAL, VelocityAnalysis.ID, Role.VERTICAL, SeismicRunner.WAVELET, Role.STACK);

    /** Returns the setup of a stored run, if its analysis is one that a setup feeds. */
    public static Optional<Setup> of(RunSettings run) {
        Map<Role, String> files = new EnumMap<>(Role.class);
        Stream.of(Role.values())
                .forEach(role -> Optional.ofNullable(run.files().get(Labels.spelling(role)))
                        .ifPresent(path -> files.put(role, path)));
        return Optional.of(new Setup(files, run.parameters()).seenBy(run.analysis()))
                .filter(setup -> setup.toSettings(run.analysis()).equals(run) && setup.feeds(run.analysis()));
    }

    /** Tells whether it has the files for an analysis. */
    public boolean feeds(String analysis) {
        return Optional.ofNullable(INPUTS.get(analysis)).flatMap(this::file).isPresent()
                && (!analysis.equals(VpVsAnalysis.ID)
                        || file(Role.LAYERS).or(() -> file(Role.VERTICAL)).isPresent());
    }

    /** Returns all of it as the settings of an analysis, which takes the part that it knows. */
    public RunSettings toSettings(String analysis) {
        return new RunSettings(
                analysis,
                List.of(Labels.spelling(INPUTS.getOrDefault(analysis, Role.STACK))),
                seenBy(analysis).settings,
                paths(),
                Request.DEFAULT_SEED);
    }

    /**
     * The stack is processed apart from the gathers, under names such as {@code stack-band}. For the wavelet analysis
     * the two sets of names change places, so that doing this twice gives the setup back.
     */
    public Setup seenBy(String analysis) {
        Map<String, String> names = new HashMap<>();
        for (Parameter<?> step :
                analysis.equals(SeismicRunner.WAVELET) ? Processing.OF_TRACES : List.<Parameter<?>>of()) {
            names.put(step.name(), OF_THE_STACK + step.name());
            names.put(OF_THE_STACK + step.name(), step.name());
        }
        Map<String, String> renamed = new LinkedHashMap<>();
        settings.forEach((name, value) -> renamed.put(names.getOrDefault(name, name), value));
        return withSettings(renamed);
    }

    /** Tells whether any setting has a name that keeps the stack's processing apart. */
    boolean namesTheStack() {
        return Processing.OF_TRACES.stream().anyMatch(step -> settings.containsKey(OF_THE_STACK + step.name()));
    }

    /** Returns the files by the spelling of their roles. */
    Map<String, String> paths() {
        Map<String, String> paths = new TreeMap<>();
        files.forEach((role, path) -> paths.put(Labels.spelling(role), path));
        return paths;
    }

    static Setup from(Fields fields) {
        Map<Role, String> files = new EnumMap<>(Role.class);
        fields.textMap("files")
                .forEach((role, path) ->
                        files.put(Parameter.choice("role", Role.class).parse(role), path));
        return new Setup(files, fields.textMap("parameters"));
    }

    Fields toFields() {
        return Fields.EMPTY.withTextMap("files", paths()).withTextMap("parameters", settings);
    }

    public Optional<String> file(Role role) {
        return Optional.ofNullable(files.get(role));
    }

    /** Returns this setup with a file in a role, or with none if the path is empty. */
    public Setup withFile(Role role, String path) {
        return new Setup(TextMaps.with(files, role, path), settings);
    }

    public <T> Optional<T> find(Parameter<T> parameter) {
        return Optional.ofNullable(settings.get(parameter.name())).map(parameter::parse);
    }

    /** Returns this setup with a parameter set. An empty list takes it back to its default. */
    public Setup with(Parameter<?> parameter, Object value) {
        return new Setup(files, TextMaps.with(settings, parameter.name(), Labels.spelling(value)));
    }

    public Setup withSettings(Map<String, String> others) {
        return new Setup(files, others);
    }

    /** Returns what changes when one of the files does. */
    public Map<String, Long> stamps(ProjectContext context) {
        Map<String, Long> stamps = new HashMap<>();
        files.values().stream()
                .map(path -> context.resolve(path).toFile())
                .forEach(file -> stamps.put(file.getPath(), file.lastModified()));
        return stamps;
    }
}
