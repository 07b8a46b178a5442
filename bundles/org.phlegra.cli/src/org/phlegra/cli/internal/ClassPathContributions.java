package org.phlegra.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.phlegra.core.internal.Contribution;

/** Finds the contributions of Phlegra's own bundles on the class path. It is no reader of XML at large. */
public final class ClassPathContributions {

    private static final Pattern EXTENSION =
            Pattern.compile("<extension point=\"org\\.phlegra\\.core\\.(\\w+)\">(.*?)</extension>", Pattern.DOTALL);
    private static final Pattern ELEMENT = Pattern.compile("<(\\w+) class=\"([\\w.]+)\"/>");

    private ClassPathContributions() {}

    public static List<Contribution> find() throws IOException {
        List<Contribution> found = new ArrayList<>();
        for (String path : System.getProperty("java.class.path").split(File.pathSeparator)) {
            String name = new File(path).getName();
            if (name.startsWith("org.phlegra.")) {
                try (ZipFile jar = new ZipFile(path)) {
                    ZipEntry entry = jar.getEntry("plugin.xml");
                    if (entry != null) {
                        String xml = new String(jar.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                        found.addAll(in(xml, name.substring(0, name.indexOf('_'))));
                    }
                }
            }
        }
        return found;
    }

    private static List<Contribution> in(String xml, String bundle) {
        return EXTENSION
                .matcher(xml)
                .results()
                .flatMap(extension -> ELEMENT.matcher(extension.group(2))
                        .results()
                        .map(element -> new Contribution(
                                extension.group(1),
                                element.group(1),
                                element.group(2),
                                bundle,
                                () -> Class.forName(element.group(2))
                                        .getConstructor()
                                        .newInstance())))
                .toList();
    }
}
