package org.phlegra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.output.Staging;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.io.internal.segy.SegyWriter;

/** Runs the product on very large simulated data, each time with a limited heap. It needs 4 GB of memory and 9 GB of disk. */
final class LargeData {

    private static final int ROWS = 20_000;
    private static final int CUBE_SIDE = 1090;
    private static final int CUBE_SAMPLES = 1000;

    private LargeData() {}

    static void run() throws IOException {
        Bench.print("| Work | Heap | Time | Lines of progress |%n|---|--:|--:|--:|");
        List<Path> wells = IntStream.range(0, 1000)
                .parallel()
                .mapToObj(LargeData::writeWell)
                .toList();
        for (int count : new int[] {100, 1000}) {
            List<Object> command = new ArrayList<>(List.of("fuzzy", "--curves", "DT,GR,RHOB,log(RT)", "--out", "out"));
            command.addAll(wells.subList(0, count));
            time(count + " wells of 20,000 rows, from LAS to LAS", count < 1000 ? "512m" : "3g", command);
        }
        Bench.execute("", List.of("rm", "-r", "wells", "out"));

        LargeSurvey.write(Path.of("radial.sgy"), Path.of("layers.csv"));
        time(
                String.format(Locale.ROOT, "%.1f GB of gathers, with statics", Files.size(Path.of("radial.sgy")) / 1e9),
                "512m",
                List.of("vpvs", "radial.sgy", "--layers", "layers.csv", "--statics", "--out", "out"));
        Bench.execute("", List.of("rm", "-r", "radial.sgy", "out"));
        writeCube();
        time(
                String.format(Locale.ROOT, "A cube of %.1f GB, mapped", Files.size(Path.of("cube.sgy")) / 1e9),
                "512m",
                List.of("wavelet", "cube.sgy", "--wells", "wells.csv", "--out", "out"));
        try (Stream<String> map = Files.lines(Path.of("out/map.csv"))) {
            long right = map.skip(1)
                    .map(line -> line.split(","))
                    .filter(cells -> cells[4].equals(lithology(Integer.parseInt(cells[2]))))
                    .count();
            Bench.print("%n%s of the map is as planted.", Decimals.percent((double) right / CUBE_SIDE / CUBE_SIDE));
        }
        Bench.execute("", List.of("rm", "-r", "cube.sgy", "out"));
    }

    private static void time(String work, String heap, List<Object> arguments) throws IOException {
        long start = System.nanoTime();
        String output = Bench.execute(
                "-Xmx" + heap, Lists.joined(List.<Object>of(Bench.PRODUCT.resolve("phlegra")), arguments));
        Bench.print(
                "| %s | %s | %.0f s | %d |",
                work,
                heap,
                (System.nanoTime() - start) / 1e9,
                output.lines().filter(line -> line.matches("[\\w ]+ \\d+%")).count());
    }

    /** Writes beds of five rocks, 15 m thick on average, in six logs. */
    private static Path writeWell(int number) {
        List<String> names = List.of("DT", "GR", "RHOB", "RT", "NPHI", "PEF");
        double[][] rocks = {
            {85, 35, 2.3, 20, 0.2, 1.9},
            {105, 120, 2.45, 2, 0.35, 3.3},
            {55, 15, 2.68, 200, 0.04, 5},
            {67, 8, 2.08, 900, 0.02, 4.6},
            {125, 60, 1.5, 60, 0.55, 0.4}
        };
        Random random = new Random(number * 0x9e3779b97f4a7c15L);
        int[] beds = IntStream.iterate(0, rock -> random.nextInt(100) == 0 ? random.nextInt(rocks.length) : rock)
                .limit(ROWS)
                .toArray();
        List<Curve> curves = new ArrayList<>(List.of(Curve.of(
                "DEPT",
                Unit.METRE,
                IntStream.range(0, ROWS)
                        .mapToDouble(row -> Decimals.round(500 + 0.15 * row, 2))
                        .toArray())));
        for (String name : names) {
            int log = names.indexOf(name);
            curves.add(Curve.of(
                    name,
                    Unit.NONE,
                    IntStream.of(beds)
                            .mapToDouble(
                                    rock -> Decimals.round(rocks[rock][log] * (1 + 0.05 * random.nextGaussian()), 4))
                            .toArray()));
        }
        Path file = Path.of("wells", "W" + number + ".las");
        Staging.replace(file, out -> LasWriter.write(Well.of("W" + number, curves), List.of("Simulated"), out));
        return file;
    }

    private static String lithology(int inline) {
        return inline <= CUBE_SIDE / 2 ? "Sand" : "Gravel";
    }

    /** Writes a cube whose one half has smoother traces than the other, and sixteen wells in it. */
    private static void writeCube() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Staging.replace(Path.of("cube.sgy"), out -> {
            SegyWriter writer =
                    new SegyWriter(out, new Sampling(0, 0.002, CUBE_SAMPLES), Unit.METRE, List.of("Simulated"));
            double[] trace = new double[CUBE_SAMPLES];
            for (int at = 0; at < CUBE_SIDE * CUBE_SIDE; at++) {
                int inline = 1 + at / CUBE_SIDE;
                int crossline = 1 + at % CUBE_SIDE;
                double memory = lithology(inline).equals("Sand") ? 0.7 : 0.2;
                for (int i = 1; i < CUBE_SAMPLES; i++) {
                    trace[i] = memory * trace[i - 1] + random.nextDouble() - 0.5;
                }
                writer.write(
                        TraceHeader.EMPTY
                                .with(HeaderField.INLINE, inline)
                                .with(HeaderField.CROSSLINE, crossline)
                                .with(HeaderField.CDP_X, 25.0 * crossline)
                                .with(HeaderField.CDP_Y, 25.0 * inline),
                        trace);
            }
        });
        Files.writeString(
                Path.of("wells.csv"),
                IntStream.range(0, 16)
                        .mapToObj(well -> "W" + well + "," + lithology(60 + 65 * well) + "," + (60 + 65 * well) + ","
                                + random.nextInt(10, CUBE_SIDE - 10) + "\n")
                        .collect(Collectors.joining("", "WELL,LITHOLOGY,INLINE,CROSSLINE\n", "")));
    }
}
