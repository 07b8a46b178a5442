package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Labels;

/** Finds the well that a name in a table stands for: by the user's word, its identifier, its name, or the name of its file. */
public final class WellMatcher {
    static final String BY_UWI = "by its UWI";
    static final String AS_CHOSEN = "as chosen";

    private static final int LISTED = 8;

    private final WellDirectory wells;
    private final List<TableOptions.Choice> aliases;
    private final Path file;
    private final Context context;

    /**
     * The well that a name stands for.
     *
     * @param how in a few words, such as "by its UWI"
     */
    public record Match(WellIdentity well, String how) {}

    /** Prepares for the names in one file. */
    public WellMatcher(WellDirectory wells, Path file, Context context) {
        this.wells = wells;
        this.file = file;
        this.context = context;
        this.aliases = TableOptions.forFile(TableOptions.WELL_ALIAS, file, context);
    }

    /** Returns what the user said that a name stands for. */
    Optional<String> aliasOf(String name) {
        String written = name.isEmpty() ? TableOptions.UNNAMED : name;
        return aliases.stream()
                .filter(choice -> choice.subject().equalsIgnoreCase(written))
                .map(TableOptions.Choice::value)
                .findFirst();
    }

    /** Tells whether a text is plainly the name or the identifier of one of the wells. */
    boolean knows(String text) {
        return !text.isEmpty()
                && (aliasOf(text).isPresent()
                        || Stream.of(wells.withId(text), wells.named(text), wells.withWellbore(text))
                                .anyMatch(found -> !found.isEmpty()));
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
                            byName(well)
                                    .orElseThrow(() -> new InputException(TableOptions.WELL_ALIAS
                                            + ": there is no well " + well + "; the wells are " + names(wells.all())))
                                    .well,
                            AS_CHOSEN));
        }
        List<WellIdentity> identified = wells.withId(id);
        // A second well of one name is called "NAME (2)".
        List<WellIdentity> both = identified.stream()
                .filter(well -> well.isCalled(name)
                        || WellIdentity.of(well.name().replaceFirst(" \\(\\d+\\)$", ""))
                                .isCalled(name))
                .toList();
        if (!both.isEmpty() || !identified.isEmpty() && !knows(name)) {
            return only(id, both.isEmpty() ? identified : both, BY_UWI);
        }
        // A sidetrack often has the identifier of its well, so a name that is known goes first.
        Optional<Match> named = byName(name.isEmpty() ? id : name);
        if (!identified.isEmpty()
                && named.filter(match -> contradicts(id, match.well.id())).isPresent()) {
            throw new InputException(file + ": " + name + " has the identifier " + id + ", which is that of "
                    + names(identified) + advice());
        }
        return named.filter(match -> !contradicts(id, match.well.id()));
    }

    private Optional<Match> byName(String name) {
        return only(
                        name,
                        wells.named(name).stream()
                                .filter(well -> well.name().equalsIgnoreCase(name))
                                .toList(),
                        "by its name")
                .or(() -> only(name, wells.withWellbore(name), "by its wellbore's name"))
                .or(() -> only(name, wells.named(name), "by its name"))
                .or(() -> only(name, wells.withId(name), BY_UWI))
                .or(() -> only(name, wells.withFile(name), "by its file's name"))
                .or(() -> similar(name));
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

    private Optional<Match> similar(String name) {
        Optional<Match> match = only(name, wells.similarTo(name), "by a similar name");
        match.ifPresent(one -> doubt(name, one.well));
        return match;
    }

    /** Warns that a name was taken for a well that it may not be. */
    void doubt(String name, WellIdentity well) {
        context.warn(file + ": " + name + " was taken to be the well " + well.name() + advice());
    }

    private Optional<Match> only(String name, List<WellIdentity> found, String how) {
        if (found.size() > 1) {
            throw new InputException(file + ": " + name + " could be any of the wells " + names(found) + advice());
        }
        return found.stream().findFirst().map(well -> new Match(well, how));
    }

    private static String advice() {
        return "; " + TableOptions.WELL_ALIAS + " NAME=WELL settles it";
    }

    static String names(List<WellIdentity> wells) {
        return Labels.firstOf(wells.stream().map(WellIdentity::name).toList(), LISTED);
    }
}
