package org.phlegra.facies.internal.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.figure.FieldContext;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.Plausibility;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.plot.CurveStyle;
import org.phlegra.wells.internal.plot.Interpretation;
import org.phlegra.wells.internal.plot.PlotContent;
import org.phlegra.wells.internal.plot.PlotMaker;
import org.phlegra.wells.internal.plot.PlotWell;
import org.phlegra.wells.internal.plot.PrintOptions;
import org.phlegra.wells.internal.plot.Printout;
import org.phlegra.wells.internal.plot.TemplateFile;
import org.phlegra.wells.internal.plot.Templates;
import org.phlegra.wells.internal.plot.WellPlot;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.prepare.Settings;

/** Prints wells, or the log tracks of a project, at a true scale. */
public final class PlotAnalysis extends AbstractAnalysis {
    public static final String ID = "plot";

    private static final Input<Well> WELLS =
            Input.many("WELL", Well.class, "Files of logs or folders of them, or one well project.");
    private static final Parameter<DepthReference> REFERENCE = DepthReference.OPTION.withHelp(
            "Draw the logs in this depth. Unless given, as they were logged or as the project has them.");

    /** What a project holds itself. */
    private static final List<Parameter<?>> OF_FILES = Lists.joined(
            FieldFiles.PARAMETERS,
            List.of(
                    Plugs.OPTION,
                    WellInput.CORE.withHelp("Index file of described intervals, to draw as a column of lithology."),
                    WellInput.CORE_CURVE.withHelp(
                            "Curve of lithology names or codes, to draw as a column of lithology."),
                    WellInput.NAMES));

    public PlotAnalysis() {
        super(
                ID,
                "Log plot",
                "Draws composite logs, or a correlation, as a PDF at a true scale.",
                List.of(WELLS),
                Lists.joined(PrintOptions.PARAMETERS, List.of(TemplateFile.OPTION, REFERENCE), OF_FILES));
    }

    @Override
    public Result run(Context context) {
        Settings given = Settings.of(context, parameters());
        PrintOptions options = PrintOptions.of(given);
        Optional<PlotContent> project =
                context.values(PlotContent.INPUT).stream().findFirst();
        OF_FILES.stream()
                .filter(option -> project.isPresent() && given.has(option))
                .findFirst()
                .ifPresent(option -> {
                    throw InputException.inUsage(option + " is for files of logs; a project holds its own");
                });
        PlotContent content = project.orElseGet(() -> ofFiles(given, context));
        Optional<DepthReference> reference = given.find(REFERENCE).or(content.view()::reference);

        context.progress("Drawing", 0);
        Templates templates = templates(
                content.view().templates(),
                given,
                options.sideBySide() && content.wells().size() > 1,
                context);
        WellPlot plot = new PlotMaker().make(content.with(content.view().with(templates, reference)));
        if (!templates.isBuiltIn()) {
            warnOfAbsentCurves(plot, context);
        }
        Printout print = new Printout(plot, options, context::warn);
        Result result = Result.of(lines(print), summary(print, plot)).withFile("plot.pdf", print::writePdf);
        return given.has(TemplateFile.OPTION)
                ? result
                : result.withText(
                        "plot." + TemplateFile.EXTENSION,
                        () -> plot.template().toFields().toJson());
    }

    /** Returns the templates with that of the option in use; without the option, the project's; and for a damaged file, the default. */
    private static Templates templates(Templates own, Settings given, boolean sideBySide, Context context) {
        Templates chosen = given.find(TemplateFile.OPTION)
                .map(file -> TemplateFile.read(file, context::warn)
                        .map(own::adding)
                        .orElseGet(() -> own.using(Templates.COMPOSITE)))
                .orElse(own);
        return sideBySide ? chosen.sideBySide() : chosen;
    }

    private static PlotContent ofFiles(Settings given, Context context) {
        List<Well> read = WellInput.wells(given, context);
        read.stream().filter(well -> well.size() == 0).findFirst().ifPresent(well -> {
            throw new InputException(CurveFinder.place(well) + ": it has no rows of data; the file may be truncated");
        });
        read.forEach(well -> Plausibility.checkOrder(well, context::warn));
        WellInput input = new WellInput(
                new FeatureSet(List.of(), Map.of(), List.of()),
                read.stream().map(FeatureLog::bare).toList(),
                Conditioning.of(read, Settings.NONE, Settings.NONE, context));
        Optional<Descriptions> core = input.descriptions(WellInput.CORE, WellInput.CORE_CURVE, context);
        Map<String, Plugs> plugs = FieldContext.plugs(read, given, context);
        List<PlotWell> wells = IntStream.range(0, read.size())
                .mapToObj(i -> new PlotWell(
                        read.get(i),
                        read.get(i).tops(),
                        plugs.getOrDefault(read.get(i).name(), Plugs.NONE),
                        core.flatMap(described -> PlotWell.Core.of(described, i, List.of())),
                        List.of()))
                .toList();
        return new PlotContent(
                wells,
                Interpretation.NONE,
                List.of(),
                new PlotContent.View(Templates.DEFAULT, Optional.empty()),
                List.of());
    }

    /** A template names common logs that a well may lack, but any other curve that is nowhere may be misspelt. */
    private static void warnOfAbsentCurves(WellPlot plot, Context context) {
        Set<String> absent = plot.template().tracks().stream()
                .flatMap(track -> track.curves().stream())
                .map(CurveStyle::curve)
                .filter(curve -> CurveFinder.aliasesOf(curve).isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        plot.columns().stream()
                .flatMap(column -> column.tracks().stream())
                .forEach(track -> track.curves()
                        .forEach(curve -> absent.remove(plot.template()
                                .tracks()
                                .get(track.position())
                                .curves()
                                .get(curve)
                                .curve())));
        if (!absent.isEmpty()) {
            context.warn("the template has " + String.join(", ", absent) + ", which none of the wells has");
        }
    }

    private static List<String> lines(Printout print) {
        return print.parts().stream()
                .map(part -> part.depths().name() + " from " + print.wording().describe(part.depths()) + " "
                        + part.depthName()
                        + " at "
                        + print.wording().ratio() + ": " + Decimals.count(Math.round(part.millimetres()))
                        + " mm of log on "
                        + Decimals.count(part.pages(), "page") + ".")
                .toList();
    }

    private static Fields summary(Printout print, WellPlot plot) {
        return Fields.EMPTY
                .with("scale", print.wording().scale())
                .with("pages", print.pages())
                .with("depthUnit", plot.depthUnit().text())
                .with("template", plot.template().name())
                .withGroups(
                        "logs",
                        print.parts().stream()
                                .map(part -> Fields.EMPTY
                                        .with("name", part.depths().name())
                                        .with("top", part.depths().top())
                                        .with("base", part.depths().base())
                                        .with("depths", part.depthName())
                                        .with("millimetres", Decimals.round(part.millimetres(), 2))
                                        .with("pages", part.pages()))
                                .toList());
    }
}
