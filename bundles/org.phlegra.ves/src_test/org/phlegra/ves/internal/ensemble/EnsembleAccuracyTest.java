package org.phlegra.ves.internal.ensemble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Table;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.numerics.internal.kernel.LogScale;
import org.phlegra.testing.Checkout;
import org.phlegra.ves.internal.Soundings;
import org.phlegra.ves.internal.fit.Property;
import org.phlegra.ves.internal.fit.Range;
import org.phlegra.ves.internal.fit.SegmentStep;
import org.phlegra.ves.internal.forward.ForwardModel;
import org.phlegra.ves.internal.forward.LayeredEarth;
import org.phlegra.ves.internal.search.Interpretation;

/** How often the band and the ranges hold the truth, on earths whose number of layers the inversion is not told. */
class EnsembleAccuracyTest {
    private static final boolean LONG = "long".equals(System.getProperty("phlegra.trials"));
    private static final List<Sounding.Reading> SPACINGS =
            Soundings.SPACINGS.stream().filter(one -> one.halfAb() <= 300).toList();
    private static final ForwardModel FORWARD = new ForwardModel(SPACINGS);

    /** What makes the readings harder than their noise alone. */
    private enum Fault {
        NONE,
        MN_STEPS,
        GRADED_BOUNDARIES,
        WILD_READINGS,
        /** The spread ends at an AB/2 of 150 m. */
        SHORT_SPREAD,
        /** The basement lies below a layer that the curve hardly shows, and the spread ends at 200 m. */
        DEEP_BASEMENT;

        double farthest() {
            return this == SHORT_SPREAD ? 150 : this == DEEP_BASEMENT ? 200 : 300;
        }
    }

    /** It keeps only numbers, because a thousand ensembles would not fit into the heap. */
    private record Trial(
            double band, Range deepest, boolean holdsDeepest, boolean hasRightCount, boolean warnsOfSteps) {
        static Trial of(LayeredEarth truth, Interpretation found) {
            Range deepest = found.range(Property.DEPTH.of(found.earth().layers() - 2));
            return new Trial(
                    found.ensemble().orElseThrow().levels().stream()
                            .mapToInt(level -> new Range(level.median(), level.low(), level.high())
                                            .holds(truth.resistivityAt(level.depth()))
                                    ? 1
                                    : 0)
                            .average()
                            .orElseThrow(),
                    deepest,
                    deepest.holds(truth.base(truth.layers() - 2)),
                    truth.layers() == found.earth().layers(),
                    !SegmentStep.in(found.fit()).isEmpty());
        }
    }

    private record Score(List<Trial> trials) {
        double band() {
            return trials.stream().mapToDouble(Trial::band).average().orElseThrow();
        }

        double share(Predicate<Trial> among, Predicate<Trial> test) {
            return trials.stream()
                    .filter(among)
                    .mapToInt(trial -> test.test(trial) ? 1 : 0)
                    .average()
                    .orElse(Double.NaN);
        }

        double deepest() {
            return share(trial -> true, Trial::holdsDeepest);
        }

        double width() {
            return StatUtils.percentile(
                    trials.stream()
                            .map(Trial::deepest)
                            .mapToDouble(range -> range.high() / range.low())
                            .toArray(),
                    50);
        }

        List<String> cells(Fault fault) {
            return List.of(
                    Labels.spelling(fault),
                    Decimals.percent(band()),
                    Decimals.percent(deepest()),
                    Decimals.percent(share(trial -> !trial.hasRightCount(), Trial::holdsDeepest)),
                    Decimals.fixed(width(), 2),
                    Decimals.percent(share(trial -> true, Trial::hasRightCount)),
                    Decimals.percent(share(trial -> true, Trial::warnsOfSteps)));
        }
    }

    /** Returns 2 to 6 layers of 10 to 2,000 ohm·m, with contrasts of 3 or more and boundaries from 1 to 70 m, at least 30% apart. */
    private static LayeredEarth earth(RandomGenerator random) {
        int layers = random.nextInt(2, 7);
        Supplier<double[]> resistivities =
                () -> random.doubles(layers).map(new LogScale(10, 2000)::value).toArray();
        Supplier<double[]> bases = () -> random.doubles(layers - 1)
                .map(new LogScale(1, 70)::value)
                .sorted()
                .toArray();
        double[] depths = apart(bases, 1.3);
        return new LayeredEarth(
                DoubleStream.of(apart(resistivities, 3)).boxed().toList(),
                IntStream.range(0, depths.length)
                        .mapToObj(i -> depths[i] - (i == 0 ? 0 : depths[i - 1]))
                        .toList());
    }

