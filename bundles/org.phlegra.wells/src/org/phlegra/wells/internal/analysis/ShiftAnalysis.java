package org.phlegra.wells.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Table;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.figure.Key;
import org.phlegra.figure.Panels;
import org.phlegra.figure.report.Report;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.figure.PlugFigures;
import org.phlegra.wells.internal.lithology.Placement;
import org.phlegra.wells.internal.plug.AnnotatedPlugs;
import org.phlegra.wells.internal.plug.CoreShift;
import org.phlegra.wells.internal.plug.PlugTables;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.prepare.WellRuns;

/** Puts cores on the depth of the logs. */
public final class ShiftAnalysis extends AbstractAnalysis {
    public static final Parameter<String> PROPERTY =
            Parameter.text("property").required().withHelp("The column of the plugs to match, such as their porosity.");
    public static final Parameter<FeatureSet> CURVE = Parameter.text("curve", ShiftAnalysis::parseCurve)
            .required()
            .withHelp("The log, or an expression, that follows the property, such as the density.");
    public static final Parameter<Double> REACH = Parameter.number("max-shift", 0.5, 100)
            .withDefault(CoreShift.USUAL_REACH)
            .withUnit(Unit.METRE)
            .withLabel("Largest shift")
            .withHelp("How far up and down each core is tried.");

    private static final Parameter<List<Path>> PLUGS = Plugs.OPTION
            .required()
            .withHelp(
                    "Table of measurements on core plugs, at the driller's depths, with the number of each plug's core.");
    private static final Parameter<List<Map.Entry<String, Double>>> SHIFT = Parameter.text(
                    "shift", ShiftAnalysis::parseShift)
            .repeatable()
            .withLabel("Your own shifts")
            .withHelp("CORE=SHIFT, or WELL:CORE=SHIFT, takes your own shift for a core in place of the proposal.");
    private static final Parameter<List<Path>> CORE = Parameter.file("core")
            .repeatable()
            .withLabel("Core description")
            .withHelp(
                    "Index file of intervals described at the driller's depths. They move with their cores, into descriptions.csv.");

    /** The plugs of a well with their shifts, and what was proposed for each core. */
    private record Shifted(Well well, Plugs plugs, List<CoreShift> cores, Set<String> given) {}

    public ShiftAnalysis() {
        super(
                "shift",
                "Shift cores",
                "Proposes a depth shift for each core, by matching a property of its plugs with a log.",
                List.of(PrepareAnalysis.WELLS),
                List.of(PLUGS, PROPERTY, CURVE, REACH, SHIFT, CORE, Report.FIGURES));
    }

    private static FeatureSet parseCurve(String text) {
        FeatureSet curve = FeatureSet.parse(text);
        if (curve.size() > 1) {
            throw new InputException("'" + text + "' is " + curve.size() + " curves; give one");
        }
        return curve;
    }

    private static Map.Entry<String, Double> parseShift(String text) {
        int sign = text.lastIndexOf('=');
        if (sign < 1) {
            throw new InputException("'" + text + "' is not CORE=SHIFT");
        }
        return Map.entry(
                text.substring(0, sign).strip(),
                Parameter.number("shift", -1000, 1000).parse(text.substring(sign + 1)));
    }

