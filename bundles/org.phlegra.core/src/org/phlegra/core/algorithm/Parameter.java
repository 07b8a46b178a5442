package org.phlegra.core.algorithm;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;

/**
 * One thing the user can set. Declare it as a constant, list it in {@link Algorithm#parameters()}, and read it with
 * {@link Context#get}:
 *
 * <pre>{@code
 * static final Parameter<Integer> RESTARTS =
 *         Parameter.integer("restarts", 1, 1000).withDefault(20).withHelp("Random starts to try.");
 * }</pre>
 *
 * <p>A value is text wherever the user meets it: after {@code --restarts}, in a form, in a project file. Instances are
 * immutable; each {@code with} method returns a new one.
 *
 * @param <T> the type of the value
 */
public final class Parameter<T> {

    /** Which control suits a parameter. Later versions may add kinds; any of them can be edited as text. */
    public enum Kind {
        FLAG,
        INTEGER,
        NUMBER,
        RANGE,
        CHOICE,
        FILE,
        TEXT
    }

    /** What stands between the values of a {@link #repeatable} parameter in its text. */
    public static final String SEPARATOR = " | ";

    private record Syntax<T>(
            Kind kind,
            String accepted,
            List<String> choices,
            Function<String, T> parser,
            Function<T, String> printer,
            boolean repeatable) {
        Syntax(
                Kind kind,
                String accepted,
                List<String> choices,
                Function<String, T> parser,
                Function<T, String> printer) {
            this(kind, accepted, choices, parser, printer, false);
        }
    }

    private record Wording(String label, String help, Unit unit) {}

    private final String name;
    private final Syntax<T> syntax;
    private final Wording wording;
    private final Optional<String> defaultText;
    private final boolean required;

    private Parameter(String name, Syntax<T> syntax, Wording wording, Optional<String> defaultText, boolean required) {
        this.name = name;
        this.syntax = syntax;
        this.wording = wording;
        this.defaultText = defaultText;
        this.required = required;
    }

    private static <T> Parameter<T> of(String name, Syntax<T> syntax) {
        if (!name.matches("[a-z][a-z0-9-]*")) {
            throw new IllegalArgumentException("'" + name + "' is not lower-case letters, digits and hyphens");
        }
        String label = name.substring(0, 1).toUpperCase(Locale.ROOT)
                + name.substring(1).replace('-', ' ');
        return new Parameter<>(name, syntax, new Wording(label, "", Unit.NONE), Optional.empty(), false);
    }

    private static <T> Parameter<T> of(String name, Kind kind, String accepted, Function<String, T> parser) {
        return of(name, new Syntax<>(kind, accepted, List.of(), parser, String::valueOf));
    }

    /** Declares a switch that is off unless given. */
    public static Parameter<Boolean> flag(String name) {
        return Parameter.<Boolean>of(name, Kind.FLAG, "true or false", Parsers::flag)
                .withDefault(false);
    }

    /** Declares a whole number from {@code min} to {@code max}, both included. */
    public static Parameter<Integer> integer(String name, int min, int max) {
        String accepted = "a whole number" + Parsers.limits(min, max);
        return of(name, Kind.INTEGER, accepted, text -> Parsers.integer(text, min, max));
    }

    /** Declares a number from {@code min} to {@code max}, both included. Either limit may be infinite. */
    public static Parameter<Double> number(String name, double min, double max) {
        String accepted = "a number" + Parsers.limits(min, max);
        Function<String, Double> parser = text -> Parsers.number(text, min, max);
        return of(name, new Syntax<>(Kind.NUMBER, accepted, List.of(), parser, Decimals::exact));
    }

    /** Declares a whole number or a range of them, such as {@code 2..8}, within the limits. */
    public static Parameter<IntRange> range(String name, int min, int max) {
        String accepted = "a whole number or a range FIRST..LAST," + Parsers.limits(min, max);
        return of(name, Kind.RANGE, accepted, text -> Parsers.range(text, min, max));
    }

