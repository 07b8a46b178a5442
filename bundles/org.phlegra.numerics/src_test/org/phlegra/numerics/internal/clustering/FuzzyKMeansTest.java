package org.phlegra.numerics.internal.clustering;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.numerics.internal.kernel.Clouds;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

class FuzzyKMeansTest {

    /** The definitions, written out with no care for speed. The last row is the extragrade class, if there is one. */
    private static double[][] textbookDistances(double[][] centroids, double weight, Points points) {
        double[][] distances = new double[centroids.length + (weight > 0 ? 1 : 0)][points.size()];
        for (int i = 0; i < points.size(); i++) {
            for (int k = 0; k < centroids.length; k++) {
                distances[k][i] = Points.squaredDistance(points.point(i), centroids[k]);
                if (weight > 0) {
                    distances[centroids.length][i] += weight / distances[k][i];
                }
            }
        }
        return distances;
    }

    private static double textbookMembership(double[][] distances, int k, int i, double fuzziness) {
        return 1
                / Stream.of(distances)
                        .mapToDouble(d -> Math.pow(distances[k][i] / d[i], 1 / (fuzziness - 1)))
                        .sum();
    }

    private static double textbookObjective(Partition partition, Points points) {
        double[][] d = textbookDistances(partition.centroids(), partition.extragradeWeight(), points);
        double sum = 0;
        for (int k = 0; k < d.length; k++) {
            for (int i = 0; i < points.size(); i++) {
                sum += Math.pow(textbookMembership(d, k, i, partition.fuzziness()), partition.fuzziness()) * d[k][i];
            }
        }
        return sum / (1 + partition.extragradeWeight());
    }

    @ParameterizedTest
    @CsvSource({"1.25, 0", "1.6, 0", "1.3, 40"})
    void membershipsAndObjectiveFollowTheirDefinitions(double fuzziness, double weight) {
        Points points = Clouds.points(300, 2);
        Partition partition = new Partition(Clouds.CENTRES, fuzziness, weight);
        double[][] distances = textbookDistances(Clouds.CENTRES, weight, points);
        double[][] memberships = partition.memberships(points);
        for (int k = 0; k < memberships.length; k++) {
            for (int i = 0; i < points.size(); i++) {
                assertEquals(textbookMembership(distances, k, i, fuzziness), memberships[k][i], 1e-12);
            }
        }
        assertEquals(
                1, ClusterValidity.of(partition, points).objective() / textbookObjective(partition, points), 1e-12);
    }

    @Test
    void indicesOfAKnownPartition() {
        // At φ = 2 the samples have memberships (0.9, 0.1) and (0.1, 0.9), at squared distances 1 and 9.
        Points points = new Points(new double[][] {{1, 3}}, Workers.serial());
        ClusterValidity validity = ClusterValidity.of(new Partition(new double[][] {{0}, {4}}, 2), points);
        assertEquals(1.8, validity.objective(), 1e-12);
        assertEquals(0.36, validity.fpi(), 1e-12);
        assertEquals(-(0.9 * Math.log(0.9) + 0.1 * Math.log(0.1)) / Math.log(2), validity.mpe(), 1e-12);
        assertEquals(1.8 / (2 * 16), validity.separation(), 1e-12);
        assertEquals(0.2, validity.meanConfusion(), 1e-12);
    }

