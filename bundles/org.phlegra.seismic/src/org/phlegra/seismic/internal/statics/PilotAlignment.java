package org.phlegra.seismic.internal.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.seismic.internal.earth.Peak;
import org.phlegra.seismic.internal.gather.AnalyticTrace;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Seismogram;

/**
 * Finds how late each trace of a gather is, by cross-correlating its reflections with pilots: the stacks of the other
 * traces. A trace has one delay for all events. The delays have a normal prior whose width is estimated with them, so
 * that a trace with little signal is moved little.
 */
final class PilotAlignment {
    private static final int STEPS_PER_PERIOD = 12;
    private static final int WINDOW = 2 * STEPS_PER_PERIOD + 1;
    private static final int ROUNDS = 6;

    /** So many steps of band-limited noise count as one independent sample. */
    private static final double STEPS_PER_SAMPLE = 8;

    /** Noise is taken to have at least this share of an event's power, since no pulse is quite that of the pilot. */
    private static final double LEAST_NOISE = 0.03;

    private final Gather gather;
    private final List<AnalyticTrace> analytic;
    private final double[] offsets;
    private final double step;
    private final int reach;

    /**
     * What was found.
     *
     * @param quality of each delay, from 0 to 1: the trace's squared correlation with the pilots
     * @param likelihood its logarithm, for comparing alignments of the same events
     */
    record Alignment(double[] delays, double[] quality, double likelihood) {}

    PilotAlignment(Gather gather, List<AnalyticTrace> analytic, double period, double largest) {
        this.gather = gather;
        this.analytic = analytic;
        this.offsets = gather.signedOffsets();
        this.step = period / STEPS_PER_PERIOD;
        this.reach = (int) Math.ceil(largest / step);
    }

    /** Starts both from no statics and from the peaks of the envelopes, and returns the likelier result. */
    Alignment of(List<double[]> events) {
        List<double[]> scales = events.stream().map(this::noiseScales).toList();
        double[] peaks = IntStream.range(0, offsets.length)
                .mapToDouble(i -> envelopePeak(i, events, scales))
                .toArray();
        return Stream.of(new double[offsets.length], peaks)
                .map(start -> refine(events, scales, start))
                .max(Comparator.comparingDouble(Alignment::likelihood))
                .orElseThrow();
    }

    /** Returns for each trace one over the RMS noise around an event; 0 where it has no samples. */
    private double[] noiseScales(double[] event) {
        double period = STEPS_PER_PERIOD * step;
        return IntStream.range(0, event.length)
                .mapToDouble(i -> {
                    double[] powers = IntStream.rangeClosed(-15, 15)
                            .mapToDouble(k -> analytic.get(i).power(event[i] + k * period / 2, period / 4))
                            .filter(power -> power > 0)
                            .toArray();
                    double own = analytic.get(i).power(event[i], reach * step);
                    return own > 0 && powers.length > 0
                            ? Math.sqrt(2 / (StatUtils.percentile(powers, 50) + LEAST_NOISE * own))
                            : 0;
                })
                .toArray();
    }

    private double envelopePeak(int trace, List<double[]> events, List<double[]> scales) {
        double[] heights = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(lag -> IntStream.range(0, events.size())
                                .mapToDouble(k -> Math.pow(scales.get(k)[trace], 2)
                                        * analytic.get(trace).power(events.get(k)[trace] + lag * step, 2 * step)
                                        / 2)
                                .sum()
                        - 2.0 * lag * lag / (reach * reach))
                .toArray();
        return (Peak.highest(heights) - reach) * step;
    }

