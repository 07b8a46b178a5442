package org.phlegra.facies.internal.forest;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.util.FastMath;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/**
 * Turns a forest's class shares into probabilities, by raising them to a power and scaling them to sum to one (Guo and
 * others, 2017). The order of the classes stays as it is.
 *
 * @param power for a sample with every curve; above 1 it makes timid shares bolder
 * @param gapPenalty the logarithm of the power falls by this, times the share of the curves that are missing
 * @param floor the share that is spread evenly over the classes, because even a unanimous forest can be wrong
 * @param deviation by how much the accuracy in a well differs from its mean probability, as a standard deviation
 */
record TemperatureScaling(double power, double gapPenalty, double floor, double deviation) {
    /** Each curve that is missing adds to the floor, so that it shows even where the others leave no doubt. */
    private static final double FLOOR_PER_GAP = 0.05;

    /** Where a sample is unlike the training data, the trees' agreement means little. */
    private static final double UNFAMILIAR_POWER = 0.8;

    private static final double UNFAMILIAR_FLOOR = 0.2;

    /** How far the logarithm of the power, the penalty and the logit of the floor are expected to lie from the prior's. */
    private static final double[] PRIOR_WIDTHS = {0.4, 0.3, 0.3};

    /** The beds of one well share its tools and its describer, and count for no more than so many. */
    private static final int BEDS_PER_WELL = 40;

    private static final int ITERATIONS = 60;

    /**
     * What a forest said of a described sample that it was not shown.
     *
     * @param missing the share of the curves that it lacked
     * @param bed samples of one bed are not independent
     */
    record Trial(double[] shares, int label, double missing, int well, int bed) {
        int best() {
            int best = 0;
            for (int k = 1; k < shares.length; k++) {
                best = shares[k] > shares[best] ? k : best;
            }
            return best;
        }

        boolean isRight() {
            return best() == label;
        }
    }

    static TemperatureScaling from(Fields fields) {
        TemperatureScaling scaling = new TemperatureScaling(
                fields.number("power"),
                fields.number("gapPenalty"),
                fields.number("floor"),
                fields.number("deviation"));
        if (!(scaling.power > 0
                && scaling.power <= 100
                && scaling.gapPenalty >= 0
                && scaling.floor >= 0
                && scaling.floor < 1
                && scaling.deviation >= 0)) {
            throw new InputException("its \"power\", \"gapPenalty\", \"floor\" or \"deviation\" is out of range");
        }
        return scaling;
    }

    Fields toFields() {
        return Fields.EMPTY
                .with("power", power)
                .with("gapPenalty", gapPenalty)
                .with("floor", floor)
                .with("deviation", deviation);
    }

    /**
     * Returns the scaling under which the largest probability best foretells a right call, by log loss. This one is the
     * prior, and the trials count for as many as their beds, so that a few of them move it only a little.
     */
    TemperatureScaling fittedTo(List<Trial> trials) {
        if (trials.isEmpty() || trials.getFirst().shares.length < 2) {
            return this;
        }
        double beds = trials.stream()
                .collect(Collectors.groupingBy(Trial::well, Collectors.mapping(Trial::bed, Collectors.toSet())))
                .values()
                .stream()
                .mapToInt(some -> Math.min(BEDS_PER_WELL, some.size()))
                .sum();
        double weight = beds / trials.size();
        double[] prior = {FastMath.log(power), gapPenalty, FastMath.log(floor / (1 - floor))};
        double[] best = new SimplexOptimizer(new SimpleValueChecker(-1, 1e-3, ITERATIONS))
                .optimize(
                        new ObjectiveFunction(point -> weight * at(point).loss(trials)
                                + IntStream.range(0, prior.length)
                                        .mapToDouble(i -> FastMath.pow((point[i] - prior[i]) / PRIOR_WIDTHS[i], 2) / 2)
                                        .sum()),
                        GoalType.MINIMIZE,
                        new InitialGuess(prior),
                        new NelderMeadSimplex(PRIOR_WIDTHS),
                        MaxEval.unlimited())
                .getPoint();
        return at(best);
    }

    private TemperatureScaling at(double[] point) {
        return new TemperatureScaling(
                Decimals.round(Math.clamp(FastMath.exp(point[0]), 0.1, 10), 4),
                Decimals.round(Math.max(0, point[1]), 4),
                Decimals.round(Math.clamp(1 / (1 + FastMath.exp(-point[2])), 1e-3, 0.7), 4),
                deviation);
    }

    private double loss(List<Trial> trials) {
        double loss = 0;
        for (Trial trial : trials) {
            double sure = confidence(trial);
            loss -= FastMath.log(trial.isRight() ? sure : 1 - sure);
        }
        return loss;
    }

    /** Returns the probability of a trial's call. */
    double confidence(Trial trial) {
        return probabilities(trial.shares, trial.missing, false)[trial.best()];
    }

    TemperatureScaling bolder(double factor) {
        return new TemperatureScaling(Decimals.round(factor * power, 4), gapPenalty, floor, deviation);
    }

    TemperatureScaling withDeviation(double newDeviation) {
        return new TemperatureScaling(power, gapPenalty, floor, Decimals.round(newDeviation, 4));
    }

    /** Returns the probabilities of one sample, which lacks some share of the curves. */
    double[] probabilities(double[] shares, double missing, boolean unfamiliar) {
        double exponent = power * FastMath.exp(-gapPenalty * missing) * (unfamiliar ? UNFAMILIAR_POWER : 1);
        double even = 1 - (1 - floor) * (1 - FLOOR_PER_GAP * missing) * (unfamiliar ? 1 - UNFAMILIAR_FLOOR : 1);
        double[] powers = new double[shares.length];
        double sum = 0;
        for (int k = 0; k < shares.length; k++) {
            powers[k] = shares[k] > 0 ? FastMath.exp(exponent * FastMath.log(shares[k])) : 0;
            sum += powers[k];
        }
        for (int k = 0; k < shares.length; k++) {
            powers[k] = (1 - even) * powers[k] / sum + even / shares.length;
        }
        return powers;
    }
}
