package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phlegra.testing.Checks.assertContains;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.testing.Checkout;

/** The product on a machine that is not like ours, or that fails under it. */
class HardshipTest {

    @TempDir
    Path folder;

    /** Writes a line of traces, and returns the size that it has when processed. */
    private long writeTraces(int count) throws IOException {
        ByteBuffer headers = ByteBuffer.allocate(3600)
                .putShort(3216, (short) 2000)
                .putShort(3220, (short) 1000)
                .putShort(3224, (short) 3);
        ByteBuffer trace = ByteBuffer.allocate(2240).putShort(300, (short) 500);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve("line.sgy")))) {
            out.write(headers.array());
            for (int i = 0; i < count; i++) {
                out.write(trace.array());
            }
        }
        return 3600 + count * 4240L;
    }

    private Map<String, Integer> contents(Path parent) {
        return Checkout.list(parent).stream().collect(Collectors.toMap(name -> name, name -> {
            try {
                return Arrays.hashCode(Files.readAllBytes(parent.resolve(name)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }));
    }

    @Test
    void streamsASeismicFileThatIsLargerThanMemory() throws IOException {
        long size = writeTraces(40_000);
        Map<String, String> small = Map.of("PHLEGRA_JAVA_OPTIONS", "-Xmx48m");
        Launch.in(folder, small, "process", "line.sgy", "--normalise").succeeded();
        assertEquals(size, Files.size(folder.resolve("phlegra-process/processed.sgy")));
        assertContains(
                Launch.in(folder, small, "info", "phlegra-process/processed.sgy", "--json")
                        .succeeded()
                        .out()
                        .replaceAll("\\s", ""),
                "{\"traces\":40000,\"samples\":1000,\"intervalMicros\":2000,\"min\":0.0,\"max\":1.0,\"mean\":0.001,");
    }

    @Test
    void aFullDiskAnUnwritableFolderAndCtrlCLeaveEarlierResultsWhole() throws IOException {
        writeTraces(10);
        Launch.in(folder, "process", "line.sgy", "--normalise", "--out", "out").succeeded();
        Path out = folder.resolve("out");
        Map<String, Integer> before = contents(out);
        writeTraces(40_000);

        // A limit on the size of files fails a write as a full disk does, and needs no privilege.
        Launch.of(
                        folder,
                        Map.of(),
                        "bash",
                        "-c",
                        "ulimit -f 2000; exec \"$0\" process line.sgy --normalise --out out",
                        Shipped.script())
                .failed(1, "processed.sgy: cannot write");
        assertEquals(before, contents(out));

        // Even root cannot write there.
        Launch.in(folder, "process", "line.sgy", "--normalise", "--out", "/proc/self")
                .failed(1, "/proc/self: cannot write");

        Process process = Launch.start(
                folder,
                Map.of(),
                "env",
                "--default-signal=INT",
                Shipped.script(),
                "process",
                "line.sgy",
                "--band",
                "5,10,60,80",
                "--out",
                "out");
        while (process.isAlive() && Checkout.list(out).size() == before.size()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
        Launch.of(folder, Map.of(), "bash", "-c", "kill -INT " + process.pid());
        Launch interrupted = Launch.end(process);
        assertEquals(130, interrupted.status(), interrupted.err());
        assertFalse(interrupted.err().contains("Exception"), interrupted.err());
        assertEquals(before, contents(out));
    }

    /** Turkish has a decimal comma and a point between thousands, as German has, and a dotless i as well. */
    @Test
    void everyFileOfTheDemoIsTheSameUnderATurkishLocale() {
        Map<String, Integer> usual = new HashMap<>(contents(Shipped.demo()));
        usual.keySet().removeAll(List.of("out.txt", "err.txt"));
        Launch run = Launch.in(folder, Map.of("PHLEGRA_JAVA_OPTIONS", "-Duser.language=tr -Duser.country=TR"), "demo");
        assertEquals(
                Checkout.read(Shipped.demo().resolve("out.txt")),
                run.succeeded().out());
        Map<String, Integer> found = contents(folder.resolve("phlegra-demo"));
        assertEquals(
                List.of(),
                usual.keySet().stream()
                        .filter(name -> !usual.get(name).equals(found.get(name)))
                        .toList());
    }
}
