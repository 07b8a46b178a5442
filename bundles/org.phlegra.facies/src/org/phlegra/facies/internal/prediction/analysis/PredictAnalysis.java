package org.phlegra.facies.internal.prediction.analysis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phlegra.core.algorithm.AbstractAnalysis;
import org.phlegra.core.algorithm.ApplicableAnalysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.algorithm.WellLogs;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Measurements;
import org.phlegra.facies.internal.prediction.Fit;
import org.phlegra.facies.internal.prediction.ModelOptions;
import org.phlegra.facies.internal.prediction.Prediction;
import org.phlegra.facies.internal.prediction.PredictionModel;
import org.phlegra.figure.report.Report;

/** Predicts a curve, or a property of core plugs, from other logs. It is written against the public API, as a third party's analysis is. */
public final class PredictAnalysis extends AbstractAnalysis implements ApplicableAnalysis {

    /** The scale on which a target is learned. */
    public enum Scale {
        LINEAR,
        LOG
    }

    public static final String ID = PredictionModel.ANALYSIS;

    public static final Parameter<String> TARGET =
            Parameter.text("target").required().withHelp("The curve, or the column of the plugs, to predict.");

    public static final Parameter<Scale> SCALE = Parameter.choice("scale", Scale.class)
            .withHelp(
                    "The scale on which the target is learned. Unless given, it is log for a permeability, a resistivity or anything that spans decades as they do.");

    public static final Parameter<ModelOptions.Method> METHOD = Parameter.choice("method", ModelOptions.Method.class)
            .withDefault(ModelOptions.Method.TREES)
            .withHelp(
                    "An ensemble of trees with a trend, which is usually the more accurate, or a linear regression within each electrofacies, whose equations the report prints.");

    private static final Parameter<ModelOptions.Gaps> GAPS = Parameter.choice("gaps", ModelOptions.Gaps.class)
            .withLabel("Rows with gaps")
            .withHelp(
                    "Whether a row that lacks some of the curves is predicted from the others (classify), is also learned from (fit), or gets no value (skip). Unless given, it is fit.");

    private static final Parameter<Integer> CLASSES = Parameter.integer("classes", 1, 12)
            .withDefault(4)
            .withHelp(
                    "How many electrofacies to find by k-means, for the regression and for the errors by class, unless a curve or a model gives them.");

    private static final Parameter<ModelOptions.LeftOut> LEAVE_OUT = Parameter.choice(
                    "leave-out", ModelOptions.LeftOut.class)
            .withDefault(ModelOptions.LeftOut.AUTO)
            .withHelp(
                    "What is left out in turn to test the model and to calibrate its ranges: wells where there are enough, or else cores, or else stretches of depth.");

    private static final Pattern LOGARITHM = Pattern.compile("(?i)log(?:10)?\\((.+)\\)");

    public PredictAnalysis() {
        super(
                ID,
                "Predict a curve",
                "Predicts permeability or another property of plugs, or a log that was not run, from other logs, with a range from P10 to P90.",
                List.of(WellLogs.WELLS),
                List.of(
                        TARGET,
                        WellLogs.CURVES,
                        WellLogs.PLUGS,
                        SCALE,
                        METHOD,
                        GAPS,
                        CLASSES,
                        WellLogs.FACIES,
                        WellLogs.FACIES_MODEL,
                        LEAVE_OUT,
                        Report.FIGURES));
    }

    @Override
    public Result run(Context context) {
        Matcher inLogarithm = LOGARITHM.matcher(context.get(TARGET));
        String name = inLogarithm.matches() ? inLogarithm.group(1).strip() : context.get(TARGET);
        Optional<Scale> scale = context.find(SCALE);
        if (inLogarithm.matches() && scale.equals(Optional.of(Scale.LINEAR))) {
            throw InputException.inUsage(
                    "the target " + context.get(TARGET) + " is a logarithm, but " + SCALE + " is linear");
        }
        WellLogs logs = context.logs(List.of(name));
        Measurements measured = logs.measurements(name);
        ModelOptions options = new ModelOptions(
                context.get(METHOD),
                scale.map(Scale.LOG::equals).orElse(inLogarithm.matches() || measured.logarithmic()),
                context.find(GAPS).orElse(ModelOptions.Gaps.FIT),
                context.get(CLASSES),
                context.get(LEAVE_OUT));
        Fit fit = Fit.of(logs, measured, options, context);
        Prediction prediction = Prediction.of(
                fit.model(), Optional.of(fit), logs, measured, options.gaps() == ModelOptions.Gaps.SKIP, context);
        return new PredictionResult(prediction)
                .finish(context)
                .withText("model.json", () -> fit.model().toFields().toJson())
                .withValue(fit.model());
    }

    @Override
    public Result apply(Fields stored, String file, Context context) {
        PredictionModel model;
        try {
            model = PredictionModel.from(stored);
        } catch (InputException e) {
            throw e.in(file);
        }
        WellLogs logs = context.logs(model.logs());
        boolean skipGaps = context.find(GAPS).orElse(model.gaps()) == ModelOptions.Gaps.SKIP;
        return new PredictionResult(Prediction.of(
                        model,
                        Optional.empty(),
                        logs,
                        logs.measurementsLike(model.target().kind()),
                        skipGaps,
                        context))
                .finish(context);
    }
}
