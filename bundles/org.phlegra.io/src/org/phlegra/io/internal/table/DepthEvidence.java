package org.phlegra.io.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.io.internal.text.DecimalMark;

/** What the numbers in a table's columns show about their roles, where the headings do not. */
record DepthEvidence(TextTable table, WellColumns wells) {
    /** Thicknesses are often rounded apart from the depths. */
    private static final double ROUNDING = 0.02;

    /** Returns a column's numbers, with {@code NaN} for any other cell. */
    double[] numbers(int column) {
        return table.columns().texts(column).stream()
                .mapToDouble(DecimalMark::parseEither)
                .toArray();
    }

    /** Tells whether one column could be the bases of the tops in another. */
    boolean liesBelow(int lower, int upper) {
        double[] tops = numbers(upper);
        double[] bases = numbers(lower);
        return IntStream.range(0, tops.length).noneMatch(row -> bases[row] < tops[row] && bases[row] > -999)
                && !Arrays.equals(tops, bases);
    }

    /** Tells whether most of a column's depths are outside their own row's interval. */
    boolean liesOutside(int column, int upper, int lower) {
        double factor = table.headings()
                .get(column)
                .unit()
                .factorTo(table.headings().get(upper).unit());
        double[] depths = numbers(column);
        double[] tops = numbers(upper);
        double[] bases = numbers(lower);
        return 2
                        * IntStream.range(0, depths.length)
                                .filter(row -> factor * depths[row] < tops[row] - ROUNDING
                                        || factor * depths[row] > bases[row] + ROUNDING)
                                .count()
                > depths.length;
    }

    /** Tells whether each of three or more rows is deeper than the last of its well and has another name, as in a list of tops. */
    boolean risesThroughNewNames(int column, List<String> names) {
        double[] depths = numbers(column);
        return depths.length > 2
                && IntStream.range(1, depths.length)
                        .filter(row -> wells.title(row).equals(wells.title(row - 1)))
                        .allMatch(row -> depths[row] > depths[row - 1]
                                && !names.get(row).equals(names.get(row - 1))
                                && !names.get(row).isEmpty());
    }

    /** Tells whether most rows end where the next begins. */
    boolean abuts(int upper, int lower) {
        double[] tops = numbers(upper);
        double[] bases = numbers(lower);
        return liesBelow(lower, upper) && mostly(row -> Math.abs(bases[row - 1] - tops[row]) < 1e-6);
    }

    /** Tells whether the depths are bases, as in a driller's log that gives them with the thickness of each bed. */
    boolean fillsFromAbove(int depths, int thicknesses) {
        double[] at = numbers(depths);
        double[] thick = numbers(thicknesses);
        return mostly(row -> Math.abs(at[row] - thick[row] - at[row - 1]) < ROUNDING)
                && (!mostly(row -> Math.abs(at[row] - thick[row - 1] - at[row - 1]) < ROUNDING)
                        || Math.abs(at[0] - thick[0]) < ROUNDING);
    }

    /** Tells whether a test holds for most of the rows that follow another of their well. */
    boolean mostly(IntPredicate test) {
        int[] rows = IntStream.range(1, table.columns().size())
                .filter(row -> wells.title(row).equals(wells.title(row - 1)))
                .toArray();
        return 2 * Arrays.stream(rows).filter(test).count() > rows.length;
    }

    /** Tells whether some depths repeat or turn back. */
    static boolean overlap(double[] depths) {
        return Arrays.stream(depths).distinct().count() < depths.length
                || IntStream.range(1, depths.length)
                                .map(row -> (int) Math.signum(depths[row] - depths[row - 1]))
                                .distinct()
                                .count()
                        > 1;
    }

    /** Tells whether each value of a column lies below its own row's depth, and not below the next depth of its well. */
    boolean isWithinSteps(int column, double[] depths) {
        double[] values = numbers(column);
        return wells.groups().stream().allMatch(rows -> {
            NavigableSet<Double> sorted =
                    Arrays.stream(rows).mapToObj(row -> depths[row]).collect(Collectors.toCollection(TreeSet::new));
            return Arrays.stream(rows)
                    .noneMatch(row -> values[row] <= depths[row]
                            || values[row]
                                    > Objects.requireNonNullElse(sorted.higher(depths[row]), 10 * depths[row] + 1000));
        });
    }
}
