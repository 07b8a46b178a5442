package org.phlegra.seismic.internal.gather;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.data.Sampling;

/** One trace in memory. It is zero before its first sample and after its last. */
public record Seismogram(Geometry geometry, Sampling sampling, double[] samples) {
    public Seismogram with(double[] other) {
        return new Seismogram(geometry, sampling, other);
    }

    public Seismogram with(Geometry other) {
        return new Seismogram(other, sampling, samples);
    }

    public Seismogram scaled(double factor) {
        return with(MathArrays.scale(factor, samples));
    }

    /** Returns the amplitude at any time, by cubic convolution (Keys, 1981); 0 for {@code NaN}. */
    public double at(double time) {
        double position = sampling.position(time);
        if (!(position >= 0 && position <= samples.length - 1)) {
            return 0;
        }
        int i = (int) position;
        double f = position - i;
        double before = samples[Math.max(0, i - 1)];
        double here = samples[i];
        double next = samples[Math.min(samples.length - 1, i + 1)];
        double after = samples[Math.min(samples.length - 1, i + 2)];
        return here
                + 0.5
                        * f
                        * (next
                                - before
                                + f
                                        * (2 * before
                                                - 5 * here
                                                + 4 * next
                                                - after
                                                + f * (3 * (here - next) + after - before)));
    }

    /** Returns the trace whose amplitude at each time is this one's at another time. */
    public Seismogram warped(DoubleUnaryOperator otherTime) {
        double[] moved = new double[samples.length];
        Arrays.setAll(moved, i -> at(otherTime.applyAsDouble(sampling.time(i))));
        return with(moved);
    }

    public double rms() {
        return Math.sqrt(StatUtils.sumSq(samples) / samples.length);
    }
}