    @Override
    public Result run(Context context) {
        List<Well> wells = WellRuns.distinctlyNamed(
                WellRuns.withFramesMerged(context.values(PrepareAnalysis.WELLS), context::warn), context::warn);
        Map<String, AnnotatedPlugs> plugs =
                PlugTables.readWithTexts(context.get(PLUGS), wells, Map.of(), FieldFiles.purpose(wells), context);
        List<Map.Entry<String, Double>> own = context.find(SHIFT).orElse(List.of());
        List<Shifted> all = wells.stream()
                .flatMap(well -> Stream.ofNullable(plugs.get(well.name()))
                        .map(read -> shifted(well, read.plugs(), own, context)))
                .toList();
        own.stream()
                .map(Map.Entry::getKey)
                .filter(name -> all.stream()
                        .noneMatch(one -> one.plugs.coreNames().stream().anyMatch(core -> names(name, one.well, core))))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException(SHIFT + ": there is no core " + name + "; the cores of "
                            + all.getFirst().well.name() + " are "
                            + String.join(", ", all.getFirst().plugs.coreNames()));
                });
        List<String> lines = new ArrayList<>();
        for (Shifted one : all) {
            lines.addAll(List.of(headline(one), ""));
            lines.addAll(CoreShift.table(one.plugs, one.cores).toLines());
            lines.add("");
        }
        lines.add("Add each shift to the depths of its core; plugs.csv has that done.");
        Result result = Result.of(
                        lines,
                        Fields.EMPTY.withGroups(
                                "shifts",
                                all.stream()
                                        .flatMap(one -> one.cores.stream().map(core -> summary(one, core)))
                                        .toList()))
                .withTable("shifts", shifts(all))
                .withFile("correlation.csv", out -> correlations(all).writeCsv(out))
                .withFile("plugs.csv", out -> plugs(all, plugs).writeCsv(out));
        Optional<Table> descriptions = context.find(CORE).map(files -> descriptions(files, wells, all, context));
        return Report.addTo(
                descriptions
                        .map(table -> result.withFile("descriptions.csv", table::writeCsv))
                        .orElse(result),
                warnings -> report(all, warnings, context),
                context);
    }

    private static boolean names(String text, Well well, String core) {
        return text.equalsIgnoreCase(core) || text.equalsIgnoreCase(well.name() + ":" + core);
    }

    private static Shifted shifted(Well well, Plugs plugs, List<Map.Entry<String, Double>> own, Context context) {
        List<CoreShift> cores =
                CoreShift.of(well, plugs, context.get(PROPERTY), context.get(CURVE), context.get(REACH), context::warn);
        Plugs moved = plugs;
        Set<String> given = new HashSet<>();
        for (CoreShift core : cores) {
            Optional<Double> chosen = own.reversed().stream()
                    .filter(one -> names(one.getKey(), well, core.core()))
                    .map(Map.Entry::getValue)
                    .findFirst();
            if (chosen.isPresent()) {
                given.add(core.core());
            } else if (!core.isClear()) {
                context.warn(well.name() + ", core " + core.core() + ": no shift is clear, since " + core.doubt()
                        + "; it was left where it is");
            }
            moved = moved.shifted(core.core(), chosen.orElse(core.isClear() ? core.best() : 0));
        }
        moved.overlaps().forEach(clause -> context.warn(well.name() + ": " + clause));
        return new Shifted(well, moved, cores, given);
    }

    private static String headline(Shifted one) {
        return one.well.name() + ": a shift is clear for "
                + one.cores.stream().filter(CoreShift::isClear).count() + " of "
                + Decimals.count(one.cores.size(), "core") + "."
                + (one.given.isEmpty()
                        ? ""
                        : " Your own was taken for " + String.join(", ", new TreeSet<>(one.given)) + ".");
    }

    /** Returns the shift that a core was given; {@code NaN} if there is none to give. */
    private static double shift(Shifted one, CoreShift core) {
        return core.isClear() || one.given.contains(core.core()) ? one.plugs.shift(core.core()) : Double.NaN;
    }

    private static Fields summary(Shifted one, CoreShift core) {
        return Fields.EMPTY
                .with("well", one.well.name())
                .with("core", core.core())
                .with("shift", shift(one, core))
                .with("clear", core.isClear())
                .with("best", core.best())
                .with("low", core.low())
                .with("high", core.high())
                .with("correlation", core.correlationAt(core.best()))
                .with("plugs", core.plugs())
                .with("doubt", core.doubt());
    }

    private static Table shifts(List<Shifted> all) {
        return Table.of(
                List.of("WELL", "CORE", "TOP", "BASE", "PLUGS", "SHIFT", "BEST", "LOW", "HIGH", "CORRELATION", "DOUBT"),
                2,
                all.stream()
                        .flatMap(one -> one.cores.stream()
                                .map(core -> Lists.joined(
                                        List.of(one.well.name(), core.core()),
                                        DoubleStream.of(
                                                        one.plugs
                                                                .span(core.core())
                                                                .top(),
                                                        one.plugs
                                                                .span(core.core())
                                                                .base(),
                                                        core.plugs(),
                                                        shift(one, core),
                                                        core.best(),
                                                        core.low(),
                                                        core.high(),
                                                        core.correlationAt(core.best()))
                                                .mapToObj(value -> Decimals.rounded(value, 4))
                                                .toList(),
                                        List.of(core.doubt())))));
    }

    private static Table correlations(List<Shifted> all) {
        return Table.of(
                List.of("WELL", "CORE", "SHIFT", "CORRELATION"),
                2,
                all.stream()
                        .flatMap(one -> one.cores.stream()
                                .flatMap(core -> IntStream.range(0, core.shifts().length)
                                        .mapToObj(i -> List.of(
                                                one.well.name(),
                                                core.core(),
                                                Decimals.exact(core.shifts()[i]),
                                                Decimals.rounded(core.correlations()[i], 4))))));
    }

    private static Table plugs(List<Shifted> all, Map<String, AnnotatedPlugs> read) {
        Map<String, AnnotatedPlugs> moved = new LinkedHashMap<>(read);
        all.forEach(one -> moved.computeIfPresent(one.well.name(), (name, own) -> own.with(one.plugs)));
        return AnnotatedPlugs.table(moved);
    }

    private static Table descriptions(List<Path> files, List<Well> wells, List<Shifted> all, Context context) {
        List<IndexFile.Entry> entries = IndexFile.read(files, FieldFiles.purpose(wells), context);
        return Table.of(
                List.of("WELL", "FACIES", "TOP", "BASE", "CODE", "COLOUR"),
                2,
                wells.stream().flatMap(well -> {
                    List<IndexFile.Entry> own = entries.stream()
                            .filter(entry -> entry.well().equals(well.name()))
                            .toList();
                    Plugs plugs = all.stream()
                            .filter(one -> one.well == well)
                            .map(Shifted::plugs)
                            .findFirst()
                            .orElse(Plugs.NONE);
                    List<Interval> described = own.stream()
                            .map(new Placement(well, context::warn)::of)
                            .toList();
                    List<Interval> moved = plugs.onLogs(described);
                    plugs.stretched(described).forEach(clause -> context.warn(well.name() + ": " + clause));
                    return IntStream.range(0, own.size())
                            .mapToObj(i -> List.of(
                                    well.name(),
                                    moved.get(i).name(),
                                    Decimals.exact(moved.get(i).top()),
                                    Decimals.exact(moved.get(i).base()),
                                    own.get(i).code(),
                                    own.get(i).colour()));
                }));
    }

    private static Report report(List<Shifted> all, List<String> warnings, Context context) {
        String property = context.get(PROPERTY);
        FeatureSet curve = context.get(CURVE);
        Report report = new Report("Core shifts", property + " of the plugs against " + curve)
                .bullets(all.stream().map(ShiftAnalysis::headline).toList())
                .warnings(warnings);
        for (Shifted one : all) {
            String name = one.well.name();
            List<CoreShift> tried = one.cores.stream()
                    .filter(core -> !Double.isNaN(core.best()))
                    .toList();
            report.heading(name)
                    .table(
                            CoreShift.table(one.plugs, one.cores),
                            "Top and base are the driller's depths. Matched plugs have the property and a reading of the log. A positive shift moves a core down. The range holds the true shift nine times in ten or more.");
            if (!tried.isEmpty()) {
                report.figure(
                                "correlation-" + name,
                                new Panels(
                                        tried.stream()
                                                .map(core -> PlugFigures.correlation(
                                                        core,
                                                        one.plugs.shift(core.core()),
                                                        one.well.index().unit()))
                                                .toList(),
                                        3,
                                        Key.NONE),
                                "The correlation of each core at each shift. The line is the shift that was taken, and the band is its range.")
                        .figure(
                                "cores-" + name,
                                new Panels(
                                        tried.stream()
                                                .map(core ->
                                                        PlugFigures.overLog(one.well, one.plugs, property, curve, core))
                                                .toList(),
                                        3,
                                        Key.NONE),
                                "The plugs of each core over the log, before and after the shift.");
            }
        }
        return report;
    }
}
