package org.phlegra.seismic.internal.ps;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sampling;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Seismogram;
import org.phlegra.seismic.internal.processing.Processing;

/**
 * The scan of STACKPS = Σ_t (Σ_traces A)², over a window that follows the ray time of the converted wave.
 *
 * @param lead how long before the ray time the window opens
 * @param reach the greatest offset that is used, as a multiple of the reflector's depth
 */
public record StackScan(Sampling ratios, double window, double lead, double reach, StackCurve.Place place) {
    /** Where the window lies on the ray time. */
    enum Placement {
        CENTRE,
        START
    }

    private static final Parameter<Double> LEAST = Parameter.number("min-ratio", 1.05, 50)
            .withDefault(1.4)
            .withLabel("Least Vp/Vs")
            .withHelp("Start of the scan.");
    private static final Parameter<Double> GREATEST = Parameter.number("max-ratio", 1.05, 50)
            .withDefault(5.5)
            .withLabel("Greatest Vp/Vs")
            .withHelp("End of the scan.");
    private static final Parameter<Double> STEP = Parameter.number("ratio-step", 0.001, 1)
            .withDefault(0.01)
            .withLabel("Step in Vp/Vs")
            .withHelp("Step of the scan.");
    private static final Parameter<Double> WINDOW = Parameter.number("window", 1e-4, 5)
            .withDefault(0.1)
            .withUnit(Processing.SECOND)
            .withHelp("Length of the window that is stacked; about one period.");
    private static final Parameter<Placement> PLACEMENT = Parameter.choice("window-at", Placement.class)
            .withDefault(Placement.CENTRE)
            .withLabel("Ray time is the window's")
            .withHelp(
                    "Whether the ray time is the window's centre or, as in Vassallo and others, its start. That suits only a pulse"
                            + " that begins at the ray time, and reads low otherwise.");
    private static final Parameter<Double> REACH = Parameter.number("reach", 0.1, 1000)
            .withDefault(4.0)
            .withLabel("Maximum offset / depth")
            .withHelp("Leaves out offsets beyond this many times a reflector's depth, where its pulse changes shape and"
                    + " other waves cross it. The nearer half of the traces is always used.");

    private static final Parameter<StackCurve.Place> PEAK = Parameter.choice("peak", StackCurve.Place.class)
            .withLabel("Read the peak at its")
            .withHelp(
                    "The point of the peak that is the estimate: unless given, the summit with given layers and the centre with picked ones.");

    static final List<Parameter<?>> PARAMETERS = List.of(LEAST, GREATEST, STEP, WINDOW, PLACEMENT, REACH, PEAK);

    /**
     * Rays are traced for ratios this far apart. Their times are so nearly linear between that a tenth of a millisecond
     * is lost.
     */
    private static final double TRACED_STEP = 0.08;

    static StackScan of(Context context, boolean layersArePicked) {
        int steps = (int) Math.round((context.get(GREATEST) - context.get(LEAST)) / context.get(STEP));
        if (steps < 4) {
            throw InputException.inUsage(GREATEST + " must be at least four steps above " + LEAST);
        }
        double window = context.get(WINDOW);
        return new StackScan(
                new Sampling(context.get(LEAST), context.get(STEP), steps + 1),
                window,
                context.get(PLACEMENT) == Placement.CENTRE ? window / 2 : 0,
                context.get(REACH),
                context.find(PEAK).orElse(layersArePicked ? StackCurve.Place.CENTRE : StackCurve.Place.SUMMIT));
    }

    /** Returns the traces that are stacked for a reflector. */
    public Gather used(Gather gather, Earth earth, int reflector) {
        double limit = Math.max(
                reach * earth.depth(reflector),
                gather.traces().get((gather.traces().size() - 1) / 2).geometry().distance());
        return new Gather(
                gather.name(),
                gather.traces().stream()
                        .filter(trace -> trace.geometry().distance() <= limit)
                        .toList());
    }

    /** Returns the ray times of the traces that are stacked for the reflector below some layers. */
    double[] times(Gather gather, Earth earth, double[] above, double ratio) {
        double[] trial = completed(above, ratio);
        return used(gather, earth, above.length).traces().stream()
                .mapToDouble(trace -> earth.psTime(trace.geometry(), above.length, trial))
                .toArray();
    }

    /**
     * Scans one layer's ratio.
     *
     * @param above the ratios of the layers above it; one that is {@code NaN} takes that of the layer below
     * @param residuals what is added to each trace's ray time
     * @param weighting gives each trace's weight in a stack along some times
     */
    StackCurve scan(Gather gather, Earth earth, double[] above, double[] residuals, UnaryOperator<double[]> weighting) {
        double interval = gather.sampling().interval();
        double[] stackps = new double[ratios.count()];
        double[] energy = new double[ratios.count()];
        int stride = (int) Math.max(1, TRACED_STEP / ratios.interval());
        List<double[]> rays = IntStream.rangeClosed(0, ratios.count() / stride + 1)
                .mapToObj(node -> times(gather, earth, above, ratios.time(node * stride)))
                .toList();
        for (int step = 0; step < ratios.count(); step++) {
            double[] before = rays.get(step / stride);
            double[] after = rays.get(step / stride + 1);
            double share = (double) (step % stride) / stride;
            double[] times = new double[before.length];
            Arrays.setAll(times, trace -> before[trace] + share * (after[trace] - before[trace]) + residuals[trace]);
            double[] weights = weighting.apply(times);
            double[] stack = new double[(int) Math.round(window / interval) + 1];
            for (int trace = 0; trace < times.length; trace++) {
                Seismogram samples = gather.traces().get(trace);
                for (int i = 0; i < stack.length; i++) {
                    double amplitude = weights[trace]
                            * samples.at(times[trace] - lead + i * window / Math.max(1, stack.length - 1));
                    stack[i] += amplitude;
                    energy[step] += amplitude * amplitude;
                }
            }
            stackps[step] = StatUtils.sumSq(stack);
        }
        return new StackCurve(ratios, stackps, energy, residuals);
    }

    /**
     * Returns the curves along which residual statics look for converted waves: those of one ratio down to each
     * reflector.
     */
    Stream<double[]> trials(Gather gather, Earth earth, double step) {
        return IntStream.range(0, earth.layers().size()).boxed().flatMap(reflector -> {
            double[] ones = DoubleStream.generate(() -> 1).limit(reflector + 1).toArray();
            double stride = Math.max(
                    ratios.interval(),
                    2
                            * step
                            / earth.reflection(gather.levels(), reflector, ones).time());
            return DoubleStream.iterate(ratios.start(), ratio -> ratio <= ratios.end(), ratio -> ratio + stride)
                    .mapToObj(ratio -> MathArrays.scale(ratio, ones))
                    .map(trial -> gather.traces().stream()
                            .mapToDouble(trace -> earth.psTime(trace.geometry(), reflector, trial))
                            .toArray());
        });
    }

    /** Returns the ratios of some layers and of one more below them, with none left {@code NaN}. */
    static double[] completed(double[] above, double ratio) {
        double[] all = Arrays.copyOf(above, above.length + 1);
        all[above.length] = ratio;
        for (int layer = above.length - 1; layer >= 0; layer--) {
            all[layer] = Double.isNaN(all[layer]) ? all[layer + 1] : all[layer];
        }
        return all;
    }
}
