package org.phlegra.facies.internal.validation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Labels;
import org.phlegra.facies.internal.gaps.SharedReadings;
import org.phlegra.facies.internal.model.Predictor;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.classlog.Classification;
import org.phlegra.wells.internal.classlog.ErrorCosts;
import org.phlegra.wells.internal.feature.FeatureLog;
import org.phlegra.wells.internal.feature.FeatureSet;
import org.phlegra.wells.internal.lithology.Descriptions;
import org.phlegra.wells.internal.lithology.Facies;

/** Scores a classifier on described samples that it was not shown. */
public final class Validation {
    public static final Parameter<Scheme> VALIDATE = Parameter.choice("validate", Scheme.class)
            .withHelp("Cross-validate, leaving out whole wells or stretches of the descriptions of each.");

    private static final int FOLDS = 5;
    private static final int STRETCHES = 20;
    private static final int LISTED_NAMES = 4;

    /** What is held back. Never single samples: the one next to it would give the answer away. */
    public enum Scheme {
        WELLS,
        STRETCHES
    }

    /** Fits the classifier. */
    @FunctionalInterface
    public interface Fitter {
        /** Fits to some wells, and their labels if it takes any. */
        Predictor fit(List<FeatureLog> logs, Descriptions labels);
    }

    private final FeatureSet features;
    private final List<FeatureLog> logs;
    private final Descriptions truth;
    private final ConfusionMatrix tally;
    private final Optional<ErrorCosts> costs;

    /** The position of each described name among the classes, or -1. */
    private final int[] classOfName;

