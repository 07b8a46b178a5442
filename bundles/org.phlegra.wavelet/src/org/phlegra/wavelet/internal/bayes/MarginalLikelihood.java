package org.phlegra.wavelet.internal.bayes;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * The likelihood of a sample under a Laplace density, integrated over its median and, with Jeffreys's prior, its scale.
 * With S_j = Σ|z_i − z_j| it is Γ(n) 2⁻ⁿ ∫ S(μ)⁻ⁿ dμ, and S is linear between the sorted values. Equation 7 of Álvarez and others (2003)
 * garbles this.
 */
final class MarginalLikelihood {
    /** Terms this many powers of e below the largest are lost in rounding. */
    private static final double NEGLIGIBLE = 40;

    private MarginalLikelihood() {}

    /** Returns its logarithm for at least two sorted values. Only about √n terms around the median count. */
    static double log(double[] sorted) {
        int n = sorted.length;
        double least = Math.max(LaplaceDistribution.deviations(sorted, sorted[n / 2]), Double.MIN_NORMAL);
        double middle = n % 2 == 0 ? (sorted[n / 2] - sorted[n / 2 - 1]) / least : 0;
        double sum = middle + side(sorted, n / 2, 1, least) + side(sorted, (n - 1) / 2, -1, least);
        return Gamma.logGamma(n) - n * Math.log(2) + (1 - n) * Math.log(least) + Math.log(sum);
    }

    /** Returns the integral from the median outwards, in units of the least S to the power 1−n. */
    private static double side(double[] sorted, int from, int step, double least) {
        int n = sorted.length;
        double excess = 0;
        double exponent = 0;
        double sum = 0;
        for (int j = from; exponent > -NEGLIGIBLE; j += step) {
            double rate = Math.abs(2 * j + 1 + step - n);
            if (j + step < 0 || j + step == n) {
                return sum + Math.exp(exponent) / ((n - 1) * rate);
            }
            excess += rate * Math.abs(sorted[j + step] - sorted[j]);
            double next = (1 - n) * Math.log1p(excess / least);
            sum -= Math.exp(exponent) * Math.expm1(next - exponent) / ((n - 1) * rate);
            exponent = next;
        }
        return sum;
    }

    /** Returns two sorted samples as one. */
    static double[] merged(double[] first, double[] second) {
        double[] all = new double[first.length + second.length];
        int taken = 0;
        for (int j = 0; j < second.length; j++) {
            int found = Arrays.binarySearch(first, taken, first.length, second[j]);
            int upTo = found < 0 ? -found - 1 : found;
            System.arraycopy(first, taken, all, taken + j, upTo - taken);
            all[upTo + j] = second[j];
            taken = upTo;
        }
        System.arraycopy(first, taken, all, taken + second.length, first.length - taken);
        return all;
    }
}
