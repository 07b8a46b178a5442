package org.phlegra.seismic.internal.gather;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The depths of a source, a receiver and the sea floor below the datum, in metres.
 *
 * @param seaFloor 0 where there is no water
 */
public record Levels(double source, double receiver, double seaFloor) {
    public static final Levels SURFACE = new Levels(0, 0, 0);

    public static Levels mean(List<Levels> all) {
        return new Levels(mean(all, Levels::source), mean(all, Levels::receiver), mean(all, Levels::seaFloor));
    }

    private static double mean(List<Levels> all, ToDoubleFunction<Levels> depth) {
        return all.stream().mapToDouble(depth).average().orElse(0);
    }

    /** Returns how much shorter a vertical path down and up again is than from other levels. */
    public double shorterThan(Levels other) {
        return source + receiver - other.source - other.receiver;
    }

    /** Returns how much of such a path lies in water. */
    public double waterPath() {
        return seaFloor > 0 ? Math.max(0, seaFloor - source) + Math.max(0, seaFloor - receiver) : 0;
    }
}
