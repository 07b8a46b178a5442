package org.phlegra.wavelet.internal.bayes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The marginal likelihood against double quadrature, and at sizes where its terms would overflow. */
class MarginalTest {
    @Test
    void meetsTheValuesOfQuadrature() {
        assertEquals(-5.654091174830, MarginalLikelihood.log(new double[] {-1.2, 0.3, 0.5, 2}), 1e-9);
        assertEquals(-7.990761898385, MarginalLikelihood.log(new double[] {-3.1, -2.4, -2.2, -0.9, 0.4}), 1e-9);
        assertEquals(-10.474212124657, MarginalLikelihood.log(new double[] {0, 0, 1, 1, 2.5, 4}), 1e-9);
    }

    /** For large n it is the greatest likelihood times the width of the posterior, 2πb/n, to within a few tenths. */
    @Test
    void staysFiniteAndRightForAMillionSamples() {
        Random random = new Random(1);
        double[] sorted = DoubleStream.generate(() -> random.nextExponential() - random.nextExponential())
                .limit(1_000_000)
                .sorted()
                .toArray();
        assertEquals(
                LaplaceDistribution.fit(sorted).logLikelihood(sorted) + Math.log(2 * Math.PI / 1e6),
                MarginalLikelihood.log(sorted),
                0.3);
    }

    @Test
    void thePredictiveDensityIntegratesToOne() {
        double[] known = new Random(2).doubles(30).sorted().toArray();
        double integral = IntStream.range(-20_000, 20_000)
                .mapToDouble(i -> 0.002
                        * Math.exp(MarginalLikelihood.log(MarginalLikelihood.merged(known, new double[] {0.002 * i}))
                                - MarginalLikelihood.log(known)))
                .sum();
        assertEquals(1, integral, 1e-5);
    }
}
