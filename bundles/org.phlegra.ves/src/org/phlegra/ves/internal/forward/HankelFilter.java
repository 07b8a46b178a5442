package org.phlegra.ves.internal.forward;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Weights that turn samples of a kernel T(λ), evenly spaced in ln λ, into r∫T(λ)J₀(λr)dλ. In logarithms the integral is
 * a convolution, whose spectrum is 2^(-iω) Γ((1-iω)/2) / Γ((1+iω)/2). Tapered at the Nyquist frequency and transformed
 * back, that gives weights for any r, so one set of samples serves every spacing.
 */
final class HankelFilter {
    /** The spacing of the samples. With the two limits of ln(λr), it gives eight digits. */
    static final double STEP = 0.15;

    static final double FIRST = -20;
    static final double LAST = 7;

    private static final double NYQUIST = Math.PI / STEP;

    /** The weights repeat every 2π over this, which is well beyond the range of any sounding. */
    private static final double FREQUENCY_STEP = 0.08;

    private static final List<Complex> SPECTRUM = DoubleStream.iterate(
                    0, omega -> omega < 1.7 * NYQUIST, omega -> omega + FREQUENCY_STEP)
            .mapToObj(omega -> new Complex(
                            0,
                            -omega * Math.log(2)
                                    + 2 * logGamma(new Complex(0.5, -omega / 2)).getImaginary())
                    .exp()
                    .multiply(0.5
                            * Erf.erfc((omega - NYQUIST) / (0.12 * NYQUIST))
                            * STEP
                            * FREQUENCY_STEP
                            / Math.PI
                            * (omega == 0 ? 0.5 : 1)))
            .toList();

    private HankelFilter() {}

    /** Stirling's series, after moving far enough to the right for it to hold to 15 digits. */
    private static Complex logGamma(Complex z) {
        if (z.getReal() < 20) {
            return logGamma(z.add(1)).subtract(z.log());
        }
        Complex series = Complex.ZERO;
        for (double coefficient : new double[] {-1 / 1680.0, 1 / 1260.0, -1 / 360.0, 1 / 12.0}) {
            series = series.divide(z.multiply(z)).add(coefficient);
        }
        return z.subtract(0.5)
                .multiply(z.log())
                .subtract(z)
                .add(0.5 * Math.log(2 * Math.PI))
                .add(series.divide(z));
    }

    /**
     * Returns the weights of samples from a given ln(λr) upwards. The first also stands for all below it, so that they
     * sum to one.
     *
     * @param gradient whether to give r²∫T(λ)J₁(λr)λdλ instead, which is the apparent resistivity for a vanishing MN
     */
    static double[] weights(double first, int count, boolean gradient) {
        double[] weights = new double[count];
        for (int i = 0; i < SPECTRUM.size(); i++) {
            double omega = i * FREQUENCY_STEP;
            Complex term = SPECTRUM.get(i)
                    .multiply(new Complex(1, gradient ? -omega : 0))
                    .multiply(new Complex(0, omega * first).exp());
            double real = term.getReal();
            double imaginary = term.getImaginary();
            double cosine = Math.cos(omega * STEP);
            double sine = Math.sin(omega * STEP);
            for (int k = 0; k < count; k++) {
                weights[k] += real;
                double turned = real * cosine - imaginary * sine;
                imaginary = real * sine + imaginary * cosine;
                real = turned;
            }
        }
        weights[0] += 1 - StatUtils.sum(weights);
        return weights;
    }
}
