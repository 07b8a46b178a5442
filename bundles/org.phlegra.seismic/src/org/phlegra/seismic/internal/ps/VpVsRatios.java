package org.phlegra.seismic.internal.ps;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.gather.Bin;
import org.phlegra.seismic.internal.gather.Seismogram;
import org.phlegra.seismic.internal.gather.Survey;
import org.phlegra.seismic.internal.pp.VelocityModel;

/**
 * The ratios of every gather of a survey. It keeps no traces and no curves; {@link #rescan} makes them again.
 *
 * @param earth the layers of the survey as a whole
 * @param velocities where the layers came from, unless the user gave them
 */
public record VpVsRatios(
        Survey survey,
        Earth earth,
        Optional<VelocityModel> velocities,
        LayerStripping stripping,
        List<OfGather> gathers) {
    public static final Parameter<List<String>> EXCLUDE = Parameter.text(
                    "exclude", text -> List.of(text.split("\\s*,\\s*")))
            .withLabel("Excluded gathers")
            .withHelp("Names of gathers to leave out of the mean, separated by commas.");

    public static final List<Parameter<?>> PARAMETERS = Stream.concat(
                    StackScan.PARAMETERS.stream(),
                    Stream.<Parameter<?>>of(LayerStripping.POLARITY, LayerStripping.PICKS, EXCLUDE))
            .toList();

    /** The ratios of one gather: of each layer, and from the receivers down to its base. */
    public record OfGather(
            Bin bin,
            Earth earth,
            List<VpVsEstimate> intervals,
            List<VpVsEstimate> averages,
            boolean flipped,
            boolean excluded) {}

    public static VpVsRatios of(Survey survey, Earth given, Optional<VelocityModel> velocities, Context context) {
        Earth earth = velocities.isPresent() ? given : withinTheTraces(given, survey, context);
        LayerStripping.Polarity polarity = context.get(LayerStripping.POLARITY);
        LayerStripping stripping = new LayerStripping(
                StackScan.of(context, velocities.isPresent()),
                polarity == LayerStripping.Polarity.AUTO
                                && survey.component().rotation().isPresent()
                        ? LayerStripping.Polarity.KEEP
                        : polarity,
                context.find(LayerStripping.PICKS).orElse(List.of()));
        List<String> excluded = context.find(EXCLUDE).orElse(List.of());
        excluded.stream()
                .filter(name -> survey.bin(name).isEmpty())
                .forEach(name -> context.warn(EXCLUDE + ": there is no gather " + name));
        stripping.picks().stream()
                .filter(pick -> survey.bin(pick.gather()).isEmpty()
                        || pick.layer() >= earth.layers().size())
                .forEach(pick -> context.warn(
                        LayerStripping.PICKS + ": " + pick + " names a gather or a layer that is not there"));
        List<OfGather> gathers = Workers.each(
                context.threads(), survey.bins().size(), share -> context.progress("Scanning ratios", share), i -> {
                    Bin bin = survey.bins().get(i);
                    Earth own =
                            velocities.map(picked -> picked.earthAt(bin.name())).orElse(earth);
                    LayerStripping.Scanned scanned = stripping.strip(survey.read(bin), own);
                    return new OfGather(
                            bin,
                            own,
                            scanned.intervals(),
                            scanned.averages(),
                            scanned.flipped(),
                            excluded.contains(bin.name()));
                });
        if (gathers.stream().allMatch(OfGather::excluded)) {
            throw new InputException(EXCLUDE + " leaves no gather");
        }
        return new VpVsRatios(survey, earth, velocities, stripping, gathers);
    }

    /** Leaves out the layers whose reflection, even as a P wave at the nearest offset, comes after the traces end. */
    private static Earth withinTheTraces(Earth earth, Survey survey, Context context) {
        Seismogram nearest = survey.read(survey.fullest(1).getFirst()).traces().getFirst();
        double end = nearest.sampling().end();
        int kept = (int) IntStream.range(0, earth.layers().size())
                .takeWhile(layer -> !(earth.ppTime(nearest.geometry(), layer) > end))
                .count();
        if (kept < earth.layers().size()) {
            String late = survey.component().file().path() + ": the reflection from the base of layer " + (kept + 1)
                    + " comes after the traces end, at " + Decimals.significant(end, 3) + " s";
            if (kept == 0) {
                throw new InputException(late + "; check the layers and the sample interval");
            }
            context.warn(late + ", so it and any below were left out");
        }
        return new Earth(earth.layers().subList(0, kept), earth.waterVelocity());
    }

    public int layers() {
        return earth.layers().size();
    }

    public Optional<OfGather> gather(String name) {
        return gathers.stream().filter(gather -> gather.bin.name().equals(name)).findFirst();
    }

    public LayerStripping.Scanned rescan(OfGather gather) {
        return stripping.strip(survey.read(gather.bin), gather.earth);
    }

    /** Returns the mean ratio of a layer over the gathers. */
    public VpVsEstimate interval(int layer) {
        return VpVsEstimate.mean(
                included().map(gather -> gather.intervals.get(layer)).toList());
    }

    /** Returns the mean over the gathers of the average ratio down to a layer's base. */
    public VpVsEstimate average(int layer) {
        return VpVsEstimate.mean(
                included().map(gather -> gather.averages.get(layer)).toList());
    }

    /** Returns how many gathers give a layer a sound ratio. */
    public long sound(int layer) {
        return included()
                .filter(gather -> gather.intervals.get(layer).isSound())
                .count();
    }

    private Stream<OfGather> included() {
        return gathers.stream().filter(gather -> !gather.excluded);
    }
}
