package org.phlegra.seismic.internal.pp;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.data.Sampling;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.seismic.internal.earth.Peak;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Moveout;
import org.phlegra.seismic.internal.gather.Seismogram;
import org.phlegra.seismic.internal.gather.VelocityPick;
import org.phlegra.seismic.internal.geometry.Geometry;

/** Constant-velocity stacks and semblance over a range of velocities, summed over some gathers. */
public final class VelocitySpectrum {
    /** Each velocity is this much above the one before. */
    private static final double STEP = 1.0125;

    private static final int MOST_TIMES = 4000;

    /** Reflections are told from flat events by the move-out at this velocity, which few stacking velocities exceed. */
    private static final double FAST = 5000;

    /** A slower spectrum shares so many columns with this one, so that a peak at the edge is whole. */
    private static final int OVERLAP = 10;

    private final Sampling times;
    private final double slowest;
    private final double period;
    private final List<ConstantVelocityStack> panels;
    private final boolean flat;

    private VelocitySpectrum(
            Sampling times, double slowest, double period, List<ConstantVelocityStack> panels, boolean flat) {
        this.times = times;
        this.slowest = slowest;
        this.period = period;
        this.panels = panels;
        this.flat = flat;
    }

    /** Returns the spectrum of some gathers together. The stacks are the first one's. */
    static VelocitySpectrum of(List<Gather> gathers, Moveout moveout, IntRange velocities, Context context) {
        Sampling own = gathers.getFirst().sampling();
        double period = StatUtils.percentile(
                gathers.stream().mapToDouble(Gather::period).toArray(), 50);
        int stride = Math.max(Math.ceilDiv(own.count(), MOST_TIMES), (int) (period / own.interval() / 12));
        Sampling times = new Sampling(own.start(), stride * own.interval(), Math.ceilDiv(own.count(), stride));

        int count = 1 + (int) Math.ceil(Math.log((double) velocities.last() / velocities.first()) / Math.log(STEP));
        List<ConstantVelocityStack> panels = Workers.each(
                context.threads(),
                count,
                share -> context.progress("Scanning velocities", share),
                column -> panel(gathers, moveout, velocities.first() * Math.pow(STEP, column), times, period));
        return new VelocitySpectrum(
                times, velocities.first(), period, panels, isFlat(gathers, moveout, times, period, panels));
    }

    /** Returns the spectrum of the same gathers over velocities from a share of its slowest, down to a time. */
    VelocitySpectrum slower(List<Gather> gathers, Moveout moveout, double share, double until) {
        Sampling early = new Sampling(times.start(), times.interval(), times.nearest(until) + 1);
        int count = (int) (-Math.log(share) / Math.log(STEP)) + OVERLAP;
        return new VelocitySpectrum(
                early,
                share * slowest,
                period,
                IntStream.range(0, count)
                        .mapToObj(column ->
                                panel(gathers, moveout, share * slowest * Math.pow(STEP, column), early, period))
                        .toList(),
                false);
    }

    static ConstantVelocityStack panel(
            List<Gather> gathers, Moveout moveout, double velocity, Sampling times, double period) {
        return gathers.stream()
                .map(gather -> ConstantVelocityStack.of(gather, moveout, velocity, times, period))
                .reduce(ConstantVelocityStack::plus)
                .orElseThrow();
    }

    /**
     * Compares the power of flat events with that at the best velocity, at times when even a fast reflection would
     * curve by half a period.
     */
    private static boolean isFlat(
            List<Gather> gathers, Moveout moveout, Sampling times, double period, List<ConstantVelocityStack> panels) {
        ConstantVelocityStack level = panel(gathers, moveout, Double.POSITIVE_INFINITY, times, period);
        ConstantVelocityStack fast = panel(gathers, moveout, FAST, times, period);
        double across = gathers.getFirst().traces().getLast().geometry().distance() / FAST;
        int[] rows = IntStream.range(times.nearest(1.5 * period), times.count())
                .filter(row -> Math.hypot(times.time(row), across) - times.time(row) > period / 2)
                .toArray();
        ToDoubleFunction<List<ConstantVelocityStack>> power = some -> IntStream.of(rows)
                .mapToDouble(row -> some.stream()
                        .filter(one -> one.standsOut(row))
                        .mapToDouble(one -> one.coherentPower(row) * one.semblance(row))
                        .max()
                        .orElse(0))
                .sum();
        double flat = power.applyAsDouble(List.of(level));
        return flat > 1.5 * power.applyAsDouble(List.of(fast)) && flat > 0.9 * power.applyAsDouble(panels);
    }

