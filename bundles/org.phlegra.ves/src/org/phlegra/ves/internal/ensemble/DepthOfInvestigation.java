package org.phlegra.ves.internal.ensemble;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.ves.internal.fit.InverseProblem;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * Finds how deep a sounding sees: the greatest depth at which ground three times more or less resistive, from there down,
 * would change the curve by more than the errors of the readings, and other layers above it, could hide.
 */
record DepthOfInvestigation(InverseProblem problem, double error) {
    private static final double CONTRAST = 3;
    /** The change must be so many standard deviations, over all readings together. */
    private static final double NOTICED = 3;
    /** The layers above may change by about this much, in the logarithm, to hide it. */
    private static final double LEEWAY = 0.5;

    private static final double STEP = 1.1;

    /** It is at most half the greatest AB/2. */
    double in(LayeredEarth earth) {
        double least = problem.nearest() / 3;
        return DoubleStream.iterate(problem.farthest() / 2, depth -> depth > least, depth -> depth / STEP)
                .filter(depth -> shows(Layering.of(earth), depth))
                .findFirst()
                .orElse(least);
    }

    private boolean shows(Layering whole, double depth) {
        int above = whole.layerAt(Math.log(depth)) + 1;
        LayeredEarth earth =
                whole.split(Math.log(depth), 0, Layering.Mean.UPPER).earth();
        double[][] rows = problem.forward().evaluate(earth.logs(), earth.layers(), true);
        RealMatrix others = new Array2DRowRealMatrix(
                IntStream.concat(IntStream.range(0, above), IntStream.range(earth.layers(), earth.layers() + above - 1))
                        .mapToObj(parameter -> MathArrays.ebeDivide(rows[1 + parameter], rows[0]))
                        .toArray(double[][]::new));
        DecompositionSolver hiding = new LUDecomposition(
                        others.multiply(others.transpose())
                                .add(MatrixUtils.createRealIdentityMatrix(others.getRowDimension())
                                        .scalarMultiply(Math.pow(error / LEEWAY, 2))),
                        0)
                .getSolver();
        return DoubleStream.of(CONTRAST, 1 / CONTRAST).anyMatch(factor -> {
            double[] logs = earth.logs();
            IntStream.range(above, earth.layers()).forEach(layer -> logs[layer] += Math.log(factor));
            RealVector change = new ArrayRealVector(
                            MathArrays.ebeDivide(problem.forward().evaluate(logs, earth.layers(), false)[0], rows[0]))
                    .map(Math::log);
            RealVector along = others.operate(change);
            return change.dotProduct(change) - along.dotProduct(hiding.solve(along)) > Math.pow(NOTICED * error, 2);
        });
    }
}
