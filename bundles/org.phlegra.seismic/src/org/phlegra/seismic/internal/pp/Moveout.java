package org.phlegra.seismic.internal.pp;

import java.util.List;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.seismic.internal.gather.Datums;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Geometry;

/**
 * The hyperbolic move-out of P waves.
 *
 * @param datum the levels to which zero-offset times refer; a trace shot or recorded at others gets a static shift
 * @param stretch the ratio of recorded to zero-offset time beyond which a sample is muted
 */
public record Moveout(Datums datum, double stretch) {
    public static final Parameter<Double> STRETCH = Parameter.number("stretch-mute", 1.05, 10)
            .withDefault(1.3)
            .withHelp("Mutes what the move-out correction would stretch by more than this factor.");

    /** Returns when a reflection reaches a trace; {@code NaN} if it is muted there. */
    public double time(Geometry geometry, double zeroOffsetTime, double velocity) {
        double vertical = zeroOffsetTime - geometry.levels().shorterThan(datum) / velocity;
        double across = geometry.offset() / velocity;
        double time = Math.sqrt(vertical * vertical + across * across);
        return time <= stretch * vertical ? time : Double.NaN;
    }

    /** Returns a gather corrected with velocities interpolated between picks, and held beyond the first and the last. */
    public Gather corrected(Gather gather, List<VelocityPick> picks) {
        return gather.map(trace -> trace.warped(time -> time(trace.geometry(), time, velocityAt(time, picks))));
    }

    private static double velocityAt(double time, List<VelocityPick> picks) {
        VelocityPick above = picks.getFirst();
        for (VelocityPick below : picks) {
            if (below.time() >= time) {
                double share = time > above.time() ? (time - above.time()) / (below.time() - above.time()) : 0;
                return above.velocity() + share * (below.velocity() - above.velocity());
            }
            above = below;
        }
        return above.velocity();
    }
}
