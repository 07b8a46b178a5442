package org.phlegra.wells.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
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
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.io.internal.text.MissingValues;
import org.phlegra.wells.internal.classes.Classification;
import org.phlegra.wells.internal.classes.Descriptions;
import org.phlegra.wells.internal.classes.Facies;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;

/** The analysis that any classifier gets: prepare the features, fit, classify, and describe the outcome. */
public final class ClassifierAnalysis implements Analysis {
    public static final Parameter<FeatureSet> CURVES = Parameter.text("curves", FeatureSet::parse)
            .required()
            .withHelp("Curves or expressions to classify on, separated by commas, such as DT,GR,log(LLD),LLD/LLS.");

    private static final Parameter<Path> INDEX = Parameter.file("index")
            .withLabel("Index file")
            .withHelp("Described depths to learn from: columns FACIES, and DEPTH or TOP and BASE.");

    private static final Parameter<String> LABELS = Parameter.text("labels")
            .withLabel("Label curve")
            .withHelp("Curve of lithology names or codes to learn from.");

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
            parameters.addAll(List.of(INDEX, LABELS));
        }
        parameters.addAll(classifier.parameters());
        parameters.addAll(WellInput.PRESENTATION);
        return parameters;
    }

    @Override
    public Result run(Context context) {
        FeatureSet features = context.get(CURVES).inUnitsOf(context.values(WellInput.WELLS));
        WellInput input = WellInput.of(features, context);
        Optional<Descriptions> labels = labels(input, context);
        Optional<Descriptions> core = input.descriptions(WellInput.CORE, WellInput.CORE_CURVE, context);

        Samples unlabelled = FeatureLog.samples(input.logs(), features);
        Samples samples = labels.map(given -> unlabelled.withLabels(given.names(), given.ofSamples(input.logs())))
                .orElse(unlabelled);
        Model model;
        try {
            model = fit(samples, context);
        } catch (InputException e) {
            throw e.in(input.place());
        }
        List<Facies> facies = Facies.of(model, labels.map(Descriptions::colours).orElse(Map.of()));
        SavedModel saved = SavedModel.of(classifier, model, features, facies, samples);
        Classification classification = Classification.of(model, facies, features, input.logs(), context);
        return Outcome.finish(this, classifier.name(), model, classification, core.or(() -> labels), context)
                .withText("model.json", () -> saved.toFields().toJson())
                .withValue(saved);
    }

    private Optional<Descriptions> labels(WellInput input, Context context) {
        if (classifier.labels() == Classifier.Labels.UNUSED) {
            return Optional.empty();
        }
        Optional<Descriptions> labels = input.descriptions(INDEX, LABELS, context)
                .or(() -> context.values(DescribedDepths.INPUT).stream()
                        .findFirst()
                        .flatMap(given -> given.on(input.logs())));
        if (labels.isEmpty() && classifier.labels() == Classifier.Labels.REQUIRED) {
            throw new InputException(
                    classifier.name() + " learns from described depths; give " + INDEX + " or " + LABELS);
        }
        context.find(LABELS).ifPresent(name -> {
            if (input.features().curveNames().stream().anyMatch(name::equalsIgnoreCase)) {
                throw new InputException(name + " holds the labels, so it cannot also be one of the " + CURVES);
            }
        });
        return labels;
    }

    private Model fit(Samples samples, Context context) {
        if (samples.size() < 2) {
            throw new InputException("too few rows: only one has every curve");
        }
        for (Curve feature : samples.features()) {
            DoubleSummaryStatistics range = feature.statistics();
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
