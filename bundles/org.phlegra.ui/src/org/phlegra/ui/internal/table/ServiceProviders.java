package org.phlegra.ui.internal.table;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/**
 * NatTable finds its collections and its logger through {@link java.util.ServiceLoader}, which under OSGi sees only
 * bundles that were started after SPI Fly. Nothing else starts them, and without them NatTable silently paints no cell.
 */
final class ServiceProviders {
    private ServiceProviders() {}

    static void start() {
        for (String name :
                List.of("org.apache.aries.spifly.dynamic.bundle", "org.eclipse.collections.impl", "slf4j.nop")) {
            try {
                Bundle bundle = Platform.getBundle(name);
                if (bundle != null) {
                    bundle.start(Bundle.START_TRANSIENT);
                }
            } catch (BundleException e) {
                ILog.get().error("Cannot start " + name, e);
            }
        }
    }
}
