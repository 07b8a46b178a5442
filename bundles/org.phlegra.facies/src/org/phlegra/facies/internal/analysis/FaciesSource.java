package org.phlegra.facies.internal.analysis;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.WellLogs;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Unit;
import org.phlegra.core.data.Well;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.CurveChoice;
import org.phlegra.wells.internal.feature.CurveMatch;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.lithology.Facies;
import org.phlegra.wells.internal.prepare.Settings;

/** Where the electrofacies of an analysis of logs come from: a curve, the model of a classifier, or neither. */
record FaciesSource(Optional<String> curve, Optional<SavedModel> model) {

    private static final String CURVE = "faciesCurve";
    private static final String MODEL = "faciesModel";

    static FaciesSource chosen(List<Parameter<?>> accepted, Context context) {
        Optional<String> curve = accepted.contains(WellLogs.FACIES) ? context.find(WellLogs.FACIES) : Optional.empty();
        Optional<Path> file =
                accepted.contains(WellLogs.FACIES_MODEL) ? context.find(WellLogs.FACIES_MODEL) : Optional.empty();
        if (curve.isPresent() && file.isPresent()) {
            throw InputException.inUsage("give " + WellLogs.FACIES + " or " + WellLogs.FACIES_MODEL + ", not both");
        }
        Optional<ProjectFacies> run =
                context.values(ProjectFacies.INPUT).stream().findFirst();
        if (run.isPresent()) {
            return new FaciesSource(
                    Optional.empty(), Optional.of(SavedModel.from(run.get().model(), context::classifier)));
        }
        curve.ifPresent(name -> CurveMatch.requireInAny(context.values(WellLogs.WELLS), name));
        return new FaciesSource(
                curve, file.map(path -> context.read(path, SavedModel.class).getFirst()));
    }

    static FaciesSource from(Fields recipe, Context context) {
        return new FaciesSource(
                Optional.of(CURVE).filter(recipe::has).map(recipe::text),
                Optional.of(MODEL)
                        .filter(recipe::has)
                        .map(key -> SavedModel.from(recipe.group(key), context::classifier)));
    }

    Fields toFields() {
        return curve.map(name -> Fields.EMPTY.with(CURVE, name))
                .or(() -> model.map(saved -> Fields.EMPTY.with(MODEL, saved.toFields())))
                .orElse(Fields.EMPTY);
    }

    /** Returns the curves that the facies are read or worked out from. */
    List<String> curves() {
        return model.map(saved -> saved.features().curveNames())
                .orElse(curve.stream().toList());
    }

    /**
     * Returns for each well the name of the facies at each usable row of its log.
     *
     * @param given the wells before they were made ready, since a model prepares them in its own way
     */
    List<Optional<Curve>> namesAt(List<FeatureLog> logs, List<Well> given, Context context) {
        Optional<Descriptions> found = model.map(saved -> classified(saved, given, context))
                .or(() -> curve.map(name -> described(name, logs, context)));
        return IntStream.range(0, logs.size())
                .mapToObj(well -> found.map(all -> Curve.ofText(
                        "Facies",
                        Unit.NONE,
                        Arrays.stream(logs.get(well).usable())
                                .map(row -> all.labels().get(well)[row])
                                .mapToObj(label -> label < 0 ? "" : all.names().get(label))
                                .toList())))
                .toList();
    }

    private static Descriptions described(String name, List<FeatureLog> logs, Context context) {
        List<FeatureLog> lacking =
                logs.stream().filter(log -> !CurveChoice.has(log.well(), name)).toList();
        lacking.forEach(log ->
                context.warn(CurveFinder.place(log.well()) + ": it has no " + name + ", so its facies are not known"));
        return lacking.size() < logs.size()
                ? Descriptions.fromCurve(name, logs, context::warn)
                : Descriptions.open(logs);
    }

    private static Descriptions classified(SavedModel saved, List<Well> given, Context context) {
        ConditionedWells ready = Conditioning.of(given, saved.preparation(), Settings.NONE, context)
                .requireRows(context::warn);
        WellInput input = WellInput.of(
                saved.features(),
                Coverage.of(saved.classifier(), saved.predictor().gaps()),
                ready,
                context);
        Classification classes = saved.predictor().classify(input.logs(), saved.features(), saved.facies(), context);
        return new Descriptions(
                classes.facies().stream().map(Facies::title).toList(),
                Map.of(),
                Map.of(),
                classes.logs().stream().map(ClassLog::classes).toList(),
                Map.of());
    }
}
