package org.phlegra.wells.internal.classlog;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.InputException;
import org.phlegra.io.internal.table.CostsFile;
import org.phlegra.io.internal.table.NamesFile;

/**
 * What it costs to call one class another. With these, a depth is given the class whose expected cost is least, which
 * need not be the most probable.
 *
 * @param matrix indexed {@code [true][predicted]}, in the order of the model's classes
 */
public record ErrorCosts(double[][] matrix) {
    /**
     * Takes the costs of some classes from a table, which may hold others too.
     *
     * @param codes explains any codes that stand in the table for the classes' names
     */
    public static ErrorCosts of(List<String> classes, CostsFile table, List<NamesFile.Entry> codes) {
        List<String> named = table.names().stream()
                .map(code ->
                        NamesFile.find(code, codes).map(NamesFile.Entry::name).orElse(code))
                .toList();
        int[] targets = named.stream()
                .mapToInt(name -> CostsFile.indexOf(name, classes))
                .toArray();
        Arrays.setAll(
                targets,
                i -> targets[i] >= 0
                        ? targets[i]
                        : CostsFile.indexOf(table.names().get(i), classes));
        List<String> lacking = IntStream.range(0, classes.size())
                .filter(k -> Arrays.stream(targets).noneMatch(target -> target == k))
                .mapToObj(classes::get)
                .toList();
        if (!lacking.isEmpty()) {
            throw new InputException("it has no costs for " + String.join(", ", lacking) + "; its classes are "
                    + String.join(", ", named)
                    + (codes.isEmpty() && lacking.size() == classes.size()
                            ? ". If those are codes, give their table of names too"
                            : ""));
        }
        return new ErrorCosts(table.costs()).merged(targets, classes.size());
    }

    /** Takes a saved matrix, which must fit so many classes. */
    public static ErrorCosts from(double[][] matrix, int classes) {
        if (matrix.length != classes
                || !Stream.of(matrix)
                        .allMatch(row ->
                                row.length == classes && Arrays.stream(row).allMatch(Double::isFinite))) {
            throw new InputException("its \"costs\" need a number for each pair of its \"classes\"");
        }
        return new ErrorCosts(matrix);
    }

    /** Returns the costs with each class put into its target, or left out if that is -1. Merged classes share their mean costs. */
    public ErrorCosts merged(int[] targets, int count) {
        double[][] means = new double[count][count];
        int[][] counts = new int[count][count];
        for (int truth = 0; truth < targets.length; truth++) {
            for (int call = 0; call < targets.length; call++) {
                int row = targets[truth];
                int column = targets[call];
                // Within a merged class there is no error any more.
                if (row >= 0 && column >= 0 && (row != column || truth == call)) {
                    means[row][column] += (matrix[truth][call] - means[row][column]) / ++counts[row][column];
                }
            }
        }
        return new ErrorCosts(means);
    }

    /** Returns the cost of a call. Where either is -1, for no class or an unknown rock, it is the dearest that could apply. */
    public double of(int truth, int call) {
        return truth >= 0 && call >= 0
                ? matrix[truth][call]
                : Stream.of(truth >= 0 ? new double[][] {matrix[truth]} : matrix)
                        .flatMapToDouble(Arrays::stream)
                        .max()
                        .orElseThrow();
    }

    /** Returns the class of the least expected cost for one row of some memberships. */
    int cheapest(double[][] memberships, int row) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int call = 0; call < matrix.length; call++) {
            double cost = 0;
            for (int truth = 0; truth < matrix.length; truth++) {
                cost += memberships[truth][row] * matrix[truth][call];
            }
            if (cost < least || cost <= least && memberships[call][row] > memberships[best][row]) {
                least = cost;
                best = call;
            }
        }
        return best;
    }
}
