package org.phlegra.facies.internal.subtractive;

import java.util.List;
import org.phlegra.core.algorithm.AbstractAlgorithm;
import org.phlegra.core.algorithm.Classifier;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.core.util.Decimals;
import org.phlegra.facies.internal.kmeans.ClassCentres;
import org.phlegra.numerics.internal.clustering.SubtractiveClustering;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Whitening;
import org.phlegra.numerics.internal.kernel.Workers;

/** Subtractive clustering (Chiu, 1994): classes are peaks of density, and their number follows from a radius. */
public final class SubtractiveClassifier extends AbstractAlgorithm implements Classifier {
    private static final int MOST_CLASSES = 50;
    private static final int FEWEST_ROWS = 10;

    private static final Parameter<Double> RADIUS = Parameter.number("radius", 0.01, 2)
            .withDefault(0.4)
            .withHelp("The reach of a class, as a share of each curve's range. A smaller one gives more classes.");
    private static final Parameter<Double> SQUASH = Parameter.number("squash", 1, 5)
            .withDefault(1.25)
            .withHelp("How many radii around a centre are kept free of other centres.");
    private static final Parameter<Double> ACCEPT = Parameter.number("accept", 0, 1)
            .withDefault(0.5)
            .withHelp("A peak at least this share of the highest is always a class.");
    private static final Parameter<Double> REJECT = Parameter.number("reject", 0.001, 1)
            .withDefault(0.15)
            .withHelp("A peak below this share of the highest is never a class.");

    public SubtractiveClassifier() {
        super(
                "subtractive",
                "Subtractive clustering",
                "Finds electrofacies without labels as peaks of density; their number follows from a radius.",
                List.of(RADIUS, SQUASH, ACCEPT, REJECT));
    }

    @Override
    public Model fit(Samples samples, Context context) {
        if (samples.size() < FEWEST_ROWS) {
            throw new InputException(
                    "too few rows: " + samples.size() + " have every curve, and density needs at least " + FEWEST_ROWS);
        }
        double[][] columns = samples.columns();
        Whitening scaling = Whitening.toUnitRange(columns);
        double radius = context.get(RADIUS);
        SubtractiveClustering clustering =
                new SubtractiveClustering(radius, context.get(SQUASH), context.get(ACCEPT), context.get(REJECT));
        try (Workers workers = new Workers(context.threads(), done -> context.progress("Finding peaks", done))) {
            Points points = new Points(scaling.apply(columns), workers);
            double[][] centres = clustering.centres(points, MOST_CLASSES, context.seed());
            if (centres.length == 1) {
                context.warn("only one class was found; a smaller " + RADIUS + " or " + REJECT + " gives more");
            } else if (centres.length == MOST_CLASSES) {
                context.warn("the search stopped at " + MOST_CLASSES + " classes; a larger " + RADIUS + " gives fewer");
            }
            return new Peaks(ClassCentres.ofWhitened(scaling, centres), radius);
        }
    }

    @Override
    public Model load(Fields state) {
        return new Peaks(ClassCentres.load(state), RADIUS.parse(Decimals.exact(state.number("radius"))));
    }

    private record Peaks(ClassCentres centres, double radius) implements Model {
        @Override
        public List<String> classes() {
            return centres.names();
        }

        @Override
        public double[][] memberships(Samples samples, Context context) {
            return SubtractiveClustering.memberships(
                    centres.whitened(), radius, centres.points(samples, Workers.serial()));
        }

        @Override
        public Fields state() {
            return Fields.EMPTY.with("radius", radius).withAll(centres.state());
        }

        @Override
        public Fields summary() {
            return Fields.EMPTY.with("centroids", centres.centroids());
        }
    }
}
