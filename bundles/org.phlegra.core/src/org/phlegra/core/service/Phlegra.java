package org.phlegra.core.service;

import java.util.ServiceLoader;

/**
 * The way into Phlegra for a plain Java program.
 *
 * <pre>{@code
 * Result result = Phlegra.create().run("fuzzy", Request.of(Path.of("well.las")), Progress.NONE);
 * }</pre>
 */
public final class Phlegra {
    private Phlegra() {}

    /**
     * Returns a service with the readers, classifiers and analyses of every jar on the class path, a third party's too.
     * Each jar must keep its own {@code plugin.xml}, so do not merge them into one. The service may be shared by threads.
     *
     * @throws IllegalStateException within OSGi, where {@link AlgorithmService} is a registered service
     */
    public static AlgorithmService create() {
        return ServiceLoader.load(AlgorithmService.class, Phlegra.class.getClassLoader())
                .findFirst()
                .filter(service ->
                        !service.readers().isEmpty() || !service.analyses().isEmpty())
                .orElseThrow(
                        () -> new IllegalStateException(
                                "the class path has no plugin.xml of Phlegra; within OSGi, ask for the AlgorithmService instead"));
    }

    /** Returns the number of this release. */
    public static String version() {
        return "0.2.0";
    }
}