    private Validation(Classification classification, Descriptions truth) {
        this.features = classification.features();
        this.logs = classification.featureLogs();
        this.truth = truth;
        this.tally = new ConfusionMatrix(truth.names());
        this.costs = classification.costs();
        int[] meanings = byName(namesOf(classification));
        this.classOfName = IntStream.range(0, truth.names().size())
                .map(name -> IntStream.range(0, meanings.length)
                        .filter(k -> meanings[k] == name)
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    /** Scores finished classes against descriptions, at the samples that were not among the labels. */
    public static Fields unseen(
            Classification classification, Descriptions labels, Descriptions truth, Consumer<String> warnings) {
        Validation validation = new Validation(classification, truth);
        int commonest = validation
                .byName(labels.names())[
                commonest(labels.ofSamples(validation.logs), labels.names().size())];
        return validation.againstCore(
                classification, (well, row) -> labels.labels().get(well)[row] < 0, commonest, warnings);
    }

    /** Scores the classes that a saved model gave against all the descriptions of some wells. */
    public static Fields blind(Classification classification, Descriptions truth, Consumer<String> warnings) {
        int commonest = commonest(
                truth.labels().stream().flatMapToInt(Arrays::stream).toArray(),
                truth.names().size());
        return new Validation(classification, truth)
                .againstCore(classification, (well, row) -> true, commonest, warnings);
    }

    private Fields againstCore(
            Classification classification,
            BiPredicate<Integer, Integer> hidden,
            int commonest,
            Consumer<String> warnings) {
        int[] meanings = byName(namesOf(classification));
        if (Arrays.stream(meanings).allMatch(meaning -> meaning < 0)) {
            warnings.accept(
                    "the core has none of the names of the classes, so it was not scored; it has " + some(truth.names())
                            + " where they are " + some(namesOf(classification)) + ". Codes need their table of names");
            return Fields.EMPTY;
        }
        IntStream.range(0, logs.size())
                .forEach(well -> score(
                        well, classification.logs().get(well), row -> hidden.test(well, row), meanings, commonest));
        List<String> unknown = IntStream.range(0, classOfName.length)
                .filter(name -> classOfName[name] < 0)
                .mapToObj(truth.names()::get)
                .toList();
        if (!unknown.isEmpty()) {
            warnings.accept("no class is called " + some(unknown)
                    + ", so the depths of the core described as that count as wrong");
        }
        return tally.toFields("core");
    }

    private static String some(List<String> names) {
        return names.stream()
                .limit(LISTED_NAMES)
                .collect(Collectors.joining(", ", "", names.size() > LISTED_NAMES ? " and others" : ""));
    }

    private static List<String> namesOf(Classification classification) {
        return classification.facies().stream().map(Facies::name).toList();
    }

    /**
     * Fits anew with each part of the descriptions held back, and scores on that part.
     *
     * @param named whether the classifier takes labels. If not, a class stands for the label it most often coincides with.
     */
    public static Fields crossed(
            Scheme scheme,
            Classification classification,
            Descriptions truth,
            boolean named,
            Fitter fitter,
            Context context) {
        Validation validation = new Validation(classification, truth);
        List<int[]> folds = IntStream.range(0, validation.logs.size())
                .mapToObj(well -> validation.folds(scheme, well))
                .toList();
        int[] used = folds.stream()
                .flatMapToInt(Arrays::stream)
                .filter(fold -> fold >= 0)
                .distinct()
                .sorted()
                .toArray();
        if (used.length < 2) {
            throw new InputException(
                    scheme == Scheme.WELLS
                            ? VALIDATE + " wells needs two wells with descriptions; for one well, give " + VALIDATE
                                    + " stretches"
                            : VALIDATE + " needs more than one described sample");
        }
        if (scheme == Scheme.WELLS && named) {
            SharedReadings.parents(
                            truth.label(FeatureLog.samples(validation.logs, validation.features), validation.logs))
                    .forEach(
                            (well, parent) -> context.warn(
                                    validation.logs.get(parent).well().name() + " and "
                                            + validation.logs.get(well).well().name()
                                            + " have the same readings at described depths, so leaving out one of them is no blind test there"));
        }
        for (int fold : used) {
            try {
                validation.holdBack(fold, folds, scheme, named, fitter, context);
            } catch (InputException e) {
                throw e.in(VALIDATE + " without "
                        + (scheme == Scheme.WELLS
                                ? validation.logs.get(fold).well().name()
                                : "some of the descriptions"));
            }
        }
        return validation.tally.toFields(Labels.spelling(scheme));
    }

    /** Returns the fold of each described row of a well, and -1 for the others. */
    private int[] folds(Scheme scheme, int well) {
        int[] labels = truth.labels().get(well);
        int[] rows = IntStream.range(0, labels.length)
                .filter(row -> labels[row] >= 0)
                .toArray();
        int[] folds = IntStream.generate(() -> -1).limit(labels.length).toArray();
        long stretches = Math.min(STRETCHES, rows.length);
        for (int i = 0; i < rows.length; i++) {
            folds[rows[i]] = scheme == Scheme.WELLS ? well : (int) (well + i * stretches / rows.length) % FOLDS;
        }
        return folds;
    }

    private void holdBack(int fold, List<int[]> folds, Scheme scheme, boolean named, Fitter fitter, Context context) {
        List<Integer> seen = IntStream.range(0, logs.size())
                .filter(well -> scheme != Scheme.WELLS || well != fold)
                .boxed()
                .toList();
        List<FeatureLog> seenLogs = seen.stream().map(logs::get).toList();
        Descriptions shown = truth.withLabels(seen.stream()
                .map(well -> IntStream.range(0, folds.get(well).length)
                        .map(row -> folds.get(well)[row] == fold
                                ? Samples.UNLABELLED
                                : truth.labels().get(well)[row])
                        .toArray())
                .toList());
        Predictor predictor = fitter.fit(seenLogs, shown);
        Model model = predictor.model();
        List<Facies> facies = Facies.of(model, Map.of());
        int[] meanings = named
                ? byName(model.classes())
                : byMajority(predictor.classify(seenLogs, features, facies, context), shown);
        int commonest = commonest(shown.ofSamples(seenLogs), truth.names().size());
        for (int well = 0; well < logs.size(); well++) {
            int[] own = folds.get(well);
            if (Arrays.stream(own).anyMatch(other -> other == fold)) {
                ClassLog log = predictor
                        .classify(List.of(logs.get(well)), features, facies, context)
                        .logs()
                        .getFirst();
                score(well, log, row -> own[row] == fold, meanings, commonest);
            }
        }
    }

    private void score(int well, ClassLog log, IntPredicate hidden, int[] meanings, int commonest) {
        int[] labels = truth.labels().get(well);
        IntStream.range(0, labels.length)
                .filter(row -> labels[row] >= 0 && hidden.test(row))
                .forEach(row -> {
                    Optional<ConfusionMatrix.Call> answer = log.classes()[row] < 0
                            ? Optional.empty()
                            : Optional.of(new ConfusionMatrix.Call(
                                    meanings[log.classes()[row]],
                                    log.confidence(row),
                                    log.confusion()[row],
                                    !log.features().missing(row).isEmpty()));
                    tally.add(log.well().name(), labels[row], commonest, answer);
                    int predicted = answer.map(ConfusionMatrix.Call::predicted).orElse(-1);
                    costs.ifPresent(given -> tally.addCost(
                            given.of(classOfName[labels[row]], predicted < 0 ? -1 : classOfName[predicted])));
                });
    }

    private int[] byName(List<String> classes) {
        return classes.stream()
                .mapToInt(name -> IntStream.range(0, truth.names().size())
                        .filter(k -> truth.names().get(k).equalsIgnoreCase(name))
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    private int[] byMajority(Classification classification, Descriptions shown) {
        int[] labels = shown.ofSamples(classification.featureLogs());
        int[] classes = classification.logs().stream()
                .flatMapToInt(log -> log.classified().map(row -> log.classes()[row]))
                .toArray();
        return IntStream.range(0, classification.facies().size())
                .map(k -> commonest(
                        IntStream.range(0, labels.length)
                                .filter(i -> classes[i] == k)
                                .map(i -> labels[i])
                                .toArray(),
                        truth.names().size()))
                .toArray();
    }

    /** Returns the label that occurs most often; -1 if there is none. */
    private static int commonest(int[] labels, int names) {
        int[] counts = new int[names];
        Arrays.stream(labels).filter(label -> label >= 0).forEach(label -> counts[label]++);
        return IntStream.range(0, names)
                .filter(k -> counts[k] > 0)
                .reduce((a, b) -> counts[b] > counts[a] ? b : a)
                .orElse(-1);
    }
}
