package org.phlegra.ves.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.util.Lists;

/**
 * Levenberg-Marquardt within bounds. A parameter that is pressed against its bound sits out the step; Commons Math's
 * solver can only clip, which stalls there, and soundings end on a bound more often than not. Limits on anything but a
 * parameter itself act as stiff springs.
 */
public final class LevenbergMarquardt {
    private static final double STIFFNESS = 30;
    private static final double LONGEST_STEP = 1.5;

    private final InverseProblem problem;
    private final List<Spring> springs;
    private final double[] lower;
    private final double[] upper;
    private final double smoothing;

    /** A limit whose excess, in the logarithm and times a stiffness, counts as a residual. */
    public record Spring(Constraint limit, double stiffness) {
        private double pull(double[] logs, int layers) {
            return stiffness * limit.excess(limit.subject().log(logs, layers));
        }
    }

    public LevenbergMarquardt(InverseProblem problem) {
        this(
                problem,
                problem.limits().stream()
                        .filter(limit -> limit.subject().property() == Property.DEPTH)
                        .map(limit -> new Spring(limit, STIFFNESS))
                        .toList(),
                problem.bounds(false),
                problem.bounds(true),
                0);
    }

    private LevenbergMarquardt(
            InverseProblem problem, List<Spring> springs, double[] lower, double[] upper, double smoothing) {
        this.smoothing = smoothing;
        this.problem = problem;
        this.springs = springs;
        this.lower = lower;
        this.upper = upper;
    }

    /** Returns a solver that also holds a property at a value. */
    LevenbergMarquardt holding(Property.Of subject, double value) {
        return with(List.of(new Spring(new Constraint(subject, value, value), STIFFNESS)));
    }

    /** Returns a solver with more springs. */
    public LevenbergMarquardt with(List<Spring> more) {
        return new LevenbergMarquardt(problem, Lists.joined(springs, more), lower, upper, smoothing);
    }

    /** Returns a solver that also counts each contrast, ln ρ less that of the layer above, as a residual of some weight. */
    LevenbergMarquardt smoothed(double weight) {
        return new LevenbergMarquardt(problem, springs, lower, upper, weight);
    }

    /** Descends until a step gains less than a share of the misfit, or for so many steps. */
    public Fit refine(double[] start, double tolerance, int steps) {
        Fit fit = problem.fitAt(within(Arrays.copyOf(start, problem.size())));
        double damping = 1e-2;
        int idle = 0;
        for (int step = 0; step < steps && idle < 2; step++) {
            Normal normal = normalEquations(fit.logs());
            double before = cost(fit);
            Fit trial = fit;
            for (; damping < 1e6; damping *= 5) {
                trial = problem.fitAt(within(MathArrays.ebeAdd(fit.logs(), normal.step(damping * before))));
                if (cost(trial) < before) {
                    break;
                }
            }
            if (!(cost(trial) < before)) {
                break;
            }
            fit = trial;
            damping = Math.max(1e-8, damping / 4);
            idle = before - cost(fit) < tolerance * before ? idle + 1 : 0;
        }
        return fit;
    }

    private double[] within(double[] logs) {
        Arrays.setAll(logs, i -> Math.clamp(logs[i], lower[i], upper[i]));
        return logs;
    }

    /** Returns the sum of squares with the springs' share. */
    public double cost(Fit fit) {
        double cost = fit.squares();
        for (Spring spring : springs) {
            cost += Math.pow(spring.pull(fit.logs(), problem.layers()), 2);
        }
        for (int layer = 1; layer < problem.layers(); layer++) {
            cost += Math.pow(smoothing * (fit.logs()[layer] - fit.logs()[layer - 1]), 2);
        }
        return cost;
    }

    private Normal normalEquations(double[] logs) {
        double[][] rows = problem.residuals(logs, true);
        int size = logs.length;
        double[][] matrix = new double[size][size];
        double[] descent = new double[size];
        for (int reading = 0; reading < rows[0].length; reading++) {
            double[] derivatives = new double[size];
            for (int i = 0; i < size; i++) {
                derivatives[i] = rows[1 + i][reading];
            }
            accumulate(matrix, descent, derivatives, rows[0][reading]);
        }
        for (Spring spring : springs) {
            double pull = spring.pull(logs, problem.layers());
            if (spring.limit.isFixed() || pull != 0) {
                accumulate(
                        matrix,
                        descent,
                        MathArrays.scale(
                                spring.stiffness, spring.limit.subject().gradient(logs, problem.layers())),
                        pull);
            }
        }
        for (int layer = 1; layer < problem.layers() && smoothing > 0; layer++) {
            double[] derivatives = new double[size];
            derivatives[layer] = smoothing;
            derivatives[layer - 1] = -smoothing;
            accumulate(matrix, descent, derivatives, smoothing * (logs[layer] - logs[layer - 1]));
        }
        for (int i = 0; i < size; i++) {
            if (descent[i] <= 0 && logs[i] <= lower[i] || descent[i] >= 0 && logs[i] >= upper[i]) {
                for (int j = 0; j < size; j++) {
                    matrix[i][j] = 0;
                    matrix[j][i] = 0;
                }
                matrix[i][i] = 1;
                descent[i] = 0;
            }
        }
        return new Normal(matrix, descent);
    }

    private static void accumulate(double[][] matrix, double[] descent, double[] derivatives, double residual) {
        for (int i = 0; i < descent.length; i++) {
            descent[i] -= derivatives[i] * residual;
            for (int j = 0; j < descent.length; j++) {
                matrix[i][j] += derivatives[i] * derivatives[j];
            }
        }
    }

    private record Normal(double[][] matrix, double[] descent) {
        /** All parameters are logarithms, so one damping suits them all. */
        double[] step(double damping) {
            RealMatrix damped = new Array2DRowRealMatrix(matrix);
            for (int i = 0; i < descent.length; i++) {
                damped.addToEntry(i, i, damping + 1e-13 * matrix[i][i] + 1e-300);
            }
            try {
                RealVector step =
                        new CholeskyDecomposition(damped, 1, 0).getSolver().solve(new ArrayRealVector(descent, false));
                return step.isNaN() || step.isInfinite()
                        ? new double[descent.length]
                        : step.mapMultiply(Math.min(1, LONGEST_STEP / step.getLInfNorm()))
                                .toArray();
            } catch (NonPositiveDefiniteMatrixException needsMoreDamping) {
                return new double[descent.length];
            }
        }
    }
}
