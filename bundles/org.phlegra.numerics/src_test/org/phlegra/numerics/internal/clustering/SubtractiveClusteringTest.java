package org.phlegra.numerics.internal.clustering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.numerics.internal.kernel.Clouds;
import org.phlegra.numerics.internal.kernel.Kernel;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

class SubtractiveClusteringTest {
    private static final SubtractiveClustering CLUSTERING = new SubtractiveClustering(4, 1.25, 0.5, 0.15);

    @ParameterizedTest
    @ValueSource(ints = {400, 30_000})
    void findsPlantedCentresAndTheirNumber(int samples) {
        double[][] centres = CLUSTERING.centres(Clouds.points(samples, 1), 50, 1);
        assertEquals(4, centres.length);
        // A centre is one of the samples, so it is only as close as the densest of them.
        Stream.of(Clouds.CENTRES).forEach(centre -> assertTrue(Clouds.nearest(centre, centres) < 0.7));
    }

    @Test
    void theFirstCentreHasTheHighestPotential() {
        Points points = Clouds.points(300, 2);
        double[] densest = IntStream.range(0, 300)
                .mapToObj(points::point)
                .max(Comparator.comparingDouble(point -> Arrays.stream(points.squaredDistances(point))
                        .map(d -> Math.exp(-d / 4))
                        .sum()))
                .orElseThrow();
        assertArrayEquals(densest, CLUSTERING.centres(points, 1, 1)[0]);
    }

    private static long distancesMeasured(int samples) {
        AtomicLong count = new AtomicLong();
        Kernel best = Kernel.best();
        Kernel counting = (Kernel) Proxy.newProxyInstance(
                Kernel.class.getClassLoader(), new Class<?>[] {Kernel.class}, (proxy, method, arguments) -> {
                    count.addAndGet(method.getName().equals("squaredDistances") ? (int) arguments[1] : 0);
                    return method.invoke(best, arguments);
                });
        CLUSTERING.centres(new Points(Clouds.columns(samples, 1), counting, Workers.serial()), 50, 1);
        return count.get();
    }

    @Test
    void workGrowsLinearlyWithTheSamples() {
        assertEquals(4, (double) distancesMeasured(20_000) / distancesMeasured(5_000), 0.1);
    }

    @Test
    void aRemoteSampleBelongsToTheNearestCentre() {
        Points remote = new Points(new double[][] {{1e6}}, Workers.serial());
        assertArrayEquals(
                new double[][] {{0}, {1}}, SubtractiveClustering.memberships(new double[][] {{0}, {1}}, 0.5, remote));
    }
}
