package org.phlegra.numerics.internal.kernel;

/** A range of positive values, along which equal ratios are equal steps. */
public record LogScale(double start, double end) {
    /** Returns where a value lies: 0 at the start and 1 at the end. */
    public double fraction(double value) {
        return Math.log(value / start) / Math.log(end / start);
    }

    /** Is the inverse of {@link #fraction}. */
    public double value(double fraction) {
        return start * Math.pow(end / start, fraction);
    }
}
