package org.phlegra.core.internal.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.service.AlgorithmService;

/**
 * What was asked of an analysis.
 *
 * @param inputs the names of the project's wells, soundings or traces that it was given
 * @param parameters as on the command line, except for those that name files
 * @param files by their paths from the project: each under the name of its option, its role or its {@link #fieldFor field}
 */
public record RunSettings(
        String analysis, List<String> inputs, Map<String, String> parameters, Map<String, String> files, long seed) {
    /** Returns settings from the texts of a form, in which a file may have any path. */
    public static RunSettings of(
            String analysis, List<String> inputs, Map<String, String> texts, long seed, ProjectContext context) {
        return new RunSettings(analysis, inputs, texts, Map.of(), seed)
                .withFilesOf(context.service())
                .withPaths(path -> context.relativise(context.resolve(path)));
    }

    /** Returns the field that stands for an input which no project holds, such as a saved model. */
    public static Parameter<Path> fieldFor(Input<?> input) {
        String word = input.label().toLowerCase(Locale.ROOT);
        return Parameter.file("input-" + word.replaceAll("[^a-z0-9]", "-"))
                .withLabel("File of the " + word)
                .withHelp(input.help())
                .required();
    }

    static RunSettings from(Fields fields) {
        return new RunSettings(
                fields.text("analysis"),
                fields.texts("inputs"),
                fields.textMap("parameters"),
                fields.textMap("files"),
                fields.integer("seed"));
    }

    Fields toFields() {
        return Fields.EMPTY
                .with("analysis", analysis)
                .withTexts("inputs", inputs)
                .withTextMap("parameters", parameters)
                .withTextMap("files", files)
                .with("seed", seed);
    }

    /** Returns parameters and files together, as a form shows them. */
    public Map<String, String> texts() {
        return TextMaps.overlaid(parameters, List.of(), files);
    }

    /** Returns these settings with some of the parameters taken as files. */
    public RunSettings withFiles(Collection<String> names) {
        Map<String, String> others = new TreeMap<>(parameters);
        Map<String, String> paths = new TreeMap<>(files);
        names.stream().filter(parameters::containsKey).forEach(name -> paths.put(name, others.remove(name)));
        return new RunSettings(analysis, inputs, others, paths, seed);
    }

    /** Returns these settings with every parameter that an installed analysis declares as a file taken as one. */
    public RunSettings withFilesOf(AlgorithmService service) {
        return withFiles(service.analysis(analysis).stream()
                .flatMap(one -> Stream.<Parameter<?>>concat(
                        service.parametersOf(one).stream(),
                        one.inputs().stream().map(RunSettings::fieldFor)))
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE)
                .map(Parameter::name)
                .toList());
    }

    public RunSettings withInputs(List<String> names) {
        return new RunSettings(analysis, names, parameters, files, seed);
    }

    public RunSettings withParameters(Map<String, String> texts) {
        return new RunSettings(analysis, inputs, texts, files, seed);
    }

    public RunSettings withPaths(UnaryOperator<String> change) {
        return new RunSettings(analysis, inputs, parameters, TextMaps.mappedPaths(files, change), seed);
    }
}
