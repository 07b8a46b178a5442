package org.phlegra.io.internal.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;

/**
 * Turns the columns of a grid into curves. A column is numeric when each cell is a number or a word for a missing one.
 * Any other column is kept whole as text, so a stray word never silently becomes a gap.
 *
 * <p>{@code 1,234} may be a thousand or a little over one. It is read like the other numbers of its column, failing that
 * like those of the file, and failing that refused.
 */
public final class Columns {
    public static final Parameter<DecimalMark> DECIMAL = Parameter.choice("decimal", DecimalMark.class)
            .withLabel("Decimal mark")
            .withHelp("Decimal mark of tables in which it is unclear, as in 1,234.");

    private static final Pattern NO_VALUE = Pattern.compile(
            "(?iu)|-+|–|—|\\.|\\?|\\*+|n/?a|n\\.a\\.|\\(?null\\)?|none|[-+]?(nan(\\(ind\\))?|inf(inity)?|∞)"
                    + "|-?1\\.#(ind|inf|qnan|io|j)\\d*|#(n/a|value!|div/0!|num!|ref!|name\\?|null!)"
                    + "|#(nv|n/d|n/b|н/д|wert!|zahl!|bezug!|valeur!|nombre!|¡?valor!|знач!|дел/0!)");

    private final Object file;
    private final Grid grid;
    private final int[] rows;
    private final Context context;
    private final Markers given;
    private final boolean neverGrouped;
    private final Map<Integer, Set<DecimalMark>> marksByColumn = new HashMap<>();
    private final Set<String> wordsForMissing = new TreeSet<>();
    private double[][] parsed = {};

    /**
     * Prepares to read some rows of a grid.
     *
     * @param neverGrouped whether the format forbids grouping thousands, so that a lone comma or point is decimal
     */
    public Columns(Object file, Grid grid, int[] rows, boolean neverGrouped, Context context) {
        this.file = file;
        this.grid = grid;
        this.rows = rows;
        this.neverGrouped = neverGrouped;
        this.context = context;
        this.given = Markers.givenIn(context);
    }

    /** Returns these columns without the rows in which the index is a mark for a missing value, and warns of those. */
    public Columns withoutRowsLacking(int index, MissingValues missing) {
        double[] values =
                Arrays.stream(rows).mapToDouble(row -> number(row, index)).toArray();
        IntPredicate lacking = i -> missing.isMarkerAmong(values, i);
        int[] dropped = IntStream.range(0, rows.length).filter(lacking).toArray();
        if (dropped.length == 0) {
            return this;
        }
        context.warn(
                file + ", line " + grid.line(rows[dropped[0]]) + ": left out " + Decimals.count(dropped.length, "row")
                        + " whose depth is the missing value " + Decimals.exact(values[dropped[0]]));
        return new Columns(
                file,
                grid,
                IntStream.range(0, rows.length)
                        .filter(lacking.negate())
                        .map(i -> rows[i])
                        .toArray(),
                neverGrouped,
                context);
    }

    /** Says that every column will be read, which is quicker done at once. */
    public Columns readWhole() {
        parsed = grid.plainNumbers();
        return this;
    }

    /** Tells the user of something that was assumed about these columns. */
    public void warn(String message) {
        context.warn(message);
    }

    /** Returns the number of rows. */
    public int size() {
        return rows.length;
    }

    /** Returns the line of the {@code index}th row. */
    public int line(int index) {
        return grid.line(rows[index]);
    }

    /** Returns a cell of the {@code index}th row as it is written. */
    public String text(int index, int column) {
        return grid.cell(rows[index], column);
    }

    /** Tells whether a text is empty, or a word for a missing value. */
    public static boolean isNoValue(String text) {
        return NO_VALUE.matcher(text).matches();
    }

    /** Returns the line of each row. */
    public int[] lines() {
        return Arrays.stream(rows).map(grid::line).toArray();
    }

    /** Returns the cells of a column as they are written. */
    public List<String> texts(int column) {
        Map<String, String> shared = new HashMap<>();
        return Arrays.stream(rows)
                .mapToObj(row -> shared.computeIfAbsent(grid.cell(row, column), cell -> cell))
                .toList();
    }

    /** Returns a column as numbers if it can be, and otherwise as text. */
    public Curve curve(int column, String mnemonic, Unit unit) {
        return numbers(column, mnemonic)
                .map(values -> Curve.of(mnemonic, unit, values))
                .orElseGet(() -> Curve.ofText(mnemonic, unit, texts(column)));
    }

    /** Does the same, and makes the markers in it missing. */
    public Curve curve(int column, String mnemonic, Unit unit, MissingValues missing) {
        return numbers(column, mnemonic)
                .map(values -> Curve.of(mnemonic, unit, missing.removeFrom(values, mnemonic)))
                .orElseGet(() -> missing.removeFrom(Curve.ofText(mnemonic, unit, texts(column))));
    }

