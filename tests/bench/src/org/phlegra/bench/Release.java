package org.phlegra.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;

/** Times a whole command beside the same one in the first release, whose folder the property {@code phlegra.release} names. */
final class Release {
    private static final int ROUNDS = 5;

    private Release() {}

    static void run() throws IOException {
        List<Path> products = List.of(Path.of(System.getProperty("phlegra.release")), Bench.PRODUCT);
        List<Object> arguments = new ArrayList<>(List.of(
                "facies", "--curves", "GR,RHOB,NPHI,DTC,log(RDEP)", "--labels", "FORCE_2020_LITHOFACIES_LITHOLOGY"));
        for (String folder : List.of("wells/force2020", "fields/force2020-ragged")) {
            try (Stream<Path> files = Files.list(Workloads.reference(folder))) {
                files.filter(file -> file.toString().endsWith(".las")).sorted().forEach(arguments::add);
            }
        }
        double[][] seconds = new double[products.size()][ROUNDS];
        // They take turns, so that a busy spell of the machine falls on both.
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < products.size(); i++) {
                long start = System.nanoTime();
                Bench.execute("-Xmx1g", command(products.get(i), arguments, "--out", "facies-" + i));
                seconds[i][round] = (System.nanoTime() - start) / 1e9;
            }
        }
        Bench.print("facies on eighteen wells in a heap of 1 GB, from LAS to report; the median of %d runs", ROUNDS);
        for (int i = 0; i < products.size(); i++) {
            Bench.execute("", command(products.get(i), arguments, "--out", "rows-" + i, "--validate", "stretches"));
            Fields scores = Fields.parse(Files.readString(Path.of("rows-" + i, "summary.json")))
                    .group("validation");
            int rows = scores.integer("samples") - (scores.has("unanswered") ? scores.integer("unanswered") : 0);
            double median = Arrays.stream(seconds[i]).sorted().toArray()[ROUNDS / 2];
            Bench.print(
                    "  %-14s %4.1f s for %,d labelled rows: %.0f microseconds each",
                    i == 0 ? "Release 0.1.0" : "This checkout", median, rows, 1e6 * median / rows);
        }
    }

    private static List<Object> command(Path product, List<Object> arguments, String... more) {
        return Stream.<List<?>>of(List.of("bash", product.resolve("phlegra")), arguments, List.of(more))
                .<Object>flatMap(List::stream)
                .toList();
    }
}
