package org.phlegra.wells.internal.feature;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;

/** Goes through the rows of a log. A stream does the same, but takes several times as long in a command that has only just started. */
public final class Rows {
    private Rows() {}

    /** Returns the numbers from 0 up to a count. */
    public static int[] all(int count) {
        int[] rows = new int[count];
        for (int row = 0; row < count; row++) {
            rows[row] = row;
        }
        return rows;
    }

    /** Returns those of some rows that pass a test; the same array if all do. */
    public static int[] where(int[] rows, IntPredicate test) {
        int[] kept = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            if (test.test(row)) {
                kept[count++] = row;
            }
        }
        return count == rows.length ? rows : Arrays.copyOf(kept, count);
    }

    /** Returns those of some rows in which a value is not missing. */
    public static int[] withReadings(int[] rows, double[] values) {
        int[] kept = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            kept[count] = row;
            count += Double.isNaN(values[row]) ? 0 : 1;
        }
        return count == rows.length ? rows : Arrays.copyOf(kept, count);
    }

    /** Returns the values in at most so many of some rows, evenly chosen, that are not missing; in rising order. */
    public static double[] sortedSample(int[] rows, double[] values, int most) {
        int[] read = withReadings(rows, values);
        double[] chosen = new double[Math.min(read.length, most)];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = values[read[(int) ((long) i * read.length / chosen.length)]];
        }
        Arrays.sort(chosen);
        return chosen;
    }

    /** Returns what a function makes of the value in each row. */
    public static double[] mapped(double[] values, DoubleUnaryOperator function) {
        double[] mapped = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            mapped[row] = function.applyAsDouble(values[row]);
        }
        return mapped;
    }
}
