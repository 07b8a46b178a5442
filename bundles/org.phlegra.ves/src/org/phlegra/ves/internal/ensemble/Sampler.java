package org.phlegra.ves.internal.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.phlegra.ves.internal.forward.QuickForwardModel;

/**
 * Draws earths in proportion to how well they fit, by reversible-jump Markov chains (Green, 1995; Malinverno, 2002). Hotter
 * chains, which heed the readings less, pass their earths down to the one that is recorded, and so carry it between
 * unlike families. The moves keep a layer's conductance or resistance, which follows the valleys of equivalent layers.
 */
final class Sampler {

    /** The power to which each chain raises the likelihood. */
    private static final double[] HEED = {1, 0.5};

    /** Each chain makes so many moves for each earth that is recorded. */
    private static final int THINNING = 40;

    private static final int MOVES_BETWEEN_SWAPS = 5;

    /** The chains first settle for this share of the time that they are recorded for. */
    private static final double SETTLING = 0.25;

    /** A step has a standard deviation between these, in the logarithm, since some layers are known far better than others. */
    private static final double LEAST_STEP = 0.015;

    private static final double GREATEST_STEP = 1.2;
    private static final double NEW_CONTRAST = 1.6;
    private static final Layering.Kept[] KEPT = Layering.Kept.values();
    private static final Layering.Mean[] MEANS = Layering.Mean.values();

    private final Prior prior;
    private final Likelihood likelihood;
    private final QuickForwardModel forward;
    private final RandomGenerator random;

    private record State(Layering earth, double logPrior, double logLikelihood) {}

    /** An earth to go to, and the logarithm of how much likelier the way back is than the way there. */
    private record Move(Layering earth, double logRatio) {}

    Sampler(Prior prior, Likelihood likelihood, QuickForwardModel forward, RandomGenerator random) {
        this.prior = prior;
        this.likelihood = likelihood;
        this.forward = forward;
        this.random = random;
    }

    /** Returns so many earths. The chains start from some fits, the recorded one from the first. */
    List<Layering> draw(List<Layering> starts, int count) {
        State[] chains = IntStream.range(0, HEED.length)
                .mapToObj(chain -> starts.get(chain % starts.size()))
                .map(earth -> new State(earth, prior.logDensity(earth), logLikelihood(earth)))
                .toArray(State[]::new);
        List<Layering> drawn = new ArrayList<>();
        for (int sample = -(int) (SETTLING * count); sample < count; sample++) {
            for (int round = 0; round < THINNING / MOVES_BETWEEN_SWAPS; round++) {
                for (int move = 0; move < MOVES_BETWEEN_SWAPS * chains.length; move++) {
                    chains[move % chains.length] = next(chains[move % chains.length], HEED[move % chains.length]);
                }
                swap(chains);
            }
            if (sample >= 0) {
                drawn.add(chains[0].earth);
            }
        }
        return drawn;
    }

    private double logLikelihood(Layering earth) {
        double log = likelihood.log(forward.apparent(earth.resistivities(), earth.thicknesses()));
        return Double.isNaN(log) ? Double.NEGATIVE_INFINITY : log;
    }

    private void swap(State[] chains) {
        for (int hot = chains.length - 1; hot > 0; hot--) {
            State hotter = chains[hot];
            if (accepts((HEED[hot - 1] - HEED[hot]) * (hotter.logLikelihood - chains[hot - 1].logLikelihood))) {
                chains[hot] = chains[hot - 1];
                chains[hot - 1] = hotter;
            }
        }
    }

    private boolean accepts(double logOdds) {
        return logOdds > -random.nextExponential();
    }

    private State next(State state, double heed) {
        Move move = propose(state.earth);
        if (move.earth.equals(state.earth)) {
            return state;
        }
        State trial = new State(move.earth, prior.logDensity(move.earth), logLikelihood(move.earth));
        return accepts(trial.logPrior
                        - state.logPrior
                        + move.logRatio
                        + heed * (trial.logLikelihood - state.logLikelihood))
                ? trial
                : state;
    }

    /** A move that is not possible stays where it is. */
    private Move propose(Layering earth) {
        int boundaries = earth.layers() - 1;
        double kind = random.nextDouble();
        double step = random.nextGaussian() * LEAST_STEP * Math.pow(GREATEST_STEP / LEAST_STEP, random.nextDouble());
        if (kind < 0.25) {
            return new Move(earth.withResistivityMoved(random.nextInt(earth.layers()), step), 0);
        }
        if (kind < 0.7) {
            return new Move(
                    boundaries == 0
                            ? earth
                            : earth.withBoundaryMoved(random.nextInt(boundaries), step, any(KEPT), any(KEPT)),
                    0);
        }
        if (kind < 0.85) {
            double logDepth = prior.drawLogDepth(random);
            double contrast = NEW_CONTRAST * random.nextGaussian();
            return new Move(
                    earth.layers() < prior.layers().last() ? earth.split(logDepth, contrast, any(MEANS)) : earth,
                    -logChanceOfSplit(logDepth, contrast));
        }
        if (earth.layers() <= prior.layers().first()) {
            return new Move(earth, 0);
        }
        int boundary = random.nextInt(boundaries);
        return new Move(
                earth.merged(boundary, any(MEANS)),
                logChanceOfSplit(earth.logDepths()[boundary], earth.contrast(boundary)));
    }

    private double logChanceOfSplit(double logDepth, double contrast) {
        return prior.logDensityOfDepth(logDepth) + Prior.logNormal(contrast, NEW_CONTRAST);
    }

    private <T> T any(T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
