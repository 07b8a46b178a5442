package com.example.mixture;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;

/** One class: its share of the samples, its centre and its shape. */
record Gaussian(double weight, double[] mean, double[][] covariance) {

    /** The share of each feature's variance that is added to every class, so that none collapses on a flat log. */
    private static final double FLOOR = 1e-4;

    static Gaussian ofAll(double[][] columns) {
        double[] ones = new double[columns[0].length];
        Arrays.fill(ones, 1);
        return of(columns, ones);
    }

    static Gaussian of(double[][] columns, double[] weights) {
        double total = Math.max(Arrays.stream(weights).sum(), Double.MIN_NORMAL);
        double[] mean = Stream.of(columns)
                .mapToDouble(column -> IntStream.range(0, column.length)
                                .mapToDouble(i -> weights[i] * column[i])
                                .sum()
                        / total)
                .toArray();
        double[][] covariance = new double[mean.length][mean.length];
        for (int a = 0; a < mean.length; a++) {
            for (int b = 0; b <= a; b++) {
                double sum = 0;
                for (int i = 0; i < weights.length; i++) {
                    sum += weights[i] * (columns[a][i] - mean[a]) * (columns[b][i] - mean[b]);
                }
                covariance[a][b] = sum / total;
                covariance[b][a] = sum / total;
            }
        }
        return new Gaussian(total / weights.length, mean, covariance);
    }

    static Gaussian load(Fields state) {
        Gaussian gaussian = new Gaussian(state.number("weight"), state.numbers("mean"), state.rows("covariance"));
        if (gaussian.root().length != gaussian.mean.length) {
            throw new InputException("a Gaussian's mean and covariance differ in size");
        }
        return gaussian;
    }

    Fields state() {
        return Fields.EMPTY.with("weight", weight).with("mean", mean).with("covariance", covariance);
    }

    Gaussian widened(Gaussian all) {
        double[][] wider = Stream.of(covariance).map(double[]::clone).toArray(double[][]::new);
        for (int a = 0; a < mean.length; a++) {
            wider[a][a] += FLOOR * all.covariance[a][a];
        }
        return new Gaussian(weight, mean, wider);
    }

    /** Returns the lower triangle L, where the covariance is L times its transpose. */
    private double[][] root() {
        try {
            return new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 1e-12, 0)
                    .getL()
                    .getData();
        } catch (MathIllegalArgumentException e) {
            throw new InputException("a Gaussian's covariance is not positive definite", e);
        }
    }

    /** Returns for each sample the logarithm of the weight times the density. */
    double[] logDensities(double[][] columns) {
        double[][] root = root();
        double[] logs = new double[columns[0].length];
        Arrays.fill(
                logs,
                Math.log(weight)
                        - IntStream.range(0, mean.length)
                                .mapToDouble(a -> Math.log(root[a][a] * Math.sqrt(2 * Math.PI)))
                                .sum());
        double[] white = new double[mean.length];
        for (int i = 0; i < logs.length; i++) {
            for (int a = 0; a < mean.length; a++) {
                double rest = columns[a][i] - mean[a];
                for (int b = 0; b < a; b++) {
                    rest -= root[a][b] * white[b];
                }
                white[a] = rest / root[a][a];
                logs[i] -= white[a] * white[a] / 2;
            }
        }
        return logs;
    }
}
