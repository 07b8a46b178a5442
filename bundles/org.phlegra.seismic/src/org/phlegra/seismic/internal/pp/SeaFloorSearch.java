package org.phlegra.seismic.internal.pp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Sampling;
import org.phlegra.seismic.internal.earth.Peak;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Moveout;
import org.phlegra.seismic.internal.gather.VelocityPick;
import org.phlegra.seismic.internal.geometry.Datums;
import org.phlegra.seismic.internal.geometry.Geometry;

/**
 * Looks for the sea in a velocity spectrum. It is there if the headers give its depth; or if the first event has the
 * velocity of water, and either a multiple or a source and receivers below the surface. The time between the floor and
 * its multiple is free of any delay in the pulse, so the two together measure that delay, and the water's velocity.
 *
 * @param gathers those of the spectrum
 * @param nominal the velocity of water, in m/s
 * @param measured whether the floor and its multiple may correct that
 */
record SeaFloorSearch(
        List<Gather> gathers, VelocitySpectrum spectrum, Moveout moveout, double nominal, boolean measured) {
    /** The floor stacks within this share of the velocity of water; a late pulse and a dip both change it. */
    private static final double TOLERANCE = 0.06;

    private static final double LONGEST_DELAY = 0.08;
    private static final int MOST_UNSEEN = 6;
    private static final Sampling SEA_WATER = new Sampling(1440, 10, 13);

    /** An event counts if it has this share of the strongest one's amplitude. */
    private static final double LOUD = 0.1;

    Optional<WaterLayer> find() {
        Datums levels = moveout.datum();
        double period = spectrum.period();
        List<Summit> all = Summit.in(spectrum, pick -> true);
        double strongest = all.stream().mapToDouble(Summit::amplitude).max().orElse(0);
        List<Summit> loud = all.stream()
                .filter(summit -> summit.amplitude() > LOUD * strongest)
                .toList();
        List<Summit> slow = loud.stream().filter(this::isAsSlowAsWater).toList();
        Optional<WaterLayer> stated = WaterLayer.stated(levels, nominal)
                .map(water -> isContradicted(water, all)
                        ? new WaterLayer(water.floor(), water.bounce(), 0, LayerFlag.UNSEEN)
                        : water);
        if (slow.isEmpty() || stated.filter(water -> water.floor().isEmpty()).isPresent()) {
            return stated;
        }
        double first = slow.getFirst().time();
        int order = order(slow);
        double bounce = (first + ends()) / order;
        boolean statedEcho = stated.map(water -> water.bounce().time())
                .filter(time -> order == 1
                        && bounce > 1.5 * time
                        && slow.stream().skip(1).anyMatch(echo -> Math.abs(echo.time() - first - time) < period / 2))
                .isPresent();
        if (statedEcho || loud.getFirst().time() < bounce - ends() - 1.5 * period) {
            return stated;
        }
        Optional<Summit> next = slow.stream()
                .filter(summit ->
                        summit.time() - first > Math.max(bounce / 2, bounce - LONGEST_DELAY / order - period / 2)
                                && summit.time() - first < bounce + period / 2)
                .max(Comparator.comparingDouble(Summit::amplitude));
        if (next.isPresent()) {
            return Optional.of(fitted(first, next.get().time(), order));
        }
        if (stated.filter(water -> Math.abs(water.bounce().time() - bounce) > 0.1 * bounce + LONGEST_DELAY)
                .isPresent()) {
            return stated;
        }
        LayerFlag flag = stated.isPresent() || !isMuted(first / 2) ? LayerFlag.WATER : LayerFlag.MULTIPLE;
        return Optional.of(layer(summitNear(panel(0, nominal), first) + ends(), 0, nominal, flag))
                .filter(water -> stated.isPresent() || levels.isSubmerged());
    }

    /**
     * A late pulse makes an early event look slower still. That is allowed for only where the headers speak of the sea.
     */
    private boolean isAsSlowAsWater(Summit summit) {
        Datums levels = moveout.datum();
        boolean submerged = levels.seaFloor() > 0 || levels.isSubmerged();
        double slowest = submerged ? Math.sqrt(Math.max(0.5, 1 - LONGEST_DELAY / 2 / summit.time())) : 1;
        return summit.velocity() > (1 - TOLERANCE) * slowest * nominal && summit.velocity() < (1 + TOLERANCE) * nominal;
    }

    /** Tells whether nothing reflects where a stated sea floor should, though the traces could show it. */
    private boolean isContradicted(WaterLayer water, List<Summit> summits) {
        return water.floor()
                .filter(floor -> floor.time() > 3 * spectrum.period()
                        && !isMuted(floor.time())
                        && summits.stream().noneMatch(summit -> Math.abs(summit.time() - floor.time()) < LONGEST_DELAY))
                .isPresent();
    }

    /** Returns the time that the depths of source and receiver take off a bounce. */
    private double ends() {
        return (moveout.datum().source() + moveout.datum().receiver()) / nominal;
    }

    private WaterLayer layer(double bounce, double delay, double velocity, LayerFlag flag) {
        return new WaterLayer(
                Optional.of(new VelocityPick(bounce - ends() + delay, velocity)),
                new VelocityPick(bounce, velocity),
                delay,
                flag);
    }

    /**
     * In shallow water the floor itself is muted. The first event is then its n-th echo, and the next follows at 1/n of
     * its time.
     */
    private int order(List<Summit> slow) {
        Summit first = slow.getFirst();
        return slow.stream()
                .skip(1)
                .filter(next -> Math.abs(next.velocity() / first.velocity() - 1) < TOLERANCE / 2)
                .limit(1)
                .mapToInt(next -> {
                    double bounce = next.time() - first.time();
                    int order = (int) ((first.time() + ends() + spectrum.period() / 2) / bounce);
                    return order > 1
                                    && order <= MOST_UNSEEN
                                    && first.time() + ends() - order * bounce < LONGEST_DELAY
                                    && isMuted(first.time() - bounce)
                            ? order
                            : 1;
                })
                .findFirst()
                .orElse(1);
    }

    /** Tells whether the stretch mute leaves too few traces to show a reflection in water at some time. */
    private boolean isMuted(double time) {
        double nearest = gathers.stream()
                .mapToDouble(gather -> gather.traces()
                        .get(Math.min(3, gather.traces().size() - 1))
                        .geometry()
                        .distance())
                .min()
                .orElseThrow();
        return Double.isNaN(moveout.time(Geometry.atOffset(nearest).at(moveout.datum()), time, nominal));
    }

    /** A dip makes the two events disagree on the velocity, and the nominal one is then kept. */
    private WaterLayer fitted(double first, double next, int order) {
        double delay = 0;
        double velocity = nominal;
        double time = first;
        for (int round = 0; round < 4; round++) {
            ConstantVelocityStack panel = panel(delay, velocity);
            time = summitNear(panel, first);
            double late = time + ends() - order * (summitNear(panel, next) - time);
            delay = late > spectrum.period() / 6 ? Math.min(late, LONGEST_DELAY) : 0;
            if (measured && round == 1) {
                double[] both = velocities(delay, first, next);
                velocity = Math.abs(both[0] / both[1] - 1) < 0.007 ? Math.rint(StatUtils.mean(both)) : nominal;
            }
        }
        return layer((time + ends() - delay) / order, delay, velocity, LayerFlag.WATER);
    }

    /** Returns the velocities of the events at some times; {@code NaN} if one is not that of sea water. */
    private double[] velocities(double delay, double... times) {
        List<ConstantVelocityStack> panels = IntStream.range(0, SEA_WATER.count())
                .mapToObj(i -> panel(delay, SEA_WATER.time(i)))
                .toList();
        return DoubleStream.of(times)
                .map(time -> {
                    double[] semblance = panels.stream()
                            .mapToDouble(
                                    panel -> panel.semblance(spectrum.times().nearest(summitNear(panel, time))))
                            .toArray();
                    int top = Peak.highest(semblance);
                    return Peak.isSummit(semblance, top)
                            ? SEA_WATER.time(Peak.at(semblance, top).position())
                            : Double.NaN;
                })
                .toArray();
    }

    private ConstantVelocityStack panel(double delay, double velocity) {
        return VelocitySpectrum.panel(
                gathers,
                new Moveout(moveout.datum(), moveout.stretch(), delay),
                velocity,
                spectrum.times(),
                spectrum.period());
    }

    private double summitNear(ConstantVelocityStack panel, double time) {
        Sampling times = spectrum.times();
        double[] power = panel.coherentPower();
        int from = times.nearest(time - spectrum.period());
        return times.time(Peak.at(
                        power,
                        from
                                + Peak.highest(
                                        Arrays.copyOfRange(power, from, times.nearest(time + spectrum.period()) + 1)))
                .position());
    }
}