    /** Declares a choice among an enum's constants, which the user writes in lower case with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream().map(Parsers::word).toList();
        Function<String, E> parser = text -> constants.get(Parsers.choice(text, words));
        return of(name, new Syntax<>(Kind.CHOICE, "one of " + String.join(", ", words), words, parser, Parsers::word));
    }

    /** Declares the path of a file to read. */
    public static Parameter<Path> file(String name) {
        return of(name, Kind.FILE, "the path of a file", Path::of);
    }

    /** Declares free text. */
    public static Parameter<String> text(String name) {
        return text(name, text -> text);
    }

    /**
     * Declares text in a syntax of its own.
     *
     * @param parser throws an {@link InputException} that says what is wrong with a text
     */
    public static <T> Parameter<T> text(String name, Function<String, T> parser) {
        return of(name, Kind.TEXT, "text", parser);
    }

    /** Returns this parameter with a default. A value in a syntax of its own must print as that syntax. */
    public Parameter<T> withDefault(T value) {
        String text = syntax.printer().apply(value);
        parse(text);
        return new Parameter<>(name, syntax, wording, Optional.of(text), false);
    }

    /** Returns this parameter as one that may be given several times. Its text is then the values with {@link #SEPARATOR} between them. */
    public Parameter<List<T>> repeatable() {
        Syntax<List<T>> several = new Syntax<>(
                kind() == Kind.FILE ? Kind.FILE : Kind.TEXT,
                accepted(),
                List.of(),
                text -> partsOf(text).stream().map(this::parse).toList(),
                values -> String.join(
                        SEPARATOR, values.stream().map(syntax.printer()).toList()),
                true);
        return new Parameter<>(name, several, wording, defaultText, required);
    }

    /** Returns the texts of the values in that of a {@link #repeatable} parameter. */
    public static List<String> partsOf(String text) {
        return List.of(text.split(Pattern.quote(SEPARATOR)));
    }

    /** Returns this parameter as one that the user must give. */
    public Parameter<T> required() {
        return new Parameter<>(name, syntax, wording, Optional.empty(), true);
    }

    /** Returns this parameter with a label for forms, in place of the one made from its name. */
    public Parameter<T> withLabel(String label) {
        return worded(new Wording(label, help(), unit()));
    }

    /** Returns this parameter with a sentence on what it does. */
    public Parameter<T> withHelp(String help) {
        return worded(new Wording(label(), help, unit()));
    }

    /** Returns this parameter with the unit of its value. */
    public Parameter<T> withUnit(Unit unit) {
        return worded(new Wording(label(), help(), unit));
    }

    private Parameter<T> worded(Wording newWording) {
        return new Parameter<>(name, syntax, newWording, defaultText, required);
    }

    /** Returns the option's name without its dashes, which is also its key in files. */
    public String name() {
        return name;
    }

    /** Returns the label for forms. */
    public String label() {
        return wording.label();
    }

    /** Returns a sentence on what it does, or the empty string. */
    public String help() {
        return wording.help();
    }

    /** Returns the unit of the value. */
    public Unit unit() {
        return wording.unit();
    }

    /** Returns which control suits it. */
    public Kind kind() {
        return syntax.kind();
    }

    /** Returns the words of a {@link Kind#CHOICE}; none for any other kind. */
    public List<String> choices() {
        return syntax.choices();
    }

    /** Returns what it accepts, such as "a number from 1 to 5". */
    public String accepted() {
        return syntax.accepted();
    }

    /** Returns the default as the user would write it. */
    public Optional<String> defaultText() {
        return defaultText;
    }

    /** Tells whether it may be given several times. */
    public boolean isRepeatable() {
        return syntax.repeatable();
    }

    /** Tells whether the user must give it. */
    public boolean isRequired() {
        return required;
    }

    /**
     * Returns the value that a text stands for.
     *
     * @throws InputException if the text is not accepted
     */
    public T parse(String text) {
        try {
            return syntax.parser().apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw new InputException("'" + text + "' is not " + accepted(), e);
        }
    }

    @Override
    public String toString() {
        return "--" + name;
    }
}
