package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.phlegra.testing.Checks.assertContains;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phlegra.testing.Checkout;

/**
 * Holds the product to all that a release has promised. Each file in {@code tests/promises} lists that for one release,
 * a line for each member of the API, extension point, option and key of a summary. All of its lines must still be true.
 */
class CompatibilityTest {

    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[a-z0-9-]+)");

    @ParameterizedTest
    @ValueSource(strings = {"0.1.0", "0.2.0"})
    void aClassifierThatWasBuiltAgainstAReleaseRunsUnchanged(String release) throws IOException {
        User user = User.named("loyal-" + release);
        user.copyOfTheExample();
        Files.copy(
                Checkout.file("tests/formats/mixture-built-on-" + release + ".jar"),
                user.dropins().resolve("mixture.jar"));
        assertContains(
                user.phlegra("mixture", "san-vito/SV-3.las", "--curves", "DT,GR,log(LLD)", "--classes", "4")
                        .succeeded()
                        .out(),
                "4 classes");
        assertContains(
                user.phlegra("apply", "phlegra-mixture/model.json", "san-vito/SV-1.las")
                        .succeeded()
                        .out(),
                "SV-1");
    }

    @Test
    void everyPromiseIsKept() {
        Set<String> now = new TreeSet<>(members());
        Checkout.read(Checkout.file("bundles/org.phlegra.core/plugin.xml"))
                .lines()
                .filter(line -> line.contains("<extension-point") && !line.contains("internal"))
                .forEach(line -> now.add("extension point " + line.split("\"")[1]));
        Stream.concat(Stream.of("demo", "list", "info", "run"), Shipped.analyses().stream())
                .forEach(command -> OPTION.matcher(Launch.in(Shipped.demo(), command, "--help")
                                .succeeded()
                                .out())
                        .results()
                        .forEach(option -> now.add("option " + command + " " + option.group(1))));
        Checkout.list(Shipped.demo()).stream()
                .filter(name -> name.endsWith("summary.json"))
                .forEach(name -> now.addAll(keys(Shipped.demo().resolve(name))));
        Checkout.write(Checkout.file("tests/product/target/promises.txt"), String.join("\n", now) + "\n");

        Path folder = Checkout.file("tests/promises");
        assertFalse(Checkout.list(folder).isEmpty());
        Checkout.list(folder)
                .forEach(release -> assertEquals(
                        List.of(),
                        Checkout.read(folder.resolve(release))
                                .lines()
                                .filter(line -> !now.contains(line))
                                .toList(),
                        "promised in " + release));
    }

    private static List<String> members() {
        return Stream.of("core", "figure")
                .map(bundle -> Checkout.file("bundles/org.phlegra." + bundle + "/target/classes"))
                .flatMap(classes -> Checkout.list(classes).stream()
                        .filter(name -> name.endsWith(".class") && !name.contains("internal"))
                        .map(classes::resolve))
                .flatMap(file -> members(file).stream())
                .toList();
    }

    private static List<String> members(Path file) {
        StringWriter listing = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(listing), new PrintWriter(listing), "-protected", "-constants", file.toString());
        List<String> lines = listing.toString()
                .lines()
                .skip(1)
                .map(line -> line.replace("org.phlegra.core.", "")
                        .replaceAll("java\\.(lang|util)\\.", "")
                        .strip())
                .toList();
        if (!lines.getFirst().startsWith("public ")) {
            return List.of();
        }
        String type = file.getFileName().toString().replace(".class", "");
        List<String> promises = new ArrayList<>(lines.stream()
                .filter(line -> !line.equals("}"))
                .map(line -> type + ": " + line)
                .toList());
        // A new abstract method would break every class that implements the interface.
        if (lines.getFirst().contains("interface ")
                && !Set.of("Context", "AlgorithmService").contains(type)) {
            promises.add(type + ": abstract methods: "
                    + lines.stream().filter(line -> line.contains(" abstract ")).count());
        }
        return promises;
    }

    /** Returns the paths of a summary's keys, which its indentation shows. Parameters are promised as options. */
    private static List<String> keys(Path summary) {
        String json = Checkout.read(summary);
        String analysis = json.replaceFirst("(?s).*?\"analysis\": \"(.*?)\".*", "$1");
        TreeMap<Integer, String> path = new TreeMap<>();
        return Pattern.compile("(?m)^( +)\"([a-z]\\w*)\":")
                .matcher(json)
                .results()
                .map(key -> {
                    path.tailMap(key.group(1).length()).clear();
                    path.put(key.group(1).length(), key.group(2));
                    return "key " + analysis + " " + String.join(".", path.values());
                })
                .filter(line -> !line.contains(" parameters."))
                .toList();
    }
}
