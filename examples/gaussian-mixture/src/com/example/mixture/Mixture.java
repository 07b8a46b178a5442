package com.example.mixture;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.Samples;

/** The fitted model: one Gaussian per class. */
record Mixture(List<Gaussian> gaussians) implements Model {

    /** How far each sample belongs to each class, indexed {@code [class][sample]}, and how likely the samples are. */
    record Explanation(double[][] memberships, double logLikelihood) {}

    /** Returns the most likely mixture for some memberships. */
    static Mixture of(double[][] columns, double[][] memberships) {
        Gaussian all = Gaussian.ofAll(columns);
        return new Mixture(Stream.of(memberships)
                .map(weights -> Gaussian.of(columns, weights).widened(all))
                .toList());
    }

    /** Returns Gaussians as wide as the data, each on a random sample. */
    static Mixture random(double[][] columns, int classes, Random random) {
        Gaussian all = Gaussian.ofAll(columns);
        return new Mixture(random.ints(0, columns[0].length)
                .distinct()
                .limit(classes)
                .mapToObj(sample ->
                        Stream.of(columns).mapToDouble(column -> column[sample]).toArray())
                .map(mean -> new Gaussian(1.0 / classes, mean, all.widened(all).covariance()))
                .toList());
    }

    Explanation explain(double[][] columns) {
        double[][] shares = gaussians.stream()
                .map(gaussian -> gaussian.logDensities(columns))
                .toArray(double[][]::new);
        double logLikelihood = 0;
        for (int i = 0; i < columns[0].length; i++) {
            int sample = i;
            // Relative to the largest density, so that a distant sample does not underflow in every class.
            double largest =
                    Arrays.stream(shares).mapToDouble(row -> row[sample]).max().orElseThrow();
            double sum = 0;
            for (double[] row : shares) {
                row[i] = Math.exp(row[i] - largest);
                sum += row[i];
            }
            for (double[] row : shares) {
                row[i] /= sum;
            }
            logLikelihood += largest + Math.log(sum);
        }
        return new Explanation(shares, logLikelihood);
    }

    @Override
    public List<String> classes() {
        return IntStream.rangeClosed(1, gaussians.size())
                .mapToObj(Integer::toString)
                .toList();
    }

    @Override
    public double[][] memberships(Samples samples, Context context) {
        return explain(samples.columns()).memberships();
    }

    @Override
    public Fields state() {
        return Fields.EMPTY.withGroups(
                "gaussians", gaussians.stream().map(Gaussian::state).toList());
    }
}
