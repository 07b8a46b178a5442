package org.phlegra.facies.internal.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Decimals;
import org.phlegra.facies.internal.forest.FormatOneRun;
import org.phlegra.facies.internal.gaps.MultipleImputation;
import org.phlegra.io.internal.text.MissingValues;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.wells.internal.feature.Coverage;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.feature.Gaps;
import org.phlegra.wells.internal.lithology.Descriptions;

/** Fits a classifier to wells, giving it the rows that it can take and that the user wants it to learn from. */
public record Training(Classifier classifier, FeatureSet features, Gaps gaps, Context context) {
    /** Descriptions that are lost to gaps are worth a warning from this share of them. */
    private static final double LOST_SHARE = 0.1;

    /** A model, and the samples that it was fitted on. */
    public record Fitted(Predictor predictor, Samples samples) {}

    /** Returns the usable rows of some wells, with their labels if there are any. */
    public static Samples samples(List<FeatureLog> logs, FeatureSet features, Optional<Descriptions> labels) {
        Samples unlabelled = FeatureLog.samples(logs, features);
        return labels.map(given -> given.label(unlabelled, logs)).orElse(unlabelled);
    }

    /** Returns the logs with only the rows that are learned from. */
    List<FeatureLog> learnedRows(List<FeatureLog> logs) {
        return gaps == Gaps.CLASSIFY
                ? logs.stream()
                        .map(log -> log.narrowedTo(Coverage.of(classifier, Gaps.SKIP)))
                        .toList()
                : logs;
    }

    /** Warns if gaps keep a rock, or many of the described depths, from being learned. */
    public void warnOfLostLabels(List<FeatureLog> logs, Descriptions labels) {
        int[] learned = Arrays.stream(labels.ofSamples(learnedRows(logs)))
                .filter(label -> label >= 0)
                .toArray();
        long all = labels.labels().stream()
                .flatMapToInt(Arrays::stream)
                .filter(label -> label >= 0)
                .count();
        List<String> lost = IntStream.range(0, labels.names().size())
                .filter(k -> Arrays.stream(learned).noneMatch(label -> label == k))
                .filter(k ->
                        labels.labels().stream().flatMapToInt(Arrays::stream).anyMatch(label -> label == k))
                .mapToObj(labels.names()::get)
                .toList();
        if (learned.length > 0 && (!lost.isEmpty() || all - learned.length > LOST_SHARE * all)) {
            context.warn(Decimals.count(all - learned.length) + " of " + Decimals.count(all, "described depth")
                    + (gaps == Gaps.FIT ? " have no reading" : " lack a curve") + " and were not learned from"
                    + (lost.isEmpty() ? "" : ", among them all of " + String.join(", ", lost))
                    + (gaps == Gaps.FIT ? "" : "; " + Gaps.OPTION + " fit uses those that have any"));
        }
    }

    /** Fits to all the wells of a run. */
    public Fitted fit(List<FeatureLog> logs, Optional<Descriptions> labels) {
        return fit(logs, labels, false);
    }

    /** Fits with some descriptions held back. A classifier that takes gaps does without a curve that went with them. */
    public Predictor refit(List<FeatureLog> logs, Optional<Descriptions> labels) {
        return fit(logs, labels, classifier.acceptsGaps() && !FormatOneRun.isRepeated(context)).predictor;
    }

    private Fitted fit(List<FeatureLog> logs, Optional<Descriptions> labels, boolean curveMayBeEmpty) {
        List<FeatureLog> learned = learnedRows(logs);
        // One that takes gaps sees whole wells, as it will when it classifies; it is only not told their labels.
        Samples given = classifier.acceptsGaps() && classifier.labels() == Classifier.Labels.REQUIRED
                ? samples(logs, features, labels.map(all -> all.within(learned)))
                : samples(learned, features, labels);
        if (labels.isPresent() && given.labelNames().isEmpty()) {
            throw new InputException(
                    "none of the described depths has " + (gaps == Gaps.FIT ? "any of " : "all of ") + features);
        }
        if (classifier.acceptsGaps()) {
            return new Fitted(
                    new Predictor(fit(given, curveMayBeEmpty), gaps, Optional.empty(), Optional.empty()), given);
        }
        Optional<MultipleImputation> imputation = MultipleImputation.of(given);
        if (gaps != Gaps.SKIP && imputation.isEmpty()) {
            throw new InputException("no row has all of " + features + ", and " + classifier.name()
                    + " needs some that do; leave out a curve");
        }
        Samples samples = given;
        if (gaps == Gaps.FIT) {
            try (Workers workers = new Workers(context.threads(), done -> context.progress("Filling gaps", done))) {
                samples = imputation.orElseThrow().completed(given, workers);
            }
        }
        return new Fitted(new Predictor(fit(samples, false), gaps, imputation, Optional.empty()), samples);
    }

    private Model fit(Samples samples, boolean curveMayBeEmpty) {
        if (samples.size() < 2) {
            throw new InputException("too few rows: only one has " + (gaps == Gaps.FIT ? "a reading" : "every curve"));
        }
        samples.features().stream()
                .filter(feature -> !curveMayBeEmpty || feature.count() > 0)
                .forEach(feature -> check(feature, samples));
        Model model = classifier.fit(samples, context);
        if (model.classes().isEmpty()
                || Set.copyOf(model.classes()).size() != model.classes().size()) {
            throw new InputException(classifier.name() + " gave no classes, or two of one name");
        }
        return model;
    }

    private void check(Curve feature, Samples samples) {
        DoubleSummaryStatistics range = feature.statistics();
        if (range.getCount() == 0) {
            throw new InputException(feature.mnemonic() + " has no value in any well to learn from; leave it out");
        }
        if (range.getMax() - range.getMin() <= 1e-12 * Math.abs(range.getMax())) {
            throw new InputException(feature.mnemonic() + " is constant (" + Decimals.rounded(range.getMax(), 8)
                    + ") in the " + Decimals.count(range.getCount(), "row")
                    + (range.getCount() < samples.size() ? " with a value" : " with every curve") + "; leave it out");
        }
        if (Math.max(range.getMax(), -range.getMin()) > 1e25) {
            throw new InputException(feature.mnemonic() + " reaches beyond 1e25, which is no reading; if that marks"
                    + " a missing value, declare it with " + MissingValues.NULL);
        }
    }
}
