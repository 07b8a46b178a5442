package org.phlegra.demo.internal.wells;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.phlegra.wells.internal.synthetic.Rock;
import org.phlegra.wells.internal.synthetic.SimulatedWell;

/**
 * Two wells after those of Rabaute and others (2003): the classes of their Table 2, stacked as their section 6
 * describes. The names of the rocks follow their interpretation.
 */
public final class SanVito {
    public static final List<Rock> SV1_ROCKS = List.of(
            Rock.of("Lower yellow tuff", 111, 9, 207, 14, 1.8, 0.8, 0.80, 0.08),
            Rock.of("Lava", 73, 5, 248, 24, 97.0, 113, 0.93, 0.27),
            Rock.of("Loose pyroclastics", 143, 8, 194, 7, 15.0, 6, 1.57, 0.21),
            Rock.of("Altered tuff", 88, 8, 276, 35, 5.3, 2.6, 0.82, 0.10),
            Rock.of("Upper yellow tuff", 106, 13, 189, 18, 2.2, 2.1, 1.07, 0.13),
            Rock.of("Tuffite", 92, 8, 168, 21, 3.2, 1.6, 0.83, 0.09));

    public static final List<Rock> SV3_ROCKS = List.of(
            Rock.of("Loose pyroclastics", 147, 16, 152, 27, 9.6, 5.9, 1.36, 0.38),
            Rock.of("Tuffite", 110, 21, 172, 66, 2.1, 1.0, 1.16, 0.16),
            Rock.of("Lava", 69, 7, 235, 92, 19.6, 17.6, 1.42, 0.25),
            Rock.of("Volcanic sediment", 79, 20, 586, 140, 20.9, 39, 1.63, 0.42));

    private SanVito() {}

    /** Returns the well inside the collapse, with six rocks. */
    public static SimulatedWell one(long seed) {
        IntFunction<Rock> rock = number -> SV1_ROCKS.get(number - 1);
        return new SimulatedWell("SV-1 simulated", 160, seed)
                .bed(rock.apply(3), 420)
                .bed(rock.apply(5), 640)
                .bed(rock.apply(1), 910)
                .bed(rock.apply(6), 1620)
                .interbedded(IntStream.of(1, 5, 6).mapToObj(rock).toList(), new double[] {20, 18, 22}, 1650)
                .interbedded(IntStream.of(4, 2, 6, 5).mapToObj(rock).toList(), new double[] {36, 8, 20, 6}, 2153);
    }

    /** Returns the well on the rim, with four rocks. */
    public static SimulatedWell three(long seed) {
        IntFunction<Rock> rock = number -> SV3_ROCKS.get(number - 1);
        return new SimulatedWell("SV-3 simulated", 204, seed)
                .bed(rock.apply(1), 470)
                .transition(rock.apply(1), rock.apply(2), 600)
                .bed(rock.apply(2), 880)
                .interbedded(IntStream.of(3, 2).mapToObj(rock).toList(), new double[] {12, 12}, 1040)
                .bed(rock.apply(3), 1290)
                .interbedded(IntStream.of(4, 2, 3).mapToObj(rock).toList(), new double[] {16, 12, 40}, 2350);
    }
}
