package org.phlegra.seismic.internal.pp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.core.util.Decimals;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.gather.Gather;
import org.phlegra.seismic.internal.gather.Moveout;
import org.phlegra.seismic.internal.gather.VelocityPick;
import org.phlegra.seismic.internal.geometry.Datums;
import org.phlegra.seismic.internal.header.GivenHeaders;
import org.phlegra.seismic.internal.survey.Bin;
import org.phlegra.seismic.internal.survey.Survey;

/** The velocity spectrum of a survey, made with the delay of its pulse, and the sea that was found in it. */
public record SurveySpectrum(
        List<Gather> gathers,
        VelocitySpectrum spectrum,
        Moveout moveout,
        Optional<WaterLayer> water,
        double waterVelocity) {
    /** The spectrum is that of so many gathers, or of as many as hold so many traces. */
    private static final int SUMMED_GATHERS = 8;

    private static final int SUMMED_TRACES = 120;

    /** Soil is looked for down to this share of the slowest velocity, and must have this share of the first pick's semblance. */
    private static final double SOIL_VELOCITY = 0.3;

    private static final double SOIL_SEMBLANCE = 0.7;

    /** Without a given delay, the sea floor's multiple measures it if there is one. */
    static SurveySpectrum of(Survey survey, IntRange range, Optional<Double> givenDelay, Context context) {
        List<Gather> gathers = summed(survey);
        Datums levels = Datums.mean(gathers.stream().map(Gather::levels).toList());
        DoubleFunction<Moveout> delayed = delay -> new Moveout(levels, context.get(Moveout.STRETCH), delay);
        VelocitySpectrum first = VelocitySpectrum.of(gathers, delayed.apply(givenDelay.orElse(0.0)), range, context);

        double nominal = context.get(Earth.WATER_VELOCITY);
        boolean atItsDefault = Earth.WATER_VELOCITY.defaultText().equals(Optional.of(Decimals.exact(nominal)));
        boolean onLand = context.find(GivenHeaders.WATER_DEPTH)
                .filter(depth -> depth == 0)
                .isPresent();
        Optional<WaterLayer> water = onLand
                ? Optional.empty()
                : new SeaFloorSearch(gathers, first, delayed.apply(0), nominal, atItsDefault).find();

        Moveout moveout =
                delayed.apply(givenDelay.or(() -> water.map(WaterLayer::delay)).orElse(0.0));
        return new SurveySpectrum(
                gathers,
                givenDelay.isEmpty() && moveout.delay() > 0
                        ? VelocitySpectrum.of(gathers, moveout, range, context)
                        : first,
                moveout,
                water,
                water.map(sea -> sea.bounce().velocity()).orElse(nominal));
    }

    /** Returns the clearest event above a pick that is too slow for the scan, if it is nearly as coherent as that pick. */
    Optional<VelocityPick> slowerReflection(VelocityPick first) {
        double least = SOIL_SEMBLANCE * spectrum.semblance(first.velocity(), first.time());
        return Summit.in(
                        spectrum.slower(gathers, moveout, SOIL_VELOCITY, first.time() + spectrum.period()),
                        pick -> true)
                .stream()
                .filter(summit -> summit.velocity() < spectrum.velocity(1)
                        && summit.time() < first.time() - spectrum.period()
                        && summit.semblance() > least)
                .max(Comparator.comparingDouble(Summit::semblance))
                .map(Summit::pick);
    }

    /**
     * Where the fullest gathers lack the near offsets, which alone show the shallow reflections, some that have them
     * are added.
     */
    private static List<Gather> summed(Survey survey) {
        int greatest = survey.fullest(1).getFirst().fold();
        List<Bin> fullest = survey.fullest(Math.max(SUMMED_GATHERS, SUMMED_TRACES / greatest));
        double nearest = fullest.stream().mapToDouble(Bin::nearest).min().orElseThrow();
        Stream<Bin> nearer = survey.bins().stream()
                .filter(bin ->
                        bin.nearest() < nearest - (bin.farthest() - bin.nearest()) / 4 && 3 * bin.fold() > greatest)
                .sorted(Comparator.comparingDouble(Bin::nearest))
                .limit(SUMMED_GATHERS / 2);
        return Stream.concat(fullest.stream(), nearer)
                .map(survey::read)
                .map(VelocitySpectrum::ofUnitStrength)
                .toList();
    }
}
