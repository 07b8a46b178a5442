package org.phlegra.seismic.internal.gather;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.InputException;
import org.phlegra.core.util.Decimals;

/** A zero-phase band-pass filter. Its gain rises from the first corner to the second, and falls from the third to the fourth. */
record BandPass(double lowStop, double lowPass, double highPass, double highStop) {
    /** Reads four corners in hertz, or the two inner ones, which then get flanks of an octave and half of one. */
    static BandPass parse(String text) {
        Parameter<Double> frequency = Parameter.number("band", 0, 1e7);
        double[] f =
                Stream.of(text.split("[,/-]")).mapToDouble(frequency::parse).toArray();
        double[] corners = f.length == 2 ? new double[] {f[0] / 2, f[0], f[1], 1.5 * f[1]} : f;
        if (corners.length != 4 || corners[0] > corners[1] || corners[1] >= corners[2] || corners[2] > corners[3]) {
            throw new InputException("'" + text + "' is not two or four rising frequencies, such as 5,30 or 2,5,30,45");
        }
        return new BandPass(corners[0], corners[1], corners[2], corners[3]);
    }

    double gain(double frequency) {
        return flank(frequency, lowStop, lowPass) * flank(-frequency, -highStop, -highPass);
    }

    private static double flank(double at, double stop, double pass) {
        return at >= pass ? 1 : at <= stop ? 0 : 0.5 - 0.5 * Math.cos(Math.PI * (at - stop) / (pass - stop));
    }

    Seismogram apply(Seismogram trace) {
        int count = trace.samples().length;
        // The padding keeps the end of the trace from ringing into its start.
        int size = Integer.highestOneBit(3 * count);
        double[][] spectrum = {Arrays.copyOf(trace.samples(), size), new double[size]};
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < size; k++) {
            double gain = gain(Math.min(k, size - k) / (size * trace.sampling().interval()));
            spectrum[0][k] *= gain;
            spectrum[1][k] *= gain;
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
        return trace.with(Arrays.copyOf(spectrum[0], count));
    }

    @Override
    public String toString() {
        return DoubleStream.of(lowStop, lowPass, highPass, highStop)
                .mapToObj(Decimals::exact)
                .collect(Collectors.joining(","));
    }
}