    private Optional<double[]> numbers(int column, String mnemonic) {
        double[] values = new double[rows.length];
        int numbers = 0;
        int words = 0;
        int firstWord = -1;
        Set<String> gaps = new HashSet<>();
        for (int i = 0; i < rows.length; i++) {
            values[i] = number(rows[i], column);
            if (!Double.isNaN(values[i])) {
                numbers++;
            } else if (isMissing(i, column)) {
                gaps.add(grid.cell(rows[i], column));
            } else if (words++ == 0) {
                firstWord = rows[i];
            }
        }
        if (words == 0) {
            gaps.removeIf(word -> word.isEmpty() || given.hasWord(word));
            wordsForMissing.addAll(gaps);
            return Optional.of(values);
        }
        if (numbers >= words) {
            context.warn(file + ", line " + grid.line(firstWord) + ": '" + grid.cell(firstWord, column)
                    + "' is not a number, so " + mnemonic + " is kept as text; if it means missing, give it to "
                    + MissingValues.NULL);
        }
        return Optional.empty();
    }

    /** Returns the words, such as NaN, that {@link #curve} has so far taken for missing numbers. */
    public Set<String> wordsForMissing() {
        return wordsForMissing;
    }

    /** Returns a column that must have a number in every row. */
    public Curve complete(int column, String mnemonic, Unit unit) {
        double[] values = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            values[i] = require(i, column, mnemonic);
        }
        return Curve.of(mnemonic, unit, values);
    }

    /** Tells whether a cell of the {@code index}th row is empty, or a word for a missing value. */
    public boolean isMissing(int index, int column) {
        return meansMissing(grid.cell(rows[index], column));
    }

    /** Tells whether a text is empty, or a word for a missing value that is customary or that the user declares. */
    public boolean meansMissing(String text) {
        return isNoValue(text) || given.hasWord(text);
    }

    /** Returns the number in the {@code index}th row, which must have one. */
    public double require(int index, int column, String name) {
        int row = rows[index];
        double value = number(row, column);
        if (!Double.isFinite(value)) {
            String cell = grid.cell(row, column);
            String found = cell.isEmpty() ? "is empty" : "is '" + cell + "'";
            throw InputException.at(file, grid.line(row), name + " " + found + "; a number is needed");
        }
        return value;
    }

    private double number(int row, int column) {
        double plain = column < parsed.length ? parsed[column][row] : grid.plainNumber(row, column);
        if (!Double.isNaN(plain) && (neverGrouped || !marksOfFile().contains(DecimalMark.COMMA))) {
            return plain;
        }
        return parse(grid.cell(row, column), row, column);
    }

    /** Returns the number in a part of a cell of the {@code index}th row, read as the whole cells of its column are; or {@code NaN}. */
    public double numberIn(String part, int index, int column) {
        return parse(part, rows[index], column);
    }

    private double parse(String cell, int row, int column) {
        if (neverGrouped) {
            return DecimalMark.parseEither(cell);
        }
        double withPoint = DecimalMark.POINT.parse(cell);
        double withComma = DecimalMark.COMMA.parse(cell);
        if (Double.isNaN(withPoint) || Double.isNaN(withComma) || Double.compare(withPoint, withComma) == 0) {
            return Double.isNaN(withPoint) ? withComma : withPoint;
        }
        Set<DecimalMark> marks = marksOf(column).size() == 1 ? marksOf(column) : marksOfFile();
        if (marks.size() != 1) {
            throw InputException.at(
                    file,
                    grid.line(row),
                    "'" + cell + "' may be " + Decimals.exact(withPoint) + " or " + Decimals.exact(withComma)
                            + "; give " + DECIMAL + " point or " + DECIMAL + " comma");
        }
        return marks.contains(DecimalMark.POINT) ? withPoint : withComma;
    }

    private Set<DecimalMark> marksOfFile() {
        return marksOf(-1);
    }

    /** Returns the marks that cells of a column, or for -1 of any column, show beyond doubt. */
    private Set<DecimalMark> marksOf(int column) {
        Set<DecimalMark> marks = marksByColumn.get(column);
        if (marks == null) {
            marks = context.find(DECIMAL).map(Set::of).orElseGet(() -> findMarks(column));
            marksByColumn.put(column, marks);
        }
        return marks;
    }

    private Set<DecimalMark> findMarks(int column) {
        Set<DecimalMark> marks = new HashSet<>();
        for (int row : rows) {
            int last = column < 0 ? grid.width(row) - 1 : column;
            for (int at = Math.max(column, 0); at <= last; at++) {
                if (marks.contains(DecimalMark.POINT) && !Double.isNaN(grid.plainNumber(row, at))) {
                    continue;
                }
                String cell = grid.cell(row, at);
                if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
                    boolean point = !Double.isNaN(DecimalMark.POINT.parse(cell));
                    if (point == Double.isNaN(DecimalMark.COMMA.parse(cell))) {
                        marks.add(point ? DecimalMark.POINT : DecimalMark.COMMA);
                    }
                }
            }
        }
        return marks;
    }
}
