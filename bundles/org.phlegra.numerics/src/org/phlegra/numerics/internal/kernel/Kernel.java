package org.phlegra.numerics.internal.kernel;

import java.util.Optional;

/**
 * The inner loops, over tiles small enough to stay in the first-level cache. There are two of each: one with the Vector
 * API, and a plain twin for a JVM started without that module, as an Eclipse IDE is. They agree to rounding.
 *
 * <p>A tile array has {@link #TILE} elements, of which the first {@code count} matter; a kernel may overwrite the rest.
 */
public interface Kernel {
    /** The samples in a tile: a multiple of every vector length. */
    int TILE = 256;

    /** The smallest squared distance: a sample that sits on a centroid then needs no special case. */
    double NEAR = 1e-100;

    /** Returns the vector kernel if this JVM has it, and the property {@code phlegra.kernel} is not {@code plain}. */
    static Kernel best() {
        boolean wanted = !"plain".equals(System.getProperty("phlegra.kernel"));
        return wanted ? vector().orElseGet(Kernel::plain) : plain();
    }

    static Kernel plain() {
        return new PlainKernel();
    }

    /** Returns the vector kernel, unless the module is absent or the processor would have to emulate it. */
    static Optional<Kernel> vector() {
        boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
        return present && VectorKernel.isFast() ? Optional.of(new VectorKernel()) : Optional.empty();
    }

    /** Fills a tile with the squared distances, at least {@link #NEAR}, from samples to a point. There is a tile for each feature. */
    void squaredDistances(double[][] features, int count, double[] point, double[] out);

    /** Lowers each element of {@code least} to that of {@code values} where that is smaller. */
    void minimum(double[] values, double[] least, int count);

    /**
     * Sets {@code least} to the squared distances from samples to the nearest of some centres. Their lowest bits are replaced by
     * the number of that centre, and of equal distances the lowest number wins.
     *
     * @param mask those bits
     */
    void nearest(double[][] features, int count, double[][] centres, long mask, double[] least);

    /** Lowers the least and the second least of some distances, which are tagged with a candidate as in {@link #nearest}. */
    void rank(double[] values, long candidate, long mask, double[] least, double[] second, int count);

    /** Sets {@code out} to {@code a / b}. */
    void divide(double[] a, double[] b, double[] out, int count);

    /** Sets {@code out} to {@code a * b}. */
    void multiply(double[] a, double[] b, double[] out, int count);

    /** Adds {@code values} to {@code total}. */
    void add(double[] values, double[] total, int count);

    /** Sets {@code out} to a power of positive values. Results below 1e-150 may be raised to that. */
    default void power(double[] values, double exponent, double[] out, int count) {
        log(values, out, count);
        exp(out, exponent, out, count);
    }

    /** For positive values x, sets {@code out} to x^-q and adds x^(1-q) to {@code total}. */
    void inversePowers(double[] values, InversePower power, double[] out, double[] total, int count);

    /** Sets {@code out} to {@code exp(factor * values)}. Results below 1e-150 may be raised to that. */
    void exp(double[] values, double factor, double[] out, int count);

    /** Sets {@code out} to the natural logarithms of positive values. */
    void log(double[] values, double[] out, int count);

    /** Sets {@code out[f][at + i]} to what filter {@code f} gives at sample {@code from + i}. These arrays are not tiles. */
    void correlate(double[] signal, int from, FilterBank bank, double[][] out, int at, int count);

    /** Returns the sum of a tile. */
    double sum(double[] values, int count);

    /** Returns the sum of {@code a * b}. */
    double dot(double[] a, double[] b, int count);

    /** Adds to some sums, for each tile of weights in turn, its own sum and then that of {@code weights * features[f]} for each feature. */
    void addMoments(double[][] weights, double[][] features, int count, double[] sums);
}
