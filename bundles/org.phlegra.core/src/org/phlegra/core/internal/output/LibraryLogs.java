package org.phlegra.core.internal.output;

/** POI and PDFBox log through Log4j, which would complain on standard error that nothing takes its messages. */
public final class LibraryLogs {
    private LibraryLogs() {}

    /** Keeps it quiet. Call this before any class of theirs is used. */
    public static void quieten() {
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    }
}
