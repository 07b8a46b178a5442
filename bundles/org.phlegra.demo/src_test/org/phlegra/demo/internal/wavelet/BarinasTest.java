package org.phlegra.demo.internal.wavelet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.phlegra.testing.Checks.assertContains;
import static org.phlegra.testing.Checks.assertRefused;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.io.internal.segy.SegyWriter;
import org.phlegra.testing.Checkout;
import org.phlegra.testing.Registries;
import org.phlegra.wavelet.internal.field.LithologyStudy;
import org.phlegra.wavelet.internal.field.ProbabilityMap;
import org.phlegra.wavelet.internal.signal.PointIndex;
import org.phlegra.wavelet.internal.signal.Volume;

/** The command on the simulated field, and on real files. */
class BarinasTest {
    static final AlgorithmService SERVICE = new RegistryService(Registries.of("io", "wavelet"));

    @TempDir
    Path folder;

    private static Result run(Request request) {
        return SERVICE.run("wavelet", request, Progress.NONE);
    }

    private Request field(long seed) {
        return new Barinas(seed).create(folder, Progress.NONE).getLast().request();
    }

    private static ProbabilityMap map(Result result) {
        return result.value(LithologyStudy.class).flatMap(LithologyStudy::map).orElseThrow();
    }

    private static double shareRight(ProbabilityMap map) {
        Volume volume = map.volume();
        return IntStream.range(0, volume.points().size())
                .mapToDouble(point -> map.names().get(map.likeliest(point)).equals("Sand")
                                == Barinas.isSand(volume.inline(point) - 100, volume.crossline(point) - 200)
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theSimulatedFieldFollowsM2AndItsMapIsRight(long seed) {
        Result result = run(field(seed));
        result.summary().groups("characterisation").forEach(kind -> assertEquals("M2", kind.text("model")));
        assertEquals(3, result.summary().groups("validation").size());
        result.summary()
                .groups("validation")
                .forEach(one -> assertTrue(one.integer("count") == 17 && one.integer("wrong") <= 1, one::toString));
        assertTrue(shareRight(map(result)) >= 0.9);
        assertEquals(List.of(), result.summary().texts("warnings"));
    }

    @Test
    void shuffledLabelsGiveChanceAndAWarning() {
        Request request = field(1).with("no-map", "true");
        List<String> rows = Checkout.read(folder.resolve(Barinas.WELLS)).lines().toList();
        List<String> labels = new ArrayList<>(
                rows.stream().skip(1).map(row -> row.split(",")[1]).toList());
        Random random = new Random(1);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        int warned = 0;
        for (int trial = 0; trial < 20; trial++) {
            Collections.shuffle(labels, random);
            Iterator<String> label = labels.iterator();
            Checkout.write(
                    folder.resolve(Barinas.WELLS),
                    rows.getFirst() + "\n"
                            + rows.stream()
                                    .skip(1)
                                    .map(row -> row.replaceFirst("Sand|Gravel", label.next()))
                                    .collect(Collectors.joining("\n")));
            Fields summary = run(request).summary();
            errors.accept(summary.groups("validation").getLast().number("error"));
            warned += summary.texts("warnings").toString().contains("no skill") ? 1 : 0;
        }
        assertEquals(0.5, errors.getAverage(), 0.15);
        assertTrue(warned >= 17, warned + " of 20");
        Result mapped = run(request.with("no-map", "false"));
        mapped.save(folder.resolve("out"));
        assertContains(Checkout.read(folder.resolve("out/report.html")), "the map has no skill", "No skill: ");
    }

    @Test
    void theGridHoldsWhatTheTableDoesAndNeitherDependsOnThreads() {
        Request request = field(1);
        run(request.withThreads(1)).save(folder.resolve("one"));
        run(request.withThreads(3)).save(folder.resolve("three"));
        String table = Checkout.read(folder.resolve("one/map.csv"));
        assertEquals(table, Checkout.read(folder.resolve("three/map.csv")));
        List<String> grid = Checkout.read(folder.resolve("one/probability-Sand.asc"))
                .lines()
                .toList();
        assertEquals(
                List.of(
                        "ncols 56",
                        "nrows 40",
                        "xllcorner 339987.5",
                        "yllcorner 904987.5",
                        "cellsize 25",
                        "NODATA_value -9999"),
                grid.subList(0, 6));
        int column = List.of(table.lines().findFirst().orElseThrow().split(",")).indexOf("P_Sand");
        table.lines()
                .skip(1)
                .map(row -> row.split(","))
                .forEach(cells -> assertEquals(
                        cells[column],
                        grid.get(6 + 139 - Integer.parseInt(cells[2])).split(" ")[Integer.parseInt(cells[3]) - 200]));
    }

    @Test
    void aWindowHungOnAHorizonUndoesADip() throws IOException {
        Request flat = field(1).with("times", "0.1..0.7");
        ProbabilityMap expected = map(run(flat));
        TraceFile cube = SERVICE.read(TraceFile.class, Request.of(folder.resolve(Barinas.CUBE)), Progress.NONE)
                .getFirst();
        StringBuilder horizon = new StringBuilder("Inline;Xline;TWT\n");
        try (OutputStream out = Files.newOutputStream(folder.resolve("dipping.sgy"));
                TraceFile.Cursor cursor = cube.open()) {
            SegyWriter writer = new SegyWriter(out, cube.sampling(), Unit.METRE, List.of());
            for (int trace = 0; trace < cube.count(); trace++) {
                TraceHeader header = cursor.header(trace);
                int shift = trace % Barinas.CROSSLINES;
                double[] samples = new double[cube.sampling().count()];
                System.arraycopy(cursor.samples(trace), 0, samples, shift, samples.length - shift);
                writer.write(header, samples);
                horizon.append((int) header.get(HeaderField.INLINE) + ";" + (int) header.get(HeaderField.CROSSLINE)
                        + ";" + (trace == 0 ? -999 : 300 + 4 * shift) + "\n");
            }
        }
        ProbabilityMap hung = map(run(Request.of(folder.resolve("dipping.sgy"))
                .with(flat.settings())
                .with("times", "-0.2..0.4")
                .with(
                        "horizon",
                        Checkout.write(folder.resolve("top.txt"), horizon.toString())
                                .toString())));
        assertEquals(-1, hung.likeliest(0));
        // Away from the hole in the horizon.
        assertArrayEquals(
                Arrays.copyOfRange(expected.probabilities()[0], 600, 2240),
                Arrays.copyOfRange(hung.probabilities()[0], 600, 2240),
                1e-3f);
    }

    @Test
    void nearestPointsAreThoseOfAFullSearch() {
        Random random = new Random(1);
        double[] xs = random.doubles(500).toArray();
        for (double[] ys : List.of(random.doubles(500).toArray(), xs, new double[500])) {
            PointIndex index = new PointIndex(xs, ys);
            for (int trial = 0; trial < 50; trial++) {
                double x = random.nextDouble(-1, 2);
                double y = random.nextDouble(-1, 2);
                int[] expected = IntStream.range(0, 500)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> index.distance(i, x, y)))
                        .limit(25)
                        .mapToInt(i -> i)
                        .toArray();
                assertArrayEquals(expected, index.nearest(x, y, 25, Double.POSITIVE_INFINITY));
            }
        }
    }

