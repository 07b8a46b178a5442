package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;

/**
 * Which column of a table plays which role. The user's word comes first. Otherwise a column is known by its heading, if its
 * values suit the role. A column has one role at most, so the order in which they are asked for settles a tie.
 */
public final class ColumnRoles {
    /** Enough rows to tell numbers from words. */
    private static final int SAMPLED_ROWS = 500;

    private static final int LISTED = 8;

    private final String place;
    private final TableKind kind;
    private final List<Heading> headings;
    private final Columns columns;
    private final Context context;
    private final Map<Integer, Role> given = new LinkedHashMap<>();
    private final Map<Integer, Role> taken = new TreeMap<>();
    private final Set<Integer> ofUnits = new HashSet<>();

    /** For a column that was taken, the others that could have been. */
    private final Map<Integer, List<Integer>> rivals = new TreeMap<>();

    ColumnRoles(Path file, String place, List<Heading> headings, Columns columns, TableKind kind, Context context) {
        this.place = place;
        this.kind = kind;
        this.headings = headings;
        this.columns = columns;
        this.context = context;
        for (TableOptions.Choice choice : TableOptions.roles(file, kind, context)) {
            TableOptions.findRole(choice.subject())
                    .filter(role -> role == Role.NONE || kind.roles().contains(role))
                    .ifPresent(role -> chosen(choice, choice.value(), headings, file, place, context)
                            .ifPresent(column -> given.put(column, role)));
        }
    }

    /** Returns the test of whether a heading has one of some roles, by its own words or by the user's. */
    static Predicate<Heading> test(List<Role> roles, List<TableOptions.Choice> choices) {
        List<String> named = choices.stream()
                .filter(choice -> TableOptions.findRole(choice.subject())
                        .filter(roles::contains)
                        .isPresent())
                .map(TableOptions.Choice::value)
                .toList();
        return heading ->
                roles.stream().anyMatch(heading::names) || named.stream().anyMatch(heading::isNamed);
    }

    /**
     * Returns the column that the user means by a heading or a number. A heading that no table of the run has is refused. Every table
     * has a second column, so among several a number is only for one that the choice names, or that has no headings.
     */
    static OptionalInt chosen(
            TableOptions.Choice choice,
            String heading,
            List<Heading> headings,
            Path file,
            String place,
            Context context) {
        OptionalInt named = Stream.<Predicate<Heading>>of(
                        own -> own.text().equals(heading), own -> own.isNamed(heading))
                .flatMapToInt(
                        test -> IntStream.range(0, headings.size()).filter(column -> test.test(headings.get(column))))
                .findFirst();
        if (named.isPresent()) {
            return named;
        }
        List<Path> others = choice.file().isEmpty()
                ? TableOptions.filesOf(context)
                        .filter(other -> !other.equals(file) && Sheet.EXTENSIONS.contains(FileNames.extension(other)))
                        .toList()
                : List.of();
        OptionalInt numbered = IntStream.range(0, headings.size())
                .filter(column -> heading.equals(Integer.toString(column + 1)))
                .findFirst();
        if (numbered.isPresent() && (others.isEmpty() || headings.getFirst().equals(Heading.numbered(0)))) {
            return numbered;
        }
        if (numbered.isPresent()) {
            context.warn(place + ": " + choice
                    + " was not applied to it; a column's number needs the file's name before it, as in "
                    + FileNames.name(file) + ":" + choice);
        } else if (others.stream()
                .noneMatch(
                        other -> heading.matches("(?i)(column ?)?\\d+") || Sheet.mentions(other, heading, context))) {
            throw new InputException(place + ": no column " + heading + "; the columns are " + list(headings));
        }
        return OptionalInt.empty();
    }

