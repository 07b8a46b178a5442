package org.phlegra.seismic.internal.pp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.util.Decimals;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Moveout;
import org.phlegra.seismic.internal.gather.VelocityPick;
import org.phlegra.seismic.internal.processing.Processing;
import org.phlegra.seismic.internal.statics.ResidualStatics;
import org.phlegra.seismic.internal.survey.Survey;

/**
 * The velocity analysis of a survey. Reflectors are picked once, on the semblance of its fullest gathers together. They
 * are then {@link ReflectorTracking followed} through the others.
 *
 * @param picks in order of time; there may be none
 * @param followed the picks of each gather, by its name
 * @param water the sea, if the survey was shot over one
 */
public record VelocityModel(
        Survey survey,
        Moveout moveout,
        VelocitySpectrum spectrum,
        List<VelocityPick> picks,
        boolean automatic,
        Map<String, ReflectorTracking.Tracked> followed,
        double waterVelocity,
        Optional<WaterLayer> water,
        Optional<Guide> guide) {
    public static final Parameter<List<VelocityPick>> PICKS = Parameter.text("picks", VelocityPick::parseAll)
            .withHelp(
                    "Reflections as TIME:VELOCITY in s and m/s, such as 0.67:1800,1.1:2240; picked automatically otherwise.");
    /** What is wrong with gathers whose reflections are flat. */
    public static final String ALREADY_CORRECTED =
            "its reflections are flat, so it seems to be NMO-corrected already, and only uncorrected gathers show velocities";

    static final Parameter<IntRange> RANGE = Parameter.range("velocities", 50, 15_000)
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
            .withHelp("How far the time of a reflection may change from one gather to the next.");

    public static final List<Parameter<?>> PARAMETERS = List.of(
            PICKS,
            Guide.GUIDE,
            Guide.WIDTH,
            RANGE,
            REFLECTORS,
            Moveout.STRETCH,
            FOLLOW,
            Earth.WATER_VELOCITY,
            Earth.PULSE_DELAY);

    public static VelocityModel of(Survey recorded, Context context) {
        IntRange range = context.get(RANGE);
        if (range.last() < 1.1 * range.first()) {
            throw new InputException(RANGE + " " + range + " is too narrow to show a peak");
        }
        Survey survey = withStatics(recorded, context);
        SurveySpectrum scanned = SurveySpectrum.of(
                survey,
                range,
                context.find(Earth.PULSE_DELAY).or(() -> context.find(PICKS).map(given -> 0.0)),
                context);
        VelocitySpectrum spectrum = scanned.spectrum();
        Moveout moveout = scanned.moveout();
        Optional<Guide> guide = Guide.of(context);
        List<VelocityPick> picks = context.find(PICKS)
                .orElseGet(() -> spectrum.isFlat()
                        ? List.of()
                        : new VelocityPicker(scanned, guide).pick(context.get(REFLECTORS)));
        Dix dix = new Dix(moveout.datum(), scanned.waterVelocity(), moveout.delay());
        if (!picks.isEmpty()) {
            check(picks, dix, survey.component().file());
        }
        Map<String, ReflectorTracking.Tracked> followed =
                new ReflectorTracking(survey, scanned, dix, picks, context.get(FOLLOW)).follow(context);
        VelocityModel found = new VelocityModel(
                survey,
                moveout,
                spectrum,
                picks,
                context.find(PICKS).isEmpty(),
                followed,
                scanned.waterVelocity(),
                scanned.water(),
                guide);
        VelocityWarnings.give(found, scanned, context);
        return found;
    }

    /** Returns P-wave gathers with their residual statics, if the user asks for those. */
    public static Survey withStatics(Survey survey, Context context) {
        return ResidualStatics.applied(
                survey, (gather, step) -> hyperbolas(gather, context.get(RANGE), step), false, context);
    }

    /** Tells whether the reflections of any survey, converted ones too, have been made flat. */
    public static boolean isCorrected(Survey survey, Context context) {
        List<Gather> fullest = List.of(survey.read(survey.fullest(1).getFirst()));
        return VelocitySpectrum.of(
                        fullest,
                        new Moveout(fullest.getFirst().levels(), context.get(Moveout.STRETCH), 0),
                        context.get(RANGE),
                        context)
                .isFlat();
    }

    /** Returns the curves along which residual statics look for reflections. */
    private static Stream<double[]> hyperbolas(Gather gather, IntRange range, double step) {
        Moveout moveout = new Moveout(gather.levels(), 2.5, 0);
        return DoubleStream.iterate(
                        Math.max(2 * step, gather.sampling().start()),
                        time -> time < gather.sampling().end(),
                        time -> time + step)
                .boxed()
                .flatMap(time -> DoubleStream.iterate(
                                range.first(), velocity -> velocity <= range.last(), velocity -> 1.05 * velocity)
                        .mapToObj(velocity -> gather.traces().stream()
                                .mapToDouble(trace -> moveout.time(trace.geometry(), time, velocity))
                                .toArray()));
    }

    public List<LayerFlag> flags() {
        return LayerFlag.of(this);
    }

    /** Returns how many layers, from the top, are not flagged. */
    public int trustedLayers() {
        return (int) flags().stream().takeWhile(LayerFlag::isSound).count();
    }

    /** Returns where the sea puts the multiples and peg-legs of its floor and of the picks. */
    public List<VelocityPick> multiples() {
        return water.map(sea -> sea.multiples(
                        Stream.concat(sea.floor().stream(), picks.stream())
                                .distinct()
                                .toList(),
                        spectrum.times().end()))
                .orElse(List.of());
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

    /** Returns why there are no layers, if nothing was picked. */
    public Optional<String> whyNoPicks() {
        if (picks.isEmpty() && spectrum.isFlat()) {
            return Optional.of(survey.component().file().path() + ": " + ALREADY_CORRECTED);
        }
        return picks.isEmpty()
                ? Optional.of(survey.component().file().path() + ": no reflection stands out between "
                        + Decimals.fixed(spectrum.velocity(0), 0) + " and "
                        + Decimals.fixed(spectrum.velocity(spectrum.columns() - 1), 0)
                        + " m/s" + (guide.isPresent() ? " near " + Guide.GUIDE : "")
                        + "; try --band, --agc, --statics or other " + RANGE + ", or give " + PICKS)
                : Optional.empty();
    }

    /**
     * Returns the uncertainty of each pick: the half widths of its peak, and in time the scatter between gathers too.
     */
    public List<VelocityPick> uncertainties() {
        return IntStream.range(0, picks.size())
                .mapToObj(i -> {
                    VelocityPick widths = halfWidths(picks.get(i));
                    double scatter = followed.values().stream()
                            .mapToDouble(own -> Math.pow(
                                    own.picks().get(i).time() - picks.get(i).time(), 2))
                            .average()
                            .orElse(0);
                    return new VelocityPick(Math.sqrt(widths.time() * widths.time() + scatter), widths.velocity());
                })
                .toList();
    }

    /** The sea floor needs no peak of its own: its echoes time it, and sea water varies little. */
    private VelocityPick halfWidths(VelocityPick pick) {
        VelocityPick own = spectrum.halfWidths(pick);
        return water.flatMap(WaterLayer::floor).filter(pick::equals).isEmpty()
                ? own
                : new VelocityPick(
                        Math.min(own.time(), spectrum.period() / 2), Math.min(own.velocity(), 0.03 * pick.velocity()));
    }

    /** Returns the layers of the whole survey, with their uncertainties. */
    public Earth earth() {
        return picks.isEmpty() ? new Earth(List.of(), waterVelocity) : dix().earth(picks, uncertainties());
    }

    /** Returns a gather's own picks, or the survey's if the vertical component has no such gather. */
    public List<VelocityPick> picksAt(String gather) {
        ReflectorTracking.Tracked own = followed.get(gather);
        return own == null ? picks : own.picks();
    }

    /**
     * Tells whether a gather's own time for a reflector is unknown. One that the vertical component lacks has the
     * survey's, which serves if the reflector is level.
     */
    public boolean isLost(String gather, int reflector) {
        ReflectorTracking.Tracked own = followed.get(gather);
        return own != null
                ? own.lost().contains(reflector)
                : followed.values().stream()
                        .anyMatch(other -> Math.abs(other.picks().get(reflector).time()
                                        - picks.get(reflector).time())
                                > spectrum.period());
    }

    /** Returns a gather after the hyperbolic correction by its own picks, of which there must be some. */
    public Gather corrected(Gather gather) {
        return moveout.corrected(gather, picksAt(gather.name()));
    }

    public Earth earthAt(String gather) {
        return picks.isEmpty() ? earth() : dix().earth(picksAt(gather));
    }

    private Dix dix() {
        return new Dix(moveout.datum(), waterVelocity, moveout.delay());
    }
}
