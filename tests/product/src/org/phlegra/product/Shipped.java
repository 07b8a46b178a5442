package org.phlegra.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.phlegra.testing.Checkout;

/** What a user downloads, packed and unpacked once for all tests, outside the checkout. */
final class Shipped {

    static final String VERSION = "0.2.0";

    private static final Path ROOT = temporaryFolder();
    private static final String NAME = "phlegra-" + VERSION;
    private static final Path PRODUCT = ROOT.resolve("read only/" + NAME);

    private Shipped() {}

    private static Path temporaryFolder() {
        try {
            Path folder = Files.createTempDirectory("phlegra tests ");
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() ->
                            Launch.of(folder, Map.of(), "sh", "-c", "chmod -R u+w \"$0\"; rm -rf \"$0\"", folder)));
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a folder that lasts as long as the tests, with spaces in its path. */
    static Path folder(String name) {
        try {
            return Files.createDirectories(ROOT.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the archive whose name has some ending. */
    static Path archive(String ending) {
        product();
        return Checkout.file("releng/product/target/dist/" + NAME + "-" + ending);
    }

    /** Returns the folder of the product for Linux. */
    static Path product() {
        if (!Files.exists(PRODUCT)) {
            Launch.of(ROOT, Map.of(), Checkout.file("releng/scripts/pack")).succeeded();
            Path archive = Checkout.file("releng/product/target/dist/" + NAME + "-linux-x86_64.tar.gz");
            Launch.of(folder("read only"), Map.of(), "tar", "-xzf", archive).succeeded();
            Launch.of(ROOT, Map.of(), "chmod", "-R", "a-w", PRODUCT).succeeded();
        }
        return PRODUCT;
    }

    static Path script() {
        return product().resolve("phlegra");
    }

    /** Returns the folder that {@code demo} writes, with what it printed in {@code out.txt} and {@code err.txt}. */
    static Path demo() {
        Path demo = folder("demo").resolve("phlegra-demo");
        if (!Files.exists(demo.resolve("out.txt"))) {
            Launch run = Launch.in(folder("demo"), "demo").succeeded();
            Checkout.write(demo.resolve("out.txt"), run.out());
            Checkout.write(demo.resolve("err.txt"), run.err());
        }
        return demo;
    }

    /** Returns the ids of the classifiers and the analyses. */
    static List<String> analyses() {
        return Launch.in(ROOT, "list")
                .succeeded()
                .out()
                .lines()
                .filter(line -> line.matches("(classifier|analysis) .*"))
                .map(line -> line.split(" +")[1])
                .toList();
    }
}
