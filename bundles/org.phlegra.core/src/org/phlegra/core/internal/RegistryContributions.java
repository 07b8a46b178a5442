package org.phlegra.core.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;

/** Finds the contributions in Equinox's extension registry. */
final class RegistryContributions {

    private RegistryContributions() {}

    static List<Contribution> in(IExtensionRegistry registry) {
        return Stream.of(registry.getExtensionPoints("org.phlegra.core"))
                .flatMap(point -> Stream.of(point.getConfigurationElements())
                        .map(element -> new Contribution(
                                point.getSimpleIdentifier(),
                                element.getName(),
                                String.valueOf(element.getAttribute("class")),
                                element.getContributor().getName(),
                                () -> element.createExecutableExtension("class"))))
                .toList();
    }
}
