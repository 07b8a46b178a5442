package org.phlegra.ves.internal.forward;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.data.Electrodes;
import org.phlegra.core.data.Sounding;

/**
 * Weights that turn samples of a kernel T(λ), evenly spaced in ln λ, into r∫T(λ)J₀(λr)dλ. In logarithms the integral is
 * a convolution, whose spectrum is 2^(-iω) Γ((1-iω)/2) / Γ((1+iω)/2). Tapered at the Nyquist frequency and transformed
 * back, that gives weights for any r, so one set of samples serves every spacing.
 */
final class HankelFilter {
    /** It gives eight digits. */
    static final HankelFilter FINE = new HankelFilter(0.15, -20, 7);

    /** It gives about four digits from a third as many samples, and every third λ is twice as large. */
    static final HankelFilter COARSE = new HankelFilter(Math.log(2) / 3, -9, 7);

    /** The weights repeat every 2π over this, which is well beyond the range of any sounding. */
    private static final double FREQUENCY_STEP = 0.08;

    /** An MN below this share of AB is as good as vanishing, and its two potentials would lose digits in subtraction. */
    private static final double VANISHING = 1e-4;

    private final double step;
    private final double least;
    private final double greatest;
    private final List<Complex> spectrum;

    /** The values of λ for some readings, and for each reading the weights that give its apparent resistivity. */
    record Samples(double[] lambdas, double[][] weights) {}

    /** Takes the spacing of the samples, and the two limits of ln(λr). */
    private HankelFilter(double step, double least, double greatest) {
        this.step = step;
        this.least = least;
        this.greatest = greatest;
        double nyquist = Math.PI / step;
        this.spectrum = DoubleStream.iterate(0, omega -> omega < 1.7 * nyquist, omega -> omega + FREQUENCY_STEP)
                .mapToObj(omega -> new Complex(
                                0,
                                -omega * Math.log(2)
                                        + 2
                                                * logGamma(new Complex(0.5, -omega / 2))
                                                        .getImaginary())
                        .exp()
                        .multiply(0.5
                                * Erf.erfc((omega - nyquist) / (0.12 * nyquist))
                                * step
                                * FREQUENCY_STEP
                                / Math.PI
                                * (omega == 0 ? 0.5 : 1)))
                .toList();
    }

    Samples samplesFor(List<Sounding.Reading> readings) {
        DoubleSummaryStatistics distances = readings.stream()
                .flatMapToDouble(one -> DoubleStream.of(one.layout().distances()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double first = least - Math.log(distances.getMax());
        int count = 1 + (int) Math.ceil((greatest - Math.log(distances.getMin()) - first) / step);
        return new Samples(
                IntStream.range(0, count)
                        .mapToDouble(k -> Math.exp(first + k * step))
                        .toArray(),
                readings.stream().map(reading -> weights(reading, first, count)).toArray(double[][]::new));
    }

    /** Each distance from a current to a potential electrode adds its potential, with its sign. */
    private double[] weights(Sounding.Reading reading, double first, int count) {
        if (reading.electrodes().isEmpty() && reading.halfMn() < VANISHING * reading.halfAb()) {
            return weights(first + Math.log(reading.halfAb()), count, true);
        }
        Electrodes at = reading.layout();
        double[] distances = at.distances();
        Map<Double, Double> shares = new TreeMap<>();
        for (int i = 0; i < distances.length; i++) {
            shares.merge(
                    distances[i],
                    (i == 0 || i == 3 ? 1 : -1) * at.factor() / (2 * Math.PI * distances[i]),
                    Double::sum);
        }
        shares.remove(Double.POSITIVE_INFINITY);
        return shares.entrySet().stream()
                .map(one -> MathArrays.scale(one.getValue(), weights(first + Math.log(one.getKey()), count, false)))
                .reduce(MathArrays::ebeAdd)
                .orElseThrow();
    }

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
    private double[] weights(double first, int count, boolean gradient) {
        double[] weights = new double[count];
        for (int i = 0; i < spectrum.size(); i++) {
            double omega = i * FREQUENCY_STEP;
            Complex term = spectrum.get(i)
                    .multiply(new Complex(1, gradient ? -omega : 0))
                    .multiply(new Complex(0, omega * first).exp());
            double real = term.getReal();
            double imaginary = term.getImaginary();
            double cosine = Math.cos(omega * step);
            double sine = Math.sin(omega * step);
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
