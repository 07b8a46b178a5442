package org.phlegra.io.internal.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phlegra.io.internal.text.Columns;

/**
 * Which well each row of a table belongs to, as the table spells it. A text is empty where it does not say.
 *
 * @param column that of the names, or else of the identifiers
 */
record WellColumns(OptionalInt column, List<String> names, List<String> ids) {
    /** After the word comes a colon, or else something with a number in it. */
    private static final Pattern WELL_IN_TITLE = Pattern.compile(
            "\\b(?i:(?:well|wellbore|borehole|drill ?hole|hole|uwi|api|brønn|puits|forage|pozo|poço|bohrung)(?:[ _]?(?:name|id|no\\.?))?)(?:\\s*[:=]\\s*| (?=(?:\\p{Lu}\\S* )?\\S*\\d))(\\S.*)");

    /** Such as A-1, 15/9-19 or BH12, but no date. */
    private static final Pattern LIKE_A_WELL =
            Pattern.compile("(?=.*\\d)(?!\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}$)(?=.*[\\p{L}/-]).{2,24}");

    /** Columns whose values are numbered like wells, and are not. */
    private static final Pattern PART_OF_A_WELL =
            Pattern.compile("CORE|SAMP|BOX|TRAY|RUN|SECT|PLUG|DATE|CODE|UNIT|ZONE|FACIES|LITH|FORMATION");

    /** Finds the columns by their headings. */
    static WellColumns find(TextTable table) {
        OptionalInt name = table.roles().find(Role.WELL);
        OptionalInt id = table.roles().find(Role.UWI);
        List<String> names = filledDown(table, name);
        // In ocean drilling a hole is a letter, and means nothing without its site.
        if (name.isPresent()
                && names.stream().allMatch(text -> text.matches("\\p{Lu}"))
                && table.headings().get(name.getAsInt()).isNamed("HOLE")) {
            List<String> sites = filledDown(table, table.roles().find(Role.SITE));
            return new WellColumns(
                    name,
                    IntStream.range(0, names.size())
                            .mapToObj(row -> sites.get(row) + names.get(row))
                            .toList(),
                    table.texts(id));
        }
        List<String> sidetracks = table.texts(name.isPresent() ? table.roles().find(Role.SIDETRACK) : name);
        List<String> holes = IntStream.range(0, names.size())
                .mapToObj(row -> withSidetrack(names.get(row), sidetracks.get(row)))
                .toList();
        return new WellColumns(
                name.isPresent() ? name : id,
                holes,
                name.isPresent() ? idsUnder(names, table.texts(id)) : filledDown(table, id));
    }

    private static String withSidetrack(String name, String sidetrack) {
        if (sidetrack.isEmpty()
                || Columns.isNoValue(sidetrack)
                || sidetrack.matches("(?i)(ST)?0+|OH")
                || name.endsWith(" " + sidetrack)) {
            return name;
        }
        return name + (Layout.isNumber(sidetrack) ? " ST" : " ") + sidetrack;
    }

    /** Takes a column that was found by its values. */
    static WellColumns of(TextTable table, int column) {
        table.roles().take(column, Role.WELL);
        return new WellColumns(
                OptionalInt.of(column), filledDown(table, OptionalInt.of(column)), table.texts(OptionalInt.empty()));
    }

    /** A row without a name belongs to the well above it, as under a spreadsheet's merged cell. */
    private static List<String> filledDown(TextTable table, OptionalInt column) {
        List<String> names = new ArrayList<>(table.texts(column));
        boolean told = false;
        for (int row = 1; row < names.size(); row++) {
            if (names.get(row).isEmpty() && !names.get(row - 1).isEmpty()) {
                names.set(row, names.get(row - 1));
                if (!told) {
                    table.columns()
                            .warn(table.place() + ", line " + table.columns().line(row)
                                    + ": rows without a well's name were given the one above");
                }
                told = true;
            }
        }
        return names;
    }

