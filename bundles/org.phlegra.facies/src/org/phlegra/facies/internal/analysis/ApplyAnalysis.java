package org.phlegra.facies.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.CurveFinder;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;
import org.phlegra.core.util.Lists;
import org.phlegra.facies.internal.figure.FieldContext;
import org.phlegra.facies.internal.gaps.MultipleImputation;
import org.phlegra.facies.internal.model.AnalysisModel;
import org.phlegra.facies.internal.model.Predictor;
import org.phlegra.facies.internal.model.SavedModel;
import org.phlegra.facies.internal.model.StoredModel;
import org.phlegra.facies.internal.validation.Scores;
import org.phlegra.facies.internal.validation.Validation;
import org.phlegra.figure.report.Report;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.condition.BadHole;
import org.phlegra.wells.internal.condition.ConditionedWells;
import org.phlegra.wells.internal.condition.Conditioning;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.plug.Plugs;
import org.phlegra.wells.internal.prepare.Settings;

/** Classifies wells with a saved model, or hands them to the analysis that made it. */
public final class ApplyAnalysis extends AbstractAnalysis {
    private static final Input<StoredModel> MODEL =
            Input.one("MODEL", StoredModel.class, "A model.json of any classifier, or of predict.");

    /** A few samples always fall outside what another well showed; this share suggests another rock or unit. */
    private static final double UNFAMILIAR_SHARE = 0.1;

    private static final Parameter<Gaps> GAPS = Gaps.OPTION.withHelp(
            "Whether a row that lacks some of the curves is classified from the others (classify or fit) or gets no class (skip). Unless given, as when the model was fitted.");

    /** The options that mean something only where there are classes. */
    private static final List<Parameter<?>> FOR_CLASSES = Stream.of(
                    List.of(WellInput.COSTS), FieldContext.PARAMETERS, WellInput.PRESENTATION)
            .<Parameter<?>>flatMap(List::stream)
            .filter(option -> option != Plugs.OPTION && option != Report.FIGURES)
            .toList();

    public ApplyAnalysis() {
        super(
                "apply",
                "Apply a model",
                "Takes a saved model to other wells: to classify them, keeping its classes and their colours, or to predict a curve.",
                List.of(MODEL, WellInput.WELLS),
                Lists.joined(
                        List.of(GAPS, WellInput.COSTS, WellInput.AS_GIVEN),
                        WellInput.READYING,
                        FieldContext.PARAMETERS,
                        WellInput.PRESENTATION));
    }

    @Override
    public Result run(Context context) {
        return switch (context.values(MODEL).getFirst()) {
            case SavedModel classes -> classify(classes, context);
            case AnalysisModel other -> handOver(other, context);
        };
    }

    private static Result handOver(AnalysisModel model, Context context) {
        Settings unused = Settings.of(context, FOR_CLASSES);
        if (!unused.isEmpty()) {
            throw InputException.inUsage(unused + " is for the model of a classifier, and " + model.file()
                    + " was made by " + model.analysis().id());
        }
        try {
            return model.analysis().apply(model.content(), model.file(), context);
        } catch (InputException e) {
            // The fault may lie in the model as well as in a well.
            throw String.valueOf(e.getMessage()).contains(model.file()) ? e : e.in("applying " + model.file());
        }
    }

    private Result classify(SavedModel stored, Context context) {
        Settings given = Settings.of(context, parameters());
        ConditionedWells ready = Conditioning.of(
                        WellInput.wells(given, context),
                        context.get(WellInput.AS_GIVEN) ? Settings.NONE : stored.preparation(),
                        given,
                        context)
                .requireRows(context::warn);
        Gaps gaps = context.find(GAPS)
                .orElse(
                        given.get(BadHole.OPTION) && stored.predictor().gaps() == Gaps.SKIP
                                ? Gaps.CLASSIFY
                                : stored.predictor().gaps());
        WellInput input = WellInput.of(stored.features(), Coverage.of(stored.classifier(), gaps), ready, context);
        SavedModel saved = stored.with(new Predictor(
                stored.model(),
                gaps,
                gaps == Gaps.SKIP ? Optional.empty() : imputation(stored, input, context),
                WellInput.costs(stored.model().classes(), context).or(stored.predictor()::costs)));
        input.logs().forEach(log -> warnIfUnfamiliar(log, saved, context));
        Classification classification =
                saved.predictor().classify(input.logs(), saved.features(), saved.facies(), context);
        Optional<Descriptions> core = input.descriptions(WellInput.CORE, WellInput.CORE_CURVE, context);
        Fields scores =
                core.map(truth -> score(saved, classification, truth, context)).orElse(Fields.EMPTY);
        Provenance.Account account =
                new Provenance.Account(saved.classifier().name() + " (saved model)", List.of(), scores);
        return ClassificationResult.finish(this, account, saved, classification, core, ready, given, context);
    }

    /** A model of the first release has no donors, so the wells in hand must give them. */
    private static Optional<MultipleImputation> imputation(SavedModel saved, WellInput input, Context context) {
        if (saved.classifier().acceptsGaps() || saved.predictor().imputation().isPresent()) {
            return saved.predictor().imputation();
        }
        MultipleImputation own = MultipleImputation.of(FeatureLog.samples(input.logs(), saved.features()))
                .orElseThrow(() -> new InputException(input.place() + ": no row has all of " + saved.features()
                        + ", and the model keeps none of its own to fill gaps from; fit it again"));
        context.warn(
                "the model keeps none of its training rows, so gaps are filled from the complete rows of these wells");
        return Optional.of(own);
    }

    /** Classes that were found without labels, and are still only numbered, are not the core's codes of the same numbers. */
    private static Fields score(SavedModel saved, Classification classification, Descriptions truth, Context context) {
        boolean supervised =
                saved.learned().filter(wells -> !wells.names().isEmpty()).isPresent()
                        || saved.classifier().labels() == Classifier.Labels.REQUIRED;
        if (!supervised
                && saved.facies().stream()
                        .allMatch(facies -> facies.outliers() || !facies.title().equals(facies.name()))) {
            return Fields.EMPTY;
        }
        Fields scores = Validation.blind(classification, truth, context::warn);
        List<String> scored = Scores.wellNames(scores);
        List<String> seen = classification.featureLogs().stream()
                .filter(log -> scored.contains(log.well().name())
                        && saved.learned()
                                .filter(wells -> wells.holds(log, saved.features()))
                                .isPresent())
                .map(log -> log.well().name())
                .toList();
        if (!seen.isEmpty()) {
            context.warn("the model learned from descriptions of " + String.join(", ", seen)
                    + ", so the score there is no blind test");
        } else if (supervised && !scored.isEmpty() && saved.learned().isEmpty()) {
            context.warn(
                    "the model does not record which wells it learned from; the score is a blind test only if these are others");
        }
        return scores;
    }

    private static void warnIfUnfamiliar(FeatureLog log, SavedModel saved, Context context) {
        for (int i = 0; i < saved.features().size(); i++) {
            double[] values = log.values()[i];
            double least = saved.ranges()[i][0];
            double greatest = saved.ranges()[i][1];
            long outside = Arrays.stream(log.usable())
                    .filter(row -> values[row] < least || values[row] > greatest)
                    .count();
            if (outside > UNFAMILIAR_SHARE * log.usable().length) {
                context.warn(CurveFinder.place(log.well()) + ": "
                        + Decimals.percent((double) outside / log.usable().length)
                        + " of " + saved.features().get(i).text() + " lies outside the range the model was fitted on, "
                        + Decimals.significant(least, 3) + " to " + Decimals.significant(greatest, 3));
            }
        }
    }
}
