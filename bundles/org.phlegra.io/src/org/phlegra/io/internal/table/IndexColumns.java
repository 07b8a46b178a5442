package org.phlegra.io.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.DecimalMark;

/** The columns of a table of descriptions or tops, and whether its rows are intervals, tops or single depths. */
final class IndexColumns {
    private static final Role[] LABELS = {Role.FACIES, Role.FORMATION, Role.NAME, Role.DESCRIPTION, Role.CODE};

    static final TableKind KIND = new TableKind(
                    List.of(List.of(LABELS), List.of(Role.TOP, Role.BASE, Role.DEPTH)), List.of())
            .withExtras(Role.THICKNESS, Role.DEPTH_UNIT, Role.WELL, Role.UWI, Role.SITE, Role.COLOUR);

    /** Such as A-1, 15/9-19 or BH12. */
    private static final Pattern LIKE_A_WELL =
            Pattern.compile("(?=.*\\d)(?!\\d{1,4}[-/.]\\d\\d?[-/.]\\d{2,4}$)(?=.*[\\p{L}/-]).{2,24}");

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
        if (wells.column().isEmpty()) {
            roles.unused()
                    .filter(column -> namesWells(column, matcher))
                    .findFirst()
                    .ifPresent(column -> {
                        wells = WellColumns.of(table, column);
                        roles.doubt(column, "holds the name of a well, and was taken as the well", Role.WELL);
                    });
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
        // A limit of the wrong kind is no limit, and a column that has both the heading and no values must not go
        // unseen.
        roles.unused()
                .filter(column -> base.isEmpty()
                        && !single
                        && table.headings().get(column).names(Role.BASE))
                .forEach(column -> IntStream.range(0, table.columns().size())
                        .filter(row -> !table.columns().isMissing(row, column))
                        .limit(1)
                        .forEach(row -> table.columns()
                                .require(
                                        row,
                                        column,
                                        table.headings().get(column).name())));
        if (top.isPresent()
                && depth.isPresent()
                && datumOf(top).compareTo(datumOf(depth)) > 0
                && roles.given(Role.TOP).isEmpty()
                && base.isEmpty()) {
            roles.take(top.getAsInt(), Role.NONE);
            top = OptionalInt.empty();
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
                                || numbers.size() == 2 && !liesBelow(numbers.getLast(), numbers.getFirst()))) {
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

    /** Settles what a single column of depths means, with the help of any column that makes intervals of them. */
    private void completeDepths() {
        if (top.isPresent() && base.isPresent()) {
            return;
        }
        if (base.isPresent() && depth.isPresent()) {
            top = take(depth.getAsInt(), Role.TOP);
            depth = OptionalInt.empty();
            return;
        }
        thickness = roles.given(Role.DEPTH).isPresent()
                        && roles.given(Role.THICKNESS).isEmpty()
                ? thickness
                : roles.find(Role.THICKNESS);
        if (base.isPresent()) {
            roles.unused()
                    .filter(column -> roles.isMostlyNumeric(column) && abuts(column, base.getAsInt()))
                    .findFirst()
                    .ifPresent(column -> {
                        top = take(column, Role.TOP);
                        roles.doubt(column, "continues from the base above, and was taken as the top", Role.TOP);
                    });
            if (top.isEmpty() && thickness.isEmpty()) {
                roles.doubt(
                        base.getAsInt(),
                        "gives only bases, so each interval was taken to begin at the one above, and the first at 0",
                        Role.BASE);
            }
            return;
        }
        int only = top.orElseGet(depth::getAsInt);
        if (top.isPresent() && depth.isPresent()) {
            roles.take(depth.getAsInt(), Role.NONE);
            roles.doubt(depth.getAsInt(), "was not used, since the table also has tops", Role.DEPTH);
            depth = OptionalInt.empty();
        }
        if (roles.given(Role.DEPTH).isPresent() && thickness.isEmpty()) {
            return;
        }
        roles.unused()
                .filter(column -> thickness.isEmpty() && roles.isMostlyNumeric(column) && abuts(only, column))
                .findFirst()
                .ifPresent(column -> {
                    base = take(column, Role.BASE);
                    roles.doubt(column, "reaches down to the next top, and was taken as the base", Role.BASE);
                });
        if (depth.isPresent() && (base.isPresent() || thickness.isPresent() || namesZones())) {
            boolean below = thickness.isPresent() && fillsFromAbove(only, thickness.getAsInt());
            top = below ? top : take(only, Role.TOP);
            base = below ? take(only, Role.BASE) : base;
            depth = OptionalInt.empty();
            if (thickness.isPresent() || roles.of(label()) == Role.NAME) {
                roles.doubt(
                        only,
                        "was taken as the " + roles.of(only).word()
                                + " of each row's interval, and not as a single depth",
                        roles.of(only));
            }
        }
    }

    /** A list of tops names a new zone in each row; a list of samples names the same one again and again. */
    private boolean namesZones() {
        List<String> names = table.columns().texts(label());
        if (table.headings().get(label()).names(Role.FORMATION) || roles.of(label()) == Role.FORMATION) {
            return 2
                            * IntStream.range(1, names.size())
                                    .filter(row -> names.get(row).equals(names.get(row - 1)) && sameWell(row))
                                    .count()
                    < names.size();
        }
        return roles.of(label()) == Role.NAME
                && wells.groups().stream()
                        .allMatch(rows -> Arrays.stream(rows)
                                        .mapToObj(names::get)
                                        .distinct()
                                        .count()
                                == rows.length);
    }

    private boolean sameWell(int row) {
        return wells.title(row).equals(wells.title(row - 1));
    }

    private double[] roughly(int column) {
        return table.columns().texts(column).stream()
                .mapToDouble(DecimalMark::parseEither)
                .toArray();
    }

    private boolean liesBelow(int lower, int upper) {
        double[] tops = roughly(upper);
        double[] bases = roughly(lower);
        return IntStream.range(0, tops.length).noneMatch(row -> bases[row] < tops[row] && bases[row] > -999)
                && !Arrays.equals(tops, bases);
    }

    /** Tells whether most rows end where the next begins. */
    private boolean abuts(int upper, int lower) {
        double[] tops = roughly(upper);
        double[] bases = roughly(lower);
        return liesBelow(lower, upper) && mostly(row -> Math.abs(bases[row - 1] - tops[row]) < 1e-6);
    }

    /** A driller's log gives the thickness of each bed and the depth of its base. */
    private boolean fillsFromAbove(int depths, int thicknesses) {
        double[] at = roughly(depths);
        double[] thick = roughly(thicknesses);
        return mostly(row -> Math.abs(at[row] - thick[row] - at[row - 1]) < 0.02)
                && (!mostly(row -> Math.abs(at[row] - thick[row - 1] - at[row - 1]) < 0.02)
                        || Math.abs(at[0] - thick[0]) < 0.02);
    }

    private boolean mostly(IntPredicate test) {
        int[] rows = IntStream.range(1, table.columns().size())
                .filter(this::sameWell)
                .toArray();
        return 2 * Arrays.stream(rows).filter(test).count() > rows.length;
    }

    /** Warns of the columns without a role that look like a well's name or a depth. Call it when all roles are taken. */
    void doubtTheRest() {
        double[] depths = roughly(top.orElseGet(() -> depth.orElseGet(base::getAsInt)));
        for (int column : roles.unused().filter(one -> !roles.isRival(one)).toArray()) {
            Heading heading = table.headings().get(column);
            List<String> cells = table.columns().texts(column);
            List<String> values = cells.stream()
                    .filter(cell -> !Columns.isNoValue(cell))
                    .distinct()
                    .toList();
            boolean named =
                    values.stream().allMatch(cell -> LIKE_A_WELL.matcher(cell).matches() && !Layout.isNumber(cell));
            if (values.isEmpty()) {
                continue;
            }
            if (wells.column().isEmpty()
                    && (heading.suggests(Role.WELL) && !heading.isNamed("ID")
                            || named && (values.size() == 1 || overlapsItself(depths))
                            || WellColumns.partsTheDepths(cells, depths))) {
                roles.doubt(
                        column,
                        "looks like the name of a well, but none of its values is one here, so it was not used",
                        Role.WELL);
            } else if (roles.isMostlyNumeric(column) && heading.datum() == Heading.Datum.MEASURED) {
                boolean likeBase =
                        base.isEmpty() && (heading.suggests(Role.BASE) || isWithinSteps(roughly(column), depths));
                if (likeBase || Stream.of(Role.TOP, Role.BASE, Role.DEPTH).anyMatch(heading::suggests)) {
                    roles.doubt(
                            column,
                            "looks like a depth, but was not used",
                            likeBase || heading.suggests(Role.BASE) ? Role.BASE : Role.TOP);
                }
            }
        }
    }

    private boolean overlapsItself(double[] depths) {
        return Arrays.stream(depths).distinct().count() < depths.length
                || IntStream.range(1, depths.length)
                                .map(row -> (int) Math.signum(depths[row] - depths[row - 1]))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Tells whether each value lies below its own row's depth, and not below the next depth of the table. */
    private boolean isWithinSteps(double[] values, double[] depths) {
        return wells.groups().stream().allMatch(rows -> {
            NavigableSet<Double> sorted =
                    Arrays.stream(rows).mapToObj(row -> depths[row]).collect(Collectors.toCollection(TreeSet::new));
            return Arrays.stream(rows)
                    .noneMatch(row -> values[row] <= depths[row]
                            || values[row]
                                    > Objects.requireNonNullElse(sorted.higher(depths[row]), 10 * depths[row] + 1000));
        });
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
