package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.Grid;

/** A table with a row of headings, perhaps with titles above that, a row of units below it, comments and empty rows. */
public final class TextTable {
    /**
     * A title such as "All depths in feet". With a number between the words, it gives one depth and not the unit of
     * all.
     */
    private static final Pattern UNIT_IN_TITLE =
            Pattern.compile("(?i)\\b(?:depths?|tops|units?|md)\\b[^\\d]{0,30}?\\b(feet|ft|met(?:re|er)s?|m)\\b");

    private static final Pattern NOT_OF_THE_DEPTHS =
            Pattern.compile("(?i)\\b(x|y|xy|coordinates?|elevations?|not|original\\w*)\\b|\\bfrom\\W*$");

    private final Layout layout;
    private final List<Heading> headings;
    private final Columns columns;
    private final ColumnRoles roles;

    private TextTable(Path file, Layout layout, TableKind kind, Context context) {
        this.layout = layout;
        List<String> names = layout.names();
        Layout.Body body = layout.body(context);
        List<Heading> own = new ArrayList<>(Heading.toldApart(IntStream.range(0, names.size())
                .mapToObj(column -> layout.headerRow() < 0
                        ? Heading.numbered(column)
                        : Heading.parse(
                                names.get(column),
                                column < body.units().size() ? body.units().get(column) : ""))
                .toList()));
        Grid cells = UnitsInCells.lift(layout.sheet().grid(), body.rows(), own);
        for (TableOptions.Choice choice : TableOptions.forFile(TableOptions.UNIT, file, context)) {
            ColumnRoles.chosen(
                            choice, choice.subject(), own, file, layout.sheet().place(), context)
                    .ifPresent(column -> own.set(column, own.get(column).in(choice.value())));
        }
        this.headings = List.copyOf(own);
        this.columns = new Columns(layout.sheet().place(), cells, body.rows(), false, context);
        this.roles = new ColumnRoles(file, layout.sheet().place(), headings, columns, kind, context);
    }

    /** Reads a table: of a workbook, the first sheet that has the columns of its kind. */
    public static TextTable read(Path file, TableKind kind, Context context) {
        return read(file, kind, name -> false, context).getFirst();
    }

    /** Reads the wanted sheets among those that have the columns of a kind. If none is wanted, reads the first. */
    public static List<TextTable> read(Path file, TableKind kind, Predicate<String> wantedSheet, Context context) {
        return read(file, kind, wantedSheet, false, context);
    }

    /** Reads every table that has the columns of a kind: on each sheet, and one below another under titles of their own. */
    public static List<TextTable> readAll(Path file, TableKind kind, Context context) {
        return read(file, kind, name -> true, true, context);
    }

    private static List<TextTable> read(
            Path file, TableKind kind, Predicate<String> wantedSheet, boolean stacked, Context context) {
        List<Predicate<Heading>> needs = needsOf(kind, TableOptions.roles(file, kind, context));
        List<Layout> all = Sheet.read(file, context).stream()
                .map(sheet -> new Layout(sheet, needs))
                .toList();
        int most = all.stream().mapToInt(Layout::needsMet).max().orElseThrow();
        List<Layout> fitting = all.stream()
                .filter(layout -> layout.needsMet() >= Math.min(most, 2))
                .sorted(Comparator.comparingInt(layout -> -layout.needsMet()))
                .toList();
        List<Layout> wanted = fitting.stream()
                .filter(layout -> most > 0 && wantedSheet.test(layout.sheet().name()))
                .toList();
        List<Layout> taken = wanted.isEmpty() ? fitting.subList(0, 1) : wanted;
        if (taken.size() < fitting.size()) {
            context.warn(file + ": only its " + (taken.size() == 1 ? "sheet " : "sheets ")
                    + taken.stream().map(layout -> layout.sheet().name()).collect(Collectors.joining(", "))
                    + (taken.size() == 1 ? " was" : " were") + " read; " + Sheet.SHEET + " chooses another");
        }
        return taken.stream()
                .flatMap(layout -> stacked
                        ? layout.stackedTables().stream().map(sheet -> new Layout(sheet, needs))
                        : Stream.of(layout))
                .map(layout -> new TextTable(file, layout, kind, context))
                .toList();
    }

    /** Returns the table of some cells that stand for those of this one. */
    TextTable rearranged(Path file, Grid grid, TableKind kind, Context context) {
        List<Predicate<Heading>> needs = needsOf(kind, List.of());
        return new TextTable(
                file, new Layout(new Sheet(sheet().name(), place(), grid, Sheet.NO_SEPARATOR), needs), kind, context);
    }

    private static List<Predicate<Heading>> needsOf(TableKind kind, List<TableOptions.Choice> choices) {
        return kind.needs().stream()
                .map(group -> ColumnRoles.test(group, choices))
                .toList();
    }

