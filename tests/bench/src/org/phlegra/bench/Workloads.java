package org.phlegra.bench;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.map.NodeGrid;

/** The seeded data that both sides are given. A table is a row per sample. */
final class Workloads {

    static final double FUZZINESS = 1.3;
    static final NodeGrid GRID = new NodeGrid(15, 15, 1, false);
    static final double[] SCALES = IntStream.rangeClosed(2, 17).asDoubleStream().toArray();

    private Workloads() {}

    /** Returns eight overlapping clouds in eight dimensions. */
    static double[][] samples(int count) {
        Random random = new Random(1);
        double[][] centres = Stream.generate(() -> random.doubles(8, -2, 2).toArray())
                .limit(8)
                .toArray(double[][]::new);
        return Stream.generate(() -> DoubleStream.of(centres[random.nextInt(8)])
                        .map(mean -> mean + random.nextGaussian())
                        .toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    /** Returns points near the first samples, to start from. */
    static double[][] start(int count) {
        return Stream.of(samples(count))
                .map(row -> DoubleStream.of(row).map(value -> 0.9 * value).toArray())
                .toArray(double[][]::new);
    }

    static double[][] columns(double[][] rows) {
        return IntStream.range(0, rows[0].length)
                .mapToObj(axis -> Stream.of(rows).mapToDouble(row -> row[axis]).toArray())
                .toArray(double[][]::new);
    }

    /** Returns a thousand random walks of a thousand samples. */
    static double[][] traces() {
        Random random = new Random(1);
        return Stream.generate(() -> DoubleStream.iterate(0, value -> 0.98 * value + random.nextGaussian())
                        .limit(1000)
                        .toArray())
                .limit(1000)
                .toArray(double[][]::new);
    }

    /** Returns a file of the reference data. */
    static Path reference(String path) {
        return Bench.ROOT.resolve("../shared/data").resolve(path).normalize();
    }
}
