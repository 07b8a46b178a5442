package org.phlegra.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.FuzzyKMeansClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.phlegra.numerics.internal.clustering.KMeansIteration;
import org.phlegra.numerics.internal.clustering.Partition;
import org.phlegra.numerics.internal.kernel.Kernel;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.map.SelfOrganisingMap;
import org.phlegra.numerics.internal.wavelet.Wavelet;
import org.phlegra.numerics.internal.wavelet.WaveletTransform;

/** Times Phlegra and its peers on the same data, after checking that they give the same answers. */
final class Peers {

    private Peers() {}

    static void run() throws IOException, RunnerException {
        write("fuzzy-samples", Workloads.samples(1_000_000));
        write("fuzzy-start", Workloads.start(8));
        write("map-samples", Workloads.samples(100_000));
        write("map-start", Workloads.start(Workloads.GRID.size()));
        write("traces", Workloads.traces());
        write("scales", Workloads.SCALES);
        Path scripts = Bench.ROOT.resolve("tests/bench/peers");
        List<String[]> peers = (Bench.execute("", List.of("Rscript", scripts.resolve("peers.R"), Bench.THREADS))
                        + Bench.execute("", List.of("/usr/bin/python3", scripts.resolve("peers.py"), Bench.THREADS)))
                .lines()
                .map(line -> line.split(" "))
                .toList();
        checkAnswers();

        boolean hasData = Files.isDirectory(Workloads.reference(""));
        Map<String, Double> ours = measure(hasData ? "Kernels|RealData" : "Kernels");
        Bench.print("%n| Work | Peer | Its time | Phlegra | Plain kernel |%n|---|---|--:|--:|--:|");
        List<String> works = List.of("fuzzy", "map", "wavelet");
        for (int i = 0; i < works.size(); i++) {
            row(works.get(i), peers.get(i)[0] + " " + peers.get(i)[1], Double.parseDouble(peers.get(i)[2]), ours);
        }
        row("fuzzy", "Commons Math", commonsMath(), ours);
        if (hasData) {
            Commands.run();
            Bench.print("Reading a LAS file of 4 MB: %.1f ms", ours.get("las"));
            double[] millis = new RealData().inversions();
            Bench.print(
                    "Inverting a sounding with 2 to 6 layers and its ensemble: median %.0f ms, slowest of %d %.0f ms",
                    StatUtils.percentile(millis, 50), millis.length, StatUtils.max(millis));
        } else {
            Bench.print(
                    "Skipped the commands, LAS and soundings: the reference data are not in %s",
                    Workloads.reference(""));
        }
    }

    private static void row(String work, String peer, double millis, Map<String, Double> ours) {
        Bench.print(
                "| %s | %s | %.0f ms | %s |",
                work,
                peer,
                millis,
                Stream.of("vector", "plain")
                        .map(setting -> String.format(
                                Locale.ROOT,
                                "%.1f ms, %.1f×",
                                ours.get(work + setting),
                                millis / ours.get(work + setting)))
                        .collect(Collectors.joining(" | ")));
    }

