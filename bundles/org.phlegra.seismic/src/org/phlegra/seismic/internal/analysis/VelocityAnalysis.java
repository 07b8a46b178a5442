package org.phlegra.seismic.internal.analysis;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.HeaderField;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.TraceFile;
import org.phlegra.core.data.TraceHeader;
import org.phlegra.core.data.Unit;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.report.Report;
import org.phlegra.io.internal.segy.SegyWriter;
import org.phlegra.seismic.internal.earth.Earth;
import org.phlegra.seismic.internal.figure.SurveyMap;
import org.phlegra.seismic.internal.figure.VelocityFigures;
import org.phlegra.seismic.internal.gather.Bin;
import org.phlegra.seismic.internal.gather.Component;
import org.phlegra.seismic.internal.gather.GatherSorting;
import org.phlegra.seismic.internal.gather.Processing;
import org.phlegra.seismic.internal.gather.Seismogram;
import org.phlegra.seismic.internal.gather.Survey;
import org.phlegra.seismic.internal.pp.VelocityModel;
import org.phlegra.seismic.internal.pp.VelocityPick;

/** From P-wave gathers to layers and a stack. */
public final class VelocityAnalysis extends AbstractAnalysis {
    public static final String ID = "velocity";

    private static final Input<TraceFile> VERTICAL =
            Input.one("VERTICAL", TraceFile.class, "Gathers of the vertical component, or of pressure.");

    public VelocityAnalysis() {
        super(
                ID,
                "Velocity analysis",
                "Picks P-wave reflections on semblance, turns them into layers, and stacks the gathers.",
                List.of(VERTICAL),
                Lists.joined(
                        VelocityModel.PARAMETERS, Survey.PARAMETERS, Processing.PARAMETERS, List.of(Report.FIGURES)));
    }

    @Override
    public Result run(Context context) {
        TraceFile file = context.values(VERTICAL).getFirst();
        List<GatherSorting> rules = GatherSorting.candidates(context).stream()
                .map(GatherSorting::forPp)
                .toList();
        VelocityModel velocities =
                VelocityModel.of(Survey.of(Component.vertical(file, false, context), rules, context), context);
        velocities.whyNoPicks().ifPresent(context::warn);
        VelocityFigures figures = new VelocityFigures(velocities);
        Earth earth = velocities.earth();
        String headline = Decimals.count(earth.layers().size(), "reflector") + " in "
                + Decimals.count(velocities.survey().bins().size(), "gather");
        Result result = Result.of(
                        Lists.joined(List.of(headline, ""), figures.table().toLines()), summary(velocities))
                .withValue(velocities);
        if (!velocities.picks().isEmpty()) {
            Table layers = Table.of(
                    List.of("THICKNESS", "VP"),
                    0,
                    earth.layers().stream()
                            .map(layer ->
                                    List.of(Decimals.rounded(layer.thickness(), 2), Decimals.rounded(layer.vp(), 1))));
            result = result.withTable("layers", layers)
                    .withFile("stack.sgy", out -> writeStack(velocities, out, context));
        }
        return Report.addTo(
                result,
                warnings -> {
                    Report report = new Report(name(), FileNames.name(file.path())).warnings(warnings);
                    figures.addTo(report);
                    return report.heading("Survey")
                            .figure(
                                    "fold",
                                    new SurveyMap(velocities.survey()).fold(),
                                    "The number of traces in each gather.");
                },
                context);
    }

    private static Fields summary(VelocityModel velocities) {
        return Fields.EMPTY
                .withGroups("layers", layers(velocities.earth(), velocities.picks()))
                .withGroups(
                        "gathers",
                        velocities.survey().bins().stream()
                                .map(bin -> bin.toFields()
                                        .withGroups(
                                                "layers",
                                                layers(velocities.earthAt(bin.name()), velocities.picksAt(bin.name()))))
                                .toList());
    }

    private static List<Fields> layers(Earth earth, List<VelocityPick> picks) {
        return IntStream.range(0, picks.size())
                .mapToObj(i -> earth.toFields(i)
                        .with("time", picks.get(i).time())
                        .with("stackingVelocity", picks.get(i).velocity()))
                .toList();
    }

    private static void writeStack(VelocityModel velocities, OutputStream out, Context context) throws IOException {
        Survey survey = velocities.survey();
        SegyWriter writer = new SegyWriter(
                out,
                survey.component().file().sampling(),
                Unit.METRE,
                List.of("NMO stack made by Phlegra", survey.description()));
        for (int i = 0; i < survey.bins().size(); i++) {
            context.progress("Stacking", (double) i / survey.bins().size());
            Bin bin = survey.bins().get(i);
            Seismogram stack = velocities
                    .moveout()
                    .corrected(survey.read(bin), velocities.picksAt(bin.name()))
                    .stack();
            writer.write(
                    TraceHeader.EMPTY
                            .with(HeaderField.KIND, 1)
                            .with(
                                    HeaderField.CDP,
                                    bin.name().matches("CDP-?\\d+")
                                            ? Double.parseDouble(bin.name().substring(3))
                                            : i + 1)
                            .with(HeaderField.DELAY, 1000 * stack.sampling().start())
                            .with(HeaderField.CDP_X, Decimals.round(bin.centre().x(), 2))
                            .with(HeaderField.CDP_Y, Decimals.round(bin.centre().y(), 2)),
                    stack.samples());
        }
    }
}
