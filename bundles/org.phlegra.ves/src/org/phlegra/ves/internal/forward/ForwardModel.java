package org.phlegra.ves.internal.forward;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.core.data.Sounding;

/**
 * The apparent resistivities that a layered earth gives at some spacings, and their derivatives. The filter makes each a
 * fixed weighted sum of the resistivity transform, which comes from the recursion of Pekeris (1940).
 */
public final class ForwardModel {
    private final double[] lambdas;
    private final double[][] weights;

    /** Prepares for the spacings of some readings. That costs as much as a few hundred evaluations. */
    public ForwardModel(List<Sounding.Reading> readings) {
        this(HankelFilter.FINE.samplesFor(readings));
    }

    private ForwardModel(HankelFilter.Samples samples) {
        this.lambdas = samples.lambdas();
        this.weights = samples.weights();
    }

    /** Returns the model for some of the readings. */
    public ForwardModel select(int[] readings) {
        return new ForwardModel(new HankelFilter.Samples(
                lambdas,
                IntStream.of(readings).mapToObj(reading -> weights[reading]).toArray(double[][]::new)));
    }

    public double[] apparent(LayeredEarth earth) {
        return evaluate(earth.logs(), earth.layers(), false)[0];
    }

    /**
     * Returns the apparent resistivities and then, if asked, a row of their derivatives for each parameter.
     *
     * @param logs as {@link LayeredEarth#logs} has them, and by which the derivatives are taken
     */
    public double[][] evaluate(double[] logs, int layers, boolean derivatives) {
        double[][] kernels = transform(DoubleStream.of(logs).map(Math::exp).toArray(), layers, derivatives);
        double[][] values = new double[kernels.length][weights.length];
        for (int row = 0; row < kernels.length; row++) {
            for (int reading = 0; reading < weights.length; reading++) {
                values[row][reading] = dot(weights[reading], kernels[row]);
            }
        }
        return values;
    }

    /** Four sums at once, because each addition would otherwise wait for the one before. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }

    /** Climbs from the half-space. Each layer passes on a share of the derivatives of those below it. */
    private double[][] transform(double[] values, int layers, boolean derivatives) {
        double[][] kernels = new double[derivatives ? 2 * layers : 1][lambdas.length];
        double[] passed = new double[layers];
        for (int k = 0; k < lambdas.length; k++) {
            double transform = values[layers - 1];
            for (int layer = layers - 2; layer >= 0; layer--) {
                double rho = values[layer];
                double x = lambdas[k] * values[layers + layer];
                double t = x > 19 ? 1 : x < 1e-3 ? x - x * x * x / 3 : 1 - 2 / (Math.exp(2 * x) + 1);
                double below = transform;
                double d = 1 / (1 + below * t / rho);
                transform = (below + rho * t) * d;
                if (derivatives) {
                    passed[layer] = (1 - t * t) * d * d;
                    kernels[1 + layer][k] = transform - below * passed[layer];
                    kernels[1 + layers + layer][k] = (rho - below * below / rho) * x * passed[layer];
                }
            }
            kernels[0][k] = transform;
            if (derivatives) {
                double share = 1;
                for (int layer = 0; layer < layers - 1; layer++) {
                    kernels[1 + layer][k] *= share;
                    kernels[1 + layers + layer][k] *= share;
                    share *= passed[layer];
                }
                kernels[layers][k] = share * values[layers - 1];
            }
        }
        return kernels;
    }
}
