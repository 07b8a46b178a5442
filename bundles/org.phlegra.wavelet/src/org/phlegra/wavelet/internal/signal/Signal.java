package org.phlegra.wavelet.internal.signal;

import java.util.Arrays;
import org.phlegra.core.data.Sampling;
import org.phlegra.numerics.internal.wavelet.WaveletTransform;

/**
 * An evenly sampled log or trace, of which a part is analysed. The rest keeps the edges out of that part.
 *
 * @param axis the label of depth or time
 * @param values {@code NaN} where missing
 * @param to the end of the part, exclusive
 */
public record Signal(String name, String axis, String quantity, Sampling sampling, double[] values, int from, int to) {
    /** Returns the slopes within the part, and {@code NaN} elsewhere. */
    public double[] slopes(WaveletTransform transform) {
        double[] slopes = transform.slopes(values);
        Arrays.fill(slopes, 0, from, Double.NaN);
        Arrays.fill(slopes, to, slopes.length, Double.NaN);
        return slopes;
    }

    /** Returns the signal with another part, and no more around it than a margin. */
    public Signal part(String newName, int newFrom, int newTo, int margin) {
        int start = Math.max(0, newFrom - margin);
        int end = Math.min(values.length, newTo + margin);
        return new Signal(
                newName,
                axis,
                quantity,
                new Sampling(sampling.time(start), sampling.interval(), end - start),
                Arrays.copyOfRange(values, start, end),
                newFrom - start,
                newTo - start);
    }

    /** Returns the part between two depths or times; either may be {@code NaN} for the end. */
    public Signal between(double top, double base, int margin) {
        int first =
                Double.isNaN(top) ? 0 : Math.clamp((long) Math.ceil(sampling.position(top) - 1e-6), 0, values.length);
        int end = Double.isNaN(base)
                ? values.length
                : Math.clamp((long) Math.floor(sampling.position(base) + 1e-6) + 1, first, values.length);
        return part(name, first, end, margin);
    }
}
