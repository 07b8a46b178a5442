package org.phlegra.seismic.internal.geometry;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The depths of a source, a receiver and the sea floor below the datum, in metres.
 *
 * @param seaFloor 0 where there is no water
 */
public record Datums(double source, double receiver, double seaFloor) {
    public static final Datums SURFACE = new Datums(0, 0, 0);

    public static Datums mean(List<Datums> all) {
        return new Datums(mean(all, Datums::source), mean(all, Datums::receiver), mean(all, Datums::seaFloor));
    }

    private static double mean(List<Datums> all, ToDoubleFunction<Datums> depth) {
        return all.stream().mapToDouble(depth).average().orElse(0);
    }

    /** Returns how much shorter a vertical path down and up again is than from other levels. */
    public double shorterThan(Datums other) {
        return source + receiver - other.source - other.receiver;
    }

    /** Tells whether source and receiver are both below sea level. */
    public boolean isSubmerged() {
        return source > 0 && receiver > 0;
    }

    /** Returns how much of such a path lies in water. */
    public double waterPath() {
        return seaFloor > 0 ? Math.max(0, seaFloor - source) + Math.max(0, seaFloor - receiver) : 0;
    }
}
