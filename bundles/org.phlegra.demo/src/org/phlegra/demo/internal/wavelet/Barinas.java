package org.phlegra.demo.internal.wavelet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.Example;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.segy.SegyWriter;
import org.phlegra.seismic.internal.project.Role;
import org.phlegra.seismic.internal.project.SeismicProject;
import org.phlegra.seismic.internal.project.Setup;
import org.phlegra.wavelet.internal.analysis.WaveletAnalysis;
import org.phlegra.wavelet.internal.signal.PowerLawNoise;

/**
 * A field like that of Álvarez and others (2003): 17 wells and a cube over sand and gravel, which meet along a winding line. Their logs and
 * traces are noise whose power falls with frequency, gently in the sand and not at all in the rougher gravel.
 */
public final class Barinas extends Example {
    static final int INLINES = 40;
    static final int CROSSLINES = 56;
    static final String CUBE = "cube.sgy";
    static final String WELLS = "wells.csv";
    static final String TIMES = "0.1..0.9";

    private static final double BIN = 25;
    private static final double WEST = 340_000;
    private static final double SOUTH = 905_000;
    private static final Sampling SAMPLING = new Sampling(0, 0.004, 251);
    private static final int LOG_SAMPLES = 600;

    /** Reflections are alike over about this many traces. */
    private static final int COHERENCE = 4;

    private final long seed;

    public Barinas() {
        this(1);
    }

    Barinas(long seed) {
        super("barinas", "Sand and gravel field (simulated)", "Sand and gravel.seisproj");
        this.seed = seed;
    }

    static boolean isSand(int inline, int crossline) {
        return crossline < 26 + 8 * Math.sin(inline / 7.0);
    }

    @Override
    protected List<Step> simulate(Path folder, BiConsumer<String, Result.Content> writer) {
        RandomGenerator random = new Random(seed);
        writer.accept(
                CUBE,
                out -> writeCube(
                        new SegyWriter(out, SAMPLING, Unit.METRE, List.of("SIMULATED BY PHLEGRA; NOT A MEASUREMENT")),
                        random));
        List<List<String>> rows = new ArrayList<>();
        for (int cell = 0; rows.size() < 17; cell++) {
            int inline = 3 + cell / 6 * 10 + random.nextInt(5);
            int crossline = 3 + cell % 6 * 9 + random.nextInt(5);
            // Wells on the boundary itself would be of neither lithology.
            if (cell % 5 != 4 && isSand(inline, crossline - 3) == isSand(inline, crossline + 3)
                    || 24 - cell <= 17 - rows.size()) {
                String name = "B-" + (rows.size() + 1);
                writer.accept("logs/" + name + ".las", log(name, isSand(inline, crossline), random));
                rows.add(List.of(
                        name,
                        isSand(inline, crossline) ? "Sand" : "Gravel",
                        Decimals.exact(WEST + BIN * crossline),
                        Decimals.exact(SOUTH + BIN * inline),
                        "logs/" + name + ".las"));
            }
        }
        writer.accept(WELLS, Table.of(List.of("WELL", "LITHOLOGY", "X", "Y", "FILE"), 2, rows.stream())::writeCsv);
        return List.of(
                new Step(
                        "The transform of one gamma-ray log",
                        WaveletAnalysis.ID,
                        Request.of(folder.resolve("logs/B-1.las")),
                        "one-log"),
                new Step(
                        "A map of sand and gravel from 17 wells",
                        WaveletAnalysis.ID,
                        Request.of(folder.resolve(CUBE))
                                .with("wells", folder.resolve(WELLS).toString())
                                .with("times", TIMES),
                        "map"));
    }

    private static Result.Content log(String name, boolean sand, RandomGenerator random) {
        double[] depths = IntStream.range(0, LOG_SAMPLES)
                .mapToDouble(i -> Decimals.round(2700 + 0.15 * i, 2))
                .toArray();
        double[] gamma = DoubleStream.of(PowerLawNoise.of(LOG_SAMPLES, sand ? 1.3 : 0.3, random))
                .map(value -> Decimals.round(60 + 12 * value, 2))
                .toArray();
        Well well =
                Well.of(name, List.of(Curve.of("DEPT", Unit.METRE, depths), Curve.of("GR", Unit.of("GAPI"), gamma)));
        return out -> LasWriter.write(well, List.of("Simulated by Phlegra."), out);
    }

    private static void writeCube(SegyWriter writer, RandomGenerator random) throws IOException {
        Map<List<Object>, double[]> patches = new HashMap<>();
        for (int inline = 0; inline < INLINES; inline++) {
            for (int crossline = 0; crossline < CROSSLINES; crossline++) {
                boolean sand = isSand(inline, crossline);
                double exponent = sand ? 0.7 : -0.7;
                double[] samples = MathArrays.scale(0.3, PowerLawNoise.of(SAMPLING.count(), exponent, random));
                for (int corner = 0; corner < 4; corner++) {
                    int row = inline / COHERENCE + corner / 2;
                    int column = crossline / COHERENCE + corner % 2;
                    double weight = (1 - Math.abs((double) inline / COHERENCE - row))
                            * (1 - Math.abs((double) crossline / COHERENCE - column));
                    double[] patch = patches.computeIfAbsent(
                            List.of(row, column, sand), key -> PowerLawNoise.of(SAMPLING.count(), exponent, random));
                    samples = MathArrays.ebeAdd(samples, MathArrays.scale(weight, patch));
                }
                writer.write(
                        TraceHeader.EMPTY
                                .with(HeaderField.KIND, 1)
                                .with(HeaderField.INLINE, 100 + inline)
                                .with(HeaderField.CROSSLINE, 200 + crossline)
                                .with(HeaderField.CDP_X, WEST + BIN * crossline)
                                .with(HeaderField.CDP_Y, SOUTH + BIN * inline),
                        samples);
            }
        }
    }

    /** The seismic subject is not known here, so its file is written by its documented keys. */
    @Override
    protected SeismicProject project(ProjectContext context, Progress progress) {
        return SeismicProject.EMPTY.with(
                new Setup(Map.of(Role.STACK, CUBE, Role.WELLS, WELLS), Map.of("times", TIMES)));
    }
}
