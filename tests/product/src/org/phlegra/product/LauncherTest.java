package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phlegra.testing.Checkout;

/** The launch script: its class cache, and links to it. */
class LauncherTest {
    @TempDir
    Path folder;

    private Launch info(Path cache) {
        return Launch.in(folder, Map.of("XDG_CACHE_HOME", cache.toString()), "info", "--json", "w.las")
                .succeeded();
    }

    @Test
    void aCacheThatIsMadeDamagedOrUnwritableChangesNothingButTheTime() throws IOException, InterruptedException {
        Checkout.write(folder.resolve("w.las"), "~V\nVERS. 2.0 :\n~C\nDEPT.M :\nGR.GAPI :\n~A\n1 50\n2 60\n");
        Path cache = folder.resolve("cache");
        Launch first = info(cache);
        assertEquals(first, info(cache));
        Supplier<Optional<Path>> made = () -> Checkout.list(cache).stream()
                .filter(name -> name.endsWith("/info"))
                .map(cache::resolve)
                .findFirst();
        for (int waited = 0; made.get().isEmpty() && waited < 600; waited++) {
            Thread.sleep(100);
        }
        Path classes = made.get().orElseThrow();
        assertEquals(first, info(cache));

        byte[] bytes = Files.readAllBytes(classes);
        Arrays.fill(bytes, bytes.length / 3, bytes.length / 2, (byte) 7);
        Files.delete(classes);
        Files.write(classes, bytes);
        assertEquals(first, info(cache));
        Files.write(classes, Arrays.copyOf(bytes, 5000));
        assertEquals(first, info(cache));
        assertEquals(first, info(folder.resolve("w.las/cache")));
    }

    @Test
    void theOptionsForShortCommandsPrintNothingAndGiveWayToTheUsersOwn() {
        Checkout.write(folder.resolve("s.csv"), "AB/2,RHOA\n2,90\n4,80\n8,60\n16,40\n32,30\n");
        String[] arguments = {"ves", "s.csv", "--layers", "2", "--samples", "0", "--out", "out"};
        assertEquals(
                Launch.in(folder, Map.of("PHLEGRA_JAVA_OPTIONS", "-Xmx100m"), arguments)
                        .succeeded()
                        .out(),
                Launch.in(folder, Map.of("PHLEGRA_JAVA_OPTIONS", ""), arguments)
                        .succeeded()
                        .out());
    }

    @Test
    void aChainOfLinksLeadsToTheProduct() throws IOException {
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("bin")).resolve("one"), Shipped.script());
        Path link = Files.createSymbolicLink(folder.resolve("two"), Path.of("bin/one"));
        assertContains(
                Launch.of(folder, Map.of(), link, "--version").succeeded().out(), "Phlegra " + Shipped.VERSION);
    }

    @Test
    void optionsThatCannotGoTogetherAreBadUsage() {
        Checkout.write(folder.resolve("s.csv"), "AB/2,RHOA\n2,90\n4,80\n8,60\n16,40\n32,30\n");
        Launch.in(folder, "ves", "s.csv", "--fix", "h1=3").failed(2, "needs one number of --layers");
    }
}
