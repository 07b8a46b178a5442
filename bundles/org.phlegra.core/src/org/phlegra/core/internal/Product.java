package org.phlegra.core.internal;

/** Facts about the running Phlegra. */
public final class Product {

    /** The release number, without the build's time stamp so that outputs can be compared. */
    public static final String VERSION = "0.1.0";

    public static final String PURPOSE =
            "Turns well logs, seismic gathers and soundings into rock units, and says how sure it is.";

    private Product() {}
}
