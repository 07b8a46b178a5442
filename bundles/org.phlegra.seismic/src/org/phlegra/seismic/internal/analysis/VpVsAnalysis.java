package org.phlegra.seismic.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.report.Report;
import org.phlegra.io.internal.table.LayersFile;
import org.phlegra.io.internal.table.TableOptions;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.earth.Layer;
import org.phlegra.seismic.internal.figure.RatioFigures;
import org.phlegra.seismic.internal.figure.RatioTables;
import org.phlegra.seismic.internal.gather.Component;
import org.phlegra.seismic.internal.gather.GatherSorting;
import org.phlegra.seismic.internal.gather.Processing;
import org.phlegra.seismic.internal.gather.Survey;
import org.phlegra.seismic.internal.pp.VelocityModel;
import org.phlegra.seismic.internal.ps.VpVsEstimate;
import org.phlegra.seismic.internal.ps.VpVsRatios;

/**
 * Vp/Vs from the move-out of converted waves (Vassallo and others). The depth and Vp of flat layers are given, or picked on the
 * vertical component. For each trial ratio, the wave that goes down as P and comes up as S is traced through them, and the radial
 * traces are stacked along its times. The ratio whose stack has the most energy is the estimate, and the half width of that peak
 * is its uncertainty. Layers are stripped from the top down, and gathers are combined by a weighted mean.
 *
 * <p>The cost is in proportion to traces × layers × trial ratios. Only one gather per thread is in memory.
 *
 * <p>The layers must be flat and isotropic, and their Vp right; the uncertainty covers none of that. The scan takes the strongest
 * event near the ray time, so a multiple, or a brighter conversion from another depth, can give a sharp peak at a wrong ratio.
 */
public final class VpVsAnalysis extends AbstractAnalysis {
    public static final String ID = "vpvs";
    public static final Parameter<Path> LAYERS = Parameter.file("layers")
            .withHelp("A table with THICKNESS (m) and VP (m/s), a row for each layer above a reflector.");
    public static final Parameter<Path> VERTICAL = Parameter.file("vertical")
            .withHelp("The vertical component, from which the layers are found if --layers is not given.");

    private static final Input<TraceFile> RADIAL =
            Input.one("RADIAL", TraceFile.class, "The radial component; or, to be rotated, the first horizontal.");

    public VpVsAnalysis() {
        super(
                ID,
                "Vp/Vs from converted waves",
                "Finds the Vp/Vs of flat layers from the move-out of P waves reflected as S.",
                List.of(RADIAL),
                Lists.joined(
                        List.of(LAYERS, VERTICAL, Component.EAST, Component.AZIMUTH),
                        Survey.PARAMETERS,
                        Processing.PARAMETERS,
                        VpVsRatios.PARAMETERS,
                        VelocityModel.PARAMETERS,
                        List.of(TableOptions.COLUMN, TableOptions.UNIT, Report.FIGURES)));
    }

    @Override
    public Result run(Context context) {
        Optional<Path> layers = context.find(LAYERS);
        if (layers.isEmpty() && context.find(VERTICAL).isEmpty()) {
            throw new InputException(
                    "the layers are needed: give " + LAYERS + " FILE, or " + VERTICAL + " FILE to pick them");
        }
        if (layers.isPresent()
                && (context.find(VERTICAL).isPresent()
                        || context.find(VelocityModel.PICKS).isPresent())) {
            context.warn(LAYERS + " is given, so the vertical component and its picks were not used");
        }
        Optional<Earth> given = layers.map(file -> new Earth(
                LayersFile.read(file, context).stream()
                        .map(row -> new Layer(row[0], row[1]))
                        .toList(),
                context.get(Earth.WATER_VELOCITY)));
        Survey survey = Survey.of(
                Component.radial(context.values(RADIAL).getFirst(), context),
                GatherSorting.candidates(context),
                context);
        Optional<VelocityModel> velocities =
                given.isPresent() ? Optional.empty() : Optional.of(pick(survey.sorting(), context));
        VpVsRatios ratios = VpVsRatios.of(
                survey, given.orElseGet(() -> velocities.orElseThrow().earth()), velocities, context);
        warn(ratios, context);
        RatioTables tables = new RatioTables(ratios);
        Result result = Result.of(
                        Lists.joined(
                                List.of(tables.headline(), ""), tables.layers().toLines()),
                        tables.summary())
                .withValue(ratios)
                .withTable("ratios", tables.layerValues())
                .withFile("gathers.csv", tables::writeGathers);
        return Report.addTo(result, new RatioFigures(ratios)::report, context);
    }

    private static VelocityModel pick(GatherSorting sorting, Context context) {
        TraceFile file = context.read(context.get(VERTICAL), TraceFile.class).getFirst();
        List<GatherSorting> rules = Lists.joined(
                List.of(sorting.forPp()),
                sorting.cell() > 0 ? List.<GatherSorting>of() : GatherSorting.candidates(context));
        VelocityModel velocities =
                VelocityModel.of(Survey.of(Component.vertical(file, true, context), rules, context), context);
        velocities.whyNoPicks().ifPresent(reason -> {
            throw new InputException(reason);
        });
        return velocities;
    }

    private static void warn(VpVsRatios ratios, Context context) {
        Path file = ratios.survey().component().file().path();
        if (IntStream.range(0, ratios.layers())
                .allMatch(layer -> Double.isNaN(ratios.interval(layer).ratio()))) {
            throw new InputException(file + ": its receivers are as deep as the last reflector, "
                    + Decimals.fixed(ratios.earth().depth(ratios.layers() - 1), 0)
                    + " m; check their elevations, or give --receiver-depth");
        }
        for (int layer = 0; layer < ratios.layers(); layer++) {
            VpVsEstimate mean = ratios.interval(layer);
            long lost = ratios.gathers().stream()
                            .filter(gather -> !gather.excluded())
                            .count()
                    - ratios.sound(layer);
            if (!mean.isSound()) {
                context.warn("layer " + (layer + 1) + ": " + mean.flag().remark()
                        + (mean.flag() == VpVsEstimate.Flag.EDGE ? "; widen --min-ratio or --max-ratio" : "")
                        + (Double.isNaN(mean.ratio()) ? ", so it has no ratio" : "; do not rely on its ratio"));
            } else if (lost > 0) {
                context.warn(
                        "layer " + (layer + 1) + ": the mean leaves out " + Decimals.count(lost, "flagged gather"));
            }
        }
        long flipped =
                ratios.gathers().stream().filter(VpVsRatios.OfGather::flipped).count();
        if (flipped > 0) {
            context.warn(file + ": the traces on one side of the source were reversed in "
                    + Decimals.count(flipped, "gather"));
        }
    }
}
