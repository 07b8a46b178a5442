package org.phlegra.io.internal.table;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some wells, indexed by each of their names, so that a national table can be matched against a thousand of them. */
public final class WellDirectory {
    private static final Pattern COUNTRY = Pattern.compile("(?i)^(NO|UK|GB|DK|NL)[ _](?=\\d)");

    /** A number or a short word beside a name makes it that of another well, or of a sidetrack. */
    private static final Pattern EXTENDS_A_NAME = Pattern.compile("\\d{1,3}|(?!FM|OF|IN|AT)\\p{L}{1,2}|['′*+]");

    private final List<WellIdentity> wells;
    private final Map<String, Set<WellIdentity>> byName = new HashMap<>();
    private final Map<String, Set<WellIdentity>> byWellbore = new HashMap<>();
    private final Map<String, Set<WellIdentity>> byId = new HashMap<>();
    private final Map<String, Set<WellIdentity>> byFile = new HashMap<>();
    private final Map<String, Set<WellIdentity>> byBareName = new HashMap<>();
    private final Map<String, Set<WellIdentity>> byUnbrokenName = new HashMap<>();

    public WellDirectory(List<WellIdentity> wells) {
        this.wells = wells;
        for (WellIdentity well : wells) {
            add(byName, WellIdentity.key(well.name()), well);
            add(byWellbore, WellIdentity.key(well.wellbore()), well);
            add(byId, idKey(well.id()), well);
            add(byFile, WellIdentity.key(well.file()), well);
            for (String name : List.of(bare(well.name()), bare(well.wellbore()))) {
                add(byBareName, WellIdentity.key(name), well);
                add(byUnbrokenName, WellIdentity.idKey(name), well);
            }
        }
    }

    private static void add(Map<String, Set<WellIdentity>> index, String key, WellIdentity well) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, first -> new LinkedHashSet<>()).add(well);
        }
    }

    private static List<WellIdentity> in(Map<String, Set<WellIdentity>> index, String key) {
        return List.copyOf(index.getOrDefault(key, Set.of()));
    }

    /** Some files have a well's name for its identifier, and there the breaks between numbers count. */
    private static String idKey(String id) {
        String key = WellIdentity.idKey(id);
        return key.length() < WellIdentity.SHORTEST_ID
                        || id.contains("/") && key.length() < WellIdentity.SHORTEST_ID + 4
                ? WellIdentity.key(id)
                : key;
    }

    private static String bare(String name) {
        return COUNTRY.matcher(name).replaceFirst("");
    }

    List<WellIdentity> all() {
        return wells;
    }

    List<WellIdentity> named(String name) {
        return in(byName, WellIdentity.key(name));
    }

    List<WellIdentity> withWellbore(String name) {
        return in(byWellbore, WellIdentity.key(name));
    }

    List<WellIdentity> withId(String id) {
        return in(byId, idKey(id));
    }

    List<WellIdentity> withFile(String name) {
        return in(byFile, WellIdentity.key(name));
    }

    /** Matches L0701 with L07-01, and NO 15/9-19 with 15/9-19; but never two names that are broken in different places. */
    List<WellIdentity> similarTo(String name) {
        String key = WellIdentity.key(bare(name));
        return Stream.concat(
                        in(byBareName, key).stream(),
                        in(byUnbrokenName, WellIdentity.idKey(bare(name))).stream()
                                .filter(well -> key.contains(" ")
                                        != WellIdentity.key(well.name()).contains(" ")))
                .distinct()
                .toList();
    }

    /** Returns the well whose name stands in a text, such as a file's name; of several, that with the longest. */
    Optional<WellIdentity> mentionedIn(String text) {
        List<String> words = WellIdentity.parts(text).stream().limit(40).toList();
        for (int length = words.size(); length > 0; length--) {
            Set<WellIdentity> found = new LinkedHashSet<>();
            for (int from = 0; from + length <= words.size(); from++) {
                String name = String.join(" ", words.subList(from, from + length));
                if (IntStream.of(from - 1, from + length)
                        .noneMatch(i -> i >= 0
                                && i < words.size()
                                && EXTENDS_A_NAME.matcher(words.get(i)).matches())) {
                    Stream.of(
                                    named(name),
                                    withWellbore(name),
                                    withId(name),
                                    length > 1 ? withFile(name) : List.<WellIdentity>of())
                            .forEach(found::addAll);
                }
            }
            if (!found.isEmpty()) {
                return found.stream().findFirst().filter(well -> found.size() == 1);
            }
        }
        return withFile(text).stream().findFirst();
    }
}
