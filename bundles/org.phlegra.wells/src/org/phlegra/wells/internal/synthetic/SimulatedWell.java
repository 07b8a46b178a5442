package org.phlegra.wells.internal.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.feature.MeanAndDeviation;

/** Builds a well from the top down out of rocks, and then logs it. */
public final class SimulatedWell {
    private static final double STEP = 0.1524;

    /** The correlation of the scatter from one sample to the next: it fades within the resolution of a tool. */
    private static final double MEMORY = 0.7;

    /**
     * All logs scatter more in some stretches than in others, as in a rough hole. This is the standard deviation of the
     * logarithm of that factor, whose mean square is one. It gives the sharp peaks and long tails of real histograms.
     */
    private static final double ROUGHNESS = 0.4;

    /** The largest deviate, in standard deviations. */
    private static final double WIDEST = 3.5;

    /** A stretch that passes from one rock to another, which are the same in a plain bed. */
    private record Bed(Rock upper, Rock lower, double top, double base) {
        boolean isPlain() {
            return upper.equals(lower);
        }
    }

    private final String name;
    private final Random random;
    private final List<Bed> beds = new ArrayList<>();
    private double depth;

    /** Starts at a depth in metres. */
    public SimulatedWell(String name, double top, long seed) {
        this.name = name;
        this.depth = top;
        this.random = new Random(seed);
    }

    /** Adds one rock down to a depth. */
    public SimulatedWell bed(Rock rock, double base) {
        return transition(rock, rock, base);
    }

    /** Adds a mixture of two rocks, with ever more of the lower. */
    public SimulatedWell transition(Rock upper, Rock lower, double base) {
        beds.add(new Bed(upper, lower, depth, base));
        depth = base;
        return this;
    }

    /** Adds the rocks in turn, each bed from a half to one and a half times the usual thickness of its rock. */
    public SimulatedWell interbedded(List<Rock> rocks, double[] thicknesses, double base) {
        for (int turn = 0; Double.compare(depth, base) < 0; turn++) {
            int rock = turn % rocks.size();
            double next = Decimals.round(depth + thicknesses[rock] * (0.5 + random.nextDouble()), 1);
            bed(rocks.get(rock), base - next < 2 ? base : next);
        }
        return this;
    }

    /** Returns the true lithology of the plain beds. */
    public List<Interval> lithology() {
        return beds.stream()
                .filter(Bed::isPlain)
                .map(bed -> Interval.of(bed.upper.name(), bed.top, bed.base))
                .toList();
    }

    /** Returns the logs: DEPT, DT, GR, LLD and LLS, every half foot. */
    public Well log() {
        double top = beds.getFirst().top;
        int rows = (int) ((depth - top) / STEP);
        double[] depths = IntStream.range(0, rows)
                .mapToDouble(row -> Decimals.round(top + row * STEP, 4))
                .toArray();
        double[][] values = new double[Rock.PROPERTIES][];
        double[] roughness = Arrays.stream(scatter(rows, MEMORY, random))
                .map(deviate -> StrictMath.exp(ROUGHNESS * (deviate - ROUGHNESS)))
                .toArray();
        Arrays.setAll(values, property -> property(property, depths, roughness));
        double[] deep = Arrays.stream(values[Rock.RESISTIVITY])
                .map(log -> StrictMath.pow(10, log))
                .toArray();
        double[] shallow = IntStream.range(0, rows)
                .mapToDouble(row -> deep[row] / Math.max(0.2, values[3][row]))
                .toArray();
        List<Curve> curves = List.of(
                curve("DEPT", "m", "Measured depth", depths),
                curve(
                        "DT",
                        "us/ft",
                        "Compressional slowness, simulated",
                        Arrays.stream(values[0]).map(SimulatedWell::possible).toArray()),
                curve(
                        "GR",
                        "gAPI",
                        "Natural gamma ray, simulated",
                        Arrays.stream(values[1]).map(Math::abs).toArray()),
                curve("LLD", "ohm.m", "Deep laterolog, simulated", deep),
                curve("LLS", "ohm.m", "Shallow laterolog, simulated", shallow));
        return Well.of(name, curves).withHeader(Map.of("NOTE", "Simulated by Phlegra. These are not measurements."));
    }

    /** Returns standard normal deviates, each correlated with the one before. */
    public static double[] scatter(int rows, double memory, Random random) {
        return DoubleStream.iterate(
                        random.nextGaussian(),
                        deviate -> memory * deviate + Math.sqrt(1 - memory * memory) * random.nextGaussian())
                .limit(rows)
                .toArray();
    }

    private double[] property(int property, double[] depths, double[] roughness) {
        Bed[] bedOfRow = Arrays.stream(depths)
                .mapToObj(at ->
                        beds.stream().filter(bed -> at < bed.base).findFirst().orElseThrow())
                .toArray(Bed[]::new);
        double[] upper = deviates(bedOfRow, roughness);
        double[] lower = deviates(bedOfRow, roughness);
        double[] values = new double[depths.length];
        Arrays.setAll(values, row -> {
            Bed bed = bedOfRow[row];
            double share = bed.isPlain() ? 0 : 0.3 + 0.4 * (depths[row] - bed.top) / (bed.base - bed.top);
            return (1 - share) * bed.upper.value(property, upper[row]) + share * bed.lower.value(property, lower[row]);
        });
        return values;
    }

    /** Returns scatter whose mean is exactly 0 and whose deviation exactly 1 within each rock, however little of it there is. */
    private double[] deviates(Bed[] bedOfRow, double[] roughness) {
        double[] deviates = scatter(roughness.length, MEMORY, random);
        Arrays.setAll(deviates, row -> Math.clamp(deviates[row] * roughness[row], -WIDEST, WIDEST));
        IntStream.range(0, deviates.length)
                .boxed()
                .collect(Collectors.groupingBy(row -> List.of(bedOfRow[row].upper, bedOfRow[row].lower)))
                .values()
                .forEach(rows -> {
                    MeanAndDeviation spread = MeanAndDeviation.of(
                            rows.stream().mapToDouble(row -> deviates[row]).toArray());
                    rows.forEach(row ->
                            deviates[row] = rows.size() < 2 ? 0 : (deviates[row] - spread.mean()) / spread.deviation());
                });
        return deviates;
    }

    /** No rock is faster than about 44 µs/ft, so the low tail is bent towards that. */
    private static double possible(double slowness) {
        return slowness > 54 ? slowness : 44 + 10 * StrictMath.exp((slowness - 54) / 10);
    }

    private static Curve curve(String mnemonic, String unit, String description, double[] values) {
        double[] rounded =
                Arrays.stream(values).map(value -> Decimals.round(value, 4)).toArray();
        return Curve.of(mnemonic, Unit.of(unit), rounded).describedAs(description);
    }
}
