package org.phlegra.core.internal;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Facts about the running Phlegra. */
public final class Product {
    private Product() {}

    /** Returns the release number, without the build's time stamp so that outputs can be compared. */
    public static String version() {
        Bundle bundle = FrameworkUtil.getBundle(Product.class);
        if (bundle == null) {
            return "development";
        }
        org.osgi.framework.Version version = bundle.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
