package org.phlegra.io.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.text.DecimalMark;
import org.phlegra.io.internal.text.Grid;
import org.phlegra.io.internal.text.Limits;

/** Tells the rows of a sheet apart: titles, the header, a row of units, comments, data and totals. */
final class Layout {
    static final int SEARCHED_ROWS = 200;

    /** A colour, a spreadsheet's error and a number such as #2 begin like a comment, and are not. */
    private static final Pattern COMMENT =
            Pattern.compile("(?is)(#(?!\\d|[0-9a-f]{6}$|n/a$|\\w+(/0)?[!?]$)|//|/\\*|%|!|```).*");

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total|sum|mean|average");

    private final Sheet sheet;
    private final Grid grid;
    private final int[] filled;
    private final int usualWidth;

    /** The header's position among the filled rows, or -1 if there is none. */
    private int header = -1;

    private int needsMet;

    /** The rows of data, and what the row of units has under each column, if there is one. */
    record Body(int[] rows, List<String> units) {}

    /**
     * Finds the header.
     *
     * @param needs of the table, each a test of a heading
     */
    Layout(Sheet sheet, List<Predicate<Heading>> needs) {
        this.sheet = sheet;
        this.grid = sheet.grid();
        Limits.checkTable(
                sheet.place(),
                0,
                IntStream.range(0, grid.rows()).map(grid::width).max().orElse(0));
        this.filled = IntStream.range(0, grid.rows())
                .filter(row -> usedWidth(row) > 0)
                .toArray();
        this.usualWidth = searched()
                .map(i -> filled[i])
                .filter(row -> !isCommented(row) && hasNumber(row))
                .boxed()
                .collect(Collectors.groupingBy(this::usedWidth, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
        findHeader(needs);
    }

    private IntStream searched() {
        return IntStream.range(0, Math.min(filled.length, SEARCHED_ROWS));
    }

    /** The header has the needed names and the width of the data: "Depth: metres" above the table is not it. */
    private void findHeader(List<Predicate<Heading>> needs) {
        Map<String, Heading> parsed = new HashMap<>();
        int firstData = firstData();
        int[] best = {};
        for (int i : searched().toArray()) {
            int row = filled[i];
            if (hasNumber(row) && (isShapedLike(row, i - 1) || isShapedLike(row, i + 1))) {
                continue;
            }
            List<Heading> words = cells(row).stream()
                    .filter(cell -> !cell.isEmpty() && !isNumber(cell))
                    .map(cell -> parsed.computeIfAbsent(cell, text -> Heading.parse(text, "")))
                    .toList();
            int met = (int)
                    needs.stream().filter(need -> words.stream().anyMatch(need)).count();
            boolean fits = sheet.separator() == ' ' ? usedWidth(row) == usualWidth : usedWidth(row) >= usualWidth;
            int[] score = {Math.min(met, 1), fits ? 1 : 0, isCommented(row) ? 0 : 1, met, words.size()};
            if ((met > 0 || fits && i < firstData && !isCommented(row)) && Arrays.compare(score, best) > 0) {
                best = score;
                header = i;
                needsMet = met;
            }
        }
    }

    private int firstData() {
        return searched()
                .filter(i -> !isCommented(filled[i]) && hasNumber(filled[i]) && usedWidth(filled[i]) >= usualWidth)
                .findFirst()
                .orElse(filled.length);
    }

    /** Tells whether a row has its numbers in the same columns as one of the filled rows. */
    private boolean isShapedLike(int row, int position) {
        return position >= 0
                && position < filled.length
                && IntStream.range(0, Math.max(grid.width(row), grid.width(filled[position])))
                        .allMatch(column ->
                                isNumber(grid.cell(row, column)) == isNumber(grid.cell(filled[position], column)));
    }

    Sheet sheet() {
        return sheet;
    }

    /** Returns how many of the table's needs its header meets. */
    int needsMet() {
        return needsMet;
    }

    /** Returns the header's row in the grid, or -1. */
    int headerRow() {
        return header < 0 ? -1 : filled[header];
    }

    /** Returns the cells of the header, or failing one those of the first row. */
    List<String> names() {
        if (filled.length == 0) {
            throw new InputException(sheet.place() + ": the file is empty");
        }
        return cells(filled[header < 0 ? start() : header]);
    }

    /** Returns the position of the first filled row that may be data. */
    private int start() {
        return header >= 0 ? header + 1 : firstData() % Math.max(1, filled.length);
    }

    /** Returns the text of the titles, the comments and any other row of a single cell, by their lines. */
    SortedMap<Integer, String> remarks() {
        SortedMap<Integer, String> remarks = new TreeMap<>();
        int first = header < 0 ? start() : header;
        IntStream.range(0, filled.length)
                .filter(i -> i < first
                        || i != header && (isCommented(filled[i]) || usedWidth(filled[i]) == 1 && usualWidth > 1))
                .forEach(i -> remarks.put(
                        grid.line(filled[i]),
                        String.join(" ", grid.row(filled[i])).strip()));
        return remarks;
    }

    /** Sorts out the rows below the header, and warns of any that is left out although it may be data. */
    Body body(Context context) {
        List<String> names = names();
        Limits.checkTable(sheet.place(), filled.length, names.size());
        int[] below = Arrays.stream(filled, start(), filled.length)
                .filter(row -> !repeatsHeader(row, names))
                .toArray();
        int[] sample = Arrays.stream(below)
                .filter(row -> !isCommented(row))
                .limit(SEARCHED_ROWS)
                .toArray();
        OptionalInt units = header < 0
                ? OptionalInt.empty()
                : Arrays.stream(below)
                        .limit(sample.length == 0 ? 0 : Arrays.binarySearch(below, sample[0]) + 1L)
                        .filter(row -> holdsUnits(row, sample, names.size(), context))
                        .findFirst();
        int[] rows = Arrays.stream(below)
                .filter(row -> row != units.orElse(-1) && !isCommented(row))
                .toArray();
        int end = endOfTable(rows);
        warnOf(Arrays.stream(rows, end, rows.length), "below the table", context);
        while (end > 2 && TOTAL.matcher(grid.cell(rows[end - 1], 0)).matches()) {
            context.warn(at(rows[--end]) + ": a row of totals was left out");
        }
        if (end > 0) {
            int model = Arrays.binarySearch(filled, rows[end / 2]);
            IntPredicate likeData = row -> hasNumber(row) && isShapedLike(row, model);
            warnOf(
                    Arrays.stream(below)
                            .filter(row -> isCommented(row) && hasNumber(row) && usedWidth(row) >= usualWidth),
                    "marked as a comment",
                    context);
            warnOf(
                    Arrays.stream(filled, 0, header < 0 ? start() : header)
                            .filter(row -> !isCommented(row) && (header < 0 || likeData.test(row))),
                    "above the table",
                    context);
        }
        int[] data = Arrays.copyOf(rows, end);
        if (sheet.separator() != Sheet.NO_SEPARATOR) {
            checkWidths(data, header < 0 ? names.size() : usedWidth(filled[header]), names.size(), context);
        }
        return new Body(data, units.isPresent() ? cells(units.getAsInt()) : List.of());
    }

    /** Returns how many of some rows come before a footer: narrow rows without numbers, after an empty one. */
    private int endOfTable(int[] rows) {
        int end = rows.length;
        while (end > 1 && !hasNumber(rows[end - 1]) && usedWidth(rows[end - 1]) < usualWidth) {
            end--;
        }
        boolean apart =
                end < rows.length && hasNumber(rows[end - 1]) && grid.line(rows[end]) > grid.line(rows[end - 1]) + 1;
        return apart ? end : rows.length;
    }

    /** Returns the tables that stand one below another, each with a title and the same header, as sheets named by their titles. */
    List<Sheet> stackedTables() {
        int numbers = header < 0 || header + 2 >= filled.length
                ? -1
                : IntStream.range(0, grid.width(filled[header + 2]))
                        .filter(column -> isNumber(grid.cell(filled[header + 2], column)))
                        .findFirst()
                        .orElse(-1);
        List<Integer> starts = new ArrayList<>(List.of(0));
        for (int i = header + 1; numbers >= 0 && i < filled.length; i++) {
            int start = i;
            while (repeatsHeader(filled[i], names())
                    && start > header + 1
                    && !isNumber(grid.cell(filled[start - 1], numbers))) {
                start--;
            }
            if (start < i) {
                starts.add(start);
            }
        }
        if (starts.size() == 1) {
            return List.of(sheet);
        }
        return IntStream.range(0, starts.size())
                .mapToObj(part -> new Sheet(
                        titleFrom(starts.get(part)).orElse(Integer.toString(part + 1)),
                        sheet.place(),
                        grid.slice(
                                filled[starts.get(part)],
                                part + 1 < starts.size() ? filled[starts.get(part + 1)] : grid.rows()),
                        sheet.separator()))
                .toList();
    }

    /** Of the titles above a header, a name is likeliest to be the first short one with a number in it. */
    private Optional<String> titleFrom(int start) {
        List<String> titles = Arrays.stream(filled, start, filled.length)
                .takeWhile(row -> !repeatsHeader(row, names()))
                .mapToObj(row -> String.join(" ", grid.row(row)).strip())
                .toList();
        return Stream.concat(
                        titles.stream().filter(title -> title.matches("\\D{1,20}\\d{1,3}\\p{L}?")), titles.stream())
                .findFirst();
    }

    private void warnOf(IntStream leftOut, String cause, Context context) {
        int[] rows = leftOut.toArray();
        if (rows.length > 0) {
            context.warn(at(rows[0]) + ": left out " + Decimals.count(rows.length, "row") + " " + cause);
        }
    }

    private String at(int row) {
        return sheet.place() + ", line " + grid.line(row);
    }

    /** Having no number does not make a row one of units: it may be data with a word or "~100" where the number should be. */
    private boolean holdsUnits(int row, int[] sample, int width, Context context) {
        List<String> cells = cells(row);
        if (hasNumber(row)
                || cells.size() > width && usedWidth(row) > width
                || isCommented(row) && cells.size() < width) {
            return false;
        }
        Map<Boolean, List<String>> byNumeric = IntStream.range(0, cells.size())
                .filter(column -> !Unit.of(cells.get(column)).symbol().isEmpty())
                .boxed()
                .collect(Collectors.partitioningBy(
                        column -> Arrays.stream(sample).anyMatch(other -> isNumber(grid.cell(other, column))),
                        Collectors.mapping(cells::get, Collectors.toList())));
        List<String> overNumbers = byNumeric.getOrDefault(true, List.of());
        boolean overText = !byNumeric.getOrDefault(false, List.of()).isEmpty();
        if (overNumbers.stream()
                        .anyMatch(cell -> Unit.of(cell).isKnown()
                                || cell.matches("[(\\[]\\D.*[)\\]]")
                                || Heading.lengthIn(cell).filter(Unit::isKnown).isPresent())
                || overNumbers.isEmpty() && !overText) {
            return true;
        }
        boolean likely =
                !overText && !isCommented(row) && overNumbers.stream().allMatch(cell -> cell.matches("\\p{L}.*"));
        if (likely) {
            context.warn(at(row) + ": the row has no numbers, and was taken to give the units");
        }
        return likely;
    }

    /** Between blanks, the mark of a comment is a cell of its own. Scripts often write the header so. */
    private List<String> cells(int row) {
        List<String> cells = grid.row(row);
        if (sheet.separator() == ' ' && cells.getFirst().equals("#")) {
            return cells.subList(1, cells.size());
        }
        return cells.getFirst().matches("#.+") && isCommented(row)
                ? Lists.joined(List.of(cells.getFirst().substring(1).strip()), cells.subList(1, cells.size()))
                : cells;
    }

    private int usedWidth(int row) {
        int width = grid.width(row);
        while (width > 0 && grid.cell(row, width - 1).isEmpty()) {
            width--;
        }
        return sheet.separator() == ' ' && grid.cell(row, 0).equals("#") ? width - 1 : width;
    }

    private boolean isCommented(int row) {
        String first = grid.cell(row, 0);
        return !first.isEmpty()
                && !Character.isLetterOrDigit(first.charAt(0))
                && COMMENT.matcher(first).matches();
    }

    /** The header stands again where two files were joined. */
    private boolean repeatsHeader(int row, List<String> names) {
        return header >= 0
                && grid.cell(row, 0).equals(names.getFirst())
                && grid.row(row).equals(names);
    }

    private boolean hasNumber(int row) {
        return IntStream.range(0, grid.width(row)).anyMatch(column -> isNumber(grid.cell(row, column)));
    }

    static boolean isNumber(String cell) {
        return !cell.isEmpty() && !Character.isLetter(cell.charAt(0)) && !Double.isNaN(DecimalMark.parseEither(cell));
    }

    /** Spreadsheets may leave out empty cells at the end of a row; between blanks, a gap could be anywhere. */
    private void checkWidths(int[] rows, int named, int widest, Context context) {
        int[] shortRows =
                Arrays.stream(rows).filter(row -> grid.width(row) < named).toArray();
        for (int row : rows) {
            boolean cut = shortRows.length == 1 && shortRows[0] == row && row == rows[rows.length - 1];
            if (cut || usedWidth(row) > widest || sheet.separator() == ' ' && grid.width(row) < named) {
                throw InputException.at(
                        sheet.place(),
                        grid.line(row),
                        Decimals.count(grid.width(row), "value") + " for " + Decimals.count(named, "column")
                                + (cut ? "; the file seems to be truncated" : ""));
            }
        }
        if (shortRows.length > 0) {
            context.warn(at(shortRows[0]) + ": fewer values than columns in " + Decimals.count(shortRows.length, "row")
                    + "; the last columns were taken as empty");
        }
    }
}