    /** Returns the median of each benchmark's rounds, as the peers' scripts do. */
    private static Map<String, Double> measure(String classes) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(classes)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.MILLISECONDS)
                        .forks(1)
                        // These are the options that the launch script gives to long work.
                        .jvmArgsAppend(
                                "--add-modules=jdk.incubator.vector",
                                "-XX:MaxRAMPercentage=60",
                                "-XX:+UseTransparentHugePages",
                                "-Dphlegra.root=" + Bench.ROOT)
                        // The wavelet's rounds are slow until the heap has grown to hold its coefficients.
                        .warmupIterations(12)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(9)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .output("jmh.log")
                        .build())
                .run().stream()
                        .collect(Collectors.toMap(
                                result -> result.getPrimaryResult().getLabel()
                                        + Objects.toString(result.getParams().getParam("setting"), ""),
                                result -> result.getPrimaryResult()
                                        .getStatistics()
                                        .getPercentile(50)));
    }

    private static void checkAnswers() throws IOException {
        Points points = new Points(Workloads.columns(Workloads.samples(1_000_000)), Workers.serial());
        double[][] centroids = KMeansIteration.from(
                        new Partition(Workloads.start(8), Workloads.FUZZINESS), points, 0, 5)
                .partition()
                .centroids();
        agree(
                "Centroids after five iterations, largest difference",
                MathArrays.distanceInf(flat(centroids), read("fuzzy-answer")),
                1e-8);

        points = new Points(Workloads.columns(Workloads.samples(100_000)), Workers.serial());
        // On a rectangular grid the package counts a diagonal step as one.
        double[][] apart = IntStream.range(0, Workloads.GRID.size())
                .mapToObj(from -> IntStream.range(0, Workloads.GRID.size())
                        .mapToDouble(to -> Math.pow(
                                MathArrays.distanceInf(Workloads.GRID.place(from), Workloads.GRID.place(to)), 2))
                        .toArray())
                .toArray(double[][]::new);
        double[][] nodes = SelfOrganisingMap.epoch(Workloads.start(Workloads.GRID.size()), points, apart, 7);
        agree(
                "Nodes after an epoch, largest difference",
                MathArrays.distanceInf(flat(nodes), read("map-answer")),
                1e-8);

        // PyWavelets pads with zeros, and its coefficients lie half a sample early; so compare the middle,
        // interpolated.
        double[][] ours = new WaveletTransform(Wavelet.MEXICAN_HAT, Workloads.SCALES, Kernel.best())
                .coefficients(Workloads.traces()[0]);
        double[] theirs = read("wavelet-answer");
        double[] halfway = MathArrays.scale(1 / 256.0, new double[] {3, -25, 150, 150, -25, 3});
        double worst = IntStream.range(0, ours.length)
                .mapToDouble(scale -> {
                    double[] expected = Arrays.copyOfRange(theirs, 1000 * scale + 250, 1000 * scale + 750);
                    double[] found = IntStream.range(250, 750)
                            .mapToDouble(at -> MathArrays.linearCombination(
                                    halfway, Arrays.copyOfRange(ours[scale], at - 3, at + 3)))
                            .toArray();
                    return MathArrays.distance(expected, found) / MathArrays.safeNorm(expected);
                })
                .max()
                .orElseThrow();
        // It also samples its wavelet from a table of 1,024 points, which costs about a hundredth.
        agree("Wavelet coefficients, relative difference at the worst scale", worst, 0.03);
    }

    private static void agree(String what, double difference, double allowed) {
        Bench.print("%s: %.1e", what, difference);
        if (!(difference <= allowed)) {
            throw new IllegalStateException("the answers differ by more than " + allowed);
        }
    }

    /** It cannot be given a start, so it is only timed. */
    private static double commonsMath() {
        List<DoublePoint> points =
                Stream.of(Workloads.samples(1_000_000)).map(DoublePoint::new).toList();
        IntToDoubleFunction millis = steps -> {
            long start = System.nanoTime();
            new FuzzyKMeansClusterer<DoublePoint>(
                            8, Workloads.FUZZINESS, steps, new EuclideanDistance(), 0, new JDKRandomGenerator(1))
                    .cluster(points);
            return (System.nanoTime() - start) / 1e6;
        };
        millis.applyAsDouble(1);
        return (millis.applyAsDouble(3) - millis.applyAsDouble(1)) / 2;
    }

    private static double[] flat(double[]... rows) {
        return Stream.of(rows).flatMapToDouble(DoubleStream::of).toArray();
    }

    static void write(String name, double[]... rows) throws IOException {
        double[] values = flat(rows);
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(values);
        Files.write(Path.of(name), bytes.array());
    }

    private static double[] read(String name) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Path.of(name))).order(ByteOrder.nativeOrder());
        return DoubleStream.generate(bytes::getDouble)
                .limit(bytes.capacity() / Double.BYTES)
                .toArray();
    }
}
