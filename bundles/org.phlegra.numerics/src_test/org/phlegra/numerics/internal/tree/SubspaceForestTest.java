package org.phlegra.numerics.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phlegra.numerics.internal.kernel.Workers;

class SubspaceForestTest {
    private static final float NONE = Float.NaN;

    private static SubspaceForest grow(float[][] columns, int[] labels, Workers workers) {
        int[] sources = IntStream.range(0, columns.length).toArray();
        double[] weights = DoubleStream.generate(() -> 1).limit(labels.length).toArray();
        return SubspaceForest.grow(
                new SubspaceForest.Examples(columns, sources, columns.length, labels, 2), weights, 200, 1, workers);
    }

    private static float[][] noise(int curves, int samples) {
        Random random = new Random(1);
        float[][] columns = new float[curves][samples];
        for (float[] column : columns) {
            for (int i = 0; i < samples; i++) {
                column[i] = (float) random.nextGaussian();
            }
        }
        return columns;
    }

    /** Returns labels of which three in ten are 1, and moves a curve far up for those. */
    private static int[] plantIn(float[] column) {
        int[] labels =
                IntStream.range(0, column.length).map(i -> i % 10 < 3 ? 1 : 0).toArray();
        IntStream.range(0, labels.length).forEach(i -> column[i] += 10 * labels[i]);
        return labels;
    }

    private static double meanShareOfSecondClass(SubspaceForest forest, float[][] columns) {
        return Arrays.stream(forest.shares(columns, Workers.serial())[1])
                .average()
                .orElseThrow();
    }

    @Test
    void withoutTheCurveThatDecidesTheSharesAreThoseOfTheClasses() {
        float[][] columns = noise(2, 2000);
        SubspaceForest forest = grow(columns, plantIn(columns[0]), Workers.serial());
        double[][] shares = forest.shares(new float[][] {{10, 0}, {NONE, NONE}}, Workers.serial());
        assertTrue(shares[1][0] > 0.85 && shares[0][1] > 0.85, Arrays.deepToString(shares));
        float[][] blanked = noise(2, 2000);
        Arrays.fill(blanked[0], NONE);
        // The sampling error of 2,000 draws is 0.01.
        assertEquals(0.3, meanShareOfSecondClass(forest, blanked), 0.03);
    }

    @Test
    void nothingIsLearnedFromWhereACurveWasLogged() {
        float[][] columns = noise(3, 2000);
        int[] labels = plantIn(columns[0]);
        // The last curve is missing in most of the second class, and nowhere in the first.
        IntStream.range(0, labels.length).filter(i -> i % 10 < 2).forEach(i -> columns[2][i] = NONE);
        float[][] firstClass = noise(3, 300);
        Arrays.fill(firstClass[2], NONE);
        assertTrue(meanShareOfSecondClass(grow(columns, labels, Workers.serial()), firstClass) < 0.15);
    }

    @Test
    void aSampleGetsTheSameSharesAloneAsAmongOthersAndWithAnyThreads() {
        float[][] columns = noise(3, 9000);
        int[] labels = plantIn(columns[0]);
        IntStream.range(0, labels.length).filter(i -> i % 7 == 0).forEach(i -> columns[i % 3][i] = NONE);
        double[][] all;
        try (Workers two = new Workers(2, reached -> {})) {
            all = grow(columns, labels, two).shares(columns, two);
        }
        SubspaceForest forest = grow(columns, labels, Workers.serial());
        for (int i : new int[] {0, 1, 7, 14, 8999}) {
            double[][] alone =
                    forest.shares(new float[][] {{columns[0][i]}, {columns[1][i]}, {columns[2][i]}}, Workers.serial());
            assertEquals(all[1][i], alone[1][0]);
            assertEquals(1, alone[0][0] + alone[1][0], 1e-12);
        }
    }
}
