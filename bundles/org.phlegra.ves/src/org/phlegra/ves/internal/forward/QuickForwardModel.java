package org.phlegra.ves.internal.forward;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.phlegra.core.data.Sounding;

/**
 * A forward model for sampling, which needs a great many curves but few digits and no derivatives. It is for one thread.
 *
 * <p>Its values of λ double at every third step, so that e^(−2λh) comes from squaring. The transform is carried as a
 * fraction, which saves a division in each layer, and all loops are such as the compiler can vectorise.
 */
public final class QuickForwardModel {

    private static final int STEPS_TO_DOUBLE = 3;

    /** Squaring on from here would reach subnormal numbers, which are slow. */
    private static final double NEGLIGIBLE = 1e-20;

    private final double[] lambdas;
    private final double[][] weightsByLambda;
    private final double[] decay;
    private final double[] numerator;
    private final double[] denominator;

    public QuickForwardModel(List<Sounding.Reading> readings) {
        HankelFilter.Samples samples = HankelFilter.COARSE.samplesFor(readings);
        lambdas = samples.lambdas();
        weightsByLambda =
                MatrixUtils.createRealMatrix(samples.weights()).transpose().getData();
        decay = new double[lambdas.length];
        numerator = new double[lambdas.length];
        denominator = new double[lambdas.length];
    }

    /** Returns the apparent resistivities of some layers, given from the top. */
    public double[] apparent(double[] resistivities, double[] thicknesses) {
        Arrays.fill(numerator, resistivities[thicknesses.length]);
        Arrays.fill(denominator, 1);
        for (int layer = thicknesses.length - 1; layer >= 0; layer--) {
            climb(resistivities[layer], thicknesses[layer]);
        }
        double[] apparent = new double[weightsByLambda[0].length];
        for (int k = 0; k < lambdas.length; k++) {
            double transform = numerator[k] / denominator[k];
            double[] weights = weightsByLambda[k];
            for (int i = 0; i < apparent.length; i++) {
                apparent[i] += weights[i] * transform;
            }
        }
        return apparent;
    }

    private void climb(double resistivity, double thickness) {
        for (int first = 0; first < STEPS_TO_DOUBLE; first++) {
            double value = Math.exp(-2 * lambdas[first] * thickness);
            for (int k = first; k < decay.length; k += STEPS_TO_DOUBLE) {
                decay[k] = value;
                value = value > NEGLIGIBLE ? value * value : 0;
            }
        }
        double conductivity = 1 / resistivity;
        for (int k = 0; k < decay.length; k++) {
            double below = numerator[k];
            numerator[k] = below * (1 + decay[k]) + resistivity * denominator[k] * (1 - decay[k]);
            denominator[k] = denominator[k] * (1 + decay[k]) + conductivity * below * (1 - decay[k]);
        }
    }
}
