package org.phlegra.wavelet.internal.signal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Synthetic signals whose scaling slope is known. */
public final class PowerLawNoise {
    private PowerLawNoise() {}

    /** Returns noise of unit variance whose power goes as frequency to the power of minus an exponent, the slope it has. */
    public static double[] of(int count, double exponent, RandomGenerator random) {
        int size = 4 * Integer.highestOneBit(count);
        double[][] spectrum = new double[2][size];
        for (int k = 1; k < size / 2; k++) {
            spectrum[0][k] = random.nextGaussian() * Math.pow(k, -exponent / 2);
            spectrum[1][k] = random.nextGaussian() * Math.pow(k, -exponent / 2);
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        return StatUtils.normalize(Arrays.copyOf(spectrum[0], count));
    }
}
