package org.phlegra.wavelet.internal.bayes;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The classifier: what each kind of signal says of the lithologies, and how likely they are beforehand.
 *
 * @param kinds those of which every lithology has a specimen
 */
public record BayesClassifier(
        List<String> names, double[] priors, Map<SignalKind, SlopeStatistics> kinds, boolean independent) {
    public static BayesClassifier learn(
            List<WellSlopes> specimens, List<String> names, double[] priors, boolean independent) {
        Map<SignalKind, SlopeStatistics> kinds = new EnumMap<>(SignalKind.class);
        for (SignalKind kind : SignalKind.values()) {
            List<List<Slopes>> classes = names.stream()
                    .map(name -> specimens.stream()
                            .filter(specimen -> specimen.lithology().equals(name))
                            .flatMap(specimen ->
                                    Optional.ofNullable(specimen.slopes().get(kind)).stream())
                            .toList())
                    .toList();
            if (classes.stream().noneMatch(List::isEmpty)) {
                kinds.put(kind, SlopeStatistics.of(classes, independent));
            }
        }
        return new BayesClassifier(names, priors, kinds, independent);
    }

    /** Returns the probability of each lithology; nothing if none of the signals is of a kind that was learned. */
    public Optional<double[]> classify(Map<SignalKind, Slopes> signals) {
        return kinds.entrySet().stream()
                .flatMap(
                        kind -> Optional.ofNullable(signals.get(kind.getKey())).map(kind.getValue()::evidence).stream())
                .map(evidence -> DoubleStream.of(evidence)
                        .map(share -> Math.log(Math.max(share, Double.MIN_NORMAL)))
                        .toArray())
                .reduce(MathArrays::ebeAdd)
                .map(logs -> SlopeStatistics.normalised(MathArrays.ebeAdd(
                        logs, DoubleStream.of(priors).map(Math::log).toArray())));
    }

    /** Returns the position of the greatest of some probabilities. */
    public static int likeliest(double[] probabilities) {
        int best = 0;
        for (int i = 1; i < probabilities.length; i++) {
            best = probabilities[i] > probabilities[best] ? i : best;
        }
        return best;
    }
}