    /** Tells whether the reflections are flat, as they are once the gathers have been corrected for move-out. */
    public boolean isFlat() {
        return flat;
    }

    /** Returns the greatest product of coherent amplitude and semblance close to a pick; 0 outside the spectrum. */
    double strengthNear(VelocityPick pick) {
        double column = column(pick.velocity());
        double strength = 0;
        for (int c = (int) Math.max(0, Math.ceil(column - 2)); c <= Math.min(columns() - 1, column + 2); c++) {
            for (int row = times.nearest(pick.time() - period / 2);
                    row <= times.nearest(pick.time() + period / 2);
                    row++) {
                strength = Math.max(
                        strength,
                        Math.sqrt(panels.get(c).coherentPower(row))
                                * panels.get(c).semblance(row));
            }
        }
        return strength;
    }

    /** Scales a gather, so that it counts like any other in a spectrum. */
    static Gather ofUnitStrength(Gather gather) {
        double typical = StatUtils.percentile(
                gather.traces().stream().mapToDouble(Seismogram::rms).toArray(), 75);
        return typical > 0 ? gather.map(trace -> trace.scaled(1 / typical)) : gather;
    }

    public Sampling times() {
        return times;
    }

    /** Returns the dominant period of the traces. */
    public double period() {
        return period;
    }

    /** Returns the number of velocities. */
    public int columns() {
        return panels.size();
    }

    /** Returns the velocity of a column, which may be fractional. */
    public double velocity(double column) {
        return slowest * Math.pow(STEP, column);
    }

    private double column(double velocity) {
        return Math.log(velocity / slowest) / Math.log(STEP);
    }

    ConstantVelocityStack panel(int column) {
        return panels.get(column);
    }

    /** Returns a constant-velocity stack. */
    public Seismogram stack(int column) {
        return new Seismogram(
                Geometry.atOffset(velocity(column)), times, panels.get(column).stack());
    }

    /** Returns the semblance anywhere, interpolated; {@code NaN} outside the spectrum. */
    public double semblance(double velocity, double time) {
        double column = column(velocity);
        double row = times.position(time);
        if (!(column >= 0 && column < columns() - 1 && row >= 0 && row < times.count() - 1)) {
            return Double.NaN;
        }
        ConstantVelocityStack slower = panels.get((int) column);
        ConstantVelocityStack faster = panels.get((int) column + 1);
        int i = (int) row;
        double above = slower.semblance(i) + column % 1 * (faster.semblance(i) - slower.semblance(i));
        double below = slower.semblance(i + 1) + column % 1 * (faster.semblance(i + 1) - slower.semblance(i + 1));
        return above + row % 1 * (below - above);
    }

    public double highestSemblance() {
        return IntStream.range(0, times.count())
                .mapToDouble(row -> StatUtils.max(alongVelocity(row)))
                .max()
                .orElse(0);
    }

    /** Returns the coherent power along time at one velocity. */
    double[] alongTime(int column) {
        return panels.get(column).coherentPower();
    }

    /** Returns the semblance along velocity at one time. */
    double[] alongVelocity(int row) {
        return panels.stream().mapToDouble(panel -> panel.semblance(row)).toArray();
    }

    /** Returns the half widths at half maximum of the peak at a pick, in its time and in its velocity. */
    VelocityPick halfWidths(VelocityPick pick) {
        int column = Math.clamp(Math.round(column(pick.velocity())), 0, columns() - 1);
        int row = times.nearest(pick.time());
        double rows = Peak.at(alongTime(column), row).halfWidth(times.count());
        double columns = Peak.at(alongVelocity(row), column).halfWidth(columns());
        return new VelocityPick(rows * times.interval(), pick.velocity() * Math.log(STEP) * columns);
    }
}
