package org.phlegra.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.service.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.TypeConversionException;

/** Turns parameters into picocli's options, and parsed options into a request. */
final class Options {
    static final Parameter<Path> OUT = Parameter.file("out");

    private static final Parameter<Long> SEED = Parameter.text("seed", Options::parseSeed)
            .withDefault(Request.DEFAULT_SEED)
            .withHelp("A whole number that fixes all randomness.");

    static final Parameter<Integer> THREADS = Parameter.integer("threads", 1, 1024)
            .withHelp("Threads to use; one per processor unless given. The result does not depend on it.");

    private Options() {}

    private static long parseSeed(String text) {
        if (!text.matches("-?\\d{1,18}")) {
            throw new InputException("'" + text + "' is not a whole number of at most 18 digits");
        }
        return Long.parseLong(text);
    }

    static CommandSpec command(String description) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().description(literal(description)).sortOptions(false).abbreviateSynopsis(true);
        spec.usageMessage().width(100).longOptionsMaxWidth(28);
        return spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .order(Integer.MAX_VALUE)
                .description("Show this help.")
                .build());
    }

    /** Picocli takes help texts as format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }

    static void addFiles(CommandSpec spec, String label, boolean many, String help) {
        int index = spec.positionalParameters().size();
        spec.addPositional(PositionalParamSpec.builder()
                .index(many ? index + "..*" : Integer.toString(index))
                .arity(many ? "1..*" : "1")
                .required(true)
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .paramLabel(label)
                .description(literal(help))
                .build());
    }

    /** Adds {@code --out}, {@code --seed} and {@code --threads}. */
    static void addRunOptions(CommandSpec spec, Path defaultFolder) {
        addOutAndThreads(spec, defaultFolder);
        add(spec, SEED);
    }

    static void addOutAndThreads(CommandSpec spec, Path defaultFolder) {
        add(spec, OUT.withDefault(defaultFolder).withHelp("Folder for the results."));
        add(spec, THREADS);
    }

    /** Adds a parameter, unless the command already has an option of that name. */
    static void add(CommandSpec spec, Parameter<?> parameter) {
        if (spec.optionsMap().containsKey(parameter.toString())) {
            return;
        }
        boolean flag = parameter.kind() == Parameter.Kind.FLAG;
        spec.addOption(OptionSpec.builder(parameter.toString())
                .type(parameter.isRepeatable() ? List.class : String.class)
                .auxiliaryTypes(String.class)
                .arity(flag ? "0..1" : "1")
                .preprocessor((stack, command, option, info) -> {
                    // A flag takes a value only after an equals sign, never the file that follows it.
                    if (flag && !"=".equals(info.get("separator"))) {
                        stack.push("true");
                    }
                    return false;
                })
                .required(parameter.isRequired())
                .paramLabel(placeholder(parameter))
                .order(spec.options().size())
                .description(literal(help(parameter)))
                .converters(text -> checked(parameter, text))
                .build());
    }

    private static String checked(Parameter<?> parameter, String text) {
        try {
            parameter.parse(text);
            return text;
        } catch (InputException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static String placeholder(Parameter<?> parameter) {
        return switch (parameter.kind()) {
            case FLAG -> "true";
            case INTEGER -> "N";
            case NUMBER -> "X";
            case RANGE -> "N[..M]";
            case CHOICE -> "WORD";
            case FILE -> parameter.name().equals(OUT.name()) ? "DIR" : "FILE";
            case TEXT -> parameter.name().equals(SEED.name()) ? "N" : "TEXT";
        };
    }

    private static String help(Parameter<?> parameter) {
        List<String> facts = new ArrayList<>();
        switch (parameter.kind()) {
            case INTEGER, NUMBER, RANGE, CHOICE -> facts.add(parameter.accepted());
            default -> {}
        }
        if (!parameter.unit().symbol().isEmpty()) {
            facts.add("in " + parameter.unit().symbol());
        }
        if (parameter.isRequired()) {
            facts.add("required");
        }
        if (parameter.isRepeatable()) {
            facts.add("may be repeated");
        }
        parameter.defaultText().filter(text -> !text.equals("false")).ifPresent(text -> facts.add("default " + text));
        return parameter.help() + (facts.isEmpty() ? "" : " [" + String.join("; ", facts) + "]");
    }

    static <T> Optional<T> value(ParseResult arguments, Parameter<T> parameter) {
        return Optional.ofNullable(arguments.matchedOption(parameter.toString()))
                .map(option -> parameter.parse(option.getValue()));
    }

    /** Returns the files and those of the parameters that the user gave. */
    static Request request(ParseResult arguments, List<Parameter<?>> parameters) {
        Path[] files = arguments.commandSpec().positionalParameters().stream()
                .flatMap(positional -> positional.<List<Path>>getValue().stream())
                .toArray(Path[]::new);
        Map<String, String> settings = new HashMap<>();
        for (Parameter<?> parameter : parameters) {
            OptionSpec option = arguments.matchedOption(parameter.toString());
            if (option != null) {
                settings.put(
                        parameter.name(),
                        parameter.isRepeatable()
                                ? String.join(Parameter.SEPARATOR, option.<List<String>>getValue())
                                : option.getValue());
            }
        }
        return withRunOptions(Request.of(files).with(settings), arguments);
    }

    /** Returns a request with the seed and the threads that the user gave. */
    static Request withRunOptions(Request request, ParseResult arguments) {
        return request.withSeed(value(arguments, SEED).orElse(request.seed()))
                .withThreads(value(arguments, THREADS).orElse(request.threads()));
    }
}
