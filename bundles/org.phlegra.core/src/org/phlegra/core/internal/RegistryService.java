package org.phlegra.core.internal;

import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;

/** The algorithm service over Equinox's extension registry. */
public final class RegistryService extends CatalogueService {
    /** Is called by Declarative Services. */
    public RegistryService(IExtensionRegistry registry) {
        super(Stream.of(registry.getExtensionPoints("org.phlegra.core"))
                .flatMap(point -> Stream.of(point.getConfigurationElements())
                        .map(element -> new Contribution(
                                point.getSimpleIdentifier(),
                                element.getName(),
                                String.valueOf(element.getAttribute("class")),
                                element.getContributor().getName(),
                                () -> element.createExecutableExtension("class"))))
                .toList());
    }
}
