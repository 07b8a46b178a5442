package org.phlegra.wells.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Key;
import org.phlegra.figure.report.Report;
import org.phlegra.figure.track.LogPlot;
import org.phlegra.figure.track.Track;
import org.phlegra.wells.internal.condition.ConditionedWell;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.condition.Normalisation;
import org.phlegra.wells.internal.condition.Zones;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.UsualRanges;
import org.phlegra.wells.internal.figure.ConditionFigures;
import org.phlegra.wells.internal.figure.PreparationFigures;
import org.phlegra.wells.internal.geometry.DepthReference;
import org.phlegra.wells.internal.geometry.Trajectory;
import org.phlegra.wells.internal.geometry.WellDepths;
import org.phlegra.wells.internal.prepare.History;
import org.phlegra.wells.internal.prepare.Log;
import org.phlegra.wells.internal.prepare.Preparation;
import org.phlegra.wells.internal.prepare.RepeatSection;
import org.phlegra.wells.internal.prepare.Settings;
import org.phlegra.wells.internal.prepare.WellRuns;

/** Prepares wells and writes them as LAS. */
public final class PrepareAnalysis extends AbstractAnalysis {
    public static final Input<Well> WELLS = Input.many(
            "WELL", Well.class, "LAS files or tables of logs, or folders of them. A table may hold several wells.");
    private static final int PLOTTED_WELLS = 8;

    private static final Parameter<Boolean> SPLICE = Parameter.flag("splice")
            .withHelp(
                    "Take all the files as runs of one well. Otherwise only wells of the same name and identifier are spliced.");

    private record Prepared(List<Well> runs, Well well, ConditionedWell conditioned, List<RepeatSection> repeats) {}

    public PrepareAnalysis() {
        super(
                "prepare",
                "Prepare logs",
                "Splices, filters and trims logs, adds true depths, blanks bad hole and levels curves between wells.",
                List.of(WELLS),
                Lists.joined(
                        Preparation.PARAMETERS,
                        List.of(SPLICE),
                        FieldFiles.PARAMETERS,
                        Conditioning.PARAMETERS,
                        List.of(Report.FIGURES)));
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
        List<Well> filtered = new ArrayList<>();
        for (List<Well> runs : runsByWell) {
            filtered.add(preparation.apply(
                    runs,
                    () -> context.progress("Preparing", (double) filtered.size() / runsByWell.size()),
                    context::warn));
        }
        Settings given = Settings.of(context, parameters());
        // Wells of one name keep it in their files, and need another only to be told apart here.
        List<Well> named = WellRuns.distinctlyNamed(filtered, toldAlready -> {});
        ConditionedWells conditioned = Conditioning.of(
                        FieldFiles.addTo(named, given, context), Settings.NONE, given, context)
                .requireRows(context::warn);
        List<Prepared> wells = IntStream.range(0, filtered.size())
                .filter(i -> conditioned.whyNoRow(i).isEmpty())
                .mapToObj(i -> new Prepared(
                        runsByWell.get(i),
                        finished(conditioned.each().get(i), conditioned, preparation)
                                .named(filtered.get(i).name()),
                        conditioned.each().get(i),
                        RepeatSection.of(runsByWell.get(i))))
                .toList();

        Result result = conditioned.addTo(Result.of(
                Lists.joined(conditioned.findings(), lines(wells)),
                Fields.EMPTY.withGroups(
                        "wells", wells.stream().map(PrepareAnalysis::summary).toList())));
        FileNames names = new FileNames();
        for (Prepared one : wells) {
            List<String> notes = Stream.concat(
                            Stream.of("Prepared by Phlegra from " + files(one)), preparation.describe().stream())
                    .toList();
            result = result.withFile(
                    names.unique(one.well.name()) + "-prepared.las",
                    out -> LasWriter.write(Zones.withBasesAsTops(one.well), notes, out));
        }
        List<String> warnings = context.warnings();
        return Report.addTo(
                result,
                () -> report(wells, preparation, conditioned, warnings),
                context.find(Report.FIGURES).orElse(List.of()));
    }

