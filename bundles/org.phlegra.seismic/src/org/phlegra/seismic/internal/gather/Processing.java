package org.phlegra.seismic.internal.gather;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.UnaryOperator;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;

/** What is done to each trace, in order: band-pass, automatic gain control, top mute, normalisation. */
public final class Processing {
    public static final Unit SECOND = Unit.of("s");
    public static final Unit VELOCITY = Unit.of("m/s");

    private static final Parameter<BandPass> BAND = Parameter.text("band", BandPass::parse)
            .withLabel("Band-pass")
            .withUnit(Unit.of("Hz"))
            .withHelp("Frequencies to keep: 5,30, or all four corners, 2,5,30,45.");
    private static final Parameter<Double> AGC = Parameter.number("agc", 1e-4, 100)
            .withLabel("AGC window")
            .withUnit(SECOND)
            .withHelp("Evens out amplitudes over a sliding window of this length.");
    private static final Parameter<Double> MUTE_VELOCITY = Parameter.number("mute-velocity", 10, 100_000)
            .withUnit(VELOCITY)
            .withHelp("Zeroes what arrives before the mute time plus offset divided by this velocity.");
    private static final Parameter<Double> MUTE_TIME =
            Parameter.number("mute-time", -100, 100).withUnit(SECOND).withHelp("End of the top mute at zero offset.");
    private static final Parameter<Boolean> NORMALISE =
            Parameter.flag("normalise").withHelp("Scales each trace to a largest amplitude of 1.");

    public static final List<Parameter<?>> PARAMETERS = List.of(BAND, AGC, MUTE_VELOCITY, MUTE_TIME, NORMALISE);

    private static final int MUTE_TAPER_SAMPLES = 10;

    private final SequencedMap<String, UnaryOperator<Seismogram>> steps = new LinkedHashMap<>();

    /** Reads the user's settings, and refuses those that do not suit a file. */
    public Processing(Context context, TraceFile file) {
        if (file.sampling().interval() <= 0) {
            throw new InputException(
                    file.path() + ": no header gives the sample interval; set it with --sample-interval");
        }
        context.find(BAND).ifPresent(band -> {
            double nyquist = 0.5 / file.sampling().interval();
            if (band.lowPass() >= nyquist) {
                throw new InputException(file.path() + ": " + BAND + " starts above its highest frequency, "
                        + Decimals.rounded(nyquist, 2) + " Hz");
            }
            steps.put("band-pass " + band + " Hz", band::apply);
        });
        context.find(AGC)
                .ifPresent(window ->
                        steps.put("AGC over " + Decimals.exact(window) + " s", trace -> balanced(trace, window, 0)));
        if (context.find(MUTE_VELOCITY).or(() -> context.find(MUTE_TIME)).isPresent()) {
            double time = context.find(MUTE_TIME).orElse(0.0);
            if (time >= file.sampling().end()) {
                throw new InputException(file.path() + ": " + MUTE_TIME
                        + " would zero every sample; it is in seconds, and the traces end at "
                        + Decimals.rounded(file.sampling().end(), 3));
            }
            Optional<Double> velocity = context.find(MUTE_VELOCITY);
            steps.put(
                    "mute before " + Decimals.exact(time) + " s"
                            + velocity.map(given -> " + offset / " + Decimals.exact(given) + " m/s")
                                    .orElse(""),
                    trace -> muted(
                            trace,
                            time
                                    + velocity.map(given -> trace.geometry().distance() / given)
                                            .orElse(0.0)));
        }
        if (context.get(NORMALISE)) {
            steps.put("normalisation", Processing::normalised);
        }
    }

    /** Returns the steps in words. */
    public List<String> description() {
        return List.copyOf(steps.keySet());
    }

    public Seismogram apply(Seismogram trace) {
        Seismogram result = trace;
        for (UnaryOperator<Seismogram> step : steps.values()) {
            result = step.apply(result);
        }
        return result;
    }

    /**
     * Divides each sample by the RMS amplitude around it.
     *
     * @param floor a share of the whole trace's RMS that is added, so that quiet stretches stay quiet
     */
    public static Seismogram balanced(Seismogram trace, double window, double floor) {
        double[] samples = trace.samples();
        int reach = (int) Math.max(1, Math.round(window / 2 / trace.sampling().interval()));
        double[] energy = new double[samples.length + 1];
        for (int i = 0; i < samples.length; i++) {
            energy[i + 1] = energy[i] + samples[i] * samples[i];
        }
        // Below this, a difference of the running sums is their rounding error.
        double least = Math.max(floor, 1e-6) * trace.rms() + Double.MIN_NORMAL;
        double[] balanced = new double[samples.length];
        Arrays.setAll(balanced, i -> {
            int from = Math.max(0, i - reach);
            int to = Math.min(samples.length, i + reach + 1);
            return samples[i] / (Math.sqrt((energy[to] - energy[from]) / (to - from)) + least);
        });
        return trace.with(balanced);
    }

    private static Seismogram muted(Seismogram trace, double until) {
        double end = trace.sampling().position(until);
        double[] muted = new double[trace.samples().length];
        Arrays.setAll(muted, i -> trace.samples()[i] * Math.clamp((i - end) / MUTE_TAPER_SAMPLES, 0, 1));
        return trace.with(muted);
    }

    private static Seismogram normalised(Seismogram trace) {
        double largest = Arrays.stream(trace.samples()).map(Math::abs).max().orElse(0);
        return largest > 0 ? trace.scaled(1 / largest) : trace;
    }
}
