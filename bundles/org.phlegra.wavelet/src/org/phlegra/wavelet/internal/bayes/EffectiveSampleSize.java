package org.phlegra.wavelet.internal.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How many slopes are worth one independent draw from a Laplace density. Neighbours share most of their samples, wells of
 * one lithology differ, and the density is not quite Laplace; a likelihood that ignores all this is sure of everything.
 * The factor is the variance of the likelihood's score over what the likelihood assumes: a sandwich correction.
 */
final class EffectiveSampleSize {
    private static final int LONGEST_LAG = 200;

    /** The density at the median is measured over this share of the slopes on either side. */
    private static final double BAND = 0.15;

    private EffectiveSampleSize() {}

    /** Takes the signals of each lithology, and all its slopes sorted. */
    static double factor(List<List<Slopes>> classes, List<double[]> pooled) {
        List<List<double[]>> sides = new ArrayList<>();
        List<List<double[]>> spreads = new ArrayList<>();
        double peakedness = 0;
        double total = pooled.stream().mapToInt(sorted -> sorted.length).sum();
        for (int i = 0; i < classes.size(); i++) {
            double[] sorted = pooled.get(i);
            LaplaceDistribution fit = LaplaceDistribution.fit(sorted);
            double scale = fit.sigma() / Math.sqrt(2);
            sides.add(scores(classes.get(i), slope -> Math.signum(slope - fit.mu())));
            spreads.add(scores(classes.get(i), slope -> Math.abs(slope - fit.mu()) / scale - 1));
            double width =
                    LaplaceDistribution.quantile(sorted, 0.5 + BAND) - LaplaceDistribution.quantile(sorted, 0.5 - BAND);
            // The width that a Laplace density would have, over the width that is found.
            peakedness += sorted.length / total * Math.min(1, -2 * scale * Math.log(1 - 2 * BAND) / width);
        }
        return Math.max(1, Math.max(variancePerSample(sides) / peakedness, variancePerSample(spreads)));
    }

    private static List<double[]> scores(List<Slopes> signals, DoubleUnaryOperator score) {
        return signals.stream()
                .map(signal -> DoubleStream.of(signal.inOrder()).map(score).toArray())
                .toList();
    }

    /** Returns the variance of a signal's summed score per sample: from within the signals, or if more from between them. */
    private static double variancePerSample(List<List<double[]>> classes) {
        List<double[]> signals = classes.stream().flatMap(List::stream).toList();
        double between = signals.stream()
                        .mapToDouble(scores -> Math.pow(StatUtils.sum(scores), 2) / scores.length)
                        .sum()
                / Math.max(1, signals.size() - classes.size());
        double within = covariance(signals, 0);
        for (int lag = 1; lag < LONGEST_LAG; lag += 2) {
            // In pairs of lags, which stay positive until noise takes over (Geyer, 1992).
            double pair = covariance(signals, lag) + covariance(signals, lag + 1);
            if (pair <= 0) {
                break;
            }
            within += 2 * pair;
        }
        return Math.max(within, between);
    }

    private static double covariance(List<double[]> signals, int lag) {
        double sum = 0;
        int count = 0;
        for (double[] scores : signals) {
            count += scores.length;
            for (int i = lag; i < scores.length; i++) {
                sum += scores[i] * scores[i - lag];
            }
        }
        return sum / count;
    }
}
