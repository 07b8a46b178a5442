package org.phlegra.demo.internal.wells;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Well;
import org.phlegra.demo.internal.Examples;
import org.phlegra.wells.internal.feature.MeanAndDeviation;
import org.phlegra.wells.internal.synthetic.Rock;
import org.phlegra.wells.internal.synthetic.SimulatedWell;

class SanVitoTest {

    static Stream<Arguments> wells() {
        return LongStream.of(1, 2, 3)
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of(SanVito.one(seed).log(), SanVito.SV1_ROCKS),
                        Arguments.of(SanVito.three(seed).log(), SanVito.SV3_ROCKS)));
    }

    @ParameterizedTest(name = "{0} {index}")
    @MethodSource("wells")
    void givesBackThePlantedClasses(Well well, List<Rock> rocks) {
        Fields summary = Examples.run("fuzzy", Examples.on("DT,GR,log(LLD),LLD/LLS", well))
                .summary();
        assertEquals(rocks.size(), summary.integer("classes"));
        double[][] centroids = summary.groups("solutions").get(rocks.size() - 2).rows("centroids");
        for (Rock rock : rocks) {
            double best = Stream.of(centroids)
                    .mapToDouble(centroid -> deviationsOff(centroid, rock))
                    .min()
                    .orElseThrow();
            // The rocks overlap, and a partition pushes the centroids of neighbours apart.
            assertTrue(best < 0.75, rock.name() + " is off by " + best + " standard deviations");
        }
    }

    private static double deviationsOff(double[] centroid, Rock rock) {
        return IntStream.range(0, centroid.length)
                .mapToDouble(i -> Math.abs(centroid[i] - rock.value(i, 0)) / (rock.value(i, 1) - rock.value(i, 0)))
                .max()
                .orElseThrow();
    }

    @Test
    void aRockHasTheMeansAndDeviationsOfTheTable() {
        Rock rock = SanVito.SV1_ROCKS.get(2);
        Well well = new SimulatedWell("W", 0, 1).bed(rock, 20_000).log();
        for (int property = 0; property < 3; property++) {
            MeanAndDeviation spread =
                    MeanAndDeviation.of(well.curves().get(property + 1).values());
            assertEquals(1, spread.mean() / rock.means()[property], 0.02);
            // The resistivity's is exact only in its logarithm.
            assertEquals(1, spread.deviation() / rock.deviations()[property], 0.07);
        }
    }
}
