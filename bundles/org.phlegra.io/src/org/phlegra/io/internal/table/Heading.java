package org.phlegra.io.internal.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Unit;

/**
 * The heading of a table's column, split into a name and a unit.
 *
 * <p>The unit is in a row below the header, or else in brackets, after a dot as in {@code GR.GAPI}, or a part of the
 * name as in {@code from_m} and {@code DT_us/ft}. A part of the name counts only if the rest is a heading that can have
 * that unit, since the M of {@code RES_M} means medium.
 *
 * @param text as the file has it
 * @param name the text without a unit in brackets or after a dot
 * @param stem the key of the name without any unit or datum, by which its role is known
 */
public record Heading(String text, String name, Unit unit, String stem, Datum datum) {
    /** Along what, and from where, a depth is measured. */
    public enum Datum {
        MEASURED,
        VERTICAL,
        /** Vertical, below sea level. */
        SUBSEA;

        /** Returns the datum that the name or the unit of a column or a curve tells. */
        public static Datum of(String text) {
            String key = Vocabulary.key(text);
            if (SUBSEA_WORDS.matcher(key).find()) {
                return SUBSEA;
            }
            return key.contains("TVD") || key.contains("VERTICAL") ? VERTICAL : MEASURED;
        }
    }

    private static final Pattern SUBSEA_WORDS =
            Pattern.compile("(TVD|DEPTH|TOP|BASE|M|FT)SS(M|FT)?$|TVDSS|SSTVD|SUBSEA|MSL|SEALEVEL");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.+?)\\s*[(\\[]\\s*([^()\\[\\]]*[^\\d()\\[\\]][^()\\[\\]]*)[)\\]]");
    private static final Pattern FUNCTION = Pattern.compile("(?i)(log|log10|ln|sqrt|abs|exp)\\(.*");
    private static final Pattern LAST_WORD = Pattern.compile("(.+?)[_ ]([^_ ]{2,}|%)");
    private static final Pattern AFTER_A_COMMA = Pattern.compile("(.+?), ?([^ ,]+)");
    private static final Pattern LAST_TWO_WORDS = Pattern.compile("(?i)(.+?)[_ ](k?ohms?[_ ][a-z]+)");
    private static final Pattern LENGTH =
            Pattern.compile("(?:IN)?(MET(?:ER|RE|RO)S?|FEET|FOOT|FT|INCH(?:ES)?|CM|MM|M|М)|IN");
    private static final List<Role> LENGTHS = List.of(
            Role.DEPTH,
            Role.TOP,
            Role.BASE,
            Role.THICKNESS,
            Role.AB2,
            Role.AB,
            Role.MN2,
            Role.MN,
            Role.DISTANCE,
            Role.ELEVATION);

    /** A longer cell is a remark, and the patterns would be slow on it. */
    private static final int LONGEST = 200;

    private static final int LONGEST_QUALIFIED = 40;

    /** As many units and words of a datum as {@code Top MD (m RKB)} has. */
    private static final int MOST_QUALIFIERS = 3;

    /** What is left of a key without its qualifiers, and the unit among those. */
    private record Peeled(String stem, String unit) {}

    static Heading parse(String cell, String unitCell) {
        String text = cell.replaceFirst("^#\\s*(?=\\S)", "")
                .replaceAll("\\s+", " ")
                .replace('（', '(')
                .replace('）', ')');
        String below = unitCell.replaceAll("^[(\\[]|[)\\]]$", "");
        Matcher brackets = WITH_UNIT.matcher(text);
        int dot = text.indexOf('.');
        if (text.length() <= LONGEST
                && brackets.matches()
                && !FUNCTION.matcher(text).matches()) {
            return of(text, brackets.group(1), Unit.of(below).symbol().isEmpty() ? brackets.group(2) : below);
        }
        return dot > 0 && Unit.of(text.substring(dot + 1)).isKnown()
                ? of(text, text.substring(0, dot).strip(), text.substring(dot + 1))
                : of(text, text, below);
    }

    private static Heading of(String text, String name, String unitText) {
        String key = Vocabulary.key(name);
        Unit given = Unit.of(unitText);
        Optional<Peeled> length = peel(
                new Peeled(key, ""), MOST_QUALIFIERS, stem -> LENGTHS.stream().anyMatch(role -> names(role, stem)));
        if (length.isPresent()) {
            // "ft MD" is a unit and a datum, and "MD" only a datum.
            Unit plain = given.isKnown() && !unitText.contains(" ")
                    ? given
                    : lengthIn(unitText).orElse(given);
            Unit unit = plain.symbol().isEmpty() && !length.get().unit.isEmpty() ? Unit.of(length.get().unit) : plain;
            return new Heading(text, name, unit, length.get().stem, Datum.of(text + " " + unitText));
        }
        for (Pattern end : List.of(LAST_TWO_WORDS, LAST_WORD, AFTER_A_COMMA)) {
            Matcher words = end.matcher(name);
            if (given.symbol().isEmpty()
                    && name.length() <= LONGEST
                    && words.matches()
                    && canHave(words.group(1), Unit.of(words.group(2)))) {
                return new Heading(text, name, Unit.of(words.group(2)), Vocabulary.key(words.group(1)), Datum.MEASURED);
            }
        }
        return new Heading(text, name, given, key, Datum.of(text));
    }

    /** Returns the unit in a text that holds only a unit of length, a datum, or both. */
    static Optional<Unit> lengthIn(String text) {
        return peel(new Peeled(Vocabulary.key(text), ""), MOST_QUALIFIERS, String::isEmpty)
                .map(found -> Unit.of(found.unit.toLowerCase(Locale.ROOT)));
    }

    private static boolean canHave(String name, Unit unit) {
        return unit.isKnown()
                && (!CurveFinder.aliasesOf(name).isEmpty()
                                && !Role.TIME.isMeasuredIn(unit)
                                && !Role.CURRENT.isMeasuredIn(unit)
                        || Stream.of(Role.values())
                                .anyMatch(role -> role.isMeasuredIn(unit) && names(role, Vocabulary.key(name))));
    }

    private static boolean names(Role role, String key) {
        return Vocabulary.rank(role, key).isPresent();
    }

    /**
     * Takes qualifiers off either end of a key, the longest first, until what is left is wanted. One letter is too
     * little to go by.
     */
    private static Optional<Peeled> peel(Peeled from, int most, Predicate<String> wanted) {
        String key = from.stem;
        if (wanted.test(key) && (key.length() != 1 || most == MOST_QUALIFIERS)) {
            return Optional.of(from);
        }
        for (int length = key.length(); length > 0 && most > 0 && key.length() <= LONGEST_QUALIFIED; length--) {
            int rest = key.length() - length;
            for (List<String> parts : List.of(
                    List.of(key.substring(0, rest), key.substring(rest)),
                    List.of(key.substring(length), key.substring(0, length)))) {
                Matcher unit = LENGTH.matcher(parts.getLast());
                boolean isUnit = from.unit.isEmpty() && unit.matches();
                Optional<Peeled> found = isUnit || Vocabulary.isDatum(parts.getLast())
                        ? peel(
                                new Peeled(
                                        parts.getFirst(),
                                        isUnit
                                                ? Objects.requireNonNullElse(unit.group(1), "IN")
                                                        .replaceFirst("METROS?|М", "M")
                                                : from.unit),
                                most - 1,
                                wanted)
                        : Optional.empty();
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the heading of a column that has none. */
    static Heading numbered(int column) {
        String name = "column " + (column + 1);
        return new Heading(name, name, Unit.NONE, "", Datum.MEASURED);
    }

    /** Where brackets are all that tells two columns apart, as in "Res (deep)", they hold part of the name. */
    static List<Heading> toldApart(List<Heading> all) {
        Map<String, Set<Unit>> units = all.stream()
                .collect(Collectors.groupingBy(
                        heading -> Vocabulary.key(heading.name),
                        Collectors.mapping(Heading::unit, Collectors.toSet())));
        return all.stream()
                .map(heading -> !heading.unit.isKnown()
                                && !heading.unit.symbol().isEmpty()
                                && units.getOrDefault(Vocabulary.key(heading.name), Set.of())
                                                .size()
                                        > 1
                        ? new Heading(
                                heading.text, heading.name + " " + heading.unit, Unit.NONE, heading.stem, heading.datum)
                        : heading)
                .toList();
    }

    /** Returns this heading in the unit, with any datum, that the user says it is in. */
    Heading in(String unitText) {
        Unit plain = Unit.of(unitText).isKnown()
                ? Unit.of(unitText)
                : lengthIn(unitText).orElse(Unit.of(unitText));
        return new Heading(
                text,
                name,
                plain,
                stem,
                Vocabulary.key(unitText).contains("MD")
                        ? Datum.MEASURED
                        : Collections.max(List.of(datum, Datum.of(unitText))));
    }

    /** Returns how telling it is of a role, from 0 for the most; nothing if it does not name the role. */
    OptionalInt rank(Role role) {
        OptionalInt whole = Vocabulary.rank(role, Vocabulary.key(name));
        return whole.isPresent() || !role.isNumeric() ? whole : Vocabulary.rank(role, stem);
    }

    /** Tells whether it is among the headings of a role. */
    public boolean names(Role role) {
        return rank(role).isPresent();
    }

    /** Tells whether it can mean nothing but a role. */
    boolean isCertainly(Role role) {
        return Vocabulary.isCertain(role, Vocabulary.key(name));
    }

    /** Tells whether it names a role, or looks as if it might. */
    boolean suggests(Role role) {
        return names(role) || Vocabulary.suggests(role, stem);
    }

    /** Tells whether a user's spelling means this heading. */
    boolean isNamed(String other) {
        String key = Vocabulary.key(other);
        return !key.isEmpty()
                && (Vocabulary.key(name).equals(key) || Vocabulary.key(text).equals(key));
    }
}