    @Test
    void sensitivityIsTheSlopeOfTheObjective() {
        Points points = Clouds.points(400, 3);
        DoubleFunction<ClusterValidity> at =
                fuzziness -> ClusterValidity.of(new Partition(Clouds.CENTRES, fuzziness), points);
        double slope = (at.apply(1.5001).objective() - at.apply(1.4999).objective()) / 0.0002;
        assertEquals(-slope * Math.sqrt(4), at.apply(1.5).sensitivity(), 1e-5 * Math.abs(slope));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.0000001, 1.25, 5})
    void staysFiniteOnACentroidAndFarFromAll(double fuzziness) {
        Points points = new Points(new double[][] {{0, 1e20, 2}}, Workers.serial());
        double[][] memberships = new Partition(new double[][] {{0}, {4}}, fuzziness).memberships(points);
        assertEquals(1, memberships[0][0], 1e-12);
        for (int i = 0; i < 3; i++) {
            assertEquals(1, memberships[0][i] + memberships[1][i], 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.25, 2})
    void recoversPlantedCentres(double fuzziness) {
        KMeansIteration solution = new FuzzyKMeans(fuzziness, 5, false, 1).solve(Clouds.points(4000, 4), 4);
        assertTrue(FuzzyKMeans.converged(solution));
        for (double[] centre : Clouds.CENTRES) {
            // The mean of 1,000 samples is off by about 0.05 in three dimensions.
            assertTrue(Clouds.nearest(centre, solution.partition().centroids()) < 0.15);
        }
    }

    @Test
    void theSameSeedGivesTheSameBitsWithAnyNumberOfThreads() {
        double[][] columns = Clouds.columns(40_001, 5);
        FuzzyKMeans search = new FuzzyKMeans(1.3, 3, false, 9);
        double[][] serial = search.solve(new Points(columns, Workers.serial()), 3)
                .partition()
                .centroids();
        for (int threads : new int[] {2, 5}) {
            try (Workers workers = new Workers(threads, reached -> {})) {
                assertArrayEquals(
                        serial,
                        search.solve(new Points(columns, workers), 3)
                                .partition()
                                .centroids());
            }
        }
    }

    @Test
    void aStuckToolDoesNotDriveCentroidsOutOfTheData() {
        double[][] columns = Clouds.columns(2000, 6);
        for (int axis = 0; axis < columns.length; axis++) {
            Arrays.fill(columns[axis], 0, 1100, Clouds.CENTRES[0][axis]);
        }
        double[][] found = new FuzzyKMeans(1.25, 10, true, 1)
                .solve(new Points(columns, Workers.serial()), Clouds.CENTRES.length)
                .partition()
                .centroids();
        for (double[] centroid : found) {
            assertTrue(Clouds.nearest(centroid, Clouds.CENTRES) < 2, Arrays.toString(centroid));
        }
    }

    @Test
    void tinyUnitsGiveTheSameClasses() {
        double[][] columns = Clouds.columns(500, 6);
        double[][] tiny = Stream.of(columns)
                .map(column -> Arrays.stream(column)
                        .map(value -> Math.scalb(value, -50))
                        .toArray())
                .toArray(double[][]::new);
        FuzzyKMeans search = new FuzzyKMeans(2, 3, false, 1);
        double cost = search.solve(new Points(columns, Workers.serial()), 3).cost();
        assertEquals(
                cost,
                Math.scalb(search.solve(new Points(tiny, Workers.serial()), 3).cost(), 100),
                1e-9 * cost);
    }

    @Test
    void extragradesTakeOutliersThatWouldOtherwiseTakeAClass() {
        double[][] columns = Clouds.columns(2000, 6);
        Arrays.fill(columns[0], 0, 10, 200);
        Points points = new Points(columns, Workers.serial());
        double[] outlier = {200, 3, 1};
        assertTrue(Clouds.nearest(
                        outlier,
                        new FuzzyKMeans(1.25, 10, false, 1)
                                .solve(points, 4)
                                .partition()
                                .centroids())
                < 3);

        Partition partition =
                new FuzzyKMeans(1.25, 10, true, 1).solve(points, 4).partition();
        double[] extragrade = partition.memberships(points)[4];
        assertEquals(1.0 / 5, Arrays.stream(extragrade).average().orElseThrow(), 1e-6);
        assertTrue(Arrays.stream(extragrade, 0, 10).allMatch(membership -> membership > 0.99));
        Stream.of(Clouds.CENTRES).forEach(centre -> assertTrue(Clouds.nearest(centre, partition.centroids()) < 0.4));
    }

    @Test
    void theExtragradeSolutionIsAMinimumOfItsObjective() {
        Points points = Clouds.points(400, 7);
        Partition partition = new FuzzyKMeans(1.4, 5, true, 1).solve(points, 4).partition();
        double least = textbookObjective(partition, points);
        for (double[] centroid : partition.centroids()) {
            for (int feature = 0; feature < 3; feature++) {
                for (double nudge : new double[] {-1e-3, 1e-3}) {
                    centroid[feature] += nudge;
                    assertTrue(textbookObjective(partition, points) > least);
                    centroid[feature] -= nudge;
                }
            }
        }
    }

    @Test
    void aCheckpointThatThrowsStopsTheSearch() {
        AtomicInteger calls = new AtomicInteger();
        DoubleConsumer cancelSoon = done -> {
            if (calls.incrementAndGet() > 20) {
                throw new CancellationException();
            }
        };
        try (Workers workers = new Workers(2, cancelSoon)) {
            Points points = new Points(Clouds.columns(20_000, 1), workers);
            assertThrows(CancellationException.class, () -> new FuzzyKMeans(1.25, 20, false, 1).solve(points, 4));
        }
    }
}
