package org.phlegra.wavelet.internal.bayes;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * What one kind of signal says of each lithology: its Laplace density, and which of the four models of Álvarez and others (2003) the
 * lithologies follow. Every likelihood is divided by the {@link EffectiveSampleSize}.
 *
 * @param pooled the sorted slopes of each lithology
 * @param weights the posterior probability of M1 to M4, from their BIC
 */
public record SlopeStatistics(
        List<double[]> pooled, double[] logMarginals, double dependence, double[] bic, double[] weights) {
    /** What M1 to M4 let differ between lithologies. */
    public static final List<String> MODELS = List.of("nothing", "μ", "σ", "μ and σ");

    /** Takes at least one signal of each lithology. */
    public static SlopeStatistics of(List<List<Slopes>> classes, boolean independent) {
        List<double[]> pooled = classes.stream()
                .map(signals -> signals.stream()
                        .flatMapToDouble(signal -> DoubleStream.of(signal.sorted()))
                        .sorted()
                        .toArray())
                .toList();
        double dependence = independent ? 1 : EffectiveSampleSize.factor(classes, pooled);
        double[] all = pooled.stream().reduce(MarginalLikelihood::merged).orElseThrow();
        List<LaplaceDistribution> own =
                pooled.stream().map(LaplaceDistribution::fit).toList();
        double sigma = IntStream.range(0, own.size())
                .mapToDouble(i -> own.get(i).sigma() * pooled.get(i).length / all.length)
                .sum();
        List<List<LaplaceDistribution>> models = List.of(
                Collections.nCopies(own.size(), LaplaceDistribution.fit(all)),
                own.stream()
                        .map(fit -> new LaplaceDistribution(fit.mu(), sigma))
                        .toList(),
                withCommonMedian(pooled, all),
                own);
        int[] parameters = {2, own.size() + 1, own.size() + 1, 2 * own.size()};
        double[] bic = IntStream.range(0, models.size())
                .mapToDouble(model -> -2 * logLikelihood(models.get(model), pooled) / dependence
                        + parameters[model] * Math.log(Math.max(2, all.length / dependence)))
                .toArray();
        return new SlopeStatistics(
                pooled,
                pooled.stream().mapToDouble(MarginalLikelihood::log).toArray(),
                dependence,
                bic,
                normalised(MathArrays.scale(-0.5, bic)));
    }

    private static double logLikelihood(List<LaplaceDistribution> fits, List<double[]> pooled) {
        return IntStream.range(0, fits.size())
                .mapToDouble(i -> fits.get(i).logLikelihood(pooled.get(i)))
                .sum();
    }

    /** The best common median is the median of all, with each slope weighted by one over its lithology's σ. */
    private static List<LaplaceDistribution> withCommonMedian(List<double[]> pooled, double[] all) {
        double mu = LaplaceDistribution.quantile(all, 0.5);
        for (int round = 0; round < 5; round++) {
            double[] weights = fitsAbout(mu, pooled).stream()
                    .mapToDouble(fit -> 1 / fit.sigma())
                    .toArray();
            int low = 0;
            int high = all.length - 1;
            while (low < high) {
                int middle = (low + high) >>> 1;
                double balance = IntStream.range(0, weights.length)
                        .mapToDouble(
                                i -> weights[i] * (2.0 * countUpTo(pooled.get(i), all[middle]) - pooled.get(i).length))
                        .sum();
                low = balance < 0 ? middle + 1 : low;
                high = balance < 0 ? high : middle;
            }
            mu = all[low];
        }
        return fitsAbout(mu, pooled);
    }

    private static List<LaplaceDistribution> fitsAbout(double mu, List<double[]> pooled) {
        return pooled.stream()
                .map(sorted -> LaplaceDistribution.about(mu, sorted))
                .toList();
    }

    private static int countUpTo(double[] sorted, double value) {
        int found = Arrays.binarySearch(sorted, value);
        return found < 0 ? -found - 1 : found + 1;
    }

    /** Returns the probabilities that are in proportion to some logarithms. */
    static double[] normalised(double[] logs) {
        double largest = StatUtils.max(logs);
        return MathArrays.normalizeArray(
                DoubleStream.of(logs).map(log -> Math.exp(log - largest)).toArray(), 1);
    }

    public LaplaceDistribution fit(int lithology) {
        return LaplaceDistribution.fit(pooled.get(lithology));
    }

    /** Returns the model with the least BIC, from 1 to 4. */
    public int chosenModel() {
        return 1
                + IntStream.range(0, bic.length)
                        .boxed()
                        .min(Comparator.comparingDouble(model -> bic[model]))
                        .orElseThrow();
    }

    /**
     * Returns the probability of each lithology, were all equally likely beforehand, from the exact predictive density
     * m(x ∪ y)/m(x). As far as M1 is believed the lithologies are alike, and the signal says nothing.
     */
    public double[] evidence(Slopes signal) {
        double[] logs = new double[pooled.size()];
        Arrays.setAll(
                logs,
                i -> (MarginalLikelihood.log(MarginalLikelihood.merged(pooled.get(i), signal.sorted()))
                                - logMarginals[i])
                        / dependence);
        double[] shares = normalised(logs);
        Arrays.setAll(shares, i -> (1 - weights[0]) * shares[i] + weights[0] / shares.length);
        return shares;
    }
}
