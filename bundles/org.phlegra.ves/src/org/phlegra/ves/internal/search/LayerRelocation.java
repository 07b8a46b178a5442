package org.phlegra.ves.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.numerics.internal.kernel.LogScale;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.ves.internal.fit.Fit;
import org.phlegra.ves.internal.fit.InverseProblem;
import org.phlegra.ves.internal.fit.LevenbergMarquardt;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * The last stage of refinement. A descent cannot move a layer from where it is idle to where it is needed, so the least
 * useful layer is taken out and put back at each of several depths, as a conductor and as a resistor.
 */
final class LayerRelocation {
    private static final int DEPTHS = 6;
    private static final int ROUNDS = 3;
    private static final double CONTRAST = 6;

    private LayerRelocation() {}

    /** Returns the fits that were reached, the best first and fully converged. */
    static List<Fit> of(Fit start, Workers workers) {
        InverseProblem problem = start.problem();
        LevenbergMarquardt solver = new LevenbergMarquardt(problem);
        Comparator<Fit> order = Comparator.comparingDouble(solver::cost);
        List<Fit> all = new ArrayList<>(List.of(converged(start, solver)));
        for (int round = 0; round < ROUNDS && problem.layers() > 1; round++) {
            Fit best = all.getFirst();
            List<LayeredEarth> moves = moves(best);
            all.addAll(workers.map(moves.size(), i -> solver.refine(moves.get(i).logs(), 1e-4, 40)));
            all.sort(order);
            all.set(0, converged(all.getFirst(), solver));
            if (solver.cost(all.getFirst()) > 0.995 * solver.cost(best)) {
                break;
            }
        }
        return all;
    }

    private static Fit converged(Fit fit, LevenbergMarquardt solver) {
        return solver.refine(fit.logs(), 1e-9, 300);
    }

    private static List<LayeredEarth> moves(Fit fit) {
        InverseProblem problem = fit.problem();
        LevenbergMarquardt solver = new LevenbergMarquardt(problem.withLayers(problem.layers() - 1));
        LayeredEarth core = IntStream.range(0, problem.layers())
                .mapToObj(layer -> solver.refine(fit.earth().without(layer).logs(), 1e-3, 20))
                .min(Fit.BY_MISFIT)
                .orElseThrow()
                .earth();
        LogScale depths = new LogScale(problem.nearest() / 8, problem.farthest() / 1.5);
        return IntStream.range(0, DEPTHS)
                .mapToObj(i -> depths.value(i / (DEPTHS - 1.0)))
                .flatMap(depth ->
                        DoubleStream.of(CONTRAST, 1 / CONTRAST).mapToObj(contrast -> inserted(core, depth, contrast)))
                .toList();
    }

    /** In the half-space it is the new bottom that changes, so that the fit above stays. */
    private static LayeredEarth inserted(LayeredEarth earth, double depth, double contrast) {
        int layer = earth.layerAt(depth);
        return layer == earth.layers() - 1 && layer > 0
                ? earth.split(depth, 1)
                        .withResistivity(
                                layer + 1, contrast * earth.resistivities().getLast())
                : earth.split(depth, contrast);
    }
}
