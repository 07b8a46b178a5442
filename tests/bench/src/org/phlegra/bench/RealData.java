package org.phlegra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Sounding;
import org.phlegra.core.data.Well;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Phlegra;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;

/** Work on the reference data, through the algorithm service. */
@State(Scope.Benchmark)
public class RealData {

    private final AlgorithmService service = Phlegra.create();

    @Benchmark
    public List<Well> las() {
        return service.read(
                Well.class, Request.of(Workloads.reference("wells/force2020/16_2-11_A.las")), Progress.NONE);
    }

    /** Returns the milliseconds of each inversion of a real sounding with 3, 4 and 5 layers, when done for the second time. */
    double[] inversions() throws IOException {
        Fields all = Fields.parse(Files.readString(Workloads.reference("surveys/ves/soundings-and-baseline.json")))
                .group("soundings");
        List<Request> requests = all.keys().stream()
                .map(name ->
                        Workloads.reference("surveys/ves/" + all.group(name).text("file")))
                .distinct()
                .flatMap(file -> service.read(Sounding.class, Request.of(file), Progress.NONE).stream())
                .map(sounding -> Request.of().withValues(List.of(sounding)).withThreads(Bench.THREADS))
                .toList();
        requests.forEach(request -> service.run("ves", request, Progress.NONE));
        return requests.stream()
                .mapToDouble(request -> {
                    long start = System.nanoTime();
                    service.run("ves", request, Progress.NONE);
                    return (System.nanoTime() - start) / 1e6;
                })
                .toArray();
    }
}
