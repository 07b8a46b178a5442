package org.phlegra.demo.internal.wells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Depths;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.wells.internal.synthetic.SimulatedWell;

/**
 * A well simulated after that of Briqueu and others (2002): its eight facies, nine logs, 5,587 samples and Table 1. The
 * paper gives no readings, so these are textbook values, and the beds outside Table 1 are made up.
 */
public final class Marcoule {
    public static final String NAME = "Marcoule simulated";
    public static final String CURVES = "GR,K,U,TH,PEF,RHOB,NPHI,log(ILD),log(SFLU)";

    /** What must be added to the depths of each core, in metres. */
    static final List<Double> CORE_SHIFTS = List.of(0.8, -0.5, 1.6);

    /** These cores are far from the intervals of Table 1, which are at log depth and must not move with them. */
    private static final List<Double> SHIFTED_CORE_TOPS = List.of(140.0, 300.0, 360.0);

    private static final List<Double> CORE_TOPS =
            List.of(42.0, 90.0, 228.0, 270.0, 330.0, 400.0, 520.0, 700.0, 790.0, 850.0);

    /** Of each rock of Table 1, in millidarcies. */
    private static final List<Double> LOG_PERMEABILITIES = List.of(0.5, 1.5, 0.8, 2.6, 0.0, -2.0, -1.0, -0.5);

    private static final int PLUGS_PER_CORE = 90;
    private static final int ROWS = 5587;
    private static final double STEP = 0.1524;
    private static final double BASE = 892;

    /** A rock, its row of Table 1, and its usual readings in the order of {@link #LOGS}. */
    record Lithology(String name, String code, String colour, double top, double base, double... readings) {}

    /** A log, and its scatter within a bed. A resistivity is in its logarithm. */
    private record Tool(String mnemonic, String unit, double scatter) {}

    private static final List<Tool> LOGS = List.of(
            new Tool("GR", "gAPI", 6),
            new Tool("K", "%", 0.16),
            new Tool("U", "ppm", 0.4),
            new Tool("TH", "ppm", 0.9),
            new Tool("PEF", "b/e", 0.18),
            new Tool("RHOB", "g/cm3", 0.035),
            new Tool("NPHI", "v/v", 0.02),
            new Tool("ILD", "ohm.m", 0.08),
            new Tool("SFLU", "ohm.m", 0.09));

    static final List<Lithology> TABLE_1 = List.of(
            new Lithology("Lignite", "L", "#222222", 44.81, 47.55, 45, 0.6, 4.5, 4, 1.1, 1.55, 0.52, 1.4, 1.45),
            new Lithology("Breccia", "B", "#d55e00", 195.83, 199.95, 38, 0.8, 1.6, 3.8, 3.5, 2.42, 0.17, 1.5, 1.55),
            new Lithology(
                    "Sandy limestone", "#", "#8c6239", 207.57, 209.70, 27, 0.5, 1.2, 2.6, 3.9, 2.55, 0.09, 1.95, 2),
            new Lithology("Sandstone", "G", "#f0e442", 225.55, 229.36, 35, 1, 1, 3.2, 2.1, 2.25, 0.22, 1.6, 1.7),
            new Lithology("Silt", "S", "#009e73", 404.20, 408.60, 72, 1.8, 2, 7.5, 2.9, 2.41, 0.21, 1.15, 1.2),
            new Lithology("Claystone", "A", "#8c8c8c", 600.00, 606.70, 96, 2.3, 2.5, 10.5, 3.2, 2.45, 0.27, 0.9, 0.93),
            new Lithology("Marl", "M", "#56b4e9", 842, 846, 58, 1.3, 1.9, 6, 4, 2.52, 0.18, 1.25, 1.3),
            new Lithology("Limestone", "C", "#0060a8", 855, 858, 16, 0.25, 1.1, 1.4, 4.9, 2.66, 0.04, 2.4, 2.45));

    /** The base of each formation, and the positions in Table 1 of the rocks that alternate in it. */
    private record Formation(double base, int... rocks) {}

    private static final List<Formation> FORMATIONS = List.of(
            new Formation(130, 0, 3, 4, 6),
            new Formation(250, 1, 2, 3),
            new Formation(377, 2, 3, 3, 4),
            new Formation(484, 4),
            new Formation(782, 5),
            new Formation(BASE + 1, 6, 6, 7));

    private final double[] depths = IntStream.range(0, ROWS)
            .mapToDouble(row -> Decimals.round(BASE - (ROWS - 1 - row) * STEP, 4))
            .toArray();
    private final int[] rocks = new int[ROWS];
    private final long seed;

