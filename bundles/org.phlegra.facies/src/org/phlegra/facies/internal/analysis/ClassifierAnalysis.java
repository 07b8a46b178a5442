package org.phlegra.facies.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.figure.FieldContext;
import org.phlegra.facies.internal.model.Predictor;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.facies.internal.model.Training;
import org.phlegra.facies.internal.validation.Validation;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.condition.ConditionedWell;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.condition.FieldFiles;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.feature.StandardLogs;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.lithology.Facies;
import org.phlegra.wells.internal.prepare.Settings;

/** The analysis that any classifier gets: prepare the features, fit, classify, and describe the outcome. */
public final class ClassifierAnalysis implements Analysis {
    public static final Parameter<FeatureSet> CURVES = Parameter.text("curves", FeatureSet::parse)
            .withHelp(
                    "Curves or expressions to classify on, separated by commas, such as DT,GR,log(LLD),LLD/LLS. Unless given, the standard logs that the wells have.");

    private final Classifier classifier;

    public ClassifierAnalysis(Classifier classifier) {
        this.classifier = classifier;
    }

    @Override
    public String id() {
        return classifier.id();
    }

    @Override
    public String name() {
        return classifier.name();
    }

    @Override
    public String description() {
        return classifier.description();
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(WellInput.WELLS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        List<Parameter<?>> parameters = new ArrayList<>(List.of(CURVES));
        if (classifier.labels() != Classifier.Labels.UNUSED) {
            parameters.addAll(List.of(WellInput.INDEX, WellInput.LABELS));
        }
        gapsOption().ifPresent(parameters::add);
        parameters.addAll(offered(Conditioning.PARAMETERS));
        parameters.addAll(classifier.parameters());
        costsOption().ifPresent(parameters::add);
        parameters.add(Validation.VALIDATE);
        parameters.addAll(offered(Lists.joined(FieldFiles.PARAMETERS, FieldContext.PARAMETERS)));
        parameters.addAll(WellInput.PRESENTATION);
        return parameters;
    }

    private List<Parameter<?>> offered(List<Parameter<?>> options) {
        return options.stream()
                .filter(option -> unlessTaken(option).isPresent())
                .toList();
    }

    /** Returns the option for gaps, with this classifier's default. */
    public Optional<Parameter<Gaps>> gapsOption() {
        return unlessTaken(Gaps.OPTION.withDefault(defaultGaps()));
    }

    public Gaps defaultGaps() {
        return classifier.acceptsGaps() ? Gaps.FIT : Gaps.SKIP;
    }

    private Optional<Parameter<Path>> costsOption() {
        return unlessTaken(WellInput.COSTS).filter(option -> classifier.labels() == Classifier.Labels.REQUIRED);
    }

    /** A classifier may have had an option of its own by the same name before Phlegra did, and keeps it. */
    private <T> Optional<Parameter<T>> unlessTaken(Parameter<T> option) {
        return Optional.of(option)
                .filter(ours -> classifier.parameters().stream()
                        .noneMatch(own -> own.name().equals(ours.name())));
    }

    /** Returns the curves that it takes from some wells if the user names none. */
    public StandardLogs standardLogs(List<Well> wells, Gaps gaps) {
        return StandardLogs.of(wells, Coverage.of(classifier, gaps), !classifier.acceptsGaps() || gaps != Gaps.FIT);
    }

    @Override
    public Result run(Context context) {
        Settings given = Settings.of(
                context, offered(Lists.joined(WellInput.READYING, FieldContext.PARAMETERS, List.of(Gaps.OPTION))));
        ConditionedWells ready = WellInput.ready(given, context::warn, context);
        // A depth whose bad readings were blanked is still classified from its other curves.
        Gaps gaps = given.find(Gaps.OPTION)
                .orElse(ready.blanksBadHole() && defaultGaps() == Gaps.SKIP ? Gaps.CLASSIFY : defaultGaps());
        ChosenCurves curves = ChosenCurves.of(ready, context, wells -> standardLogs(wells, gaps));
        FeatureSet features = curves.features();
        if (!classifier.acceptsCategories() && !features.categories().isEmpty()) {
            throw new InputException(features.categories().getFirst() + " holds text, and " + classifier.name()
                    + " takes only numbers; leave it out");
        }
        WellInput input = WellInput.of(features, Coverage.of(classifier, gaps), ready, context);
        Optional<Descriptions> labels = labels(input, context);
        Optional<Descriptions> core = input.descriptions(WellInput.CORE, WellInput.CORE_CURVE, context);
        if (labels.isPresent() || context.find(Validation.VALIDATE).isPresent()) {
            input.refuseAsFeature(WellInput.CORE_CURVE, context);
        }
        Training training = new Training(classifier, features, gaps, context);
        labels.ifPresent(all -> training.warnOfLostLabels(
                input.logs(),
                ready.keepsToSomeRows()
                        ? all.keptTo(
                                ready.each().stream().map(ConditionedWell::kept).toList())
                        : all));
        SavedModel saved = fit(training, input, labels).preparedBy(ready.settings());
        Classification classification = saved.predictor().classify(input.logs(), features, saved.facies(), context);
        Fields scores = validate(classification, training, labels, core.or(() -> input.ofProject(context)));
        Provenance.Account account = new Provenance.Account(classifier.name(), curves.notes(), scores);
        return ClassificationResult.finish(
                        this, account, saved, classification, core.or(() -> labels), ready, given, context)
                .withText("model.json", () -> saved.toFields().toJson())
                .withValue(saved);
    }

    /** The samples are as large as the logs, and are let go when this returns. */
    private SavedModel fit(Training training, WellInput input, Optional<Descriptions> labels) {
        Training.Fitted fitted;
        try {
            fitted = training.fit(input.logs(), labels);
        } catch (InputException e) {
            throw e.in(input.place());
        }
        Predictor predictor = withCosts(fitted.predictor(), training.context());
        Model model = predictor.model();
        List<Facies> facies =
                labels.map(described -> described.faciesOf(model)).orElseGet(() -> Facies.of(model, Map.of()));
        return SavedModel.of(classifier, predictor, input.features(), facies, fitted.samples(), training.context());
    }

    private Predictor withCosts(Predictor predictor, Context context) {
        return predictor.withCosts(costsOption()
                .flatMap(option -> WellInput.costs(predictor.model().classes(), context)));
    }

    private Optional<Descriptions> labels(WellInput input, Context context) {
        Optional<Descriptions> labels =
                classifier.labels() == Classifier.Labels.UNUSED ? Optional.empty() : input.labels(context);
        if (labels.isEmpty() && classifier.labels() == Classifier.Labels.REQUIRED) {
            throw new InputException(classifier.name() + " learns from described depths; give " + WellInput.INDEX
                    + " or " + WellInput.LABELS);
        }
        return labels;
    }

    /** Holds descriptions back if the user asked for that; otherwise scores on any core beyond the labels. */
    private Fields validate(
            Classification classification,
            Training training,
            Optional<Descriptions> labels,
            Optional<Descriptions> core) {
        Context context = training.context();
        Optional<Validation.Scheme> scheme = context.find(Validation.VALIDATE);
        if (scheme.isEmpty()) {
            return labels.flatMap(
                            shown -> core.map(truth -> Validation.unseen(classification, shown, truth, context::warn)))
                    .orElse(Fields.EMPTY);
        }
        Descriptions truth = labels.or(() -> core)
                .orElseThrow(() -> new InputException(Validation.VALIDATE + " needs described depths; give "
                        + WellInput.CORE + " or " + WellInput.CORE_CURVE));
        Validation.Fitter fitter =
                (logs, shown) -> withCosts(training.refit(logs, labels.map(given -> shown)), context);
        return Validation.crossed(scheme.get(), classification, truth, labels.isPresent(), fitter, context);
    }
}
