package org.phlegra.wells.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phlegra.core.algorithm.Analysis;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.Fields;
import org.phlegra.core.internal.CurveFinder;
import org.phlegra.core.internal.output.Decimals;
import org.phlegra.wells.internal.classes.Classification;
import org.phlegra.wells.internal.classes.Descriptions;
import org.phlegra.wells.internal.feature.FeatureLog;

/** Classifies wells with a saved model. */
public final class ApplyAnalysis implements Analysis {
    private static final Input<SavedModel> MODEL =
            Input.one("MODEL", SavedModel.class, "A model.json of any classifier.");

    /** A few samples always fall outside what another well showed; this share suggests another rock or unit. */
    private static final double UNFAMILIAR_SHARE = 0.1;

    @Override
    public String id() {
        return "apply";
    }

    @Override
    public String name() {
        return "Apply a model";
    }

    @Override
    public String description() {
        return "Classifies other wells with a saved model, keeping its classes and their colours.";
    }

    @Override
    public List<Input<?>> inputs() {
        return List.of(MODEL, WellInput.WELLS);
    }

    @Override
    public List<Parameter<?>> parameters() {
        return WellInput.PRESENTATION;
    }

    @Override
    public Result run(Context context) {
        SavedModel saved = context.values(MODEL).getFirst();
        WellInput input = WellInput.of(saved.features(), saved.classifier().acceptsMissingCurves(), context);
        input.logs().forEach(log -> warnIfUnfamiliar(log, saved, context));
        Classification classification =
                Classification.of(saved.model(), saved.facies(), saved.features(), input.logs(), context);
        Optional<Descriptions> core = input.descriptions(WellInput.CORE, WellInput.CORE_CURVE, context);
        String method = saved.classifier().name() + " (saved model)";
        return Outcome.finish(this, method, saved, classification, core, Fields.EMPTY, context);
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
