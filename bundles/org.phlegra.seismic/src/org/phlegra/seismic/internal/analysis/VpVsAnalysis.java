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
import org.phlegra.seismic.internal.header.GivenHeaders;
import org.phlegra.seismic.internal.header.HeaderChecks;
import org.phlegra.seismic.internal.pp.VelocityModel;
import org.phlegra.seismic.internal.processing.Processing;
import org.phlegra.seismic.internal.ps.VpVsEstimate;
import org.phlegra.seismic.internal.ps.VpVsRatios;
import org.phlegra.seismic.internal.rock.GrainPack;
import org.phlegra.seismic.internal.statics.ResidualStatics;
import org.phlegra.seismic.internal.survey.Component;
import org.phlegra.seismic.internal.survey.GatherSorting;
import org.phlegra.seismic.internal.survey.Survey;

/**
 * Vp/Vs from the move-out of converted waves (Vassallo and others). The depth and Vp of flat layers are given, or
 * picked on the vertical component. For each trial ratio, the wave that goes down as P and comes up as S is traced
 * through them, and the radial traces are stacked along its times. Coherent events are assigned to the reflectors
 * together. The peak of each gives the estimate, and its half width the uncertainty. Layers are stripped from the top
 * down, and gathers are combined by a weighted mean.
 *
 * <p>The cost is in proportion to traces × layers × trial ratios. Only one gather per thread is in memory.
 *
 * <p>The layers must be nearly flat and isotropic, and their Vp right; the uncertainty covers none of that. Where the
 * offsets are too short for move-out to tell, a conversion from a reflector that is not listed can pass for that of one
 * that is.
 */
public final class VpVsAnalysis extends AbstractAnalysis {
    public static final String ID = "vpvs";
    public static final Parameter<Path> LAYERS = Parameter.file("layers")
            .withHelp("A table with THICKNESS (m) and VP (m/s), a row for each layer above a reflector.");
    public static final Parameter<Path> VERTICAL = Parameter.file("vertical")
            .withHelp("The vertical component, from which the layers are found if --layers is not given.");

    private static final Input<TraceFile> RADIAL =
            Input.one("RADIAL", TraceFile.class, "The radial component; or, to be rotated, the first horizontal.");

    /** In periods. */
    private static final double LONGEST_WINDOW = 7;

    public VpVsAnalysis() {
        super(
                ID,
                "Vp/Vs from converted waves",
                "Finds the Vp/Vs of flat layers from the move-out of P waves reflected as S.",
                List.of(RADIAL),
                Lists.joined(
                        List.of(LAYERS, VERTICAL, Component.EAST, Component.AZIMUTH),
                        GivenHeaders.PARAMETERS,
                        Survey.PARAMETERS,
                        Processing.PARAMETERS,
                        ResidualStatics.PARAMETERS,
                        VpVsRatios.PARAMETERS,
                        VelocityModel.PARAMETERS,
                        GrainPack.PARAMETERS,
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
            context.warn(LAYERS + " is given, so the vertical component and its picks were not used for the layers");
        }
        Optional<Earth> given = layers.map(file -> new Earth(
                LayersFile.read(file, context).stream()
                        .map(row -> new Layer(row[0], row[1]))
                        .toList(),
                context.get(Earth.WATER_VELOCITY),
                context.find(Earth.PULSE_DELAY).orElse(0.0)));
        Survey survey = Survey.of(
                Component.radial(HeaderChecks.of(context.values(RADIAL).getFirst(), context), context),
                GatherSorting.candidates(context),
                Processing.Subject.CONVERTED_WAVES,
                context);
        Optional<VelocityModel> velocities =
                given.isPresent() ? Optional.empty() : Optional.of(pick(survey.sorting(), context));
        VpVsRatios ratios = VpVsRatios.of(
                survey,
                given.orElseGet(() -> velocities.orElseThrow().earth()),
                velocities,
                velocities.map(VelocityModel::survey).or(() -> forTheSection(survey.sorting(), context)),
                context);
        warn(ratios, context);
        double[] means = ratios.means();
        RatioTables tables = new RatioTables(ratios);
        Result result = Result.of(
                        Lists.joined(
                                List.of(tables.headline(), ""), tables.layers().toLines()),
                        tables.summary())
                .withValue(ratios)
                .withTable("ratios", tables.layerValues())
                .withFile("gathers.csv", tables::writeGathers)
                .withFile(
                        "ps-stack.sgy",
                        StackFile.of(
                                survey,
                                "PS stack, registered to PP time, made by Phlegra",
                                i -> ratios.squeezed(
                                        ratios.gathers().get(i),
                                        means,
                                        survey.component().file().sampling().startingAt(0)),
                                context));
        return Report.addTo(result, new RatioFigures(ratios)::report, context);
    }

    /** Returns the vertical component where it is only drawn. It then stops nothing if it cannot be used. */
    private static Optional<Survey> forTheSection(GatherSorting sorting, Context context) {
        try {
            return context.find(VERTICAL).map(file -> VelocityModel.withStatics(vertical(sorting, context), context));
        } catch (InputException unusable) {
            context.warn("there is no PP section: " + unusable.getMessage());
            return Optional.empty();
        }
    }

    private static Survey vertical(GatherSorting sorting, Context context) {
        TraceFile file = HeaderChecks.of(
                context.read(context.get(VERTICAL), TraceFile.class).getFirst(), context);
        List<GatherSorting> rules = Lists.joined(
                List.of(sorting.forPp()),
                sorting.cell() > 0 ? List.<GatherSorting>of() : GatherSorting.candidates(context));
        return Survey.of(Component.vertical(file, true, context), rules, Processing.Subject.P_WAVES, context);
    }

    private static VelocityModel pick(GatherSorting sorting, Context context) {
        VelocityModel velocities = VelocityModel.of(vertical(sorting, context), context);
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
        if (IntStream.range(0, ratios.layers())
                        .anyMatch(layer -> !ratios.interval(layer).isSound())
                && VelocityModel.isCorrected(ratios.survey(), context)) {
            context.warn(file + ": " + VelocityModel.ALREADY_CORRECTED);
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
        double period =
                ratios.survey().read(ratios.survey().fullest(1).getFirst()).period();
        if (ratios.stripping().scan().window() > LONGEST_WINDOW * period) {
            context.warn(file + ": its pulse has a period of " + Decimals.significant(period, 2)
                    + " s, so a --window of about that would give much sharper ratios");
        }
        long flipped =
                ratios.gathers().stream().filter(VpVsRatios.OfGather::flipped).count();
        if (flipped > 0) {
            context.warn(file + ": the traces on one side of the source were reversed in "
                    + Decimals.count(flipped, "gather"));
        }
    }
}
