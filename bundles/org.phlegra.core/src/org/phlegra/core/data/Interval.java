package org.phlegra.core.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A named stretch of a well, such as a described core, in the unit of the well's index. */
public final class Interval {
    private final String name;
    private final double top;
    private final double base;

    private Interval(String name, double top, double base) {
        this.name = name;
        this.top = top;
        this.base = base;
    }

    /** Returns the interval from {@code top} down to {@code base}. They may be equal: a single depth. */
    public static Interval of(String name, double top, double base) {
        if (!(Double.isFinite(top) && Double.isFinite(base) && top <= base)) {
            throw new IllegalArgumentException(name + " has its top, " + top + ", below its base, " + base);
        }
        return new Interval(name, top, base);
    }

    /** Returns what the interval is, such as a facies. */
    public String name() {
        return name;
    }

    /** Returns the shallower limit. */
    public double top() {
        return top;
    }

    /** Returns the deeper limit. */
    public double base() {
        return base;
    }

    /** Returns the distance between the limits. */
    public double thickness() {
        return base - top;
    }

    /** Tells whether a depth lies within the limits or on one. */
    public boolean contains(double depth) {
        return top <= depth && depth <= base;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Interval interval
                && name.equals(interval.name)
                && Double.compare(top, interval.top) == 0
                && Double.compare(base, interval.base) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, top, base);
    }

    @Override
    public String toString() {
        return name + " " + top + ".." + base;
    }
}
