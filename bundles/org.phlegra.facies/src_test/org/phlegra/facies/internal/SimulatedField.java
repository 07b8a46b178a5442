package org.phlegra.facies.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;

/**
 * Wells through cycles of nine facies that overlap, in thin beds, with tools that read a little differently in each well.
 * They are small and hard, as data sets of cored carbonates and red beds are.
 */
public final class SimulatedField {
    public static final String CURVES = "GR,RHOB,NPHI,PEF";

    /** For each facies, the means of the curves in their scatters within one facies. */
    private static final double[][] MEANS = {
        {0, 0, 1, -2},
        {1, 0.5, 1, -1},
        {2, 0, 2.5, -1},
        {3, 1, 0, 0.5},
        {0, 2, -1, 1},
        {-0.5, 1.5, -1, 1.5},
        {0.5, 0, 1, 0.5},
        {-1.5, 2, -1, 2.5},
        {-2, 0.5, 0, 4}
    };

    private static final int[] CYCLE = {2, 1, 0, 1, 2, 7, 5, 3, 4, 5, 7, 6, 8, 7};
    private static final int ROWS = 400;

    private SimulatedField() {}

    /** Returns wells with the label curve FACIES, and the text curve MEMBER, which tells marine rock from continental. */
    public static List<Well> wells(int count, long seed) {
        return IntStream.range(0, count)
                .mapToObj(i -> well("S-" + seed + "-" + i, new Random(1000 * seed + i)))
                .toList();
    }

    private static Well well(String name, Random random) {
        int[] facies = new int[ROWS];
        double[][] values = new double[MEANS[0].length][ROWS];
        double[] tools = random.doubles(values.length, -0.5, 0.5).toArray();
        for (int row = 0, step = 0; row < ROWS; step += 1 + random.nextInt(4) / 3) {
            int end = Math.min(ROWS, row + 2 + (int) (3 * random.nextExponential()));
            Arrays.fill(facies, row, end, CYCLE[step % CYCLE.length]);
            for (int curve = 0; curve < values.length; curve++) {
                double bed = MEANS[facies[row]][curve] + tools[curve] + 0.7 * random.nextGaussian();
                for (int i = row; i < end; i++) {
                    double reading = bed + 0.7 * random.nextGaussian();
                    values[curve][i] = i == 0 ? reading : 0.7 * reading + 0.3 * values[curve][i - 1];
                }
            }
            row = end;
        }
        double top = 800 + random.nextInt(60);
        List<Curve> curves = new ArrayList<>(List.of(
                Curve.of(
                        "DEPT",
                        Unit.METRE,
                        IntStream.range(0, ROWS)
                                .mapToDouble(row -> top + 0.5 * row)
                                .toArray()),
                Curve.of(
                        "FACIES",
                        Unit.NONE,
                        Arrays.stream(facies).asDoubleStream().toArray()),
                Curve.ofText(
                        "MEMBER",
                        Unit.NONE,
                        Arrays.stream(facies)
                                .mapToObj(k -> k < 3 ? "Red beds" : "Marine")
                                .toList())));
        for (int curve = 0; curve < values.length; curve++) {
            curves.add(Curve.of(
                    CURVES.split(",")[curve],
                    Unit.NONE,
                    Arrays.stream(values[curve]).map(value -> 20 + value).toArray()));
        }
        return Well.of(name, curves);
    }
}
