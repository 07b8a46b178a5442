package org.phlegra.seismic.internal.pp;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.data.Sampling;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.seismic.internal.earth.Peak;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Geometry;
import org.phlegra.seismic.internal.gather.Seismogram;

/** Constant-velocity stacks and semblance over a range of velocities, summed over some gathers. */
public final class VelocitySpectrum {
    /** Each velocity is this much above the one before. */
    private static final double STEP = 1.0125;

    private static final int MOST_TIMES = 4000;

    private final Sampling times;
    private final double slowest;
    private final double period;
    private final List<ConstantVelocityStack> panels;

    private VelocitySpectrum(Sampling times, double slowest, double period, List<ConstantVelocityStack> panels) {
        this.times = times;
        this.slowest = slowest;
        this.period = period;
        this.panels = panels;
    }

    /** Returns the spectrum of gathers that count alike, whatever their amplitudes. The stacks are the first one's. */
    static VelocitySpectrum of(List<Gather> gathers, Moveout moveout, IntRange velocities, Context context) {
        Sampling own = gathers.getFirst().sampling();
        double period = StatUtils.percentile(
                gathers.stream().mapToDouble(Gather::period).toArray(), 50);
        int stride = Math.max(Math.ceilDiv(own.count(), MOST_TIMES), (int) (period / own.interval() / 12));
        Sampling times = new Sampling(own.start(), stride * own.interval(), Math.ceilDiv(own.count(), stride));
        List<Gather> even =
                gathers.stream().map(VelocitySpectrum::ofUnitStrength).toList();
        int count = 1 + (int) Math.ceil(Math.log((double) velocities.last() / velocities.first()) / Math.log(STEP));
        List<ConstantVelocityStack> panels = Workers.each(
                context.threads(),
                count,
                share -> context.progress("Scanning velocities", share),
                column -> even.stream()
                        .map(gather -> ConstantVelocityStack.of(
                                gather, moveout, velocities.first() * Math.pow(STEP, column), times, period))
                        .reduce(ConstantVelocityStack::plus)
                        .orElseThrow());
        return new VelocitySpectrum(times, velocities.first(), period, panels);
    }

    private static Gather ofUnitStrength(Gather gather) {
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
        return IntStream.range(0, times.count())
                .mapToDouble(panels.get(column)::coherentPower)
                .toArray();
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
