package org.phlegra.io.internal.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.InputException;
import org.phlegra.io.internal.text.Columns;
import org.phlegra.io.internal.text.Grid;

/**
 * A square table of what errors cost: a row for each true class and a column for each predicted one, with their names or
 * codes down the first column and along the first row.
 *
 * @param costs indexed {@code [true][predicted]}, both in the order of {@code names}
 */
public record CostsFile(List<String> names, double[][] costs) {
    private static final String SHAPE =
            "a table of costs needs a row of predicted classes, and below it a row for each true class, with its name first";

    /** A corner such as "predicted\true" says that the table is the other way round. */
    private static final Pattern ROWS_ARE_PREDICTED = Pattern.compile("(?i)\\W*(pred|call)[^\\\\/]*([\\\\/].*)?");

    /** Reads a table. Its rows and columns may come in different orders, and titles may stand above it. */
    public static CostsFile read(Path file, Context context) {
        Sheet sheet = Sheet.read(file, context).getFirst();
        Grid grid = sheet.grid();
        int[] rows = IntStream.range(0, grid.rows())
                .filter(row -> !grid.cell(row, 0).startsWith("#") && filled(grid, row) > 0)
                .dropWhile(row -> filled(grid, row) < 2)
                .toArray();
        if (rows.length < 3) {
            throw new InputException(sheet.place() + ": " + SHAPE);
        }
        List<String> names = grid.row(rows[0]).stream()
                .skip(1)
                .takeWhile(cell -> !cell.isEmpty())
                .toList();
        Columns cells = new Columns(sheet.place(), grid, Arrays.copyOfRange(rows, 1, rows.length), true, context);
        double[][] costs = new double[names.size()][0];
        for (int row = 0; row + 1 < rows.length; row++) {
            String name = grid.cell(rows[row + 1], 0);
            int line = grid.line(rows[row + 1]);
            int truth = indexOf(name, names);
            if (truth < 0 || costs[truth].length > 0) {
                throw InputException.at(
                        sheet.place(),
                        line,
                        "'" + name + "' " + (truth < 0 ? "has no column; " + SHAPE : "has a second row"));
            }
            costs[truth] = new double[names.size()];
            for (int column = 0; column < names.size(); column++) {
                boolean blankDiagonal = column == truth && cells.isMissing(row, column + 1);
                costs[truth][column] =
                        blankDiagonal ? 0 : cells.require(row, column + 1, "the cost under " + names.get(column));
            }
        }
        IntStream.range(0, costs.length)
                .filter(k -> costs[k].length == 0)
                .findFirst()
                .ifPresent(k -> {
                    throw InputException.at(
                            sheet.place(),
                            grid.line(rows[0]),
                            "'" + names.get(k) + "' has a column but no row of its own");
                });
        boolean turned = ROWS_ARE_PREDICTED.matcher(grid.cell(rows[0], 0)).matches();
        if (turned) {
            context.warn(sheet.place() + ": its corner says '" + grid.cell(rows[0], 0)
                    + "', so its rows were taken as the predicted classes and its columns as the true ones");
        }
        double[][] byTruth = IntStream.range(0, costs.length)
                .mapToObj(k ->
                        turned ? Stream.of(costs).mapToDouble(row -> row[k]).toArray() : costs[k])
                .toArray(double[][]::new);
        for (int k = 0; k < byTruth.length; k++) {
            if (Arrays.stream(byTruth[k]).min().orElseThrow() < byTruth[k][k]) {
                throw new InputException(sheet.place() + ": for " + names.get(k)
                        + " an error costs less than the right answer; give costs, not scores");
            }
        }
        return new CostsFile(names, byTruth);
    }

    private static long filled(Grid grid, int row) {
        return grid.row(row).stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Returns the position of a name or a code among others, or -1. */
    public static int indexOf(String name, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(k -> NamesFile.isSameCode(name, names.get(k)))
                .findFirst()
                .orElse(-1);
    }
}