    public Marcoule(long seed) {
        this.seed = seed;
        Random random = new Random(seed);
        for (int row = 0; row < ROWS; ) {
            double depth = depths[row];
            int[] choice = FORMATIONS.stream()
                    .filter(one -> depth < one.base)
                    .findFirst()
                    .orElseThrow()
                    .rocks;
            int rock = choice[random.nextInt(choice.length)];
            int end = Math.min(ROWS, row + 10 + random.nextInt(rock == 0 ? 10 : 60));
            Arrays.fill(rocks, row, end, rock);
            row = end;
        }
        for (int rock = 0; rock < TABLE_1.size(); rock++) {
            Interval bed = Interval.of("", TABLE_1.get(rock).top - 0.5, TABLE_1.get(rock).base + 0.5);
            for (int row = 0; row < ROWS; row++) {
                rocks[row] = bed.contains(depths[row]) ? rock : rocks[row];
            }
        }
    }

    /** Returns the logs, and the true lithology as the curve {@code LITH} of numbers from 1. */
    public Well log() {
        Random random = new Random(seed + 1);
        double[] clay = clay(random);
        List<Curve> curves = new ArrayList<>(List.of(Curve.of("DEPT", Unit.METRE, depths)));
        for (int i = 0; i < LOGS.size(); i++) {
            int log = i;
            Tool tool = LOGS.get(i);
            double[] noise = scatter(random, 0.6);
            // Every rock holds more clay here and less there, which moves all logs together.
            double clayEffect = 0.1 * (TABLE_1.get(5).readings[log] - TABLE_1.get(2).readings[log]);
            double[] values = IntStream.range(0, ROWS)
                    .mapToDouble(row -> blurred(row, log) + clayEffect * clay[row] + tool.scatter * noise[row])
                    .map(value -> tool.unit.equals("ohm.m") ? StrictMath.pow(10, value) : Math.abs(value))
                    .map(value -> Decimals.round(value, 3))
                    .toArray();
            curves.add(Curve.of(tool.mnemonic, Unit.of(tool.unit), values).describedAs("Simulated"));
        }
        curves.add(Curve.of(
                        "LITH",
                        Unit.NONE,
                        Arrays.stream(rocks).mapToDouble(rock -> rock + 1).toArray())
                .describedAs("True lithology of the simulation"));
        return Well.of(NAME, curves).withHeader(Map.of("NOTE", "Simulated by Phlegra. These are not measurements."));
    }

    /** Returns the plugs of three cores of 27 m, at depths that lack the {@link #CORE_SHIFTS}. Their porosity follows from the density of their rock. */
    Table plugs() {
        Random random = new Random(seed + 2);
        Depths rows = new Depths(depths);
        int density = LOGS.stream().map(Tool::mnemonic).toList().indexOf("RHOB");
        return Table.of(
                List.of("WELL", "CORE", "DEPTH (m)", "POROSITY (%)"),
                2,
                IntStream.range(0, PLUGS_PER_CORE * CORE_SHIFTS.size()).mapToObj(plug -> {
                    int core = plug / PLUGS_PER_CORE;
                    double drilled = SHIFTED_CORE_TOPS.get(core) + 0.3 * (plug % PLUGS_PER_CORE);
                    double bulk = TABLE_1.get(rocks[rows.firstFrom(drilled + CORE_SHIFTS.get(core))]).readings[density];
                    return List.of(
                            NAME,
                            Integer.toString(core + 1),
                            Decimals.rounded(drilled, 2),
                            Decimals.rounded(100 * (2.7 - bulk) / 1.7 + 1.5 * random.nextGaussian(), 1));
                }));
    }

    /** Returns the plugs of ten more cores, which are on depth. Their permeability follows from their rock and its clay. */
    Table permeabilities() {
        Random random = new Random(seed + 3);
        double[] clay = clay(new Random(seed + 1));
        return Table.of(
                List.of("WELL", "CORE", "DEPTH (m)", "PERM (mD)"),
                2,
                IntStream.range(0, PLUGS_PER_CORE * CORE_TOPS.size())
                        .filter(plug -> plug % 2 == 0)
                        .mapToObj(plug -> {
                            int core = plug / PLUGS_PER_CORE;
                            int row = new Depths(depths).firstFrom(CORE_TOPS.get(core)) + 2 * (plug % PLUGS_PER_CORE);
                            double logarithm =
                                    LOG_PERMEABILITIES.get(rocks[row]) - 0.3 * clay[row] + 0.25 * random.nextGaussian();
                            return List.of(
                                    NAME,
                                    Integer.toString(CORE_SHIFTS.size() + core + 1),
                                    Decimals.rounded(depths[row], 2),
                                    Decimals.significant(StrictMath.pow(10, logarithm), 3)
                                            .replace(",", ""));
                        }));
    }

    private static double[] clay(Random random) {
        return scatter(random, 0.97);
    }

    /** A tool averages over about five samples. */
    private double blurred(int row, int log) {
        return IntStream.rangeClosed(row - 2, row + 2)
                .mapToDouble(at -> TABLE_1.get(rocks[Math.clamp(at, 0, ROWS - 1)]).readings[log])
                .average()
                .orElseThrow();
    }

    private static double[] scatter(Random random, double memory) {
        return SimulatedWell.scatter(ROWS, memory, random);
    }
}
