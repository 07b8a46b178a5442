package org.phlegra.ves.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.InverseProblem;
import org.phlegra.ves.internal.fit.LevenbergMarquardt;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * The iterations of one method. Each draws synthetic curves from the Sugeno system, clusters their points, reads a
 * starting model off the centres, and refines it against the true forward model.
 */
public record ClusteringSearch(ClusteringMethod method, SugenoSystem sugeno, List<Trial> trials) {
    /** The depth of a boundary is this share of the AB/2 midway between two centres; no one share suits all earths. */
    private static final double[] DEPTH_SHARES = {0.12, 0.8};

    /** An apparent resistivity never reaches a thin layer's own, so the centres' contrasts are raised by such a power. */
    private static final double[] CONTRASTS = {1, 2};

    private static final double TOLERANCE = 1e-4;
    private static final int STEPS = 40;

    /** One iteration: the synthetic points as two columns, their centres, and the model before and after refinement. */
    public record Trial(double[][] points, double[][] centres, Fit start, Fit refined) {}

    /** Runs the iterations. The first so many are the same whatever their number. */
    public static ClusteringSearch of(
            InverseProblem problem,
            ClusteringMethod method,
            int iterations,
            boolean refine,
            long seed,
            Workers workers) {
        SugenoSystem sugeno = SugenoSystem.of(problem.readings());
        LevenbergMarquardt solver = new LevenbergMarquardt(problem);
        return new ClusteringSearch(method, sugeno, workers.map(iterations, iteration -> {
            RandomGenerator random = new SplittableRandom(seed * 1_000_003 + iteration).split();
            double[][] points = sugeno.draw(random);
            double share = DEPTH_SHARES[0] * Math.pow(DEPTH_SHARES[1] / DEPTH_SHARES[0], random.nextDouble());
            double contrast = random.nextDouble(CONTRASTS[0], CONTRASTS[1]);
            double[][] centres = method.centres(points, problem.layers(), random);
            Fit start =
                    solver.refine(layersFrom(centres, sugeno, share, contrast).logs(), 0, 0);
            return new Trial(points, centres, start, refine ? solver.refine(start.logs(), TOLERANCE, STEPS) : start);
        }));
    }

    private static LayeredEarth layersFrom(double[][] centres, SugenoSystem sugeno, double share, double contrast) {
        List<Double> resistivities = new ArrayList<>();
        List<Double> thicknesses = new ArrayList<>();
        double above = 0;
        for (int i = 0; i < centres.length; i++) {
            double previous = centres[Math.max(0, i - 1)][1];
            resistivities.add(sugeno.resistivities().value(previous + contrast * (centres[i][1] - previous)));
            if (i > 0) {
                double base =
                        Math.max(1.1 * above, share * sugeno.spacings().value((centres[i - 1][0] + centres[i][0]) / 2));
                thicknesses.add(base - above);
                above = base;
            }
        }
        return new LayeredEarth(resistivities, thicknesses);
    }

    public Trial best() {
        LevenbergMarquardt solver =
                new LevenbergMarquardt(trials.getFirst().start.problem());
        return Collections.min(trials, Comparator.comparingDouble(trial -> solver.cost(trial.refined)));
    }

    /** Returns the accuracy of Stanley Raj and others (2015), 100 − RMS%, of the best model among the first so many iterations. */
    public double accuracy(int iterations, boolean refined) {
        return 100
                - trials.stream()
                        .limit(iterations)
                        .mapToDouble(trial -> (refined ? trial.refined : trial.start).rmsPercent())
                        .min()
                        .orElseThrow();
    }
}
