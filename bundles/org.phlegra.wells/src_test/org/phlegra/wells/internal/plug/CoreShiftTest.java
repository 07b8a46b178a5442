package org.phlegra.wells.internal.plug;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.synthetic.SimulatedWell;

/** Plants shifts in simulated cores, and counts how often they are found, and how often one is claimed that is not there. */
class CoreShiftTest {
    private static final double STEP = 0.1524;
    private static final int TRIALS = 300;
    private static final FeatureSet DENSITY = FeatureSet.parse("RHOB");

    /** Porosity every 5 cm over 100 m from 1,000 m: beds of a metre or so, with some scatter within them. */
    private static double[] porosity(Random random) {
        double[] values = SimulatedWell.scatter(2000, 0.6, random);
        double bed = 0;
        for (int i = 0; i < values.length; i++) {
            bed = random.nextDouble() < 0.05 ? random.nextGaussian() : bed;
            values[i] = 18 + 5 * bed + 2 * values[i];
        }
        return values;
    }

    /** The tool averages over half a metre. */
    private static Well logged(double[] porosity, Random random) {
        double[] depths =
                IntStream.range(5, 650).mapToDouble(row -> 1000 + STEP * row).toArray();
        double[] density = Arrays.stream(depths)
                .map(depth -> {
                    int at = (int) ((depth - 1000) / 0.05);
                    return 2.65
                            - 0.0165
                                    * Arrays.stream(porosity, at - 5, at + 5)
                                            .average()
                                            .orElseThrow()
                            + 0.015 * random.nextGaussian();
                })
                .toArray();
        return Well.of("W", List.of(Curve.of("DEPT", Unit.METRE, depths), Curve.of("RHOB", Unit.of("g/cm3"), density)));
    }

    /** Plugs every 30 cm of a core, each a little off its place, with errors that have long tails. */
    private static Plugs cored(double[] porosity, double shift, int count, double noise, Random random) {
        double[] depths =
                IntStream.range(0, count).mapToDouble(plug -> 1030 + 0.3 * plug).toArray();
        double[] values = Arrays.stream(depths)
                .map(depth -> porosity[(int) ((depth + shift + 0.08 * random.nextGaussian() - 1000) / 0.05)]
                        + noise * random.nextGaussian() * (random.nextInt(15) == 0 ? 3 : 1))
                .toArray();
        return new Plugs(
                Curve.of("DEPTH", Unit.METRE, depths),
                Collections.nCopies(count, "1"),
                List.of(Curve.of("POR", Unit.NONE, values)),
                Map.of());
    }

    private static CoreShift search(Well well, Plugs plugs) {
        return CoreShift.of(well, plugs, "POR", DENSITY, CoreShift.USUAL_REACH, warning -> {})
                .getFirst();
    }

