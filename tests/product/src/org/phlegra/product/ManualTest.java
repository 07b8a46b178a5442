package org.phlegra.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.phlegra.testing.Checks.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phlegra.testing.Checkout;

/** The manual is also the help inside the product, where a broken link would strand the reader. */
class ManualTest {

    private static final Path DOCS = Checkout.file("docs");

    @Test
    void everyLinkLeadsSomewhere() {
        List<String> broken = new ArrayList<>();
        Stream.concat(Checkout.list(DOCS).stream().map(DOCS::resolve), Stream.of(Checkout.file("README.md")))
                .filter(page -> page.toString().endsWith(".md"))
                .forEach(page -> Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)")
                        .matcher(Checkout.read(page))
                        .results()
                        .forEach(link -> {
                            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                            if (!Files.exists(target)
                                    || !link.group(2).isEmpty()
                                            && !anchors(target).contains(link.group(2))) {
                                broken.add(page.getFileName() + link.group());
                            }
                        }));
        assertEquals(List.of(), broken);
    }

    private static List<String> anchors(Path page) {
        return Checkout.read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replace(' ', '-')
                        .replaceAll("[^\\w-]", ""))
                .toList();
    }

    @Test
    void theCommandsOfTheTutorialGiveWhatItSays() {
        String printed = Checkout.read(DOCS.resolve("tutorial.md"))
                .lines()
                .takeWhile(line -> !"## In the workbench".equals(line))
                .filter(line -> line.startsWith("./phlegra ") && !line.endsWith(" demo"))
                .map(line -> Launch.in(
                                Shipped.demo().getParent(),
                                line.substring("./phlegra ".length()).split(" "))
                        .succeeded()
                        .out())
                .collect(Collectors.joining());
        for (String figure : List.of("127 ± 21", "115 ± 9")) {
            assertContains(printed, figure);
            assertContains(Checkout.read(DOCS.resolve("tutorial.md")), figure);
        }
        assertContains(printed, "100.0% of 1,736 samples were recognised", "A-1, A-2, A-3 from", "TVD at 1:1000");
    }

    /** The shell of Windows knows neither single quotes nor such variables. */
    @Test
    void theCommandsSuitEveryShell() {
        assertEquals(
                List.of(),
                Checkout.list(DOCS).stream()
                        .filter(page -> page.endsWith(".md"))
                        .flatMap(page -> Checkout.read(DOCS.resolve(page)).lines())
                        .filter(line -> line.matches("\\./phlegra .*( '|\\$\\w).*"))
                        .toList());
    }

    @Test
    void everyAnalysisHasAPage() {
        String commands = Checkout.read(DOCS.resolve("command-line.md"));
        assertEquals(
                List.of(),
                Shipped.analyses().stream()
                        .filter(id -> commands.lines()
                                .noneMatch(row -> row.startsWith("| `" + id + " ") && row.contains("](")))
                        .toList());
    }
}