    /** Returns a well as it is written: with its flags and its history, from the first row that is kept to the last. */
    private static Well finished(ConditionedWell one, ConditionedWells all, Preparation preparation) {
        // Percentiles between two depths of these wells cannot be taken again in another.
        boolean normalisedInTrim = preparation.trims()
                && !all.normalisations().isEmpty()
                && !all.settings().has(Normalisation.ZONES);
        Well flagged = normalisedInTrim
                ? History.partial(one.withFlagCurve(), List.of(Normalisation.CURVES))
                : one.withFlagCurve();
        int[] rows = Arrays.stream(
                        FeatureLog.depthOrder(flagged),
                        Math.max(0, one.kept().nextSetBit(0)),
                        one.kept().length())
                .sorted()
                .toArray();
        return Conditioning.recorded(
                rows.length == flagged.size()
                        ? flagged
                        : Log.like(
                                flagged,
                                flagged.curves().stream()
                                        .map(curve -> curve.select(rows))
                                        .toList()),
                all.settings());
    }

    /** Returns a sentence on the true depths of a well that was given a survey. */
    private static Optional<String> depthLine(Well well) {
        WellDepths depths = WellDepths.of(well);
        double base = well.index().statistics().getMax();
        DoubleFunction<String> length =
                value -> (Decimals.fixed(value, 2) + " " + well.index().unit().symbol()).strip();
        return well.curve("TVD")
                .filter(Trajectory::isSurveyed)
                .map(curve -> "Its last row, at " + length.apply(base) + " MD, is at "
                        + length.apply(depths.to(DepthReference.TVD).exact(base)) + " TVD. "
                        + depths.datum()
                                .map(datum -> "Its datum is " + datum + ".")
                                .orElse("Its datum is not known, so it has no TVDSS; " + FieldFiles.DATUM
                                        + " gives it."));
    }

    private static String files(Prepared one) {
        return one.runs.stream().map(CurveFinder::fileName).distinct().collect(Collectors.joining(", "));
    }

    private static String line(Prepared one) {
        return "Prepared " + one.well.name() + ": " + Decimals.count(one.well.size(), "row") + " from " + files(one)
                + "." + depthLine(one.well).map(" "::concat).orElse("");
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

    private static Report report(
            List<Prepared> wells, Preparation preparation, ConditionedWells conditioned, List<String> warnings) {
        Report report = new Report("Prepared logs", String.join("; ", preparation.describe()))
                .bullets(Lists.joined(
                        conditioned.findings(),
                        wells.stream().map(PrepareAnalysis::line).toList()))
                .warnings(warnings);
        ConditionFigures.addTo(report, conditioned);
        for (Prepared one : wells.subList(0, Math.min(wells.size(), PLOTTED_WELLS))) {
            String name = one.well.name();
            report.heading(name).paragraph(one.well.header().getOrDefault("NOTE", ""));
            Well whole = one.conditioned.well();
            List<Track> flags = ConditionFigures.flags(one.conditioned, FeatureLog.depthsOf(whole)).stream()
                    .toList();
            PreparationFigures.beforeAndAfter(preparation.splice(one.runs, toldAlready -> {}), one.well, flags)
                    .ifPresent(plot -> report.figure(
                            "prepared-" + name,
                            new LogPlot(
                                    plot.wells(),
                                    plot.top(),
                                    plot.base(),
                                    new Key(Lists.joined(plot.key().entries(), ConditionFigures.key(conditioned))),
                                    plot.height()),
                            "The prepared curves over those as logged."));
            for (RepeatSection repeat : one.repeats) {
                report.figure("repeat-" + name, PreparationFigures.of(repeat), repeat.title() + ".")
                        .table(
                                repeat.table(),
                                "Bias is repeat less main. The best shift would correlate the two most closely; it is not applied.");
            }
        }
        return report;
    }
}
