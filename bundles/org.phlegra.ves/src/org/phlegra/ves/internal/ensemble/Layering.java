package org.phlegra.ves.internal.ensemble;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.phlegra.ves.internal.forward.LayeredEarth;

/**
 * A layered earth as the sampler holds it: the natural logarithms of its resistivities, and of the depths of its boundaries.
 * Its arrays are never changed.
 */
record Layering(double[] logResistivities, double[] logDepths) {

    /** What a change of a layer's thickness leaves as it is. */
    enum Kept {
        RESISTIVITY(0),
        CONDUCTANCE(1),
        RESISTANCE(-1);

        /** The power of the thickness with which the resistivity then goes. */
        private final int power;

        Kept(int power) {
            this.power = power;
        }
    }

    /** How the resistivities of two layers make that of the one which takes their place. */
    enum Mean {
        UPPER,
        LOWER,
        LONGITUDINAL,
        TRANSVERSE;

        /** Returns the logarithm of the mean less that of the lower layer, given the upper one's share of the thickness. */
        private double aboveLower(double contrast, double share) {
            return switch (this) {
                case UPPER -> contrast;
                case LOWER -> 0;
                case LONGITUDINAL -> -Math.log(share * Math.exp(-contrast) + 1 - share);
                case TRANSVERSE -> Math.log(share * Math.exp(contrast) + 1 - share);
            };
        }
    }

    static Layering of(LayeredEarth earth) {
        return new Layering(
                earth.resistivities().stream().mapToDouble(Math::log).toArray(),
                IntStream.range(0, earth.layers() - 1)
                        .mapToDouble(layer -> Math.log(earth.base(layer)))
                        .toArray());
    }

    LayeredEarth earth() {
        return new LayeredEarth(
                DoubleStream.of(resistivities()).boxed().toList(),
                DoubleStream.of(thicknesses()).boxed().toList());
    }

    int layers() {
        return logResistivities.length;
    }

    double[] resistivities() {
        double[] values = new double[layers()];
        Arrays.setAll(values, layer -> Math.exp(logResistivities[layer]));
        return values;
    }

    double[] thicknesses() {
        double[] values = new double[logDepths.length];
        double top = 0;
        for (int layer = 0; layer < values.length; layer++) {
            double base = Math.exp(logDepths[layer]);
            values[layer] = base - top;
            top = base;
        }
        return values;
    }

    /** Returns the depth of a layer's base: 0 for layer -1, and infinity for the half-space. */
    private double base(int layer) {
        if (layer < 0) {
            return 0;
        }
        return layer < logDepths.length ? Math.exp(logDepths[layer]) : Double.POSITIVE_INFINITY;
    }

    int layerAt(double logDepth) {
        int layer = 0;
        while (layer < logDepths.length && logDepths[layer] < logDepth) {
            layer++;
        }
        return layer;
    }

    /** Returns the logarithm of the resistivity above a boundary, less that below. */
    double contrast(int boundary) {
        return logResistivities[boundary] - logResistivities[boundary + 1];
    }

    Layering withResistivityMoved(int layer, double step) {
        double[] moved = logResistivities.clone();
        moved[layer] += step;
        return new Layering(moved, logDepths);
    }

    /** Moves a boundary, and with it the resistivities on either side. It is this layering if the boundary would pass another. */
    Layering withBoundaryMoved(int boundary, double step, Kept above, Kept below) {
        double top = base(boundary - 1);
        double bottom = base(boundary + 1);
        double from = base(boundary);
        double to = from * Math.exp(step);
        if (!(to > top && to < bottom && from > top && from < bottom)) {
            return this;
        }
        double[] depths = logDepths.clone();
        depths[boundary] += step;
        double[] moved = logResistivities.clone();
        moved[boundary] += above.power * Math.log((to - top) / (from - top));
        moved[boundary + 1] +=
                below.power * (Double.isFinite(bottom) ? Math.log((bottom - to) / (bottom - from)) : step);
        return new Layering(moved, depths);
    }

    /** Adds a boundary with a {@link #contrast}, so that the mean of the two parts is the resistivity that they had. */
    Layering split(double logDepth, double contrast, Mean mean) {
        int layer = layerAt(logDepth);
        double lower = logResistivities[layer] - mean.aboveLower(contrast, share(Math.exp(logDepth), layer - 1, layer));
        double[] parted = inserted(logResistivities, layer, lower + contrast);
        parted[layer + 1] = lower;
        return new Layering(parted, inserted(logDepths, layer, logDepth));
    }

    /** Is the inverse of {@link #split}. */
    Layering merged(int boundary, Mean mean) {
        double[] fewer = removed(logResistivities, boundary);
        fewer[boundary] += mean.aboveLower(contrast(boundary), share(base(boundary), boundary - 1, boundary + 1));
        return new Layering(fewer, removed(logDepths, boundary));
    }

    /** Returns how far a depth lies from one base to another. In the half-space that is a half. */
    private double share(double depth, int upper, int lower) {
        return lower < logDepths.length ? (depth - base(upper)) / (base(lower) - base(upper)) : 0.5;
    }

    private static double[] inserted(double[] values, int at, double value) {
        double[] more = Arrays.copyOf(values, values.length + 1);
        System.arraycopy(values, at, more, at + 1, values.length - at);
        more[at] = value;
        return more;
    }

    private static double[] removed(double[] values, int at) {
        double[] fewer = Arrays.copyOf(values, values.length - 1);
        System.arraycopy(values, at + 1, fewer, at, fewer.length - at);
        return fewer;
    }
}