    @Test
    void whatCannotBeMappedIsRefused() {
        Request request = field(1);
        assertRefused(() -> run(request.with("times", "3..4")), "cube.sgy", "3..4", "0 to 1 s");
        assertRefused(() -> run(request.with("priors", "Sand=1")), "--priors", "Gravel");
        assertRefused(() -> run(request.with("curve", "DT")), "B-1", "no curve DT");
        Checkout.write(folder.resolve(Barinas.WELLS), "WELL,LITHOLOGY,X,Y\nA,Sand,1,2\nB,Gravel,3,4\n");
        assertRefused(() -> run(request), "wells.csv", "no traces near");
        Checkout.write(folder.resolve(Barinas.WELLS), "WELL,LITHOLOGY,X,Y\nA,Sand,1,2\na,Gravel,3,4\n");
        assertRefused(() -> run(request), "wells.csv, line 3", "twice");
    }

    /** Neither survey has wells of known lithology, so these are made up: the test is that real files are mapped whole. */
    @ParameterizedTest
    @CsvSource({
        "penobscot/penobscot_xl1155.sgy,1..2,1100,1155,100,0",
        "segy/segyio/f3.sgy,0.06..0.3,113,877,4,3",
        "segy/segysak/f3-withdead.sgy,0.06..0.3,117,880,2,1"
    })
    void realLinesAndCubesAreMapped(
            String name, String times, int inline, int crossline, int inlineStep, int crosslineStep) {
        Path file = Checkout.referenceData("surveys/" + name);
        String wells = IntStream.range(0, 5)
                .mapToObj(i -> "W" + i + "," + List.of("A", "B", "").get(i / 2) + "," + (inline + i * inlineStep) + ","
                        + (crossline + i * crosslineStep) + "\n")
                .collect(Collectors.joining("", "WELL,LITHOLOGY,INLINE,CROSSLINE\n", ""));
        Result result = run(Request.of(file)
                .with("times", times)
                .with("wells", Checkout.write(folder.resolve("w.csv"), wells).toString()));
        assertEquals(
                result.summary().group("map").integer("traces"),
                IntStream.of(map(result).counts()).sum(),
                0.05 * map(result).volume().points().size());
        assertContains(result.summary().texts("warnings"), "no skill");
        result.save(folder.resolve("out"));
        assertEquals(6, Checkout.read(folder.resolve("out/wells.csv")).lines().count());
        assertTrue(run(Request.of(file).with("times", times)).summary().integer("slopes") > 40);
    }
}
