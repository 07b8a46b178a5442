package org.phlegra.ves.internal.ensemble;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.algorithm.IntRange;
import org.phlegra.ves.internal.fit.Constraint;
import org.phlegra.ves.internal.fit.InverseProblem;

/**
 * What is believed of the earth before its curve is fitted. Boundaries are spread evenly in the logarithm of the depths that
 * the spacings reach, and grow rare beyond. Resistivities are log-normal about the apparent ones. Neighbouring layers seldom
 * have nearly the same resistivity.
 */
final class Prior {

    /** The shallowest boundary that is fully likely, as a share of the least AB/2. */
    private static final double SHALLOWEST = 0.5;

    /**
     * The deepest, in metres. The ground does not know how long the spread is, and weathering often reaches so far, so this holds
     * within these shares of the greatest AB/2.
     */
    private static final double DEEPEST = 70;

    private static final double LEAST_REACH = 0.2;
    private static final double GREATEST_REACH = 0.4;

    /** How quickly boundaries grow rare above and below those, as standard deviations in the logarithm. */
    private static final double UPPER_TAIL = 0.5;

    private static final double LOWER_TAIL = 0.3;

    /** The standard deviation of ln ρ, to which that of the apparent resistivities is added. */
    private static final double SPREAD = 1.6;

    /** Contrasts in ln ρ grow rare below this, down to a share of the likelihood of large ones. */
    private static final double FAINT = 1;

    private static final double FAINT_SHARE = 0.03;

    /** A value that the user gives holds to within this, in the logarithm. */
    private static final double KNOWN = 0.005;

    private final IntRange layers;
    private final List<Constraint> limits;
    private final double shallowest;
    private final double deepest;
    private final double centre;
    private final double spread;

    Prior(InverseProblem problem, IntRange layers) {
        this.layers = layers;
        this.limits = problem.limits();
        this.shallowest = Math.log(SHALLOWEST * problem.nearest());
        this.deepest = Math.max(
                shallowest,
                Math.log(Math.clamp(DEEPEST, LEAST_REACH * problem.farthest(), GREATEST_REACH * problem.farthest())));
        double[] logs = problem.readings().stream()
                .mapToDouble(one -> Math.log(one.resistivity()))
                .toArray();
        this.centre = (StatUtils.min(logs) + StatUtils.max(logs)) / 2;
        this.spread = Math.hypot(SPREAD, Math.sqrt(StatUtils.populationVariance(logs)));
    }

    IntRange layers() {
        return layers;
    }

    /** Returns the logarithm of the density, but for the factor that orders the boundaries, which cancels in every move. */
    double logDensity(Layering earth) {
        double sum = 0;
        for (double log : earth.logResistivities()) {
            sum += logNormal(log - centre, spread);
        }
        double faintness = 1;
        for (int boundary = 0; boundary < earth.layers() - 1; boundary++) {
            sum += logDensityOfDepth(earth.logDepths()[boundary]);
            double contrast = earth.contrast(boundary) / FAINT;
            double strength = contrast * contrast * contrast * contrast;
            faintness *= (FAINT_SHARE + strength) / (1 + strength);
        }
        if (!limits.isEmpty()) {
            double[] logs = earth.earth().logs();
            for (Constraint limit : limits) {
                sum += logNormal(limit.excess(limit.subject().log(logs, earth.layers())), KNOWN);
            }
        }
        return sum + Math.log(faintness);
    }

    static double logNormal(double deviation, double spread) {
        return -deviation * deviation / (2 * spread * spread) - Math.log(spread * Math.sqrt(2 * Math.PI));
    }

    double logDensityOfDepth(double logDepth) {
        double beyond = (logDepth - Math.clamp(logDepth, shallowest, deepest))
                / (logDepth < shallowest ? UPPER_TAIL : LOWER_TAIL);
        return -beyond * beyond / 2 - Math.log(breadth());
    }

    private double breadth() {
        return deepest - shallowest + (UPPER_TAIL + LOWER_TAIL) * Math.sqrt(Math.PI / 2);
    }

    double drawLogDepth(RandomGenerator random) {
        double even = shallowest + random.nextDouble(breadth());
        if (even < deepest) {
            return even;
        }
        double beyond = Math.abs(random.nextGaussian());
        return random.nextDouble(UPPER_TAIL + LOWER_TAIL) < UPPER_TAIL
                ? shallowest - UPPER_TAIL * beyond
                : deepest + LOWER_TAIL * beyond;
    }
}
