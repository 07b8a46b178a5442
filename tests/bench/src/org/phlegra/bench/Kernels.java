package org.phlegra.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.phlegra.numerics.internal.clustering.KMeansIteration;
import org.phlegra.numerics.internal.clustering.Partition;
import org.phlegra.numerics.internal.kernel.Kernel;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.numerics.internal.map.SelfOrganisingMap;
import org.phlegra.numerics.internal.wavelet.Wavelet;
import org.phlegra.numerics.internal.wavelet.WaveletTransform;

/** One step of each method, with either kernel. */
@State(Scope.Benchmark)
public class Kernels {

    @Param({"vector", "plain"})
    String setting = "";

    private final double[][] samples = Workloads.columns(Workloads.samples(1_000_000));
    private final double[][] fewer = Workloads.columns(Workloads.samples(100_000));
    private final double[][] traces = Workloads.traces();
    private final double[][] apart = Workloads.GRID.squaredDistances();
    private final double[][] nodes = Workloads.start(Workloads.GRID.size());
    private final Partition partition = new Partition(Workloads.start(8), Workloads.FUZZINESS);
    private Kernel kernel = Kernel.plain();
    private Workers workers = Workers.serial();

    @Setup
    public void choose() {
        kernel = setting.startsWith("plain") ? Kernel.plain() : Kernel.vector().orElseThrow();
        workers = new Workers(Bench.THREADS, reached -> {});
    }

    @TearDown
    public void close() {
        workers.close();
    }

    @Benchmark
    public KMeansIteration fuzzy() {
        return KMeansIteration.step(partition, new Points(samples, kernel, workers));
    }

    @Benchmark
    public double[][] map() {
        return SelfOrganisingMap.epoch(nodes, new Points(fewer, kernel, workers), apart, 3);
    }

    /** Keeps every coefficient, as the peer does. */
    @Benchmark
    public List<double[][]> wavelet() {
        WaveletTransform transform = new WaveletTransform(Wavelet.MEXICAN_HAT, Workloads.SCALES, kernel);
        return workers.map(traces.length, trace -> transform.coefficients(traces[trace]));
    }
}
