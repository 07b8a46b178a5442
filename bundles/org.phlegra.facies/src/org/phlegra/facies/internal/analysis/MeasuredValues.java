package org.phlegra.facies.internal.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Measurements;
import org.phlegra.core.data.PredictedCurve;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Labels;
import org.phlegra.facies.internal.figure.FieldContext;
import org.phlegra.io.internal.table.PlugsFile;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.CurveMatch;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.plug.PlugProperties;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.plug.ProjectPlugs;
import org.phlegra.wells.internal.prepare.Settings;

/** Finds what was measured in the wells of a run, on plugs or as a curve, and lays it on the rows of their logs. */
final class MeasuredValues {

    private static final int LISTED = 20;

    private final Map<String, Plugs> plugs;
    private final List<Path> files;
    private final Context context;

    private MeasuredValues(Map<String, Plugs> plugs, List<Path> files, Context context) {
        this.plugs = plugs;
        this.files = files;
        this.context = context;
    }

    /** Takes the plugs that the user named, or else those of the project. */
    static MeasuredValues of(List<Well> wells, Settings given, Context context) {
        Map<String, Plugs> plugs = new LinkedHashMap<>(FieldContext.plugs(wells, given, context));
        if (!given.has(Plugs.OPTION)) {
            context.values(ProjectPlugs.INPUT).forEach(project -> plugs.putAll(project.byWell()));
            plugs.keySet().retainAll(wells.stream().map(Well::name).toList());
        }
        return new MeasuredValues(plugs, given.find(Plugs.OPTION).orElse(List.of()), context);
    }

    boolean isOnPlugs(String name) {
        return plugs.values().stream().anyMatch(own -> own.property(name).isPresent());
    }

    /** Tells whether a well has values of something, on its plugs or else as a curve. */
    boolean has(String name, Well well) {
        return isOnPlugs(name)
                ? plugs.getOrDefault(well.name(), Plugs.NONE).property(name).isPresent()
                : CurveChoice.has(well, name);
    }

    /** Refuses a name that gives no measured numbers. */
    void require(String name, List<Well> wells) {
        if (isOnPlugs(name)) {
            return;
        }
        List<Well> having =
                wells.stream().filter(well -> CurveChoice.has(well, name)).toList();
        if (having.isEmpty()) {
            throw absent(name, wells);
        }
        for (Well well : having) {
            Curve curve = CurveFinder.require(well, name);
            if (CurveChoice.holdsNames(curve)) {
                throw new InputException(CurveFinder.place(well) + ": " + name
                        + " holds text, and only numbers can be predicted; a classifier such as facies predicts names");
            }
            if (PredictedCurve.marks(curve)) {
                throw new InputException(CurveFinder.place(well) + ": " + name
                        + " was itself predicted; only what was measured can be learned from");
            }
        }
    }

    private InputException absent(String name, List<Well> wells) {
        Optional<PlugsFile> worded = (files.isEmpty()
                        ? Map.<String, List<PlugsFile>>of()
                        : PlugsFile.TABLE.read(files, FieldFiles.purpose(wells), context))
                .values().stream()
                        .flatMap(List::stream)
                        .filter(table -> table.remarks().stream().anyMatch(name::equalsIgnoreCase))
                        .findFirst();
        if (worded.isPresent()) {
            return new InputException(worded.get().place() + ": the column " + name
                    + " holds text or is empty, and only numbers can be predicted");
        }
        String curves = Labels.firstOf(CurveChoice.measurements(wells.getFirst()), LISTED);
        return new InputException(
                plugs.isEmpty()
                        ? "no well has values of a curve " + name + ", and there are no plugs; the curves of "
                                + wells.getFirst().name() + " are " + curves
                        : name + " is neither a property of the plugs, which have "
                                + Labels.firstOf(PlugProperties.names(plugs.values()), LISTED)
                                + ", nor a curve with values, such as " + curves);
    }

