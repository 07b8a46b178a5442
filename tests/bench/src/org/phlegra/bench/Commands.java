package org.phlegra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.Phlegra;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.core.util.Lists;
import org.phlegra.numerics.internal.kernel.Metric;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Whitening;
import org.phlegra.numerics.internal.kernel.Workers;

/** Times whole commands as users start them: beside e1071, and beside the first release, which the property {@code phlegra.release} names. */
final class Commands {
    private static final int ROUNDS = 9;
    private static final Path RELEASE = Path.of(System.getProperty("phlegra.release", "."));
    private static final String CURVES = "GR,RHOB,NPHI,DTC,log(RDEP)";

    private Commands() {}

    static void run() throws IOException {
        Bench.print(
                "%n| Command | Peer | Its time | Phlegra, first run | Phlegra, with its class cache |%n|---|---|--:|--:|--:|");
        Path well = Workloads.reference("wells/las/field/F03-02.las");
        writeFeatures(well);
        compare(
                "e1071",
                List.of("Rscript", Bench.ROOT.resolve("tests/bench/peers/cmeans.R")),
                List.of("fuzzy", well, "--curves", "DT,GR,log(LLD),LLD/LLS"));

        List<Object> sounding =
                List.of("ves", Workloads.reference("surveys/ves/field/dcves_gbalo.csv"), "--soundings", "SE1");
        compare("0.1.0", in(RELEASE, sounding), Lists.joined(sounding, List.of("--samples", "0")));

        List<Path> wells = new ArrayList<>();
        for (String folder : List.of("wells/force2020", "fields/force2020-ragged")) {
            try (Stream<Path> files = Files.list(Workloads.reference(folder))) {
                files.filter(file -> file.toString().endsWith(".las")).sorted().forEach(wells::add);
            }
        }
        List<Object> kohonen = List.of(
                "kohonen", wells.getFirst(), "--curves", CURVES, "--labels", "FORCE_2020_LITHOFACIES_LITHOLOGY");
        compare("0.1.0", in(RELEASE, kohonen), kohonen);
        List<Object> apply = Lists.joined(List.<Object>of("apply", "release-kohonen/model.json"), wells);
        compare("0.1.0", in(RELEASE, apply), apply);
    }

    /** The peer is given the rows ready to fit, as Phlegra's default metric sees them. */
    private static void writeFeatures(Path file) throws IOException {
        Well well = Phlegra.create()
                .read(Well.class, Request.of(file), Progress.NONE)
                .getFirst();
        Function<String, double[]> curve =
                name -> well.curve(name).orElseThrow().values();
        double[][] all = {
            curve.apply("DT"),
            curve.apply("GR"),
            DoubleStream.of(curve.apply("LLD")).map(Math::log10).toArray(),
            MathArrays.ebeDivide(curve.apply("LLD"), curve.apply("LLS"))
        };
        int[] complete = IntStream.range(0, well.size())
                .filter(row -> Stream.of(all).allMatch(column -> Double.isFinite(column[row])))
                .toArray();
        double[][] columns = new Points(all, Workers.serial()).select(complete).columns();
        Peers.write("well-samples", Whitening.of(columns, Metric.MAHALANOBIS).apply(columns));
    }

    private static List<Object> in(Path product, List<Object> arguments) {
        String folder = (product.equals(RELEASE) ? "release-" : "ours-") + arguments.getFirst();
        return Lists.joined(List.<Object>of("bash", product.resolve("phlegra")), arguments, List.of("--out", folder));
    }

    private static void compare(String name, List<Object> peer, List<Object> arguments) throws IOException {
        List<Object> ours = in(Bench.PRODUCT, arguments);
        double first = seconds(ours);
        // The second run records its classes, and their cache is ready by the time that the peer has warmed up.
        seconds(ours);
        seconds(peer);
        seconds(peer);
        double[][] times = new double[2][ROUNDS];
        // They take turns, so that a busy spell of the machine falls on both.
        for (int round = 0; round < ROUNDS; round++) {
            times[0][round] = seconds(peer);
            times[1][round] = seconds(ours);
        }
        double theirs = StatUtils.percentile(times[0], 50);
        double cached = StatUtils.percentile(times[1], 50);
        Bench.print(
                "| %s | %s | %.1f s | %.1f s, %.1f× | %.1f s, %.1f× |",
                arguments.getFirst(), name, theirs, first, theirs / first, cached, theirs / cached);
    }

    private static double seconds(List<Object> command) throws IOException {
        long start = System.nanoTime();
        Bench.execute("", command);
        return (System.nanoTime() - start) / 1e9;
    }
}
