package org.phlegra.numerics.internal.clustering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.phlegra.numerics.internal.kernel.Clouds;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.wavelet.Wavelet;
import org.phlegra.numerics.internal.wavelet.WaveletTransform;

/** What holds for any data. */
class InvariantsTest {

    @Property(seed = "1", tries = 60)
    void membershipsAreSharesAndFavourTheNearestCentroid(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 6) int classes,
            @ForAll @DoubleRange(min = 1.05, max = 3) double fuzziness) {
        Points points = Clouds.points(150, seed);
        Partition partition = new FuzzyKMeans(fuzziness, 1, false, seed)
                .solve(points, classes)
                .partition();
        double[][] memberships = partition.memberships(points);
        for (int i = 0; i < points.size(); i++) {
            int sample = i;
            assertEquals(
                    1, Stream.of(memberships).mapToDouble(row -> row[sample]).sum(), 1e-12);
            int best = IntStream.range(0, classes)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> memberships[k][sample]))
                    .orElseThrow();
            assertEquals(
                    Clouds.nearest(points.point(i), partition.centroids()),
                    Math.sqrt(Points.squaredDistance(points.point(i), partition.centroids()[best])),
                    1e-9);
        }
    }

    @Property(seed = "1", tries = 60)
    void membershipsDoNotDependOnTheUnitOrTheOrigin(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.01, max = 1000) double factor,
            @ForAll @DoubleRange(min = -100, max = 100) double shift) {
        UnaryOperator<double[][]> moved = rows -> Stream.of(rows)
                .map(row -> DoubleStream.of(row).map(x -> factor * x + shift).toArray())
                .toArray(double[][]::new);
        double[][] columns = Clouds.columns(50, seed);
        double[][] before = new Partition(Clouds.CENTRES, 1.3).memberships(new Points(columns, Workers.serial()));
        double[][] after = new Partition(moved.apply(Clouds.CENTRES), 1.3)
                .memberships(new Points(moved.apply(columns), Workers.serial()));
        IntStream.range(0, before.length).forEach(k -> assertArrayEquals(before[k], after[k], 1e-8));
    }

    @Property(seed = "1", tries = 60)
    void theScalingSlopeDoesNotDependOnGainOrOffset(
            @ForAll long seed,
            @ForAll Wavelet wavelet,
            @ForAll @DoubleRange(min = 0.01, max = 1000) double gain,
            @ForAll @DoubleRange(min = -10, max = 10) double offset) {
        WaveletTransform transform = WaveletTransform.usual(wavelet);
        double[] signal = new Random(seed).doubles(300).toArray();
        double[] slopes = transform.slopes(signal);
        assertTrue(Double.isFinite(slopes[150]));
        assertArrayEquals(
                slopes,
                transform.slopes(
                        DoubleStream.of(signal).map(x -> offset - gain * x).toArray()),
                1e-4);
    }
}
