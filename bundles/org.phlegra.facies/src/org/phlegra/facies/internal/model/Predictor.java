package org.phlegra.facies.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.gaps.MultipleImputation;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.ErrorCosts;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.lithology.Facies;

/**
 * A model, with all else that decides the classes it gives.
 *
 * @param imputation fills the gaps for a model that cannot take any
 */
public record Predictor(Model model, Gaps gaps, Optional<MultipleImputation> imputation, Optional<ErrorCosts> costs) {
    public Predictor withModel(Model other) {
        return new Predictor(other, gaps, imputation, costs);
    }

    public Predictor withCosts(Optional<ErrorCosts> newCosts) {
        return new Predictor(model, gaps, imputation, newCosts);
    }

    private Optional<MultipleImputation> filler() {
        return imputation.filter(one -> gaps != Gaps.SKIP);
    }

    /** Returns samples as the model can take them. */
    public Samples completed(Samples samples) {
        return filler().map(filler -> filler.completed(samples, Workers.serial()))
                .orElse(samples);
    }

    /** Applies the model to wells, one at a time. */
    public Classification classify(List<FeatureLog> wells, FeatureSet features, List<Facies> facies, Context context) {
        List<ClassLog> logs = new ArrayList<>();
        for (FeatureLog well : wells) {
            context.progress("Classifying", (double) logs.size() / wells.size());
            logs.add(classify(well, features, context));
        }
        return new Classification(features, facies, logs, gaps, costs).relabelled(facies);
    }

    /** Classifies the usable rows of a well. */
    public ClassLog classify(FeatureLog well, FeatureSet features, Context context) {
        int[] usable = well.usable();
        double[][] memberships = new double[model.classes().size()][well.order().length];
        Stream.of(memberships).forEach(values -> Arrays.fill(values, Double.NaN));
        BitSet unfamiliar = new BitSet();
        if (usable.length == 0) {
            return ClassLog.of(well, memberships, costs, unfamiliar, OptionalDouble.empty());
        }
        Samples samples = FeatureLog.samples(List.of(well), features);
        Function<Samples, MultipleImputation.Answer> ask =
                some -> checked(MultipleImputation.Answer.of(model, some, context), well);
        MultipleImputation.Answer answer;
        try (Workers workers = new Workers(context.threads(), done -> context.progress("Filling gaps", done))) {
            answer = filler().map(filler -> filler.classify(samples, ask, workers))
                    .orElseGet(() -> ask.apply(samples));
        }
        answer.unfamiliar().stream().forEach(i -> unfamiliar.set(usable[i]));
        for (int k = 0; k < memberships.length; k++) {
            for (int i = 0; i < usable.length; i++) {
                memberships[k][usable[i]] = answer.memberships()[k][i];
            }
        }
        // What a model knows of its own calibration does not cover gaps that were filled for it.
        boolean filled =
                filler().isPresent() && well.narrowedTo(Coverage.ALL_CURVES).usable().length < usable.length;
        return ClassLog.of(
                well,
                memberships,
                costs,
                unfamiliar,
                filled ? OptionalDouble.empty() : model.accuracyDeviation(samples, context));
    }

    /** A model may come from anywhere, and wrong memberships would pass unseen into every figure. */
    private MultipleImputation.Answer checked(MultipleImputation.Answer answer, FeatureLog log) {
        double[][] memberships = answer.memberships();
        int samples = log.usable().length;
        if (memberships.length != model.classes().size()
                || Stream.of(memberships).anyMatch(values -> values.length != samples)) {
            throw new InputException("the model did not give a membership for each class and sample");
        }
        for (int i = 0; i < samples; i++) {
            double sum = 0;
            for (double[] values : memberships) {
                sum += values[i] >= 0 ? values[i] : Double.NaN;
            }
            if (!(Math.abs(sum - 1) < 1e-6)) {
                int line = log.well().line(log.order()[log.usable()[i]]);
                throw InputException.at(
                        log.well().source(), line, "the model's memberships for this row do not sum to one");
            }
        }
        return answer;
    }
}
