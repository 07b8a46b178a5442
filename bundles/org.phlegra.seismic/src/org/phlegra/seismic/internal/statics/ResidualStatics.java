package org.phlegra.seismic.internal.statics;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.seismic.internal.gather.AnalyticTrace;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.geometry.Geometry;
import org.phlegra.seismic.internal.geometry.Point;
import org.phlegra.seismic.internal.processing.Processing;
import org.phlegra.seismic.internal.survey.Bin;
import org.phlegra.seismic.internal.survey.Statics;
import org.phlegra.seismic.internal.survey.Survey;

/**
 * Moves each trace so that the reflections of its gather line up. Where sources and receivers are shared, and their
 * delays explain those of the traces, the statics are surface-consistent; otherwise each trace has its own.
 */
public final class ResidualStatics {
    public static final Parameter<Boolean> STATICS = Parameter.flag("statics")
            .withLabel("Residual statics")
            .withHelp("Finds and removes the delays that the ground near the surface gives each trace.");
    private static final Parameter<Double> LARGEST = Parameter.number("max-static", 0.001, 0.5)
            .withDefault(0.06)
            .withLabel("Largest static")
            .withUnit(Processing.SECOND)
            .withHelp("How far residual statics may move a trace.");
    public static final List<Parameter<?>> PARAMETERS = List.of(STATICS, LARGEST);

    /** An in-line component must align this much better with one side reversed, in log-likelihood. */
    private static final double REVERSED = 3;

    /** Where the reflections that are to be lined up might lie. */
    @FunctionalInterface
    public interface Trials {
        /** Returns curves about a step apart, each as a time for every trace, or {@code NaN}. */
        Stream<double[]> in(Gather gather, double step);
    }

    private record Measured(SurfaceConsistency.Delays delays, double period) {}

    private ResidualStatics() {}

    /**
     * Returns a survey with its statics, if the user asks for them.
     *
     * @param horizontal whether the polarity may turn across the source
     */
    public static Survey applied(Survey survey, Trials trials, boolean horizontal, Context context) {
        if (!context.get(STATICS)) {
            return survey;
        }
        double largest = context.get(LARGEST);
        List<Bin> bins = survey.bins();
        Map<List<Long>, Integer> stations = new HashMap<>();
        List<Measured> all = Workers.each(
                context.threads(),
                bins.size(),
                share -> context.progress("Finding statics", share),
                i -> measure(survey.readWithoutStatics(bins.get(i)), trials, horizontal, largest, stations));
        Path file = survey.component().file().path();
        long blank = all.stream()
                .filter(one -> StatUtils.max(one.delays.quality()) <= 0)
                .count();
        if (blank == bins.size()) {
            context.warn(file + ": no reflection stands out for " + STATICS + " to line up, so no trace was moved");
            return survey;
        }
        Optional<List<double[]>> consistent = SurfaceConsistency.of(
                all.stream().map(Measured::delays).toList(),
                stations.size(),
                StatUtils.percentile(all.stream().mapToDouble(Measured::period).toArray(), 50));
        List<double[]> delays = consistent.orElseGet(
                () -> all.stream().map(one -> one.delays.delays()).toList());
        if (consistent.isEmpty() && blank > 0) {
            context.warn(file + ": in " + Decimals.count(blank, "gather") + " no reflection stands out for " + STATICS
                    + " to line up");
        }
        Map<String, double[]> shifts = new HashMap<>();
        IntStream.range(0, bins.size())
                .forEach(i -> shifts.put(bins.get(i).name(), MathArrays.scale(-1, delays.get(i))));
        Statics statics = new Statics(shifts, consistent.isPresent());
        if (statics.rms() > largest / 2) {
            context.warn(file + ": its statics have an RMS of " + Decimals.fixed(1000 * statics.rms(), 0)
                    + " ms, so some may lie beyond " + LARGEST);
        }
        return survey.with(statics);
    }

    private static Measured measure(
            Gather gather, Trials trials, boolean horizontal, double largest, Map<List<Long>, Integer> stations) {
        double period = gather.evenPeriod();
        double reach = largest / 2 + period / 3;
        List<AnalyticTrace> analytic = AnalyticTrace.of(gather);
        List<double[]> events = new EventDetector(gather, analytic, reach).events(trials.in(gather, reach / 2));
        int fold = gather.traces().size();
        PilotAlignment.Alignment best = new PilotAlignment.Alignment(new double[fold], new double[fold], 0);
        if (!events.isEmpty()) {
            best = new PilotAlignment(gather, analytic, period, largest).of(events);
            if (horizontal && gather.isSplit()) {
                Gather flipped = gather.flipped();
                PilotAlignment.Alignment reversed =
                        new PilotAlignment(flipped, AnalyticTrace.of(flipped), period, largest).of(events);
                best = reversed.likelihood() > best.likelihood() + REVERSED ? reversed : best;
            }
        }
        int[][] ends = new int[2][fold];
        synchronized (stations) {
            for (int i = 0; i < 2 * fold; i++) {
                Geometry geometry = gather.traces().get(i / 2).geometry();
                Point place = i % 2 == 0 ? geometry.source() : geometry.receiver();
                ends[i % 2][i / 2] = stations.computeIfAbsent(
                        List.of(i % 2L, Math.round(place.x()), Math.round(place.y())), key -> stations.size());
            }
        }
        return new Measured(
                new SurfaceConsistency.Delays(gather.signedOffsets(), best.delays(), best.quality(), ends), period);
    }
}
