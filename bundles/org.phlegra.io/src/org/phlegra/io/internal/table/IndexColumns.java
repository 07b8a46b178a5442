package org.phlegra.io.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;

/** The columns of a table of descriptions or tops, and whether its rows are intervals, tops or single depths. */
final class IndexColumns {
    private static final Role[] LABELS = {Role.FACIES, Role.FORMATION, Role.NAME, Role.DESCRIPTION, Role.CODE};

    /** The last two needs tell a sheet of lithology from one of collars, with a name and a depth. */
    static final TableKind KIND = new TableKind(
            List.of(
                    List.of(LABELS),
                    List.of(Role.TOP, Role.BASE, Role.DEPTH),
                    List.of(Role.FACIES, Role.FORMATION),
                    List.of(Role.TOP, Role.BASE)),
            List.of(
                    Role.THICKNESS,
                    Role.DEPTH_UNIT,
                    Role.WELL,
                    Role.UWI,
                    Role.SIDETRACK,
                    Role.SITE,
                    Role.TYPE,
                    Role.COLOUR));

    private final TextTable table;
    private final ColumnRoles roles;
    private OptionalInt label = OptionalInt.empty();
    private OptionalInt depth = OptionalInt.empty();
    private OptionalInt top = OptionalInt.empty();
    private OptionalInt base = OptionalInt.empty();
    private OptionalInt thickness = OptionalInt.empty();
    private WellColumns wells;

    /**
     * Finds the columns.
     *
     * @param forTops whether a formation is wanted before a lithology, where the table has both
     */
    IndexColumns(TextTable table, WellMatcher matcher, boolean forTops) {
        this.table = table;
        this.roles = table.roles();
        this.wells = WellColumns.find(table);
        if (roles.given(Role.WELL, Role.UWI).isEmpty()
                && Stream.of(wells.names(), wells.ids())
                        .flatMap(List::stream)
                        .distinct()
                        .noneMatch(matcher::knows)) {
            roles.unused()
                    .filter(column -> (wells.column().isEmpty()
                                    || table.headings().get(column).names(Role.WELL))
                            && namesWells(column, matcher))
                    .findFirst()
                    .ifPresent(column -> {
                        wells.column().ifPresent(other -> roles.take(other, Role.NONE));
                        wells = WellColumns.of(table, column);
                        roles.doubt(column, "holds the name of a well, and was taken as the well", Role.WELL);
                    });
        }
        if (wells.column().isEmpty()) {
            wells = WellColumns.underTitles(table).orElse(wells);
        }
        findDepths();
        label = forTops
                ? roles.find(Role.FORMATION, Role.NAME, Role.FACIES, Role.DESCRIPTION, Role.CODE)
                : roles.find(LABELS);
        if (table.isHeaderless()) {
            guessWithoutHeadings();
        }
        if (label.isEmpty()) {
            throw roles.lacks("FACIES", Role.FACIES);
        }
        if (depth.isEmpty() && top.isEmpty() && base.isEmpty()) {
            throw roles.lacks("DEPTH, nor TOP and BASE", Role.TOP, Role.DEPTH, Role.BASE);
        }
        if (roles.of(label()) == Role.DESCRIPTION
                && roles.given(Role.DESCRIPTION).isEmpty()) {
            roles.doubt(label(), "is free text, but no other names the rock, so each wording is a facies", Role.FACIES);
        }
        completeDepths();
    }

    /** A column of codes may hold a 1 as well as the list of wells does, so only a telling heading lets numbers count. */
    private boolean namesWells(int column, WellMatcher matcher) {
        Heading heading = table.headings().get(column);
        boolean labels = Stream.of(Role.FACIES, Role.FORMATION, Role.CODE).anyMatch(heading::names);
        return !labels
                && table.columns().texts(column).stream()
                        .distinct()
                        .anyMatch(cell -> (heading.suggests(Role.WELL)
                                        || !Layout.isNumber(cell)
                                        || cell.length() >= WellIdentity.SHORTEST_ID)
                                && matcher.knows(cell));
    }

