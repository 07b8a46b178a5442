package org.phlegra.ves.internal.ensemble;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Sounding;
import org.phlegra.ves.internal.fit.Segments;

/**
 * How well a curve explains the readings. Their errors are normal in the logarithm, of a size that is unknown but at least a
 * given one. Each MN segment may be shifted as a whole, and those shifts are integrated out, for several sizes and for none.
 */
final class Likelihood {

    /** The variances that a segment's shift may have, as multiples of that of a reading, and how likely each is. */
    private static final double[] SHIFTS = {0, 2, 12, 100};

    private static final double[] CHANCES = {0.6, 0.15, 0.15, 0.1};

    /** The widest MN averages over more ground, and its shift has this share of the variance. */
    private static final double WIDEST = 0.25;

    private final double[] observed;
    private final int[][] segments;
    private final double leastVariance;

    /** For each size of shift and each segment, the share of its squared sum of residuals that the shift explains. */
    private final double[][] explained;

    private final double[] logWeights;

    Likelihood(List<Sounding.Reading> readings, double leastError) {
        observed = readings.stream().mapToDouble(Sounding.Reading::resistivity).toArray();
        segments = Segments.of(readings).stream()
                .map(segment -> segment.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        leastVariance = leastError * leastError;
        int sizes = segments.length > 1 ? SHIFTS.length : 1;
        explained = new double[sizes][segments.length];
        logWeights = new double[sizes];
        for (int size = 0; size < sizes; size++) {
            logWeights[size] = Math.log(CHANCES[size]);
            for (int segment = 0; segment < segments.length; segment++) {
                double variance = SHIFTS[size] * (segment == segments.length - 1 ? WIDEST : 1);
                explained[size][segment] = variance / (1 + segments[segment].length * variance);
                logWeights[size] -= Math.log1p(segments[segment].length * variance) / 2;
            }
        }
    }

    /** Returns its logarithm, less a constant; {@code NaN} if the curve is not above 0. */
    double log(double[] apparent) {
        double[] squares = squares(apparent);
        double greatest = Double.NEGATIVE_INFINITY;
        for (int size = 0; size < squares.length; size++) {
            double variance = Math.max(leastVariance, squares[size] / observed.length);
            squares[size] = logWeights[size] - (observed.length * Math.log(variance) + squares[size] / variance) / 2;
            greatest = Math.max(greatest, squares[size]);
        }
        double sum = 0;
        for (double log : squares) {
            sum += Math.exp(log - greatest);
        }
        return greatest + Math.log(sum);
    }

    /** Returns the relative error of a reading that a curve leaves, once the segments are shifted onto it. */
    double error(double[] apparent) {
        return Math.sqrt(
                Math.max(leastVariance, StatUtils.min(squares(apparent)) / (observed.length - segments.length + 1)));
    }

    /** Returns the sum of squared residuals that is left with each size of shift. */
    private double[] squares(double[] apparent) {
        double[] squares = new double[explained.length];
        for (int segment = 0; segment < segments.length; segment++) {
            double sum = 0;
            double sumOfSquares = 0;
            for (int reading : segments[segment]) {
                double residual = Math.log(apparent[reading] / observed[reading]);
                sum += residual;
                sumOfSquares += residual * residual;
            }
            for (int size = 0; size < squares.length; size++) {
                squares[size] += sumOfSquares - explained[size][segment] * sum * sum;
            }
        }
        return squares;
    }
}
