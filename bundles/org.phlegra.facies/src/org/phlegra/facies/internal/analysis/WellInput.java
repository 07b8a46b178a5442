package org.phlegra.facies.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.figure.FieldContext;
import org.phlegra.figure.report.Report;
import org.phlegra.io.internal.table.CostsFile;
import org.phlegra.io.internal.table.NamesFile;
import org.phlegra.io.internal.table.PositionsFile;
import org.phlegra.io.internal.table.WellIdentity;
import org.phlegra.stratigraphy.internal.unit.UnitOptions;
import org.phlegra.wells.internal.analysis.PrepareAnalysis;
import org.phlegra.wells.internal.classlog.ErrorCosts;
import org.phlegra.wells.internal.condition.ConditionedWell;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.feature.Plausibility;
import org.phlegra.wells.internal.geometry.Position;
import org.phlegra.wells.internal.lithology.DescribedDepths;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.prepare.Settings;
import org.phlegra.wells.internal.prepare.WellRuns;

/** The wells of a run, with their features evaluated, and the parameters that all analyses of wells share. */
public record WellInput(FeatureSet features, List<FeatureLog> logs, ConditionedWells ready) {
    public static final Input<Well> WELLS = PrepareAnalysis.WELLS;

    public static final Parameter<List<Path>> CORE = Parameter.file("core")
            .repeatable()
            .withLabel("Core description")
            .withHelp("Index file of described intervals to show beside the classes. It never affects them.");

    public static final Parameter<String> CORE_CURVE = Parameter.text("core-curve")
            .withHelp("Curve of lithology names or codes to show beside the classes. It never affects them.");

    public static final Parameter<List<Path>> INDEX = Parameter.file("index")
            .repeatable()
            .withLabel("Descriptions")
            .withHelp("Table of described intervals, single depths or tops, or a LAS file that has them.");
    public static final Parameter<String> LABELS = Parameter.text("labels")
            .withLabel("Label curve")
            .withHelp("Curve of lithology names or codes, instead of an index file.");
    public static final Parameter<Path> NAMES = Parameter.file("names")
            .withLabel("Names of codes")
            .withHelp("Table of CODE, FACIES and perhaps COLOUR, to name the lithology codes of a curve.");
    public static final Parameter<Path> POSITIONS = Parameter.file("positions")
            .withHelp("Table of WELL, X and Y in metres, for the velocity section. Otherwise the wells' own are used.");

    static final Parameter<Path> COSTS = Parameter.file("costs")
            .withLabel("Error costs")
            .withHelp(
                    "Table of what each error costs, a row per true class and a column per predicted one. Each depth then gets the class of the least expected cost.");

    public static final Parameter<Boolean> AS_GIVEN = Parameter.flag("as-given")
            .withLabel("Take wells as given")
            .withHelp("Do not repeat the filters, zones, condition, bad hole and normalisation of the model.");

    /** With more than this share of the rows left out for their gaps, the user is told how to use them. */
    private static final double HINTED_SHARE = 0.05;

    /** The parameters of what is made from the classes, whichever model gave them. */
    static final List<Parameter<?>> PRESENTATION = Stream.concat(
                    UnitOptions.PARAMETERS.stream(), Stream.of(CORE, CORE_CURVE, NAMES, POSITIONS, Report.FIGURES))
            .toList();

    /** The parameters that make wells ready. A classifier of another's may have had any of their names first. */
    static final List<Parameter<?>> READYING = Lists.joined(Conditioning.PARAMETERS, FieldFiles.PARAMETERS);

    /** The parameters of what a project holds itself: its surveys, tops and plugs, and how it is drawn. */
    public static final List<Parameter<?>> OF_A_PROJECT =
            Lists.joined(FieldFiles.PARAMETERS, FieldContext.PARAMETERS, List.of(CORE, POSITIONS));

    /** Returns the wells of a run, each with its frames merged, and with what some settings give it. */
    static List<Well> wells(Settings given, Context context) {
        return FieldFiles.addTo(
                placed(
                        WellRuns.distinctlyNamed(
                                WellRuns.withFramesMerged(context.values(WELLS), context::warn), context::warn),
                        context),
                given,
                context);
    }

    /** Returns the wells of a run made ready as the user says, and as they all were before. */
    static ConditionedWells ready(Settings given, Consumer<String> notRepeatable, Context context) {
        List<Well> wells = wells(given, context);
        return Conditioning.of(wells, Conditioning.sharedBy(wells, given, notRepeatable), given, context)
                .requireRows(context::warn);
    }

    /** Evaluates features on the rows that are kept, and refuses if none has enough of them. */
    static WellInput of(FeatureSet features, Coverage coverage, ConditionedWells ready, Context context) {
        return of(features, coverage, ready, ConditionedWell::kept, context);
    }

