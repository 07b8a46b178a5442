package org.phlegra.core.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.phlegra.core.internal.output.Failures;

/** Adds the bundles in the standalone product's drop-in folders, which its launch script names. */
public final class Dropins {

    private Dropins() {}

    /**
     * Installs them, and returns a line about each that cannot be used. Call it before the algorithm service is first
     * asked for. The next start removes them again, so the folders alone say what is installed.
     */
    public static List<String> install(BundleContext context) {
        List<String> problems = new ArrayList<>();
        Map<Path, Bundle> installed = new LinkedHashMap<>();
        for (Path jar : jars()) {
            try {
                installed.put(jar, context.installBundle("reference:file:" + jar.toAbsolutePath()));
            } catch (BundleException e) {
                problems.add(problem(
                        jar,
                        e.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                                ? "it is there twice"
                                : Failures.rootCause(e)));
            }
        }
        // Only now, because one may need another.
        installed.forEach((jar, bundle) -> start(bundle).ifPresent(cause -> problems.add(problem(jar, cause))));
        return problems;
    }

    private static List<Path> jars() {
        return Stream.of(System.getProperty("phlegra.dropins", "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> Stream.ofNullable(new File(folder).listFiles())
                        .flatMap(Stream::of)
                        .sorted())
                .filter(file -> file.getName().endsWith(".jar"))
                .map(File::toPath)
                .toList();
    }

    private static Optional<String> start(Bundle bundle) {
        if (bundle.getSymbolicName() == null) {
            return Optional.of("it is not an OSGi bundle");
        }
        try {
            if (bundle.getHeaders().get("Fragment-Host") == null) {
                bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            }
            return Optional.empty();
        } catch (BundleException e) {
            return Optional.of(
                    e.getCause() == null
                            ? String.valueOf(e.getMessage())
                                    .replaceAll("\\s+", " ")
                                    .strip()
                            : Failures.rootCause(e));
        }
    }

    private static String problem(Path jar, String cause) {
        return "The drop-in " + jar + " is not available: " + cause;
    }
}
