package org.phlegra.wells.internal.geometry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.SurveyFile;

/**
 * What the user has said of where a hole goes.
 *
 * @param datum the elevation of its zero of depth, in metres above sea level
 */
public record Trajectory(Optional<Survey> survey, OptionalDouble datum) {
    public static final Trajectory NONE = new Trajectory(Optional.empty(), OptionalDouble.empty());

    private static final String BY_SURVEY = ", by minimum curvature";

    private static final String SUBSEA = "True vertical depth below sea level, computed from TVD and the datum";

    public static Trajectory from(Fields fields) {
        return new Trajectory(
                Optional.of("survey").filter(fields::has).map(key -> Survey.from(fields.group(key))),
                fields.has("datum")
                        ? DoubleStream.of(fields.number("datum"))
                                .filter(Double::isFinite)
                                .findFirst()
                        : OptionalDouble.empty());
    }

    public Fields toFields() {
        Fields fields = datum.isPresent() ? Fields.EMPTY.with("datum", datum.getAsDouble()) : Fields.EMPTY;
        return survey.map(path -> fields.with("survey", path.toFields())).orElse(fields);
    }

    /** Reads the surveys of some wells, by the name of each well that has one. */
    public static Map<String, Survey> surveys(
            List<Path> files, List<Well> wells, IndexFile.Purpose purpose, Context context) {
        Map<String, List<SurveyFile>> tables = SurveyFile.TABLE.read(files, purpose, context);
        return wells.stream()
                .filter(well -> tables.containsKey(well.name()))
                .collect(Collectors.toMap(
                        Well::name,
                        well -> surveyOf(tables.getOrDefault(well.name(), List.of()), well, context::warn)));
    }

    private static Survey surveyOf(List<SurveyFile> tables, Well well, Consumer<String> warnings) {
        if (tables.size() > 1) {
            throw new InputException(tables.getFirst().place() + " and "
                    + tables.get(1).place() + " are both surveys of " + well.name() + "; give one");
        }
        requireMeasured(well);
        return Survey.of(tables.getFirst(), well, warnings);
    }

    private static void requireMeasured(Well well) {
        if (DepthReference.of(well) != DepthReference.MD || !WellDepths.of(well).isDepth()) {
            throw new InputException(CurveFinder.place(well)
                    + ": a survey needs logs on measured depth, and these are on " + well.index());
        }
    }

    /** Tells whether a curve was computed from a survey. */
    public static boolean isSurveyed(Curve curve) {
        return curve.description().endsWith(BY_SURVEY);
    }

    /** Tells whether a curve is one that {@link #applyTo} added, so that its sign is beyond doubt. */
    static boolean isComputed(Curve curve) {
        return isSurveyed(curve) || curve.description().equals(SUBSEA);
    }

    /** Returns a well with the curves TVD, NORTH and EAST of its survey, and with TVDSS where the datum is known. */
    public Well applyTo(Well well, Consumer<String> warnings) {
        if (survey.isEmpty() && datum.isEmpty()) {
            return well;
        }
        Well placed = datum.isPresent() ? DatumElevation.give(well, datum.getAsDouble()) : well;
        Well surveyed = survey.map(path -> surveyed(placed, path, warnings)).orElse(placed);
        WellDepths depths = WellDepths.of(surveyed);
        DepthConverter vertical = depths.to(DepthReference.TVD);
        double factor = Unit.METRE.factorTo(well.index().unit());
        return depths.datum()
                .filter(height -> DepthCurve.find(surveyed, DepthReference.TVD).isPresent())
                .map(height -> with(
                        surveyed, "TVDSS", SUBSEA, depth -> vertical.exact(depth) - factor * height.metres(), warnings))
                .orElse(surveyed);
    }

    private static Well surveyed(Well well, Survey path, Consumer<String> warnings) {
        requireMeasured(well);
        double beyond = well.index().statistics().getMax() - path.base();
        if (beyond * well.index().unit().factorTo(Unit.METRE) > DepthCurve.REACH) {
            warnings.accept(CurveFinder.place(well) + ": its logs go "
                    + (Decimals.fixed(beyond, 0) + " " + well.index().unit().symbol()).strip()
                    + " below the end of its survey, where the hole was taken to be straight");
        }
        Well vertical = with(
                well,
                "TVD",
                "True vertical depth" + BY_SURVEY,
                depth -> path.at(depth).vertical(),
                warnings);
        Well north = with(
                vertical,
                "NORTH",
                "Distance north of the wellhead" + BY_SURVEY,
                depth -> path.at(depth).north(),
                warnings);
        return with(
                north,
                "EAST",
                "Distance east of the wellhead" + BY_SURVEY,
                depth -> path.at(depth).east(),
                warnings);
    }

    /** A curve of the same name that says otherwise is kept under another. */
    private static Well with(
            Well well, String name, String description, DoubleUnaryOperator value, Consumer<String> warnings) {
        Curve added = Curve.of(
                        name,
                        well.index().unit(),
                        Arrays.stream(well.index().values())
                                .map(depth -> Decimals.round(value.applyAsDouble(depth), 4))
                                .toArray())
                .describedAs(description);
        List<Curve> curves = new ArrayList<>();
        for (Curve curve : well.curves()) {
            if (curves.isEmpty() || !curve.mnemonic().equalsIgnoreCase(name) || !curve.isNumeric()) {
                curves.add(curve);
                continue;
            }
            double factor = curve.unit().factorTo(added.unit());
            double apart = IntStream.range(0, well.size())
                    .filter(row -> !curve.isMissing(row))
                    .mapToDouble(row -> Math.abs(Math.abs(factor * curve.value(row)) - Math.abs(added.value(row))))
                    .max()
                    .orElse(0);
            if (!isComputed(curve) && apart * added.unit().factorTo(Unit.METRE) > 0.1) {
                warnings.accept(CurveFinder.place(well) + ": its own " + name + " is up to "
                        + (Decimals.rounded(apart, 1) + " " + added.unit().symbol()).strip()
                        + " from the one that was computed, and is kept as " + name + "_FILE");
                curves.add(
                        Curve.of(name + "_FILE", curve.unit(), curve.values()).describedAs(curve.description()));
            }
        }
        curves.add(added);
        return well.withCurves(curves);
    }
}
