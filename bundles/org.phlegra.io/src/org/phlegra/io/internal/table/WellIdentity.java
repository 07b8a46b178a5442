package org.phlegra.io.internal.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Well;

/**
 * The names by which a well is known. Any of them may be empty.
 *
 * @param wellbore the name of the sidetrack, where the header gives one beside the well's
 * @param id the UWI, or else the API number
 * @param file the name of its file, without the extension
 */
public record WellIdentity(String name, String wellbore, String id, String file) {
    /** A shorter identifier is a local number, and may differ between two databases. */
    static final int SHORTEST_ID = 8;

    private static final Pattern PLACEHOLDER =
            Pattern.compile("(?i)[-0_ .?x]*|unknown|unk|none|null|n/?a|well|well ?name|(unique )?well ?id");
    private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+|['′*+]");

    private static final Pattern NEEDLESS_BREAK =
            Pattern.compile(" N[OR] (?=\\d)(?<=\\p{L} N[OR] )|(?<!\\d) | (?!\\d)");
    /** What files, sheets and their versions are called before a number, and a year. */
    private static final Pattern COUNTED =
            Pattern.compile("V|REV|RUN|SHEET|FEUIL|HOJA|TABELLE|TABLE|CORE|TOPS|PART|DATA|FILE|INDEX|(19|20)\\d\\d");

    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d)");

    public static WellIdentity of(Well well) {
        Function<List<String>, String> first = keys -> keys.stream()
                .map(key -> well.header().getOrDefault(key, ""))
                .filter(text -> !isPlaceholder(text))
                .findFirst()
                .orElse("");
        return new WellIdentity(
                well.name(),
                first.apply(List.of("WBN", "WELLBORE")),
                first.apply(List.of("UWI", "API")),
                CurveFinder.fileName(well).replaceFirst("\\.[^.]*$", ""));
    }

    /** Returns the identity of something that has only a name. */
    public static WellIdentity of(String name) {
        return new WellIdentity(name, "", "", "");
    }

    private static boolean isPlaceholder(String text) {
        return PLACEHOLDER.matcher(text).matches();
    }

    /**
     * Returns a name without its letter case, spaces, punctuation, leading zeros and "No." before a number. The break between two numbers stays, since
     * 16/1-21 and 16/12-1 are different wells, and so does a prime.
     */
    public static String key(String name) {
        String key = NEEDLESS_BREAK.matcher(String.join(" ", parts(name))).replaceAll("");
        return key.isEmpty() ? name : key;
    }

    static List<String> parts(String name) {
        return PART.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT))
                .results()
                .map(part -> LEADING_ZEROS.matcher(part.group()).replaceFirst(""))
                .toList();
    }

    /** Returns an identifier without punctuation, and an API number without the zeros that mean no sidetrack and no event. */
    static String idKey(String id) {
        String plain = id.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
        // A spreadsheet drops the zero with which the number of a state may begin.
        String whole = plain.matches("\\d{9}|\\d{11}|\\d{13}") ? "0" + plain : plain;
        return whole.matches("\\d{12}|\\d{14}") ? whole.replaceFirst("(?<=\\d{10})(00)+$", "") : whole;
    }

    /** Returns why the logs of two wells of one name cannot be runs of the same hole, if they cannot. */
    public Optional<String> conflictWith(WellIdentity other) {
        if (!id.isEmpty()
                && !other.id.isEmpty()
                && !idKey(id).equals(idKey(other.id))
                && !isName(id)
                && !other.isName(other.id)) {
            return Optional.of("their identifiers are " + id + " and " + other.id);
        }
        if (!wellbore.isEmpty() && !other.wellbore.isEmpty() && !key(wellbore).equals(key(other.wellbore))) {
            return Optional.of("their wellbores are " + wellbore + " and " + other.wellbore);
        }
        return Optional.of("'" + name + "' is no name of a well")
                .filter(text ->
                        isPlaceholder(name) && (id.isEmpty() || other.id.isEmpty()) && !file.equals(other.file));
    }

    private boolean isName(String text) {
        return key(text).equals(key(name));
    }

    /** Tells whether a text holds a name that is made like this one, as B-2 is like A-1, but is another. */
    boolean resemblesNameIn(String text) {
        Function<List<String>, List<Integer>> shape = words -> words.stream()
                .map(word -> Character.isDigit(word.charAt(0)) ? 0 : word.length())
                .toList();
        List<String> own = parts(name);
        List<String> words = parts(text);
        return own.size() > 1
                && shape.apply(own).contains(0)
                && IntStream.rangeClosed(0, words.size() - own.size())
                        .mapToObj(from -> words.subList(from, from + own.size()))
                        .anyMatch(other -> !other.equals(own)
                                && shape.apply(other).equals(shape.apply(own))
                                && !COUNTED.matcher(other.getFirst()).matches());
    }

    /** Tells whether a text is its name, or that of its wellbore. */
    boolean isCalled(String text) {
        return isName(text) || !wellbore.isEmpty() && key(text).equals(key(wellbore));
    }
}