    @ParameterizedTest
    @CsvSource({"90, 2, 0.95", "30, 2, 0.4", "60, 5, 0.3"})
    void aClearShiftIsRightAndItsRangeHoldsTheTruth(int plugs, double noise, double leastClear) {
        Random random = new Random(plugs);
        int clear = 0;
        int right = 0;
        int held = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] porosity = porosity(random);
            double shift = random.nextDouble(-4, 4);
            CoreShift found = search(logged(porosity, random), cored(porosity, shift, plugs, noise, random));
            if (found.isClear()) {
                clear++;
                right += Math.abs(found.best() - shift) <= 0.3 ? 1 : 0;
                held += found.low() <= shift && shift <= found.high() ? 1 : 0;
            }
        }
        String counts = clear + " clear, " + right + " right, " + held + " in range";
        assertTrue(clear >= leastClear * TRIALS && right >= 0.95 * clear && held >= 0.9 * clear, counts);
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 30, 90})
    void aCoreOfAnotherWellSeldomGetsAShift(int plugs) {
        Random random = new Random(plugs);
        long claimed = IntStream.range(0, TRIALS)
                .filter(trial -> search(logged(porosity(random), random), cored(porosity(random), 0, plugs, 2, random))
                        .isClear())
                .count();
        assertTrue(claimed <= 0.06 * TRIALS, claimed + " claimed");
    }

    @Test
    void aFewPlugsAndAShiftBeyondTheSearchAreSaidToBeUnclear() {
        Random random = new Random(1);
        double[] porosity = porosity(random);
        Well well = logged(porosity, random);
        assertContains(search(well, cored(porosity, 1, 5, 1, random)).doubt(), "fewer than 8 plugs");
        Plugs far = cored(porosity, 5.1, 90, 1, random);
        assertContains(search(well, far).doubt(), "end of the search");
        assertEquals(
                5.1,
                CoreShift.of(well, far, "POR", DENSITY, 10, warning -> {})
                        .getFirst()
                        .best(),
                0.15);
    }

    @Test
    void cyclicBedsGiveNoClearShift() {
        Random random = new Random(1);
        double[] porosity = IntStream.range(0, 2000)
                .mapToDouble(i -> 18 + 6 * Math.sin(i / 8.0) + random.nextGaussian())
                .toArray();
        assertContains(
                search(logged(porosity, random), cored(porosity, 2.7, 90, 1, random))
                        .doubt(),
                "shifts far apart fit about as well");
    }

    @Test
    void descriptionsMoveWithTheirCoresAndOthersStay() {
        Plugs plugs = new Plugs(
                        Curve.of("DEPTH", Unit.METRE, 100.2, 109.8, 110.2, 119.8),
                        List.of("1", "1", "2", "2"),
                        List.of(Curve.of("POR", Unit.NONE, 1, 2, 3, 4)),
                        Map.of())
                .shifted("1", -1)
                .shifted("2", 2);
        assertEquals(
                List.of(
                        Interval.of("a", 99, 109),
                        Interval.of("b", 112, 122),
                        Interval.of("both", 104, 117),
                        Interval.of("far", 0, 50),
                        Interval.of("plug", 117, 117)),
                plugs.onLogs(List.of(
                        Interval.of("a", 100, 110),
                        Interval.of("b", 110, 120),
                        Interval.of("both", 105, 115),
                        Interval.of("far", 0, 50),
                        Interval.of("plug", 115, 115))));
        List<Interval> described =
                List.of(Interval.of("a", 100, 110), Interval.of("Sand", 105, 115), Interval.of("far", 0, 50));
        assertEquals(2, plugs.countMoved(described));
        assertEquals(
                List.of("the Sand at 105 m goes from 10 to 13 m thick, since its ends are not shifted alike"),
                plugs.stretched(described));
        assertEquals(Interval.of("", 112, 113), plugs.onCore(Interval.of("", 114, 115)));
        assertEquals(plugs, Plugs.from(Fields.parse(plugs.toFields().toJson())));
        assertEquals(
                List.of("once shifted, cores 1 and 2 overlap by 0.6 m"),
                plugs.shifted("1", 3).overlaps());
    }

    @Test
    void aCoreThatIsImportedAgainIsReplacedAndKeepsItsShift() {
        Plugs first = new Plugs(
                Curve.of("DEPTH", Unit.METRE, 100, 110),
                List.of("1", "2"),
                List.of(Curve.of("POR", Unit.NONE, 1, 2)),
                Map.of("1", 0.5, "2", 1.0));
        Plugs again = first.updatedBy(new Plugs(
                Curve.of("DEPTH", Unit.METRE, 110, 111),
                List.of("2", "2"),
                List.of(Curve.of("POR", Unit.NONE, 7, 8)),
                Map.of()));
        assertArrayEquals(
                new double[] {1, 7, 8}, again.property("por").orElseThrow().values());
        assertEquals(first.shifts(), again.shifts());
        Plugs more = again.updatedBy(new Plugs(
                Curve.of("DEPTH", Unit.METRE, 100), List.of("1"), List.of(Curve.of("PERM", Unit.NONE, 30)), Map.of()));
        assertArrayEquals(
                new double[] {1, 7, 8}, more.property("POR").orElseThrow().values());
        assertEquals(100.5, more.depth(0));
        Plugs bare = new Plugs(
                Curve.of("DEPTH", Unit.METRE, 110, 111, 200),
                List.of("", "", ""),
                List.of(
                        Curve.of("PERM", Unit.NONE, 70, 80, Double.NaN),
                        Curve.of("POR", Unit.NONE, Double.NaN, Double.NaN, 9)),
                Map.of());
        Plugs unnumbered = more.updatedBy(new CoreNumbers(List.of(more, bare), Unit.METRE).filledIn(bare));
        assertEquals(List.of("1", "2", "2", "3"), unnumbered.cores());
        assertArrayEquals(
                new double[] {1, 7, 8, 9},
                unnumbered.property("POR").orElseThrow().values());
        assertArrayEquals(
                new double[] {30, 70, 80, Double.NaN},
                unnumbered.property("PERM").orElseThrow().values());
        assertEquals(first.shifts(), unnumbered.shifts());
    }
}
