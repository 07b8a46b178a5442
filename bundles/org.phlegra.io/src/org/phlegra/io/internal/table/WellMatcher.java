package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;

/** Finds the well that a name in a table stands for: by the user's word, its identifier, its name, or the name of its file. */
public final class WellMatcher {
    private static final Pattern COUNTRY = Pattern.compile("(?i)^(NO|UK|GB|DK|NL)[ _](?=\\d)");

    private final List<WellIdentity> wells;
    private final Map<String, String> aliases = new HashMap<>();
    private final Path file;
    private final Context context;

    /**
     * The well that a name stands for.
     *
     * @param how in a few words, such as "by its UWI"
     */
    public record Match(WellIdentity well, String how) {}

    /** Prepares for the names in one file. */
    public WellMatcher(List<WellIdentity> wells, Path file, Context context) {
        this.wells = wells;
        this.file = file;
        this.context = context;
        TableOptions.forFile(TableOptions.WELL_ALIAS, file, context)
                .forEach(choice -> aliases.put(WellIdentity.key(choice.subject()), choice.value()));
    }

    /** Returns what the user said that a name stands for. */
    Optional<String> aliasOf(String name) {
        return Optional.ofNullable(aliases.get(WellIdentity.key(name.isEmpty() ? TableOptions.UNNAMED : name)));
    }

    /** Tells whether a text is plainly the name or the identifier of one of the wells. */
    boolean knows(String text) {
        return !text.isEmpty()
                && (!withId(text).isEmpty()
                        || !named(text, WellIdentity::name).isEmpty()
                        || !named(text, WellIdentity::wellbore).isEmpty());
    }

    /**
     * Returns the well of a row, or refuses if it could be two.
     *
     * @param id from a column of identifiers; it may be empty, and so may the name
     */
    public Optional<Match> find(String name, String id) {
        Optional<String> alias = aliasOf(name.isEmpty() ? id : name);
        if (alias.isPresent()) {
            return alias.filter(well -> !well.equals(TableOptions.NO_WELL))
                    .map(well -> new Match(
                            byName(well, "")
                                    .orElseThrow(() -> new InputException(TableOptions.WELL_ALIAS
                                            + ": there is no well " + well + "; the wells are " + names(wells)))
                                    .well,
                            "as chosen"));
        }
        List<WellIdentity> identified = withId(id);
        // A sidetrack often has the identifier of its well.
        List<WellIdentity> both = identified.stream()
                .filter(named(name, WellIdentity::name)::contains)
                .toList();
        return identified.isEmpty() || identified.size() > 1 && both.isEmpty() && knows(name)
                ? byName(name.isEmpty() ? id : name, id)
                : only(id, both.isEmpty() ? identified : both, "by its UWI");
    }

    private Optional<Match> byName(String name, String id) {
        List<WellIdentity> exact = wells.stream()
                .filter(well -> well.name().equalsIgnoreCase(name))
                .toList();
        return only(name, exact, "by its name")
                .or(() -> only(name, named(name, WellIdentity::wellbore), "by its wellbore's name"))
                .or(() -> only(name, named(name, WellIdentity::name), "by its name"))
                .or(() -> only(name, withId(name), "by its UWI"))
                .or(() -> only(name, named(name, WellIdentity::file), "by its file's name"))
                .or(() -> loosely(name))
                .filter(match -> !contradicts(id, match.well.id()));
    }

    /** Identifiers of different forms may come from different registers, and prove nothing. */
    private static boolean contradicts(String id, String other) {
        String one = WellIdentity.idKey(id);
        String two = WellIdentity.idKey(other);
        return one.length() >= WellIdentity.SHORTEST_ID
                && two.length() >= WellIdentity.SHORTEST_ID
                && !one.equals(two)
                && (one.length() == two.length() || (one + two).matches("\\d+"));
    }

    /** Matches L0701 with L07-01, and NO 15/9-19 with 15/9-19. */
    private Optional<Match> loosely(String name) {
        String bare = COUNTRY.matcher(name).replaceFirst("");
        List<WellIdentity> found = wells.stream()
                .filter(well -> Stream.of(well.wellbore(), well.name())
                        .map(own -> COUNTRY.matcher(own).replaceFirst(""))
                        .anyMatch(own -> !own.isEmpty()
                                && (WellIdentity.key(own).equals(WellIdentity.key(bare))
                                        || WellIdentity.idKey(own).equals(WellIdentity.idKey(bare))
                                                && !(WellIdentity.key(own).contains(" ")
                                                        && WellIdentity.key(bare)
                                                                .contains(" ")))))
                .toList();
        Optional<Match> match = only(name, found, "by a similar name");
        match.ifPresent(one -> context.warn(file + ": " + name + " was taken to be the well " + one.well.name() + "; "
                + TableOptions.WELL_ALIAS + " NAME=WELL settles it"));
        return match;
    }

    /** Returns the well whose name stands in a text, such as a file's name; of several, that with the longest. */
    Optional<WellIdentity> mentionedIn(String text) {
        List<String> words = WellIdentity.parts(text);
        ToIntFunction<WellIdentity> length = well -> Stream.of(well.name(), well.wellbore(), well.id(), well.file())
                .map(WellIdentity::parts)
                .filter(name -> standsIn(name, words))
                .mapToInt(List::size)
                .max()
                .orElse(0);
        int longest = wells.stream().mapToInt(length).max().orElse(0);
        List<WellIdentity> found = wells.stream()
                .filter(well -> longest > 0 && length.applyAsInt(well) == longest)
                .toList();
        return found.stream().findFirst().filter(well -> found.size() == 1);
    }

    /** A number or a short word beside a name makes it that of another well, or of a sidetrack. */
    private static boolean standsIn(List<String> name, List<String> words) {
        int at = name.isEmpty() ? -1 : Collections.indexOfSubList(words, name);
        return at >= 0
                && IntStream.of(at - 1, at + name.size())
                        .filter(i -> i >= 0 && i < words.size())
                        .noneMatch(i -> words.get(i).matches("\\d{1,3}|(?!FM)\\p{L}{1,2}"));
    }

    private List<WellIdentity> named(String name, Function<WellIdentity, String> part) {
        String key = WellIdentity.key(name);
        return wells.stream()
                .filter(well ->
                        !name.isEmpty() && WellIdentity.key(part.apply(well)).equals(key))
                .toList();
    }

    private List<WellIdentity> withId(String id) {
        String key = WellIdentity.idKey(id);
        return wells.stream()
                .filter(well -> !key.isEmpty()
                        && (key.length() < WellIdentity.SHORTEST_ID
                                        || !key.matches("\\d+")
                                                && id.contains("/")
                                                && key.length() < 2 * WellIdentity.SHORTEST_ID
                                ? WellIdentity.key(well.id()).equals(WellIdentity.key(id))
                                : WellIdentity.idKey(well.id()).equals(key)))
                .toList();
    }

    private Optional<Match> only(String name, List<WellIdentity> found, String how) {
        if (found.size() > 1) {
            throw new InputException(file + ": " + name + " could be any of the wells " + names(found) + "; "
                    + TableOptions.WELL_ALIAS + " NAME=WELL settles it");
        }
        return found.stream().findFirst().map(well -> new Match(well, how));
    }

    static String names(List<WellIdentity> wells) {
        return wells.stream().map(WellIdentity::name).collect(Collectors.joining(", "));
    }
}
