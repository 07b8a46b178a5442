package org.phlegra.seismic.internal.pp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Sampling;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.earth.Layer;
import org.phlegra.seismic.internal.earth.Peak;
import org.phlegra.seismic.internal.gather.Bin;
import org.phlegra.seismic.internal.gather.Datums;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Processing;
import org.phlegra.seismic.internal.gather.Survey;

/**
 * The velocity analysis of a survey. Reflectors are picked once, on the semblance of its fullest gathers together. Each
 * gather then keeps their velocities, which it could seldom measure alone, and finds its own times near theirs.
 *
 * @param picks in order of time; there may be none
 * @param followed the picks of each gather, by its name
 */
public record VelocityModel(
        Survey survey,
        Moveout moveout,
        VelocitySpectrum spectrum,
        List<VelocityPick> picks,
        boolean automatic,
        Map<String, List<VelocityPick>> followed,
        double waterVelocity) {
    public static final Parameter<List<VelocityPick>> PICKS = Parameter.text("picks", VelocityPick::parseAll)
            .withHelp(
                    "Reflections as TIME:VELOCITY in s and m/s, such as 0.67:1800,1.1:2240; picked automatically otherwise.");
    private static final Parameter<IntRange> RANGE = Parameter.range("velocities", 50, 15_000)
            .withDefault(new IntRange(1000, 6000))
            .withUnit(Processing.VELOCITY)
            .withHelp("Stacking velocities to scan.");
    private static final Parameter<Integer> REFLECTORS = Parameter.integer("reflectors", 1, 50)
            .withDefault(6)
            .withLabel("Most reflectors")
            .withHelp("The automatic picks are at most this many, the strongest.");
    private static final Parameter<Double> FOLLOW = Parameter.number("follow", 0, 2)
            .withDefault(0.06)
            .withLabel("Follow within")
            .withUnit(Processing.SECOND)
            .withHelp("How far from a pick each of several gathers may find its own time for the reflection.");

    public static final List<Parameter<?>> PARAMETERS =
            List.of(PICKS, RANGE, REFLECTORS, Moveout.STRETCH, FOLLOW, Earth.WATER_VELOCITY);

    private static final int SUMMED_GATHERS = 8;

    /** In m/s; the upper mantle is slower. */
    private static final double FASTEST_ROCK = 9000;

    public static VelocityModel of(Survey survey, Context context) {
        IntRange range = context.get(RANGE);
        if (range.last() < 1.1 * range.first()) {
            throw new InputException(RANGE + " " + range + " is too narrow to show a peak");
        }
        List<Gather> fullest =
                survey.fullest(SUMMED_GATHERS).stream().map(survey::read).toList();
        Moveout moveout =
                new Moveout(Datums.mean(fullest.stream().map(Gather::levels).toList()), context.get(Moveout.STRETCH));
        VelocitySpectrum spectrum = VelocitySpectrum.of(fullest, moveout, range, context);
        List<VelocityPick> picks =
                context.find(PICKS).orElseGet(() -> VelocityPicker.pick(spectrum, context.get(REFLECTORS)));
        Dix dix = new Dix(moveout.datum(), context.get(Earth.WATER_VELOCITY));
        if (!picks.isEmpty()) {
            check(picks, dix, survey.component().file());
        }
        double reach = survey.bins().size() > 1 && !picks.isEmpty() ? context.get(FOLLOW) : 0;
        List<Bin> bins = survey.bins();
        List<Map.Entry<String, List<VelocityPick>>> own = Workers.each(
                context.threads(),
                bins.size(),
                share -> context.progress("Following reflectors", share),
                i -> Map.entry(
                        bins.get(i).name(),
                        reach > 0 ? follow(survey.read(bins.get(i)), picks, reach, dix, moveout, spectrum) : picks));
        Map<String, List<VelocityPick>> followed = new LinkedHashMap<>();
        own.forEach(entry -> followed.put(entry.getKey(), entry.getValue()));
        VelocityModel found = new VelocityModel(
                survey, moveout, spectrum, picks, context.find(PICKS).isEmpty(), followed, dix.waterVelocity());
        List<Layer> layers = found.earth().layers();
        IntStream.range(0, layers.size())
                .filter(i -> layers.get(i).vp() > FASTEST_ROCK
                        || layers.get(i).vpUncertainty() > layers.get(i).vp())
                .forEach(i -> context.warn("the pick " + picks.get(i) + " gives layer " + (i + 1) + " a Vp of "
                        + Decimals.fixed(layers.get(i).vp(), 0) + " ± "
                        + Decimals.fixed(layers.get(i).vpUncertainty(), 0)
                        + " m/s; trust neither that layer nor those below it"));
        return found;
    }

    /** Refuses other picks if they could not be used. */
    public void check(List<VelocityPick> others) {
        check(others, dix(), survey.component().file());
    }

    private static void check(List<VelocityPick> picks, Dix dix, TraceFile file) {
        if (picks.getLast().time() > file.sampling().end()) {
            throw new InputException(file.path() + ": the pick " + picks.getLast() + " is past the end of its traces, "
                    + Decimals.rounded(file.sampling().end(), 3) + " s");
        }
        dix.earth(picks);
    }

    private static List<VelocityPick> follow(
            Gather gather,
            List<VelocityPick> picks,
            double reach,
            Dix dix,
            Moveout moveout,
            VelocitySpectrum spectrum) {
        double step = spectrum.times().interval();
        int near = (int) Math.ceil(reach / step);
        int margin = near + (int) Math.ceil(spectrum.period() / step);
        List<VelocityPick> own = new ArrayList<>();
        for (VelocityPick pick : picks) {
            Sampling times = new Sampling(pick.time() - margin * step, step, 2 * margin + 1);
            ConstantVelocityStack panel =
                    ConstantVelocityStack.of(gather, moveout, pick.velocity(), times, spectrum.period());
            double[] power = IntStream.rangeClosed(margin - near, margin + near)
                    .mapToDouble(panel::coherentPower)
                    .toArray();
            int top = Peak.highest(power);
            own.add(
                    Peak.isSummit(power, top)
                            ? new VelocityPick(
                                    times.time(
                                            margin - near + Peak.at(power, top).position()),
                                    pick.velocity())
                            : pick);
        }
        try {
            dix.earth(own);
            return own;
        } catch (InputException crossed) {
            return picks;
        }
    }

    /** Returns why there are no layers, if nothing was picked. */
    public Optional<String> whyNoPicks() {
        return picks.isEmpty()
                ? Optional.of(survey.component().file().path() + ": no reflection stands out between "
                        + Decimals.fixed(spectrum.velocity(0), 0) + " and "
                        + Decimals.fixed(spectrum.velocity(spectrum.columns() - 1), 0)
                        + " m/s; try --band, --agc or other " + RANGE + ", or give " + PICKS)
                : Optional.empty();
    }

    /** Returns the uncertainty of each pick: the half widths of its peak, and in time the scatter between gathers too. */
    public List<VelocityPick> uncertainties() {
        return IntStream.range(0, picks.size())
                .mapToObj(i -> {
                    VelocityPick widths = spectrum.halfWidths(picks.get(i));
                    double scatter = StatUtils.populationVariance(followed.values().stream()
                            .mapToDouble(own -> own.get(i).time())
                            .toArray());
                    return new VelocityPick(Math.sqrt(widths.time() * widths.time() + scatter), widths.velocity());
                })
                .toList();
    }

    /** Returns the layers of the whole survey, with their uncertainties. */
    public Earth earth() {
        return picks.isEmpty() ? new Earth(List.of(), waterVelocity) : dix().earth(picks, uncertainties());
    }

    /** Returns a gather's own picks, or the survey's if the vertical component has no such gather. */
    public List<VelocityPick> picksAt(String gather) {
        return followed.getOrDefault(gather, picks);
    }

    public Earth earthAt(String gather) {
        return picks.isEmpty() ? earth() : dix().earth(picksAt(gather));
    }

    private Dix dix() {
        return new Dix(moveout.datum(), waterVelocity);
    }
}
