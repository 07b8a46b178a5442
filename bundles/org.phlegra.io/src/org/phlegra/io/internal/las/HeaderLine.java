package org.phlegra.io.internal.las;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.phlegra.core.data.Unit;

/** A line of a LAS header: {@code MNEM.UNIT  value : description}. */
record HeaderLine(String mnemonic, String unit, String value, String description) {
    /** A colon that ends the value. One between digits belongs to a time of day. */
    private static final List<Pattern> COLONS =
            List.of(Pattern.compile("(?<=\\s):"), Pattern.compile("(?<!\\d):|:(?!\\d\\d)"));

    private static final Pattern UNIT = Pattern.compile("(?i)hh:mm\\S*|[^\\s:]*");
    private static final Pattern DOT_AFTER_DOTTED_NAME = Pattern.compile("^[^:]*?\\S\\.[^:]*?\\s(\\.)(?![.\\d])");
    /** A name that ends in a dot, as in {@code Cond..MS/M}. In {@code DEPT..1IN} the second dot is decimal. */
    private static final Pattern DOUBLE_DOT = Pattern.compile("^[^:]*?\\p{L}\\.(\\.)(?![.\\d])");

    /** A stray dot before a name, as in {@code .RILD.OHMM}. */
    private static final Pattern LEADING_DOT = Pattern.compile("\\.(\\p{L}\\w* *\\.(\\S*).*)");

    private static final Pattern MEANING = Pattern.compile("(?i)(well|name|field|loc|comp|oper).*");
    private static final Pattern LAS3_SUFFIX = Pattern.compile("\\s*(\\{[^{}]*})?\\s*(\\|[^|]*)?$");

    static HeaderLine parse(String line) {
        int dot = line.indexOf('.');
        int colon = line.indexOf(':');
        if (dot >= 0
                && (colon < 0 || dot < colon || line.substring(0, dot).strip().matches("\\S+:\\d+"))) {
            return split(line, dot);
        }
        // No dot: "WELL: name" or "GR  GAPI : gamma ray".
        String[] words =
                line.substring(0, colon < 0 ? line.length() : colon).strip().split("\\s+", 2);
        String rest = colon < 0 ? "" : line.substring(colon + 1).strip();
        return words.length == 1
                ? new HeaderLine(words[0], "", rest, "")
                : new HeaderLine(words[0], "", words[1], rest);
    }

    /** Parses the line of a curve, whose name may hold dots and whose unit may stand apart from its dot. */
    static HeaderLine parseCurve(String line) {
        Matcher stray = LEADING_DOT.matcher(line);
        if (stray.matches() && !Unit.of(parse(line).unit).isKnown()) {
            return parseCurve(stray.group(1));
        }
        HeaderLine parsed = Stream.of(DOUBLE_DOT, DOT_AFTER_DOTTED_NAME)
                .map(pattern -> pattern.matcher(line))
                .filter(Matcher::find)
                .findFirst()
                .map(dot -> split(line, dot.start(1)))
                .orElseGet(() -> parse(line));
        return parsed.unit.isEmpty() && Unit.of(parsed.value).isKnown()
                ? new HeaderLine(parsed.mnemonic, parsed.value, "", parsed.description)
                : parsed;
    }

    private static HeaderLine split(String line, int dot) {
        Matcher unit = UNIT.matcher(line).region(dot + 1, line.length());
        int unitEnd = unit.lookingAt() ? unit.end() : dot + 1;
        int colon = COLONS.stream()
                .map(pattern -> pattern.matcher(line))
                .filter(matcher -> matcher.find(unitEnd))
                .mapToInt(Matcher::start)
                .findFirst()
                .orElse(line.length());
        return new HeaderLine(
                line.substring(0, dot).strip(),
                line.substring(dot + 1, unitEnd),
                line.substring(unitEnd, colon).strip(),
                line.substring(Math.min(colon + 1, line.length())).strip());
    }

    /** The standard ends a value at the last colon. Descriptions often hold one too, so that is believed only of a name. */
    HeaderLine withColonsInName() {
        int colon = description.lastIndexOf(" :");
        return colon < 0
                        || value.isEmpty()
                        || !key().matches("WELL|WBN|FLD|LOC|COMP")
                        || MEANING.matcher(description).matches()
                ? this
                : new HeaderLine(
                        mnemonic,
                        unit,
                        value + " : " + description.substring(0, colon).strip(),
                        description.substring(colon + 2).strip());
    }

    String key() {
        return mnemonic.toUpperCase(Locale.ROOT);
    }

    /** Returns the description without the format and the associations that LAS 3.0 appends. */
    String plainDescription() {
        return LAS3_SUFFIX.matcher(description).replaceFirst("");
    }
}
