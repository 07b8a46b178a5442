package org.phlegra.ves.internal.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.data.Sounding;
import org.phlegra.numerics.internal.clustering.SubtractiveClustering;
import org.phlegra.numerics.internal.kernel.LogScale;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

/**
 * A zero-order Sugeno system that maps AB/2 to apparent resistivity, both as logarithms scaled to run from 0 to 1. Its
 * rules sit at the centres that subtractive clustering finds among the readings (equations 12 to 14), and their
 * outputs are fitted by least squares.
 *
 * @param scatter of the readings about it
 */
public record SugenoSystem(
        LogScale spacings, LogScale resistivities, double[] premises, double[] outputs, double scatter) {
    private static final double RADIUS = 0.22;
    private static final int POINTS_PER_CURVE = 30;
    private static final int CURVES = 4;

    /** Keeps a rule's output near its centre's where the readings do not settle it. */
    private static final double RIDGE = 0.01;

    public static SugenoSystem of(List<Sounding.Reading> readings) {
        LogScale spacings = spanning(readings, Sounding.Reading::halfAb);
        LogScale resistivities = spanning(readings, Sounding.Reading::resistivity);
        double[] xs = readings.stream()
                .mapToDouble(reading -> spacings.fraction(reading.halfAb()))
                .toArray();
        double[] ys = readings.stream()
                .mapToDouble(reading -> resistivities.fraction(reading.resistivity()))
                .toArray();
        double[][] rules = new SubtractiveClustering(RADIUS, 1.25, 0.3, 0.05)
                .centres(new Points(new double[][] {xs, ys}, Workers.serial()), 16, 1);
        double[] premises = Stream.of(rules).mapToDouble(rule -> rule[0]).toArray();
        RealMatrix firing = new Array2DRowRealMatrix(
                DoubleStream.of(xs).mapToObj(x -> firing(premises, x)).toArray(double[][]::new));
        RealMatrix normal = firing.transpose()
                .multiply(firing)
                .add(MatrixUtils.createRealIdentityMatrix(rules.length).scalarMultiply(RIDGE));
        double[] wanted = MathArrays.ebeAdd(
                firing.preMultiply(ys),
                Stream.of(rules).mapToDouble(rule -> RIDGE * rule[1]).toArray());
        double[] outputs = new CholeskyDecomposition(normal)
                .getSolver()
                .solve(new ArrayRealVector(wanted))
                .toArray();
        return new SugenoSystem(
                spacings,
                resistivities,
                premises,
                outputs,
                MathArrays.distance(firing.operate(outputs), ys) / Math.sqrt(ys.length));
    }

    private static LogScale spanning(List<Sounding.Reading> readings, ToDoubleFunction<Sounding.Reading> value) {
        DoubleSummaryStatistics range = readings.stream().mapToDouble(value).summaryStatistics();
        return new LogScale(range.getMin(), Math.max(range.getMax(), 1.2 * range.getMin()));
    }

    /** Returns how far each rule applies, in shares that sum to one. */
    private static double[] firing(double[] premises, double x) {
        double[] degrees = DoubleStream.of(premises)
                .map(premise -> Math.exp(-Math.pow(2 * (x - premise) / RADIUS, 2)))
                .toArray();
        return MathArrays.normalizeArray(degrees, 1);
    }

    public double at(double x) {
        return MathArrays.linearCombination(firing(premises, x), outputs);
    }

    /** Returns the points of a few synthetic curves as two columns. Each has its rules' outputs shaken by the scatter. */
    double[][] draw(RandomGenerator random) {
        double[][] points = new double[2][CURVES * POINTS_PER_CURVE];
        for (int curve = 0; curve < CURVES; curve++) {
            double[] shaken = DoubleStream.of(outputs)
                    .map(output -> output + random.nextGaussian(0, Math.max(0.02, scatter)))
                    .toArray();
            for (int i = curve * POINTS_PER_CURVE; i < (curve + 1) * POINTS_PER_CURVE; i++) {
                points[0][i] = random.nextDouble();
                points[1][i] = MathArrays.linearCombination(firing(premises, points[0][i]), shaken);
            }
        }
        return points;
    }
}
