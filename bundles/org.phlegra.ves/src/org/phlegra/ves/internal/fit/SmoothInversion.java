package org.phlegra.ves.internal.fit;

import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.phlegra.core.data.Sounding;
import org.phlegra.numerics.internal.kernel.LogScale;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * Occam's inversion (Constable, Parker and Constable, 1987): of many thin layers with fixed boundaries, the smoothest
 * resistivities that fit about as well as a few layers do. It shows only the structure that the readings demand.
 */
public final class SmoothInversion {
    private static final int LAYERS_PER_DECADE = 7;
    private static final int MOST_LAYERS = 30;
    /** The RMS may exceed that of the few layers by this factor, since a smooth earth cannot follow a sharp boundary. */
    private static final double TOLERANCE = 1.1;
    /** The weight of the roughness falls from the first to the last by this factor, until the fit is good enough. */
    private static final double FIRST_WEIGHT = 4;

    private static final double LAST_WEIGHT = 0.01;
    private static final double RELAXATION = 1.6;

    private SmoothInversion() {}

    /** Fits the readings of a layered fit, with its shifts if it has any. */
    public static Fit of(Fit layered, double leastError) {
        InverseProblem few = layered.problem().withRobustResiduals();
        LogScale depths = new LogScale(few.nearest() / 3, few.farthest() / 2);
        int boundaries = Math.clamp(
                Math.round(LAYERS_PER_DECADE * Math.log10(depths.end() / depths.start())), 2, MOST_LAYERS - 1);
        IntToDoubleFunction base = layer -> layer < 0 ? 0 : depths.value(layer / (boundaries - 1.0));
        List<Constraint> fixed = IntStream.range(0, boundaries)
                .mapToObj(layer -> {
                    double thickness = base.applyAsDouble(layer) - base.applyAsDouble(layer - 1);
                    return new Constraint(Property.THICKNESS.of(layer), thickness, thickness);
                })
                .toList();
        InverseProblem many =
                new InverseProblem(few.readings(), few.forward(), boundaries + 1, few.segments(), fixed, true);

        double mean = StatUtils.geometricMean(few.readings().stream()
                .mapToDouble(Sounding.Reading::resistivity)
                .toArray());
        Fit fit = many.fitOf(new LayeredEarth(
                Collections.nCopies(boundaries + 1, mean),
                fixed.stream().map(Constraint::low).toList()));
        double wanted =
                TOLERANCE * Math.max(100 * leastError, few.fitAt(layered.logs()).rmsPercent());
        LevenbergMarquardt solver = new LevenbergMarquardt(many);
        for (double weight = FIRST_WEIGHT; weight > LAST_WEIGHT && fit.rmsPercent() > wanted; weight /= RELAXATION) {
            fit = solver.smoothed(weight).refine(fit.logs(), 1e-2, 12);
        }
        return fit;
    }
}
