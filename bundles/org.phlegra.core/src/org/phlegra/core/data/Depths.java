package org.phlegra.core.data;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The depths of a log's samples, from the top down, and the stretch of the well that each stands for. */
public final class Depths {
    /** A step this many times the usual one, and those on both sides of it, is a gap in the log. */
    private static final double GAP = 5;

    private final double[] depths;
    private final double step;
    private final boolean[] gaps;

    /** Takes depths that never decrease. */
    public Depths(double[] depths) {
        this.depths = depths.clone();
        this.step = medianStep(depths);
        this.gaps = new boolean[depths.length];
        for (int i = 1; i < depths.length; i++) {
            double length = depths[i] - depths[i - 1];
            gaps[i] = length > GAP * step && length > GAP * Math.max(leastStep(i - 2, i), leastStep(i + 1, i + 3));
        }
    }

    private Depths(double[] depths, double step, boolean[] gaps) {
        this.depths = depths;
        this.step = step;
        this.gaps = gaps;
    }

    private static double medianStep(double[] depths) {
        double[] steps = new double[depths.length];
        int count = 0;
        for (int i = 1; i < depths.length; i++) {
            if (depths[i] > depths[i - 1]) {
                steps[count++] = depths[i] - depths[i - 1];
            }
        }
        Arrays.sort(steps, 0, count);
        return count == 0 ? 1 : steps[count / 2];
    }

    /** Returns the shortest of the steps that end at some samples; 0 if there are none. */
    private double leastStep(int from, int to) {
        return IntStream.range(Math.max(1, from), Math.min(depths.length, to))
                .mapToDouble(i -> depths[i] - depths[i - 1])
                .min()
                .orElse(0);
    }

    /** Returns these depths in another unit. */
    public Depths scaled(double factor) {
        return factor == 1
                ? this
                : new Depths(Arrays.stream(depths).map(depth -> depth * factor).toArray());
    }

    /** Returns these depths on another scale, such as true vertical depth, which never decreases. The gaps stay where they are. */
    public Depths mapped(DoubleUnaryOperator scale) {
        double[] mapped = Arrays.stream(depths).map(scale).toArray();
        return new Depths(mapped, medianStep(mapped), gaps);
    }

    public int size() {
        return depths.length;
    }

    public double at(int sample) {
        return depths[sample];
    }

    /** Returns the median distance between samples. */
    public double step() {
        return step;
    }

    /** Tells whether there is a gap in the log, or its top, above a sample. */
    public boolean followsGap(int sample) {
        return sample == 0 || sample == depths.length || sample < gaps.length && gaps[sample];
    }

    /** Returns where a sample's stretch begins: halfway to the one above, or half a step up beside a gap. */
    public double top(int sample) {
        return followsGap(sample) ? depths[sample] - step / 2 : (depths[sample - 1] + depths[sample]) / 2;
    }

    /** Returns where a sample's stretch ends. */
    public double base(int sample) {
        return followsGap(sample + 1) ? depths[sample] + step / 2 : top(sample + 1);
    }

    /** Returns the first sample at or below a depth; {@link #size()} if there is none. */
    public int firstFrom(double depth) {
        int low = 0;
        int high = depths.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (depths[middle] < depth) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the sample whose stretch holds a depth. */
    public OptionalInt sampleAt(double depth) {
        int below = firstFrom(depth);
        return IntStream.of(below, below - 1)
                .filter(i -> i >= 0 && i < depths.length && top(i) <= depth && depth <= base(i))
                .findFirst();
    }
}