    public Sheet sheet() {
        return layout.sheet();
    }

    /** Returns the file, and any sheet of it, for messages. */
    public String place() {
        return sheet().place();
    }

    /** Tells whether the first row is already data. The columns are then known by their numbers. */
    public boolean isHeaderless() {
        return layout.headerRow() < 0;
    }

    public List<Heading> headings() {
        return headings;
    }

    public Columns columns() {
        return columns;
    }

    public ColumnRoles roles() {
        return roles;
    }

    /** Returns the text of the titles and comments, by their lines. */
    public SortedMap<Integer, String> remarks() {
        return layout.remarks();
    }

    /** Returns the first text in the row above the header, between two columns. */
    public Optional<String> titleAbove(int from, int to) {
        int header = layout.headerRow();
        return IntStream.range(from, header > 0 ? to : from)
                .mapToObj(column -> sheet().grid().cell(header - 1, column))
                .filter(cell -> !cell.isEmpty())
                .findFirst();
    }

    /** Returns the unit that a title gives to the depths, and says so. */
    Optional<Unit> depthUnitInTitle() {
        for (String title : remarks().values()) {
            Matcher unit = UNIT_IN_TITLE.matcher(title);
            if (unit.find()
                    && !NOT_OF_THE_DEPTHS
                            .matcher(title.substring(0, unit.start(1)))
                            .find()) {
                Unit found = Unit.of(unit.group(1));
                columns.warn(place() + ": the depths were taken to be in " + found.symbol() + ", as the line '" + title
                        + "' says");
                return Optional.of(found);
            }
        }
        return Optional.empty();
    }

    /** Tells whether another column has the same heading. */
    public boolean isRepeated(int column) {
        return Collections.frequency(headings, headings.get(column)) > 1;
    }

    /** Returns the cells of a column; empty ones if there is no such column. */
    List<String> texts(OptionalInt column) {
        return column.isPresent() ? columns.texts(column.getAsInt()) : Collections.nCopies(columns.size(), "");
    }

    /** Returns a column in a unit, times a factor. A missing value is {@code NaN}, and a word is refused. */
    public double[] quantities(int column, Unit unit, double factor) {
        double scale = factor * factor(column, unit);
        return IntStream.range(0, columns.size())
                .mapToDouble(row -> columns.isMissing(row, column)
                        ? Double.NaN
                        : scale
                                * columns.require(
                                        row, column, headings.get(column).name()))
                .toArray();
    }

    /**
     * Returns a column in a unit, where each row may have its own: after the number, or in another column. An empty
     * cell of that column repeats the one above.
     */
    public double[] quantities(int column, Role role, Unit unit, OptionalInt units) {
        double[] values = new double[columns.size()];
        double factor = factor(column, unit);
        for (int row = 0; row < values.length; row++) {
            if (units.isPresent() && !columns.text(row, units.getAsInt()).isEmpty()) {
                Unit own = Unit.of(columns.text(row, units.getAsInt()));
                if (!role.isMeasuredIn(own)) {
                    throw InputException.at(
                            place(),
                            columns.line(row),
                            "the unit of " + headings.get(column).name() + " is '" + own.text() + "'; one such as "
                                    + unit.symbol() + " is needed");
                }
                factor = own.factorTo(unit);
            }
            Optional<Unit> inCell = UnitsInCells.of(columns.text(row, column), role);
            values[row] = columns.isMissing(row, column)
                    ? Double.NaN
                    : inCell.isPresent()
                            ? inCell.get().factorTo(unit) * UnitsInCells.number(columns.text(row, column))
                            : factor
                                    * columns.require(
                                            row, column, headings.get(column).name());
        }
        return values;
    }

    /** Returns the number that a row must have, converted from the unit in its column's heading if that has one. */
    public double quantity(int row, int column, Unit unit) {
        return factor(column, unit)
                * columns.require(row, column, headings.get(column).name());
    }

    /** Returns what turns the numbers of a column into a unit; 1 if its heading names none that is known. */
    double factor(int column, Unit unit) {
        Heading heading = headings.get(column);
        if (heading.unit().isKnown() && heading.unit().converterTo(unit).isEmpty()) {
            throw new InputException(place() + ": " + heading.name() + " is in "
                    + heading.unit().symbol() + ", which cannot be converted to " + unit.symbol());
        }
        if (!heading.unit().isKnown() && !heading.unit().symbol().isEmpty() && unit.isKnown()) {
            columns.warn(place() + ": the unit " + heading.unit() + " of " + heading.name()
                    + " is not known, and was taken as " + unit.symbol());
        }
        return heading.unit().factorTo(unit);
    }
}
