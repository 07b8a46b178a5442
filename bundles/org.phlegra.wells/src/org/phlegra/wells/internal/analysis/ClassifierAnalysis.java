package org.phlegra.wells.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.CurveFinder;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.io.internal.text.MissingValues;
import org.phlegra.wells.internal.classes.Classification;
import org.phlegra.wells.internal.classes.Descriptions;
import org.phlegra.wells.internal.classes.Facies;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.validation.Validation;

/** The analysis that any classifier gets: prepare the features, fit, classify, and describe the outcome. */
public final class ClassifierAnalysis implements Analysis {
    public static final Parameter<FeatureSet> CURVES = Parameter.text("curves", FeatureSet::parse)
            .required()
            .withHelp("Curves or expressions to classify on, separated by commas, such as DT,GR,log(LLD),LLD/LLS.");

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
        parameters.addAll(classifier.parameters());
        parameters.add(Validation.VALIDATE);
        parameters.addAll(WellInput.PRESENTATION);
        return parameters;
    }

    @Override
    public Result run(Context context) {
        List<Well> wells = context.values(WellInput.WELLS);
        FeatureSet features = context.get(CURVES).inUnitsOf(wells);
        for (String name : features.curveNames()) {
            if (wells.stream().allMatch(well -> CurveFinder.find(well, name).isEmpty())) {
                CurveFinder.require(wells.getFirst(), name);
            }
        }
        WellInput input = WellInput.of(features, classifier.acceptsMissingCurves(), context);
        Optional<Descriptions> labels = labels(input, context);
        Optional<Descriptions> core = input.descriptions(WellInput.CORE, WellInput.CORE_CURVE, context);
        if (labels.isPresent() || context.find(Validation.VALIDATE).isPresent()) {
            input.refuseAsFeature(WellInput.CORE_CURVE, context);
        }
        Samples samples = samples(input.logs(), features, labels);
        Model model;
        try {
            model = fit(samples, context);
        } catch (InputException e) {
            throw e.in(input.place());
        }
        List<Facies> facies = labels.map(given -> given.faciesOf(model)).orElseGet(() -> Facies.of(model, Map.of()));
        SavedModel saved = SavedModel.of(classifier, model, features, facies, samples);
        Classification classification = Classification.of(model, facies, features, input.logs(), context);
        Fields scores = validate(classification, labels, core.or(() -> input.ofProject(context)), context);
        return Outcome.finish(this, classifier.name(), saved, classification, core.or(() -> labels), scores, context)
                .withText("model.json", () -> saved.toFields().toJson())
                .withValue(saved);
    }

    private Optional<Descriptions> labels(WellInput input, Context context) {
        Optional<Descriptions> labels =
                classifier.labels() == Classifier.Labels.UNUSED ? Optional.empty() : input.labels(context);
        if (labels.isEmpty() && classifier.labels() == Classifier.Labels.REQUIRED) {
            throw new InputException(classifier.name() + " learns from described depths; give " + WellInput.INDEX
                    + " or " + WellInput.LABELS);
        }
        if (labels.filter(given -> Arrays.stream(given.ofSamples(input.logs())).allMatch(label -> label < 0))
                .isPresent()) {
            throw new InputException(input.place() + ": none of the described depths has all of " + input.features());
        }
        return labels;
    }

    /** Returns the usable rows of some wells, with their labels if there are any. */
    static Samples samples(List<FeatureLog> logs, FeatureSet features, Optional<Descriptions> labels) {
        Samples unlabelled = FeatureLog.samples(logs, features);
        return labels.map(given -> given.label(unlabelled, logs)).orElse(unlabelled);
    }

    /** Holds descriptions back if the user asked for that; otherwise scores on any core beyond the labels. */
    private Fields validate(
            Classification classification,
            Optional<Descriptions> labels,
            Optional<Descriptions> core,
            Context context) {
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
                (logs, shown) -> fit(samples(logs, classification.features(), labels.map(given -> shown)), context);
        return Validation.crossed(scheme.get(), classification, truth, labels.isPresent(), fitter, context);
    }

    private Model fit(Samples samples, Context context) {
        if (samples.size() < 2) {
            throw new InputException("too few rows: only one has every curve");
        }
        for (Curve feature : samples.features()) {
            DoubleSummaryStatistics range = feature.statistics();
            if (range.getCount() == 0) {
                throw new InputException(feature.mnemonic() + " has no value in any well to learn from; leave it out");
            }
            if (range.getMax() - range.getMin() <= 1e-12 * Math.abs(range.getMax())) {
                throw new InputException(feature.mnemonic() + " is constant (" + Decimals.rounded(range.getMax(), 8)
                        + ") in the " + Decimals.count(samples.size(), "row") + " with every curve; leave it out");
            }
            if (Math.max(range.getMax(), -range.getMin()) > 1e25) {
                throw new InputException(feature.mnemonic() + " reaches beyond 1e25, which is no reading; if that marks"
                        + " a missing value, declare it with " + MissingValues.NULL);
            }
        }
        Model model = classifier.fit(samples, context);
        if (model.classes().isEmpty()
                || Set.copyOf(model.classes()).size() != model.classes().size()) {
            throw new InputException(classifier.name() + " gave no classes, or two of one name");
        }
        return model;
    }
}
