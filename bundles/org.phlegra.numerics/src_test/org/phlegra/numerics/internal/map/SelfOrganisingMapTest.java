package org.phlegra.numerics.internal.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phlegra.numerics.internal.kernel.NearestCentres;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

class SelfOrganisingMapTest {
    private static Points square() {
        Random random = new Random(1);
        return new Points(
                new double[][] {
                    random.doubles(3000).toArray(), random.doubles(3000).toArray()
                },
                Workers.serial());
    }

    @ParameterizedTest
    @CsvSource({"false, batch", "true, batch", "false, GAUSSIAN", "true, MEXICAN_HAT"})
    void aSheetUnfoldsOverASquare(boolean hexagonal, String rule) {
        NodeGrid grid = new NodeGrid(10, 10, 1, hexagonal);
        SelfOrganisingMap kohonen = new SelfOrganisingMap(grid, 25, 1);
        double[][] nodes = rule.equals("batch")
                ? kohonen.batch(square(), done -> {})
                : kohonen.online(square(), SelfOrganisingMap.Neighbourhood.valueOf(rule), done -> {});
        SelfOrganisingMap.Errors errors = SelfOrganisingMap.Errors.of(grid, NearestCentres.of(nodes, square()));
        // The mean distance to the centre of a square cell is 0.383 of its side.
        assertEquals(0.0383, errors.quantisation(), 0.006);
        assertTrue(errors.topographic() < 0.05, errors.toString());
    }

    @Test
    void aLineOrdersItselfAlongOneCurve() {
        Points points = new Points(new double[][] {square().columns()[0]}, Workers.serial());
        double[][] nodes = new SelfOrganisingMap(new NodeGrid(12, 1, 1, false), 25, 1).batch(points, done -> {});
        assertEquals(
                1,
                IntStream.range(1, 12)
                        .mapToDouble(i -> Math.signum(nodes[i][0] - nodes[i - 1][0]))
                        .distinct()
                        .count());
    }

    @ParameterizedTest
    @CsvSource({
        "5, 1, 1, false, 2, 2",
        "5, 5, 1, false, 12, 4",
        "5, 5, 1, false, 4, 2",
        "5, 5, 1, true, 12, 6",
        "5, 5, 1, true, 7, 6",
        "3, 3, 3, false, 13, 6"
    })
    void aNodeHasTheNeighboursOfItsLattice(int columns, int rows, int layers, boolean hexagonal, int node, int count) {
        assertEquals(count, new NodeGrid(columns, rows, layers, hexagonal).neighbours()[node].length);
    }

    @Test
    void sammonFlattensATiltedPlaneWithoutStress() {
        double[][] points = IntStream.range(0, 25)
                .mapToObj(i -> new double[] {0.6 * (i % 5), Math.floorDiv(i, 5), 0.8 * (i % 5)})
                .toArray(double[][]::new);
        double[][] plane = SammonMapping.project(points);
        for (int i = 1; i < 25; i++) {
            assertEquals(
                    Points.squaredDistance(points[0], points[i]), Points.squaredDistance(plane[0], plane[i]), 1e-3);
        }
    }
}