    /** Returns the name, the unit and the scale of something that some wells have, without its values. */
    Measurements kindOf(String name, List<Well> wells) {
        if (isOnPlugs(name)) {
            Curve pooled = PlugProperties.pooled(name, plugs.values());
            plugs.forEach((well, own) -> {
                if (own.size() > 0 && own.property(name).isEmpty()) {
                    context.warn("the plugs of " + well + " have no " + name + ", and were not used; they have "
                            + Labels.firstOf(PlugProperties.names(List.of(own)), LISTED));
                }
            });
            if (wells.stream().anyMatch(well -> CurveChoice.has(well, name))) {
                context.warn(
                        name + " was taken from the plugs, though it is also a curve; " + name + ":1 names the curve");
            }
            return new Measurements(
                    pooled.mnemonic(), pooled.unit(), true, PlugProperties.isLogarithmic(pooled), List.of());
        }
        List<Curve> curves = wells.stream()
                .flatMap(well -> CurveFinder.find(well, name).stream())
                .filter(curve -> curve.count() > 0)
                .toList();
        Curve first = curves.stream()
                .filter(curve -> !curve.unit().symbol().isEmpty())
                .findFirst()
                .orElse(curves.getFirst());
        return new Measurements(
                name, first.unit(), false, first.isNumeric() && PlugProperties.isLogarithmic(first), List.of());
    }

    /** Returns the values of some kind that some logs have. */
    Measurements at(List<FeatureLog> logs, Measurements kind) {
        List<Measurements.Value> values = IntStream.range(0, logs.size())
                .mapToObj(well ->
                        kind.onPlugs() ? ofPlugs(well, logs.get(well), kind) : ofCurve(well, logs.get(well), kind))
                .flatMap(some -> some.filter(one -> !Double.isNaN(one.value())))
                .toList();
        return new Measurements(kind.name(), kind.unit(), kind.onPlugs(), kind.logarithmic(), values);
    }

    private Stream<Measurements.Value> ofPlugs(int well, FeatureLog log, Measurements kind) {
        Plugs own = plugs.getOrDefault(log.well().name(), Plugs.NONE);
        own.property(kind.name())
                .flatMap(property -> PlugProperties.guess(property, kind.unit()))
                .ifPresent(guess -> context.warn("the plugs of " + log.well().name() + " have " + guess));
        double[] values = own.values(Curve.of(kind.name(), kind.unit()));
        return IntStream.range(0, own.size())
                .mapToObj(plug -> value(
                        well,
                        log,
                        own.depth(plug),
                        log.depths().sampleAt(own.depth(plug)).orElse(-1),
                        own.cores().get(plug),
                        values[plug]))
                .sorted(Comparator.comparingDouble(Measurements.Value::depth));
    }

    private Stream<Measurements.Value> ofCurve(int well, FeatureLog log, Measurements kind) {
        if (!CurveChoice.has(log.well(), kind.name())) {
            return Stream.empty();
        }
        double[] values = new CurveMatch(log.well(), kind.name(), kind.unit()).values(log.order(), context::warn);
        long impossible = isPositive(kind)
                ? Arrays.stream(values).filter(value -> value <= 0).count()
                : 0;
        if (impossible > 0) {
            context.warn(CurveFinder.place(log.well()) + ": " + kind.name() + " is 0 or less in "
                    + Decimals.count(impossible, "row") + ", which no rock gives; they count as gaps");
            Arrays.setAll(values, row -> values[row] > 0 ? values[row] : Double.NaN);
        }
        return IntStream.range(0, values.length)
                .mapToObj(row -> value(well, log, log.depths().at(row), row, "", values[row]));
    }

    /** Tells a slowness, a velocity or a bulk density. */
    private static boolean isPositive(Measurements kind) {
        return kind.unit().isKnown()
                        && Stream.of("us/m", "m/s")
                                .anyMatch(unit ->
                                        kind.unit().converterTo(Unit.of(unit)).isPresent())
                || Stream.of("DT", "DTS", "RHOB").anyMatch(CurveFinder.aliasesOf(kind.name())::contains);
    }

    private static Measurements.Value value(
            int well, FeatureLog log, double depth, int fromTheTop, String core, double value) {
        return new Measurements.Value(
                well,
                depth,
                fromTheTop < 0 ? -1 : log.order()[fromTheTop],
                Math.max(-1, Arrays.binarySearch(log.usable(), fromTheTop)),
                core,
                value);
    }
}
