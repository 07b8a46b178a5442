package com.example.mixture;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;

/** Fits a mixture of Gaussians by expectation and maximisation. Unlike k-means, each class has a shape of its own. */
public final class MixtureClassifier implements Classifier {

    private static final Parameter<Integer> CLASSES =
            Parameter.integer("classes", 2, 20).withDefault(4).withHelp("The number of Gaussians.");
    private static final Parameter<Integer> STARTS = Parameter.integer("starts", 1, 100)
            .withDefault(5)
            .withHelp("How many random starts to try. The most likely fit is kept.");

    private static final int MOST_STEPS = 200;

    /** A fit has converged when a step gains less log-likelihood per sample than this. */
    private static final double TOLERANCE = 1e-5;

    @Override
    public String id() {
        return "mixture";
    }

    @Override
    public String name() {
        return "Gaussian mixture";
    }

    @Override
    public String description() {
        return "Finds electrofacies as Gaussians, each with a shape and a size of its own.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(CLASSES, STARTS);
    }

    @Override
    public Model fit(Samples samples, Context context) {
        double[][] columns = samples.columns();
        int classes = context.get(CLASSES);
        if (samples.size() < classes * (columns.length + 1)) {
            throw new InputException(samples.size() + " samples are too few for " + classes + " Gaussians");
        }
        Random random = new Random(context.seed());
        return IntStream.range(0, context.get(STARTS))
                .mapToObj(start -> climb(Mixture.random(columns, classes, random), columns, start, context))
                .max(Comparator.comparingDouble(
                        mixture -> mixture.explain(columns).logLikelihood()))
                .orElseThrow();
    }

    private static Mixture climb(Mixture first, double[][] columns, int start, Context context) {
        Mixture mixture = first;
        double before = Double.NEGATIVE_INFINITY;
        for (int step = 0; step < MOST_STEPS; step++) {
            context.progress("Fitting", (start + (double) step / MOST_STEPS) / context.get(STARTS));
            Mixture.Explanation now = mixture.explain(columns);
            if (now.logLikelihood() - before < TOLERANCE * columns[0].length) {
                break;
            }
            before = now.logLikelihood();
            mixture = Mixture.of(columns, now.memberships());
        }
        return mixture;
    }

    @Override
    public Model load(Fields state) {
        return new Mixture(
                state.groups("gaussians").stream().map(Gaussian::load).toList());
    }
}
