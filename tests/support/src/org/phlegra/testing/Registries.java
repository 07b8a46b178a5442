package org.phlegra.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/** Real extension registries without OSGi, so that plain tests load contributions the way the product does. */
public final class Registries {
    private static final Object TOKEN = new Object();

    private Registries() {}

    /** Returns a registry with the {@code plugin.xml} of the core and of the named bundles, such as "io". */
    public static IExtensionRegistry of(String... bundles) {
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), TOKEN, TOKEN);
        Stream.concat(Stream.of("core"), Stream.of(bundles))
                .map(name -> "org.phlegra." + name)
                .forEach(bundle ->
                        add(registry, bundle, Checkout.read(Checkout.file("bundles/" + bundle + "/plugin.xml"))));
        return registry;
    }

    /** Adds a third party's bundle that contributes classes to one of the core's extension points. */
    public static IExtensionRegistry with(IExtensionRegistry registry, String point, String... classes) {
        String elements = Stream.of(classes)
                .map(name -> "<contribution class='" + name + "'/>")
                .collect(Collectors.joining());
        String extension = "<extension point='org.phlegra.core." + point + "'>" + elements + "</extension>";
        add(registry, "com.example." + point, "<plugin>" + extension + "</plugin>");
        return registry;
    }

    private static void add(IExtensionRegistry registry, String bundle, String xml) {
        InputStream in = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
        assertTrue(registry.addContribution(
                in, ContributorFactorySimple.createContributor(bundle), false, bundle, null, TOKEN));
    }
}
