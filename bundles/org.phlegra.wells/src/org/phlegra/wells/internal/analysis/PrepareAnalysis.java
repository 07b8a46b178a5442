package org.phlegra.wells.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.LasWriter;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.FileNames;
import org.phlegra.core.util.Labels;
import org.phlegra.figure.report.Report;
import org.phlegra.wells.internal.feature.UsualRanges;
import org.phlegra.wells.internal.figure.PreparationFigures;
import org.phlegra.wells.internal.prepare.Preparation;
import org.phlegra.wells.internal.prepare.RepeatSection;
import org.phlegra.wells.internal.prepare.WellRuns;

/** Prepares wells and writes them as LAS. */
public final class PrepareAnalysis extends AbstractAnalysis {
    public static final Input<Well> WELLS = Input.many(
            "WELL", Well.class, "LAS files or tables of logs, or folders of them. A table may hold several wells.");
    private static final int PLOTTED_WELLS = 8;

    private static final Parameter<Boolean> SPLICE = Parameter.flag("splice")
            .withHelp(
                    "Take all the files as runs of one well. Otherwise only wells of the same name and identifier are spliced.");

    private record Prepared(List<Well> runs, Well well, List<RepeatSection> repeats) {}

    public PrepareAnalysis() {
        super(
                "prepare",
                "Prepare logs",
                "Splices runs, compares where they overlap, despikes, filters, resamples and trims logs.",
                List.of(WELLS),
                Stream.concat(Preparation.PARAMETERS.stream(), Stream.of(SPLICE, Report.FIGURES))
                        .toList());
    }

    @Override
    public Result run(Context context) {
        Map<String, String> settings = new TreeMap<>();
        Preparation.PARAMETERS.forEach(parameter -> context.find(parameter)
                .map(Labels::spelling)
                .filter(text -> !parameter.defaultText().equals(Optional.of(text)))
                .ifPresent(text -> settings.put(parameter.name(), text)));
        Preparation preparation = new Preparation(settings);
        List<Well> logs = context.values(WELLS);
        logs.forEach(log -> log.curves().forEach(curve -> UsualRanges.check(log, curve, context::warn)));
        List<List<Well>> runsByWell = context.get(SPLICE) ? List.of(logs) : WellRuns.group(logs, context::warn);
        List<Prepared> wells = new ArrayList<>();
        for (List<Well> runs : runsByWell) {
            Runnable checkpoint = () -> context.progress("Preparing", (double) wells.size() / runsByWell.size());
            wells.add(new Prepared(runs, preparation.apply(runs, checkpoint, context::warn), RepeatSection.of(runs)));
        }

        Result result = Result.of(
                lines(wells),
                Fields.EMPTY.withGroups(
                        "wells", wells.stream().map(PrepareAnalysis::summary).toList()));
        FileNames names = new FileNames();
        for (Prepared one : wells) {
            List<String> notes = Stream.concat(
                            Stream.of("Prepared by Phlegra from " + files(one)), preparation.describe().stream())
                    .toList();
            result = result.withFile(
                    names.unique(one.well.name()) + "-prepared.las", out -> LasWriter.write(one.well, notes, out));
        }
        List<String> warnings = context.warnings();
        return Report.addTo(
                result,
                () -> report(wells, preparation, warnings),
                context.find(Report.FIGURES).orElse(List.of()));
    }

    private static String files(Prepared one) {
        return one.runs.stream().map(CurveFinder::fileName).distinct().collect(Collectors.joining(", "));
    }

    private static String line(Prepared one) {
        return "Prepared " + one.well.name() + ": " + Decimals.count(one.well.size(), "row") + " from " + files(one)
                + ".";
    }

    private static List<String> lines(List<Prepared> wells) {
        List<String> lines = new ArrayList<>();
        for (Prepared one : wells) {
            lines.add(line(one));
            for (RepeatSection repeat : one.repeats) {
                lines.addAll(List.of("", repeat.title()));
                lines.addAll(repeat.table().toLines());
            }
        }
        return lines;
    }

    private static Fields summary(Prepared one) {
        return Fields.EMPTY
                .with("name", one.well.name())
                .with("runs", one.runs.size())
                .with("rows", one.well.size())
                .withGroups(
                        "repeats",
                        one.repeats.stream()
                                .flatMap(repeat -> repeat.summary().stream())
                                .toList());
    }

    private static Report report(List<Prepared> wells, Preparation preparation, List<String> warnings) {
        Report report = new Report("Prepared logs", String.join("; ", preparation.describe()))
                .bullets(wells.stream().map(PrepareAnalysis::line).toList())
                .warnings(warnings);
        for (Prepared one : wells.subList(0, Math.min(wells.size(), PLOTTED_WELLS))) {
            String name = one.well.name();
            report.heading(name).paragraph(one.well.header().getOrDefault("NOTE", ""));
            PreparationFigures.beforeAndAfter(preparation.splice(one.runs, toldAlready -> {}), one.well)
                    .ifPresent(plot ->
                            report.figure("prepared-" + name, plot, "The prepared curves over those as logged."));
            for (RepeatSection repeat : one.repeats) {
                report.figure("repeat-" + name, PreparationFigures.of(repeat), repeat.title() + ".")
                        .table(
                                repeat.table(),
                                "Bias is repeat less main. The best shift, added to the repeat's depths,"
                                        + " would correlate the two most closely; it is not applied.");
            }
        }
        return report;
    }
}
