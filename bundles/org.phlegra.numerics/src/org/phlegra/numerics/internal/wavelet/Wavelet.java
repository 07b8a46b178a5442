package org.phlegra.numerics.internal.wavelet;

/** The real mother wavelets, each of unit energy. */
public enum Wavelet {
    /** +1 on the first half of a stretch as long as the scale, and -1 on the second. It is centred just after a sample. */
    HAAR(0.5, 0.5, 2, 1),
    /** Minus the second derivative of a Gaussian whose standard deviation is the scale. */
    MEXICAN_HAT(6, 3, 1, 2),
    /** Minus the first derivative of that Gaussian. */
    GAUSSIAN(6, 3, 1, 1);

    /** In scales: how far it differs from zero by more than a millionth, and how far an edge is felt. */
    final double support;

    final double influence;
    /** How often a bell, or for Haar's a triangle, is differentiated to give it. */
    final int derivatives;

    private final int smallestScale;

    Wavelet(double support, double influence, int smallestScale, int derivatives) {
        this.derivatives = derivatives;
        this.support = support;
        this.influence = influence;
        this.smallestScale = smallestScale;
    }

    /** Returns the smallest scale, in samples, that samples can carry. */
    public int smallestScale() {
        return smallestScale;
    }

    /** Returns how far after its sample it is centred. Haar's step would otherwise cut a sample in two, and blur. */
    double offset() {
        return this == HAAR ? 0.5 : 0;
    }

    /** Returns 1 if it is even, and -1 if it is odd. */
    double sign() {
        return derivatives % 2 == 0 ? 1 : -1;
    }

    /** Returns its value. */
    double at(double t) {
        return switch (this) {
            case HAAR -> Math.abs(t) < 0.5 ? -Math.signum(t) : 0;
            case MEXICAN_HAT -> 2 / Math.sqrt(3) * (1 - t * t) * gaussian(t);
            case GAUSSIAN -> Math.sqrt(2) * t * gaussian(t);
        };
    }

    private static double gaussian(double t) {
        return Math.exp(-t * t / 2) / Math.pow(Math.PI, 0.25);
    }

    /** Returns its integral from minus infinity. */
    double integral(double t) {
        return switch (this) {
            case HAAR -> Math.max(0, 0.5 - Math.abs(t));
            case MEXICAN_HAT -> 2 / Math.sqrt(3) * t * gaussian(t);
            case GAUSSIAN -> -Math.sqrt(2) * gaussian(t);
        };
    }
}
