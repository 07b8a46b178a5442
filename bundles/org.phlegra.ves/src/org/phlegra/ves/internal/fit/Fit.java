package org.phlegra.ves.internal.fit;

import java.util.Comparator;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.ves.internal.forward.LayeredEarth;

/** One point of a problem, and its residuals. */
public record Fit(InverseProblem problem, double[] logs, double[] residuals) {
    public static final Comparator<Fit> BY_MISFIT = Comparator.comparingDouble(Fit::squares);

    public LayeredEarth earth() {
        return LayeredEarth.ofLogs(logs, problem.layers());
    }

    /** Tells whether a parameter is at the least or the greatest value it is usually allowed, or nearly. */
    public boolean isAtBound(int parameter, boolean upper) {
        return (logs[parameter] - problem.usualBound(parameter, upper)) * (upper ? 1 : -1) > -Equivalence.NEAR_BOUND;
    }

    public double squares() {
        return StatUtils.sumSq(residuals);
    }

    public double rmsPercent() {
        return 100 * Math.sqrt(squares() / residuals.length);
    }

    /**
     * Returns the Bayesian information criterion, with its penalty raised by n/(n−p−1) for few readings.
     *
     * @param leastError the relative error below which a better fit counts for nothing
     */
    public double criterion(double leastError) {
        int n = residuals.length;
        int p = problem.unknowns();
        return n * Math.log(Math.max(squares() / n, leastError * leastError))
                + p * Math.log(n) * n / Math.max(0.1, n - p - 1);
    }
}