    private void findDepths() {
        boolean single = roles.given(Role.DEPTH).isPresent();
        top = single && roles.given(Role.TOP).isEmpty() ? top : roles.find(Role.TOP);
        base = single && roles.given(Role.BASE).isEmpty() ? base : roles.find(Role.BASE);
        depth = roles.given(Role.TOP).isPresent() && !single ? depth : roles.find(Role.DEPTH);
        if (base.isEmpty() && !single) {
            refuseBasesThatAreWords();
        }
        if (top.isPresent() && depth.isPresent() && roles.given(Role.TOP).isEmpty()) {
            boolean offsets = table.headings()
                            .get(top.getAsInt())
                            .unit()
                            .symbol()
                            .equals("cm")
                    && !table.headings().get(depth.getAsInt()).unit().symbol().equals("cm");
            if (offsets || datumOf(top).compareTo(datumOf(depth)) > 0) {
                roles.doubt(
                        top.getAsInt(),
                        offsets
                                ? "seems to be the place in a section of core, and was not used"
                                : "is no measured depth, and was not used",
                        Role.TOP);
                Stream.of(top, base).flatMapToInt(OptionalInt::stream).forEach(column -> roles.take(column, Role.NONE));
                top = OptionalInt.empty();
                base = OptionalInt.empty();
            }
        }
    }

    /** Such a column does not suit its role, but to pass over it would turn intervals into tops. */
    private void refuseBasesThatAreWords() {
        for (int column : roles.unused()
                .filter(one -> table.headings().get(one).names(Role.BASE))
                .toArray()) {
            for (int row = 0; row < table.columns().size(); row++) {
                if (!table.columns().isMissing(row, column)) {
                    table.columns()
                            .require(row, column, table.headings().get(column).name());
                }
            }
        }
    }

    private Heading.Datum datumOf(OptionalInt column) {
        return table.headings().get(column.orElseThrow()).datum();
    }

    /** A name and a depth are a top; a name and two depths are an interval. Of two texts, the well has fewer values. */
    private void guessWithoutHeadings() {
        List<Integer> numbers =
                roles.unused().filter(roles::isMostlyNumeric).boxed().toList();
        List<Integer> texts = roles.unused()
                .filter(column -> !numbers.contains(column))
                .boxed()
                .sorted(Comparator.comparing(
                        column -> Set.copyOf(table.columns().texts(column)).size()))
                .toList();
        boolean lacksDepths = depth.isEmpty() && top.isEmpty();
        if (label.isEmpty()
                        && (texts.isEmpty() || texts.size() > (wells.column().isEmpty() ? 2 : 1))
                || lacksDepths
                        && (numbers.isEmpty()
                                || numbers.size() > 2
                                || numbers.size() == 2
                                        && !evidence().liesBelow(numbers.getLast(), numbers.getFirst()))) {
            throw new InputException(table.place() + ": its " + table.headings().size()
                    + " columns have no headings, and their values do not tell which is which; " + TableOptions.COLUMN
                    + " gives them roles by number, as in formation=1 and top=2");
        }
        if (label.isEmpty() && texts.size() == 2) {
            wells = WellColumns.of(table, texts.getFirst());
        }
        if (label.isPresent() && !lacksDepths) {
            return;
        }
        label = label.isPresent() ? label : take(texts.getLast(), numbers.size() == 2 ? Role.FACIES : Role.FORMATION);
        if (lacksDepths) {
            top = take(numbers.getFirst(), Role.TOP);
            base = numbers.size() == 2 ? take(numbers.getLast(), Role.BASE) : base;
        }
        table.columns()
                .warn(table.place() + ": its columns have no headings, and were taken as "
                        + IntStream.range(0, table.headings().size())
                                .mapToObj(column -> roles.of(column).word())
                                .collect(Collectors.joining(", ")));
    }

    private OptionalInt take(int column, Role role) {
        roles.take(column, role);
        return OptionalInt.of(column);
    }

    private DepthEvidence evidence() {
        return new DepthEvidence(table, wells);
    }

