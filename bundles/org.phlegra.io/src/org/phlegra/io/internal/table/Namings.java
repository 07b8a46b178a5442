package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.util.FileNames;

/** Settles which well each group of a table's rows is about. */
record Namings(Path file, TextTable table, WellMatcher matcher, IndexFile.Purpose purpose) {
    /** Returns the naming of each group. */
    List<IndexFile.Naming> of(WellColumns owners, List<int[]> groups) {
        List<IndexFile.Naming> namings = new ArrayList<>();
        for (int[] rows : groups) {
            String written = owners.title(rows[0]);
            // A title goes on after the well's name.
            Optional<WellMatcher.Match> inTitle = Optional.of(written)
                    .filter(text ->
                            owners.column().isEmpty() && matcher.aliasOf(text).isEmpty())
                    .flatMap(text -> mentioned(text, "by the title"));
            namings.add(new IndexFile.Naming(
                    written,
                    rows.length,
                    written.isEmpty()
                            ? ofUnnamed()
                            : inTitle.or(() -> matcher.find(
                                    owners.names().get(rows[0]), owners.ids().get(rows[0])))));
        }
        Map<WellIdentity, List<String>> spellings = namings.stream()
                .filter(naming -> naming.match().isPresent())
                .collect(Collectors.groupingBy(
                        naming -> naming.match().orElseThrow().well(),
                        Collectors.mapping(IndexFile.Naming::written, Collectors.toList())));
        return namings.stream()
                .map(naming -> new IndexFile.Naming(
                        naming.written(),
                        naming.rows(),
                        naming.match()
                                .filter(match -> holds(
                                        naming.written(), match, spellings.getOrDefault(match.well(), List.of())))))
                .toList();
    }

    /**
     * A well and its sidetracks share a name or an identifier. Where a table also has the hole by its own name, the rows that only
     * share those are of another hole.
     *
     * @param all the names in the table that were matched to this well
     */
    private boolean holds(String written, WellMatcher.Match match, List<String> all) {
        WellIdentity well = match.well();
        if (written.isEmpty() || match.how().equals(WellMatcher.AS_CHOSEN)) {
            return true;
        }
        Predicate<String> isWellbore = name -> WellIdentity.key(name).equals(WellIdentity.key(well.wellbore()));
        boolean onlyById = match.how().equals(WellMatcher.BY_UWI)
                && !well.isCalled(written)
                && !WellIdentity.idKey(written).equals(WellIdentity.idKey(well.id()));
        if (onlyById
                ? all.stream().anyMatch(well::isCalled)
                : well.isCalled(written)
                        && !isWellbore.test(written)
                        && all.stream().anyMatch(isWellbore)) {
            return false;
        }
        boolean sidetrack = onlyById && WellIdentity.key(written).startsWith(WellIdentity.key(well.name()));
        if (sidetrack || Set.copyOf(all).size() > 1 && !written.equalsIgnoreCase(well.name())) {
            matcher.doubt(written, well);
        }
        return true;
    }

    /** Without a column of wells, a title, the sheet's name or the file's may say whose the rows are. */
    private Optional<WellMatcher.Match> ofUnnamed() {
        Optional<String> chosen = Stream.of(table.sheet().name(), "")
                .filter(name -> matcher.aliasOf(name).isPresent())
                .findFirst();
        if (chosen.isPresent()) {
            return matcher.find(chosen.get(), "");
        }
        Optional<String> title =
                WellColumns.wellsInTitles(table).values().stream().findFirst();
        Optional<WellMatcher.Match> byTitle = title.flatMap(text -> mentioned(text, "by the title"));
        Optional<WellMatcher.Match> match = byTitle.or(
                        () -> mentioned(table.sheet().name(), "by the sheet's name"))
                .or(() -> mentioned(FileNames.stem(file), "by the file's name"))
                .or(() ->
                        purpose.fallback().map(well -> new WellMatcher.Match(well, "since the table names no other")));
        if (byTitle.isEmpty() && match.isPresent()) {
            WellIdentity well = match.get().well();
            title.map(text -> "its title names the well " + text)
                    .or(() -> Stream.concat(
                                    Stream.of(
                                            FileNames.stem(file), table.sheet().name()),
                                    table.remarks().values().stream())
                            .filter(text -> well.resemblesNameIn(text)
                                    && purpose.wells()
                                            .mentionedIn(text)
                                            .filter(well::equals)
                                            .isEmpty())
                            .findFirst()
                            .map(text -> "'" + text + "' seems to name another well"))
                    .ifPresent(cause -> table.columns()
                            .warn(table.place() + ": " + cause + ", but its rows were taken for " + well.name()));
        }
        return match;
    }

    private Optional<WellMatcher.Match> mentioned(String text, String how) {
        return purpose.wells().mentionedIn(text).map(well -> new WellMatcher.Match(well, how));
    }
}
