package org.phlegra.seismic.internal.project;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.TextMaps;
import org.phlegra.core.internal.output.Labels;
import org.phlegra.core.service.Request;

/**
 * All that a result follows from.
 *
 * @param files by their paths from the project file
 * @param settings the text of every parameter that is not at its default, by name; each analysis takes those it has
 */
public record Setup(Map<Role, String> files, Map<String, String> settings) {
    public static final Setup EMPTY = new Setup(Map.of(), Map.of());

    static Setup from(Fields fields) {
        Map<Role, String> files = new EnumMap<>(Role.class);
        TextMaps.fromFields(fields.group("files"))
                .forEach((role, path) ->
                        files.put(Parameter.choice("role", Role.class).parse(role), path));
        return new Setup(files, TextMaps.fromFields(fields.group("parameters")));
    }

    Fields toFields() {
        Map<String, String> paths = new TreeMap<>();
        files.forEach((role, path) -> paths.put(Labels.spelling(role), path));
        return Fields.EMPTY.with("files", TextMaps.toFields(paths)).with("parameters", TextMaps.toFields(settings));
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
    public Map<String, Long> stamps(Path project) {
        Map<String, Long> stamps = new HashMap<>();
        files.values().stream()
                .map(path -> ProjectFile.resolve(project, path).toFile())
                .forEach(file -> stamps.put(file.getPath(), file.lastModified()));
        return stamps;
    }

    Setup withPaths(UnaryOperator<String> change) {
        Map<Role, String> moved = new HashMap<>(files);
        moved.replaceAll((role, path) -> change.apply(path));
        return new Setup(moved, settings);
    }

    /** Returns a request on one of the files, with those of the others and of the settings that are accepted. */
    public Request request(Role input, Function<String, Path> resolver, List<Parameter<?>> accepted) {
        Map<String, String> all = new HashMap<>(settings);
        files.forEach((role, path) ->
                all.put(Labels.spelling(role), resolver.apply(path).toString()));
        all.keySet().retainAll(accepted.stream().map(Parameter::name).toList());
        return Request.of(file(input).map(resolver).orElseThrow()).with(all);
    }
}