    /** Settles what a single column of depths means, with the help of any column that makes intervals of them. */
    private void completeDepths() {
        if (base.isPresent() && top.isEmpty() && depth.isPresent()) {
            top = take(depth.getAsInt(), Role.TOP);
            depth = OptionalInt.empty();
        }
        if (top.isPresent() && base.isPresent()) {
            depth.stream()
                    .filter(column -> evidence().liesOutside(column, top.getAsInt(), base.getAsInt()))
                    .forEach(column -> roles.doubt(
                            column,
                            "does not lie between the top and the base, which were used in its place",
                            Role.DEPTH));
            return;
        }
        if (top.isPresent() && depth.isPresent()) {
            roles.take(depth.getAsInt(), Role.NONE);
            roles.doubt(depth.getAsInt(), "was not used, since the table also has tops", Role.DEPTH);
            depth = OptionalInt.empty();
        }
        boolean single = roles.given(Role.DEPTH).isPresent();
        thickness = single && roles.given(Role.THICKNESS).isEmpty() ? thickness : roles.find(Role.THICKNESS);
        if (base.isPresent()) {
            findTops(base.getAsInt());
        } else if (!single || thickness.isPresent()) {
            findBases(top.orElseGet(depth::getAsInt));
        }
    }

    private void findTops(int bases) {
        roles.unused()
                .filter(column -> roles.isMostlyNumeric(column) && evidence().abuts(column, bases))
                .findFirst()
                .ifPresent(column -> {
                    top = take(column, Role.TOP);
                    roles.doubt(column, "continues from the base above, and was taken as the top", Role.TOP);
                });
        if (top.isEmpty() && thickness.isEmpty()) {
            roles.doubt(
                    bases,
                    "gives only bases, so each interval was taken to begin at the one above, and the first at 0",
                    Role.BASE);
        }
    }

    private void findBases(int only) {
        roles.unused()
                .filter(column -> thickness.isEmpty()
                        && roles.isMostlyNumeric(column)
                        && evidence().abuts(only, column))
                .findFirst()
                .ifPresent(column -> {
                    base = take(column, Role.BASE);
                    roles.doubt(column, "reaches down to the next top, and was taken as the base", Role.BASE);
                });
        if (depth.isEmpty()) {
            return;
        }
        if (base.isEmpty() && thickness.isEmpty() && !listsTops(only)) {
            return;
        }
        if (thickness.isPresent() && evidence().fillsFromAbove(only, thickness.getAsInt())) {
            base = take(only, Role.BASE);
        } else {
            top = take(only, Role.TOP);
        }
        depth = OptionalInt.empty();
        if (thickness.isPresent()) {
            roles.doubt(
                    only,
                    "was taken as the " + roles.of(only).word() + " of each row's interval, and not as a single depth",
                    Role.DEPTH);
        }
    }

    /** A list of tops names a new zone in each row; a list of samples names the same one again and again. Unless it is plain, the guess is told. */
    private boolean listsTops(int depths) {
        IntPredicate isFormation = column -> roles.of(column) == Role.FORMATION
                || table.headings().get(column).names(Role.FORMATION) && !roles.isMostlyNumeric(column);
        int zones = IntStream.concat(IntStream.of(label()), roles.unused())
                .filter(isFormation)
                .findFirst()
                .orElse(label());
        List<String> names = table.columns().texts(zones);
        IntPredicate repeats = row -> names.get(row).equals(names.get(row - 1));
        boolean distinct = wells.groups().stream()
                .allMatch(rows ->
                        Arrays.stream(rows).mapToObj(names::get).distinct().count() == rows.length);
        boolean tops =
                isFormation.test(zones) ? !evidence().mostly(repeats) : roles.of(label()) == Role.NAME && distinct;
        if (tops && (zones != label() || !isFormation.test(zones))) {
            roles.doubt(depths, "was taken as the top of each row's interval, and not as a single depth", Role.DEPTH);
        } else if (!tops
                && (zones == label() && isFormation.test(zones) || evidence().risesThroughNewNames(depths, names))) {
            roles.doubt(depths, "was taken as the depth of single samples, and not as tops", Role.TOP);
        }
        return tops;
    }

    /** Returns those of the top, the base and the depth that the table has. */
    IntStream depths() {
        return Stream.of(top, depth, base).flatMapToInt(OptionalInt::stream);
    }

    /** Tells whether each row holds down to the next. */
    boolean areTops() {
        return base.isEmpty() && depth.isEmpty() && thickness.isEmpty();
    }

    TextTable table() {
        return table;
    }

    WellColumns wells() {
        return wells;
    }

    int label() {
        return label.orElseThrow();
    }

    OptionalInt depth() {
        return depth;
    }

    OptionalInt top() {
        return top;
    }

    OptionalInt base() {
        return base;
    }

    OptionalInt thickness() {
        return thickness;
    }
}