    private Alignment refine(List<double[]> found, List<double[]> scales, double[] start) {
        List<double[]> events = new ArrayList<>(found);
        double[] delays = start.clone();
        double[] quality = new double[delays.length];
        double variance = reach * reach / 4.0;
        double likelihood = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double[][] pilots = new double[events.size()][WINDOW];
            for (int k = 0; k < events.size(); k++) {
                double[] scale = scales.get(k);
                events.set(k, Trend.bent(events.get(k), offsets, times -> stackPower(times, delays, scale), 2 * step));
                for (int i = 0; i < delays.length; i++) {
                    pilots[k] = MathArrays.ebeAdd(pilots[k], window(i, events.get(k)[i] + delays[i], 0, scale[i]));
                }
            }
            double spread = 0;
            likelihood = 0;
            for (int i = 0; i < delays.length; i++) {
                double[] logs = new double[2 * reach + 1];
                quality[i] = correlate(i, events, scales, pilots, delays[i], logs);
                for (int lag = -reach; lag <= reach; lag++) {
                    logs[lag + reach] -= lag * lag / (2 * variance) + Math.log(variance) / 2;
                }
                int top = Peak.highest(logs);
                double[] odds = DoubleStream.of(logs)
                        .map(log -> Math.exp(log - logs[top]))
                        .toArray();
                double total = StatUtils.sum(odds);
                spread += IntStream.range(0, odds.length)
                                .mapToDouble(at -> odds[at] * (at - reach) * (at - reach))
                                .sum()
                        / total;
                likelihood += logs[top] + Math.log(total);
                delays[i] = (Peak.at(logs, top).position() - reach) * step;
            }
            variance = Math.max(1, spread / delays.length);
        }
        double[] strongest = events.getFirst();
        double latest =
                DoubleStream.of(strongest).filter(Double::isFinite).max().orElse(0);
        Trend trend = Trend.of(
                offsets,
                DoubleStream.of(strongest)
                        .map(time -> Double.isNaN(time) ? latest : time)
                        .toArray(),
                quality);
        return new Alignment(trend.removedFrom(delays), quality, likelihood);
    }

    /** Adds to each lag its log-likelihood, and returns the best squared correlation. */
    private double correlate(
            int trace, List<double[]> events, List<double[]> scales, double[][] pilots, double delay, double[] logs) {
        double pilotEnergy = 0;
        double ownEnergy = 0;
        for (int k = 0; k < pilots.length; k++) {
            double scale = scales.get(k)[trace];
            if (scale > 0) {
                double[] own = window(trace, events.get(k)[trace] + delay, 0, scale);
                long others = Math.max(
                        1, DoubleStream.of(scales.get(k)).filter(one -> one > 0).count() - 1);
                double[] pilot = MathArrays.scale(1.0 / others, MathArrays.ebeSubtract(pilots[k], own));
                double[] wide = window(trace, events.get(k)[trace], reach, scale);
                for (int lag = 0; lag < logs.length; lag++) {
                    for (int j = 0; j < WINDOW; j++) {
                        logs[lag] += pilot[j] * (wide[lag + j] - pilot[j] / 2) / STEPS_PER_SAMPLE;
                    }
                }
                pilotEnergy += StatUtils.sumSq(pilot);
                ownEnergy += StatUtils.sumSq(own);
            }
        }
        double product = Math.max(0, StatUtils.max(logs) * STEPS_PER_SAMPLE + pilotEnergy / 2);
        return pilotEnergy * ownEnergy > 0 ? Math.min(1, product * product / (pilotEnergy * ownEnergy)) : 0;
    }

    private double[] window(int trace, double centre, int margin, double scale) {
        Seismogram samples = gather.traces().get(trace);
        double[] window = new double[WINDOW + 2 * margin];
        Arrays.setAll(window, j -> scale * samples.at(centre + (j - STEPS_PER_PERIOD - margin) * step));
        return window;
    }

    private double stackPower(double[] times, double[] delays, double[] scales) {
        double[] sum = new double[3];
        for (int i = 0; i < times.length; i++) {
            analytic.get(i).addTo(sum, times[i] + delays[i], scales[i]);
        }
        return sum[0] * sum[0] + sum[1] * sum[1];
    }
}