    private static List<String> idsUnder(List<String> names, List<String> cells) {
        List<String> ids = new ArrayList<>(cells);
        for (int row = 0; row < ids.size(); row++) {
            if (Columns.isNoValue(ids.get(row))) {
                ids.set(row, row > 0 && names.get(row).equals(names.get(row - 1)) ? ids.get(row - 1) : "");
            }
        }
        return ids;
    }

    /** Returns the rows under each spelling of a well, in the order of the file. W-1 and W-01 in one table may be two wells. */
    List<int[]> groups() {
        Map<String, String> keys = new HashMap<>();
        Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
        for (int row = 0; row < names.size(); row++) {
            String name = names.get(row);
            String id = ids.get(row);
            rows.computeIfAbsent(
                            keys.computeIfAbsent(
                                    name + "\n" + id,
                                    both -> name.toUpperCase(Locale.ROOT) + "\n" + WellIdentity.idKey(id)),
                            key -> IntStream.builder())
                    .add(row);
        }
        return rows.values().stream().map(builder -> builder.build().toArray()).toList();
    }

    /** Returns the name of a row's well, or else its identifier. */
    String title(int row) {
        return names.get(row).isEmpty() ? ids.get(row) : names.get(row);
    }

    /** Tells whether each value of a column has a number and something else, as the name of a well does. */
    static boolean areNumberedLikeWells(Heading heading, List<String> cells) {
        return !PART_OF_A_WELL.matcher(heading.stem()).find()
                && cells.stream()
                        .distinct()
                        .filter(cell -> !Columns.isNoValue(cell))
                        .allMatch(cell -> LIKE_A_WELL.matcher(cell).matches() && !Layout.isNumber(cell));
    }

    /** Tells whether the rows of each value stand together. */
    static boolean comeInBlocks(List<String> cells) {
        return Set.copyOf(cells).size()
                == IntStream.range(0, cells.size())
                        .filter(row -> row == 0 || !cells.get(row).equals(cells.get(row - 1)))
                        .count();
    }

    /** Takes the wells from lines such as "Well: A-1", where a table is several one below another. */
    static Optional<WellColumns> underTitles(TextTable table) {
        NavigableMap<Integer, String> titles = wellsInTitles(table);
        List<String> names = IntStream.range(0, table.columns().size())
                .mapToObj(row -> Optional.ofNullable(
                                titles.floorEntry(table.columns().line(row)))
                        .map(Map.Entry::getValue)
                        .orElse(""))
                .toList();
        return Optional.of(new WellColumns(OptionalInt.empty(), names, table.texts(OptionalInt.empty())))
                .filter(wells -> Set.copyOf(names).size() > 1);
    }

    /** Returns the wells that titles and comments name, by their lines. */
    static NavigableMap<Integer, String> wellsInTitles(TextTable table) {
        NavigableMap<Integer, String> names = new TreeMap<>();
        table.remarks()
                .forEach((line, text) -> WELL_IN_TITLE
                        .matcher(text)
                        .results()
                        .limit(1)
                        .forEach(found -> names.put(line, found.group(1).split(" {2}")[0])));
        return names;
    }

    /** Tells whether the depths start again wherever a column's value changes, as they would under the names of wells. */
    static boolean partsTheDepths(List<String> cells, double[] depths) {
        Map<String, DoubleSummaryStatistics> ranges = new LinkedHashMap<>();
        for (int row = 0; row < depths.length && ranges.size() <= depths.length / 2; row++) {
            if (row > 0 && !cells.get(row).equals(cells.get(row - 1)) && ranges.containsKey(cells.get(row))) {
                return false;
            }
            ranges.computeIfAbsent(cells.get(row), cell -> new DoubleSummaryStatistics())
                    .accept(depths[row]);
        }
        List<DoubleSummaryStatistics> blocks = List.copyOf(ranges.values());
        return blocks.size() <= depths.length / 2
                && IntStream.range(1, blocks.size())
                        .anyMatch(i -> blocks.get(i).getMin()
                                        < blocks.get(i - 1).getMax()
                                && blocks.get(i).getMax() > blocks.get(i - 1).getMin());
    }
}