    private static String list(List<Heading> headings) {
        return headings.stream()
                .map(Heading::text)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** Returns the column that the user gave one of some roles. */
    public OptionalInt given(Role... roles) {
        return given.keySet().stream()
                .filter(column -> List.of(roles).contains(given.get(column)))
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** Returns the role that the user gave a column. */
    public Optional<Role> givenTo(int column) {
        return Optional.ofNullable(given.get(column));
    }

    /** Finds the column of a role, or failing that of the next, and takes it. */
    public OptionalInt find(Role... roles) {
        Map<Integer, Role> found = new LinkedHashMap<>();
        given(roles)
                .ifPresentOrElse(
                        column -> found.put(column, given.get(column)),
                        () -> Stream.of(roles)
                                .forEach(role -> candidates(role).forEach(column -> found.putIfAbsent(column, role))));
        found.entrySet().stream().findFirst().ifPresent(first -> {
            take(first.getKey(), first.getValue());
            Heading.Datum datum = headings.get(first.getKey()).datum();
            rivals.put(
                    first.getKey(),
                    found.keySet().stream()
                            .skip(1)
                            .filter(other -> headings.get(other).datum() == datum
                                    && !List.of(Role.DESCRIPTION, Role.CODE, Role.UWI)
                                            .contains(found.get(other)))
                            .toList());
        });
        return found.keySet().stream().mapToInt(Integer::intValue).findFirst();
    }

    /** Does as {@link #find}, or refuses. */
    public int require(Role... roles) {
        return find(roles).orElseThrow(() -> lacks(roles[0].name(), roles[0]));
    }

    /** A measured depth comes before a vertical one, and then the more telling heading. */
    private List<Integer> candidates(Role role) {
        return unused().filter(column ->
                        kind.roles().contains(role) && headings.get(column).names(role) && suits(column, role))
                .boxed()
                .sorted(Comparator.<Integer, Heading.Datum>comparing(
                                column -> headings.get(column).datum())
                        .thenComparing(column -> headings.get(column).rank(role).orElseThrow()))
                .toList();
    }

    private boolean suits(int column, Role role) {
        List<String> cells = sample(column);
        Heading heading = headings.get(column);
        if (cells.isEmpty()) {
            return columns.size() == 0
                    || role.isNumeric() && !role.isDepth()
                    || role == Role.FACIES && !hasRival(column, role);
        }
        if (role.isNumeric()) {
            return cells.stream()
                            .anyMatch(cell -> Layout.isNumber(cell)
                                    || UnitsInCells.of(cell, role).isPresent())
                    && (!role.isDepth() || isLength(heading.unit()) || !hasRival(column, role));
        }
        boolean readings = cells.stream().allMatch(Layout::isNumber)
                && (cells.stream().anyMatch(cell -> DecimalMark.parseEither(cell) % 1 != 0) || heading.names(Role.TOP));
        if (heading.isCertainly(role)) {
            return true;
        }
        // Letters such as F and M name units of rock as often as units of length.
        boolean lengthUnits = cells.stream()
                .allMatch(cell -> Role.DEPTH.isMeasuredIn(Unit.of(cell))
                        && (!heading.names(Role.FORMATION) || cell.matches("(?i)m|ft|feet|met(er|re)s?")));
        return switch (role) {
            case DEPTH_UNIT -> lengthUnits;
            // API is also the unit of a gamma-ray log.
            case UWI -> cells.stream().allMatch(cell -> cell.length() >= WellIdentity.SHORTEST_ID) && !readings;
            // Whole numbers that come and go are readings too.
            case WELL -> !readings && (!cells.stream().allMatch(Layout::isNumber) || WellColumns.comeInBlocks(cells));
            case FACIES -> !readings;
            case SIDETRACK -> cells.stream().allMatch(cell -> cell.matches("(?i)(ST|T|S)? ?\\d{1,2}|OH"));
            case FORMATION -> !readings && !lengthUnits;
            default -> true;
        };
    }

    private static boolean isLength(Unit unit) {
        return !unit.isKnown() || Role.DEPTH.isMeasuredIn(unit);
    }

    private boolean hasRival(int column, Role role) {
        return unused().anyMatch(other -> other != column
                && Stream.of(role, role == Role.FACIES ? Role.FORMATION : role.isDepth() ? Role.DEPTH : role)
                        .anyMatch(headings.get(other)::names));
    }

    /** Returns some of a column's cells that are not missing. */
    private List<String> sample(int column) {
        return IntStream.range(0, columns.size())
                .filter(row -> !columns.isMissing(row, column))
                .limit(SAMPLED_ROWS)
                .mapToObj(row -> columns.text(row, column))
                .toList();
    }

    /** Tells whether a column has numbers, and no more words than numbers. */
    public boolean isMostlyNumeric(int column) {
        List<String> cells = sample(column);
        return !cells.isEmpty() && 2 * cells.stream().filter(Layout::isNumber).count() >= cells.size();
    }

    /** Gives a column a role that was found in another way than by its heading. */
    public void take(int column, Role role) {
        taken.put(column, role);
    }

    /** Marks a column as holding the units of another. */
    public void takeAsUnits(int column) {
        take(column, Role.NONE);
        ofUnits.add(column);
    }

    /** Returns the role that a column has taken. */
    public Role of(int column) {
        return taken.getOrDefault(column, Role.NONE);
    }

    /** Returns the columns that have no role yet, and about which the user said nothing. */
    public IntStream unused() {
        return IntStream.range(0, headings.size())
                .filter(column -> !taken.containsKey(column) && !given.containsKey(column));
    }

    /** Tells whether a column lost a role to another. That is told when the roles are reported. */
    boolean isRival(int column) {
        return rivals.values().stream().anyMatch(others -> others.contains(column));
    }

    /** Warns that a column has no role although it may, or has one although its heading does not say so. */
    public void doubt(int column, String finding, Role role) {
        String heading = headings.get(column).text();
        context.warn(place + ": " + (heading.startsWith("column ") ? "" : "the column ")
                + (heading.isEmpty() ? column + 1 : heading) + " " + finding + advice(role, column));
    }

    private String advice(Role role, int column) {
        String heading = headings.get(column).text();
        boolean telling = !heading.isEmpty()
                && !heading.startsWith("column ")
                && headings.stream()
                                .filter(other -> other.text().equals(heading))
                                .count()
                        == 1;
        return TableOptions.advice(role, telling ? heading : Integer.toString(column + 1));
    }

    /** Tells whether a column says what another does, perhaps in another unit, or is only the place in a section of core. */
    private boolean isNoRival(int other, int column) {
        double factor = headings.get(other).unit().factorTo(headings.get(column).unit());
        return of(column).isDepth() && factor < 0.011
                || IntStream.range(0, columns.size())
                        .allMatch(row -> columns.text(row, other).equals(columns.text(row, column))
                                || Math.abs(factor - 1) > 0.1
                                        && Math.abs(factor * DecimalMark.parseEither(columns.text(row, other))
                                                        - DecimalMark.parseEither(columns.text(row, column)))
                                                < 0.5);
    }

    /** Returns the complaint that a column is missing. If one has the heading but not the values, it names the first of those. */
    public InputException lacks(String column, Role... roles) {
        for (Role role : roles) {
            unused().filter(other -> role.isNumeric() && headings.get(other).names(role) && columns.size() > 0)
                    .findFirst()
                    .ifPresent(other ->
                            columns.require(0, other, headings.get(other).name()));
        }
        return new InputException(place + ": no column " + column + "; the columns are " + list(headings)
                + TableOptions.advice(roles[0], "HEADING"));
    }

    /**
     * Says which column took which role, and warns where another could have.
     *
     * @param others what becomes of the columns without one, such as "not used"
     */
    public void report(String others) {
        rivals.keySet().removeIf(column -> of(column) == Role.NONE);
        rivals.forEach((column, all) -> {
            List<Integer> open = all.stream()
                    .filter(other -> !taken.containsKey(other) && !isNoRival(other, column))
                    .toList();
            if (!open.isEmpty()) {
                context.warn(place + ": " + headings.get(column).text() + " was taken as the "
                        + of(column).word() + ", although "
                        + list(open.stream().map(headings::get).toList()) + " could be too"
                        + advice(of(column), open.getFirst()));
            }
        });
        List<String> rest = IntStream.range(0, headings.size())
                .filter(column -> of(column) == Role.NONE && !ofUnits.contains(column))
                .mapToObj(column -> headings.get(column).text())
                .filter(text -> !text.isEmpty())
                .toList();
        context.note(place + ": "
                + taken.keySet().stream()
                        .filter(column -> of(column) != Role.NONE)
                        .map(this::describe)
                        .collect(Collectors.joining(", "))
                + (rest.isEmpty() ? "" : "; " + others + ": " + Labels.firstOf(rest, LISTED)));
    }

    /** Does as {@link #report(String)}, for a table whose other columns are not used. */
    public void report() {
        report("not used");
    }

    private String describe(int column) {
        Heading heading = headings.get(column);
        // The S of "Latitude (S)" is no second.
        boolean isPlace = of(column) == Role.X || of(column) == Role.Y;
        return of(column).word() + " = "
                + (heading.unit().isKnown() && (!isPlace || isLength(heading.unit()))
                        ? heading.name() + " in " + heading.unit().symbol()
                        : heading.text());
    }
}