    /** Returns laterite, clay and weathered rock, over a basement at 35 to 85 m. */
    private static LayeredEarth weathered(RandomGenerator random) {
        DoubleBinaryOperator between = (least, greatest) -> new LogScale(least, greatest).value(random.nextDouble());
        double laterite = between.applyAsDouble(1, 4);
        double clay = between.applyAsDouble(10, 25);
        return new LayeredEarth(
                List.of(
                        between.applyAsDouble(200, 1000),
                        between.applyAsDouble(20, 60),
                        between.applyAsDouble(100, 300),
                        between.applyAsDouble(1500, 5000)),
                List.of(laterite, clay - laterite, between.applyAsDouble(35, 85) - clay));
    }

    private static double[] apart(Supplier<double[]> draw, double factor) {
        return Stream.generate(draw)
                .filter(all -> IntStream.range(1, all.length)
                        .allMatch(i -> Math.abs(Math.log(all[i] / all[i - 1])) >= Math.log(factor)))
                .findFirst()
                .orElseThrow();
    }

    /** Each boundary is spread over a quarter of its depth, in three steps. */
    private static LayeredEarth graded(LayeredEarth earth) {
        List<Double> resistivities = new ArrayList<>();
        List<Double> bases = new ArrayList<>(List.of(0.0));
        for (int layer = 0; layer < earth.layers() - 1; layer++) {
            LogScale between = new LogScale(
                    earth.resistivities().get(layer), earth.resistivities().get(layer + 1));
            for (int step = 0; step < 3; step++) {
                resistivities.add(between.value(step / 3.0));
                bases.add(earth.base(layer) * Math.pow(1.125, step - 1));
            }
        }
        resistivities.add(earth.resistivities().getLast());
        return new LayeredEarth(
                resistivities,
                IntStream.range(1, bases.size())
                        .mapToObj(i -> bases.get(i) - bases.get(i - 1))
                        .toList());
    }

    private static Trial trial(int seed, Fault fault) {
        RandomGenerator random = new SplittableRandom(seed).split();
        LayeredEarth truth = fault == Fault.DEEP_BASEMENT ? weathered(random) : earth(random);
        double noise = random.nextDouble(0.03, 0.05);
        double[] curve = FORWARD.apparent(fault == Fault.GRADED_BOUNDARIES ? graded(truth) : truth);
        Map<Double, Double> shifts = new HashMap<>();
        List<Sounding.Reading> readings = IntStream.range(0, curve.length)
                .filter(i -> SPACINGS.get(i).halfAb() <= fault.farthest())
                .mapToObj(i -> {
                    double shift = fault == Fault.MN_STEPS
                            ? shifts.computeIfAbsent(SPACINGS.get(i).halfMn(), segment -> 0.1 * random.nextGaussian())
                            : 0;
                    double error = fault == Fault.WILD_READINGS && random.nextInt(12) == 0 ? 5 * noise : noise;
                    return SPACINGS.get(i).withResistivity(curve[i] * Math.exp(shift + error * random.nextGaussian()));
                })
                .toList();
        return Trial.of(truth, Soundings.invert(new Sounding("S", "made.csv", readings), Map.of()));
    }

    private static Score score(int earths, Fault fault) {
        return new Score(IntStream.range(0, earths)
                .parallel()
                .mapToObj(seed -> trial(seed, fault))
                .toList());
    }

    /** With twelve earths, 85% coverage gives fewer than eight once in 40 times. */
    @Test
    void aFewEarthsAreHeldAboutAsOftenAsClaimed() {
        Score score = score(12, Fault.NONE);
        assertTrue(
                score.band() > 0.78 && score.deepest() > 0.66,
                () -> score.cells(Fault.NONE).toString());
    }

    @Test
    void twoHundredEarthsAreHeldAsOftenAsClaimedAlsoWithFaults() {
        assumeTrue(LONG, "a long trial; ./build accuracy runs it");
        Map<Fault, Score> scores = new EnumMap<>(Fault.class);
        Stream.of(Fault.values()).forEach(fault -> scores.put(fault, score(200, fault)));
        String table = String.join(
                "\n",
                Table.of(
                                List.of(
                                        "Fault",
                                        "Band holds",
                                        "Deepest boundary held",
                                        "With a wrong count",
                                        "Median max/min",
                                        "Count right",
                                        "Steps warned of"),
                                1,
                                scores.entrySet().stream()
                                        .map(one -> one.getValue().cells(one.getKey())))
                        .toLines());
        Checkout.write(
                Checkout.file("bundles/org.phlegra.ves").resolve("target/accuracy-ensemble.txt"),
                "\n200 simulated soundings of 2 to 6 layers, with 3 to 5% noise\n" + table + "\n");
        assertEquals(0.9, scores.get(Fault.NONE).band(), 0.05, table);
        assertTrue(
                scores.get(Fault.NONE).width() < 3.5 && scores.get(Fault.NONE).deepest() >= 0.8, table);
        scores.values().forEach(score -> assertTrue(score.band() > 0.8 && score.deepest() >= 0.75, table));
    }
}
