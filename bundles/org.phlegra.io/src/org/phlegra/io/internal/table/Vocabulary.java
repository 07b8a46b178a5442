package org.phlegra.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The headings by which the roles of columns are known, from {@code roles.txt}. */
final class Vocabulary {
    private static final String DATUM = "datum";
    private static final Map<String, List<String>> LINES = load();

    /** A command needs few of the roles, so each is compiled when it is first asked for. */
    private static final Map<String, Pattern> PATTERNS = new ConcurrentHashMap<>();

    private static final Pattern NOT_IN_KEYS = Pattern.compile("[^\\p{L}\\p{N}/#°]");

    private enum Lines {
        CERTAIN,
        NAMES,
        SUSPICIONS
    }

    private Vocabulary() {}

    private static Map<String, List<String>> load() {
        Map<String, List<String>> lines = new HashMap<>();
        try (InputStream in = Objects.requireNonNull(Vocabulary.class.getResourceAsStream("roles.txt"))) {
            String section = "";
            for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith(" ")) {
                    lines.computeIfAbsent(section, first -> new ArrayList<>()).add(line.strip());
                } else if (line.endsWith(":") && !line.startsWith("#")) {
                    section = line.substring(0, line.length() - 1);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    /** Returns a heading in capitals, without its accents, spaces and punctuation. */
    static String key(String heading) {
        String plain = Normalizer.normalize(heading, Normalizer.Form.NFKD).toUpperCase(Locale.ROOT);
        return NOT_IN_KEYS.matcher(plain.replace('⁄', '/').replace('Ø', 'O')).replaceAll("");
    }

    /** Returns how telling a key is of a role, from 0 for the most; nothing if it does not name the role. */
    static OptionalInt rank(Role role, String key) {
        Matcher match = pattern(role.word(), Lines.NAMES).matcher(key);
        return match.matches()
                ? IntStream.range(0, match.groupCount())
                        .filter(line -> match.group(line + 1) != null)
                        .findFirst()
                : OptionalInt.empty();
    }

    /** Tells whether a key only looks as if it had a role. */
    static boolean suggests(Role role, String key) {
        return pattern(role.word(), Lines.SUSPICIONS).matcher(key).matches();
    }

    /** Tells whether a key can mean nothing but a role. */
    static boolean isCertain(Role role, String key) {
        return pattern(role.word(), Lines.CERTAIN).matcher(key).matches();
    }

    /** Tells whether a key is words that say from where a depth is measured, and how. */
    static boolean isDatum(String key) {
        return pattern(DATUM, Lines.NAMES).matcher(key).matches();
    }

    /** Each line becomes a group, so that the first group that matches gives the rank. */
    private static Pattern pattern(String section, Lines wanted) {
        return PATTERNS.computeIfAbsent(
                section + wanted,
                name -> Pattern.compile(LINES.getOrDefault(section, List.of()).stream()
                        .filter(line -> wanted == Lines.CERTAIN
                                ? line.startsWith("!")
                                : line.startsWith("?") == (wanted == Lines.SUSPICIONS))
                        .map(line -> Stream.of(
                                        line.replace("? ", "").replace("! ", "").split(" "))
                                .map(Vocabulary::regex)
                                .collect(Collectors.joining("", "(", ")")))
                        .reduce((first, second) -> first + "|" + second)
                        .orElse("(?!)")));
    }

    private static String regex(String word) {
        String choices =
                word.replace("[", "").replace("]", "").replace("*", ".*").toUpperCase(Locale.ROOT);
        return "(?:" + choices + (word.startsWith("[") ? ")?" : ")");
    }
}
