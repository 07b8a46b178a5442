package org.phlegra.ui.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.FrameworkUtil;
import org.phlegra.core.algorithm.Algorithm;

/** The pages of the manual, in Markdown. A page is named by its file, with or without the anchor of a heading. */
final class Manual {

    static final String CONTENTS = "README.md";

    private Manual() {}

    static Optional<URL> file(String name) {
        return Optional.ofNullable(FrameworkUtil.getBundle(Manual.class).getEntry("docs/" + name));
    }

    static Optional<String> page(String name) {
        return file(name).map(url -> {
            try (InputStream in = url.openStream()) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Returns the page that the table of commands links for an analysis. A third party's has none. */
    static Optional<String> linkFor(Algorithm analysis) {
        return Pattern.compile("^\\| `" + Pattern.quote(analysis.id()) + " .*?]\\(([^)]+)\\)", Pattern.MULTILINE)
                .matcher(page("command-line.md").orElse(""))
                .results()
                .map(row -> row.group(1))
                .findFirst();
    }

    /** Returns a page made from what an analysis declares. */
    static String pageOf(Algorithm analysis) {
        return "# " + literal(analysis.name()) + "\n\n" + literal(analysis.description())
                + "\n\n| Option | Default | Meaning |\n|---|---|---|\n"
                + analysis.parameters().stream()
                        .map(parameter -> "| `" + parameter + "` | "
                                + literal(parameter.defaultText().orElse("")) + " | " + literal(parameter.help())
                                + " |\n")
                        .collect(Collectors.joining())
                + "\nIts classes are read like those of [any other classifier](electrofacies.md#read-the-result).";
    }

    private static String literal(String text) {
        return text.replaceAll("\\s+", " ").replaceAll("\\p{Punct}", "\\\\$0");
    }
}
