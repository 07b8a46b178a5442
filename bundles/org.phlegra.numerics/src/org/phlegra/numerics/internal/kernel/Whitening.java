package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * The linear map {@code y = matrix (x - origin)} after which a metric is the plain Euclidean distance. It is applied
 * once, so no kernel needs to know the metric.
 */
public record Whitening(double[] origin, double[][] matrix) {
    /** Logs are written with four to seven digits, so a copy of a curve differs from it by about this variance. */
    private static final double COLLINEAR = 1e-8;

    /**
     * Returns the map for a metric, from the sample covariance (divided by n - 1). For the Mahalanobis metric the new
     * axes are the principal components of the standardised features, the strongest first.
     *
     * @throws DegenerateFeatures if the metric would divide by zero
     */
    public static Whitening of(double[][] columns, Metric metric) {
        int size = columns.length;
        double[] mean = Arrays.stream(columns)
                .mapToDouble(column -> Arrays.stream(column).average().orElseThrow())
                .toArray();
        double[] deviation = new double[size];
        Arrays.setAll(deviation, i -> metric == Metric.EUCLIDEAN ? 1 : Math.sqrt(covariance(columns, mean, i, i)));
        for (int i = 0; i < size; i++) {
            if (metric != Metric.EUCLIDEAN && !(deviation[i] > 1e-12 * Math.abs(mean[i]))) {
                throw new DegenerateFeatures(i);
            }
        }
        Whitening scaling = scaling(mean, deviation);
        return metric == Metric.MAHALANOBIS ? scaling.decorrelated(columns, deviation) : scaling;
    }

    /**
     * Returns the map that takes the range of each feature to 0..1. The lowest and highest hundredth do not count, unless
     * they are all that varies, so that one spike does not squeeze every other sample into a corner.
     */
    public static Whitening toUnitRange(double[][] columns) {
        double[] origin = new double[columns.length];
        double[] widths = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            double[] sorted = Arrays.stream(columns[i]).sorted().toArray();
            int last = sorted.length - 1;
            int tail = sorted[last / 100] < sorted[last - last / 100] ? last / 100 : 0;
            origin[i] = sorted[tail];
            widths[i] = sorted[last - tail] - sorted[tail];
        }
        return scaling(origin, widths);
    }

    private static Whitening scaling(double[] origin, double[] widths) {
        double[][] matrix = new double[origin.length][origin.length];
        for (int i = 0; i < origin.length; i++) {
            matrix[i][i] = 1 / widths[i];
        }
        return new Whitening(origin, matrix);
    }

    /**
     * Returns the map to the strongest principal components of the standardised features, none of which is constant. A
     * component without variance, as a repeated curve leaves, is dropped.
     *
     * @param equal whether each gets a variance of 1, instead of keeping its own
     */
    public static Whitening principal(double[][] columns, int most, boolean equal) {
        Whitening scaling = of(columns, Metric.DIAGONAL);
        double[] deviation = IntStream.range(0, columns.length)
                .mapToDouble(i -> 1 / scaling.matrix[i][i])
                .toArray();
        EigenDecomposition eigen = scaling.correlation(columns, deviation);
        double[][] axes = IntStream.range(0, Math.min(most, columns.length))
                .filter(axis -> eigen.getRealEigenvalue(axis) >= COLLINEAR)
                .mapToObj(axis -> MathArrays.ebeDivide(
                        eigen.getEigenvector(axis)
                                .mapDivide(equal ? Math.sqrt(eigen.getRealEigenvalue(axis)) : 1)
                                .toArray(),
                        deviation))
                .toArray(double[][]::new);
        return new Whitening(scaling.origin, axes);
    }

    private EigenDecomposition correlation(double[][] columns, double[] deviation) {
        int size = origin.length;
        double[][] correlation = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                correlation[i][j] = covariance(columns, origin, i, j) / (deviation[i] * deviation[j]);
                correlation[j][i] = correlation[i][j];
            }
        }
        return new EigenDecomposition(MatrixUtils.createRealMatrix(correlation));
    }

    private Whitening decorrelated(double[][] columns, double[] deviation) {
        int size = origin.length;
        EigenDecomposition eigen = correlation(columns, deviation);
        double[][] axes = new double[size][size];
        for (int axis = 0; axis < size; axis++) {
            double variance = eigen.getRealEigenvalue(axis);
            double[] direction = eigen.getEigenvector(axis).toArray();
            if (variance < COLLINEAR) {
                throw new DegenerateFeatures(IntStream.range(0, size)
                        .filter(i -> Math.abs(direction[i]) > 1e-3)
                        .toArray());
            }
            Arrays.setAll(axes[axis], i -> direction[i] / (Math.sqrt(variance) * deviation[i]));
        }
        return new Whitening(origin, axes);
    }

    private static double covariance(double[][] columns, double[] mean, int i, int j) {
        double sum = 0;
        for (int sample = 0; sample < columns[i].length; sample++) {
            sum += (columns[i][sample] - mean[i]) * (columns[j][sample] - mean[j]);
        }
        return sum / (columns[i].length - 1);
    }

    /** Maps samples given as columns. */
    public double[][] apply(double[][] columns) {
        double[][] mapped = new double[matrix.length][columns[0].length];
        apply(columns, mapped);
        return mapped;
    }

    /** Maps samples into some columns. Those may be their own, so that large data need no second copy. */
    public void apply(double[][] columns, double[][] mapped) {
        double[][] tiles = new double[columns.length][Kernel.TILE];
        double[] out = new double[Kernel.TILE];
        Points samples = new Points(columns, Workers.serial());
        for (int from = 0; from < samples.size(); from += Kernel.TILE) {
            int count = samples.load(from, samples.size(), tiles);
            for (int axis = 0; axis < matrix.length; axis++) {
                Arrays.fill(out, 0);
                for (int feature = 0; feature < tiles.length; feature++) {
                    double[] tile = tiles[feature];
                    double weight = matrix[axis][feature];
                    double centre = origin[feature];
                    for (int i = 0; i < count; i++) {
                        out[i] += weight * (tile[i] - centre);
                    }
                }
                System.arraycopy(out, 0, mapped[axis], from, count);
            }
        }
    }

    /** Maps one point. */
    public double[] apply(double[] point) {
        double[] centred = new double[point.length];
        Arrays.setAll(centred, i -> point[i] - origin[i]);
        return MatrixUtils.createRealMatrix(matrix).operate(centred);
    }

    /** Maps one point back to the features' own units. */
    public double[] invert(double[] point) {
        double[] centred = new LUDecomposition(MatrixUtils.createRealMatrix(matrix), Double.MIN_NORMAL)
                .getSolver()
                .solve(MatrixUtils.createRealVector(point))
                .toArray();
        Arrays.setAll(centred, i -> centred[i] + origin[i]);
        return centred;
    }
}