    /** Does the same on some other rows of each well. */
    static WellInput of(
            FeatureSet features,
            Coverage coverage,
            ConditionedWells ready,
            Function<ConditionedWell, BitSet> rows,
            Context context) {
        List<Well> wells = ready.wells();
        List<FeatureLog> logs = new ArrayList<>();
        for (ConditionedWell well : ready.each()) {
            context.progress("Preparing curves", (double) logs.size() / wells.size());
            logs.add(FeatureLog.of(well.well(), features, coverage, rows.apply(well)::get, context::warn));
        }
        String scope = ready.scope().isEmpty() ? "" : " " + ready.scope();
        List<String> unusable = IntStream.range(0, logs.size())
                .filter(i ->
                        logs.get(i).usable().length == 0 && ready.whyNoRow(i).isEmpty())
                .mapToObj(i -> logs.get(i).whyUnusable(features) + scope)
                .toList();
        if (logs.stream().allMatch(log -> log.usable().length == 0)) {
            throw new InputException(unusable.getFirst());
        }
        unusable.forEach(context::warn);
        Plausibility.checkLevels(logs, features, context::warn);
        Set<String> depthUnits = new TreeSet<>();
        wells.stream()
                .map(well -> well.index().unit())
                .filter(Unit::isKnown)
                .forEach(unit -> depthUnits.add(unit.symbol()));
        if (depthUnits.size() > 1) {
            context.warn("depths are in " + String.join(" and ", depthUnits)
                    + "; each well keeps its own unit in the files");
        }
        return new WellInput(features, logs, ready);
    }

    private static List<Well> placed(List<Well> wells, Context context) {
        Optional<Path> file = context.find(POSITIONS);
        if (file.isEmpty()) {
            return wells;
        }
        Map<String, double[]> positions = PositionsFile.read(
                file.get(), wells.stream().map(WellIdentity::of).toList(), context);
        return wells.stream()
                .map(well -> {
                    double[] at = positions.get(well.name());
                    if (at == null) {
                        context.warn(file.get() + ": it has no position for " + well.name());
                        return well;
                    }
                    return new Position(at[0], at[1]).place(well);
                })
                .toList();
    }

    /** Returns the descriptions that the user gave as an index file or as a curve, if any. */
    Optional<Descriptions> descriptions(Parameter<List<Path>> index, Parameter<String> curve, Context context) {
        Optional<List<Path>> file = context.find(index);
        Optional<String> name = context.find(curve);
        if (file.isPresent() && name.isPresent()) {
            throw InputException.inUsage("give " + index + " or " + curve + ", not both");
        }
        return file.map(paths -> Descriptions.fromIndex(paths, logs, context))
                .or(() -> name.map(text -> Descriptions.fromCurve(text, logs, context::warn)))
                .map(found -> context.find(NAMES)
                        .map(path -> found.named(NamesFile.read(path, context)))
                        .orElse(found))
                .flatMap(found -> inZones(found, context));
    }

    /** Depths outside the zones are not asked for, and so are neither learned from nor scored. */
    private Optional<Descriptions> inZones(Descriptions all, Context context) {
        if (!ready.settings().has(Conditioning.ZONES)) {
            return Optional.of(all);
        }
        Descriptions inside =
                all.keptTo(ready.each().stream().map(ConditionedWell::inZones).toList());
        if (inside.names().isEmpty()) {
            context.warn("none of the described depths lies " + ready.scope());
        }
        return Optional.of(inside).filter(found -> !found.names().isEmpty());
    }

    /** Returns the descriptions to learn from: those that the user named, or else those of the project. */
    Optional<Descriptions> labels(Context context) {
        refuseAsFeature(LABELS, context);
        return descriptions(INDEX, LABELS, context).or(() -> ofProject(context));
    }

    /** Returns the costs of errors between some classes, if the user gave any. */
    static Optional<ErrorCosts> costs(List<String> classes, Context context) {
        return context.find(COSTS).map(file -> {
            CostsFile table = CostsFile.read(file, context);
            List<NamesFile.Entry> codes = context.find(NAMES)
                    .map(names -> NamesFile.read(names, context))
                    .orElse(List.of());
            try {
                return ErrorCosts.of(classes, table, codes);
            } catch (InputException e) {
                throw e.in(file);
            }
        });
    }

    /** Refuses a curve of answers that is also among the features. */
    void refuseAsFeature(Parameter<String> curve, Context context) {
        context.find(curve).ifPresent(name -> {
            if (Stream.concat(features.curveNames().stream(), features.categories().stream())
                    .anyMatch(name::equalsIgnoreCase)) {
                throw new InputException(
                        name + " holds the labels, so it cannot also be one of the " + ClassifierAnalysis.CURVES);
            }
        });
    }

    /** Returns the described intervals that came with the request. */
    Optional<Descriptions> ofProject(Context context) {
        return context.values(DescribedDepths.INPUT).stream()
                .findFirst()
                .flatMap(given -> given.on(logs))
                .flatMap(found -> inZones(found, context));
    }

    /** Returns a sentence on the rows that gaps keep from being used, if they are many. It ends with what the option would do. */
    Optional<String> gapHint(String effect) {
        int passedOver = logs.stream()
                .mapToInt(log -> log.logged() - log.usable().length)
                .sum();
        return Optional.of(Decimals.count(passedOver, "row") + " with only some of the curves "
                        + (passedOver == 1 ? "was" : "were") + " left out; " + Gaps.OPTION + " classify " + effect
                        + ".")
                .filter(text -> passedOver
                        > HINTED_SHARE
                                * ready.each().stream()
                                        .mapToInt(well -> well.kept().cardinality())
                                        .sum());
    }

    /** Returns where the samples came from, for a message about them all. */
    String place() {
        String first = CurveFinder.place(logs.getFirst().well());
        return logs.size() == 1 ? first : first + " and " + Decimals.count(logs.size() - 1, "other well");
    }
}
