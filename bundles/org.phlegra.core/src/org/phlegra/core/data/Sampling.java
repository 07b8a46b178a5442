package org.phlegra.core.data;

/**
 * The times of a trace's samples, in seconds.
 *
 * @param interval 0 if the file does not say
 */
public record Sampling(double start, double interval, int count) {
    /** Returns the time of a sample, which may be fractional. */
    public double time(double sample) {
        return start + sample * interval;
    }

    /** Is the inverse of {@link #time}. */
    public double position(double time) {
        return (time - start) / interval;
    }

    /** Returns the time of the last sample. */
    public double end() {
        return time(count - 1);
    }

    /** Returns the sample nearest a time. */
    public int nearest(double time) {
        return Math.clamp(Math.round(position(time)), 0, count - 1);
    }

    public Sampling startingAt(double time) {
        return new Sampling(time, interval, count);
    }
}
