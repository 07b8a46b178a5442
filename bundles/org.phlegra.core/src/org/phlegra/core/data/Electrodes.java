package org.phlegra.core.data;

import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Where four electrodes stand, as the distances in metres from the current electrodes A and B to the potential electrodes
 * M and N. The distances to a remote electrode are infinite.
 */
public record Electrodes(double am, double an, double bm, double bn) {

    /** The median depth of investigation of Schlumberger's ideal array, as a share of AB/2. */
    private static final double SCHLUMBERGER_DEPTH = Math.sqrt(Math.cbrt(4) - 1) / 2;

    /** Distances that differ by less than this share are the same. */
    private static final double SAME = 1e-6;

    /** Returns electrodes by their places along a line, of which that of a remote one is infinite. */
    public static Electrodes at(double a, double b, double m, double n) {
        return new Electrodes(between(a, m), between(a, n), between(b, m), between(b, n));
    }

    private static double between(double one, double other) {
        return Double.isInfinite(one) || Double.isInfinite(other)
                ? Double.POSITIVE_INFINITY
                : rounded(Math.abs(one - other));
    }

    /** Rounds to a micrometre, so that equal lengths are equal numbers wherever their electrodes stand. */
    static double rounded(double metres) {
        return Math.rint(metres * 1e6) / 1e6;
    }

    /** Returns AM, AN, BM and BN. */
    public double[] distances() {
        return new double[] {am, an, bm, bn};
    }

    /** Returns the geometric factor K, which is negative if M has the lower potential over a uniform earth. */
    public double factor() {
        return 2 * Math.PI / signalBelow(0);
    }

    /** Returns the part of a uniform earth's signal that comes from below a depth (Edwards, 1977). */
    private double signalBelow(double depth) {
        double image = 2 * depth;
        return 1 / Math.hypot(am, image)
                - 1 / Math.hypot(an, image)
                - 1 / Math.hypot(bm, image)
                + 1 / Math.hypot(bn, image);
    }

    /** Returns the AB/2 at which Schlumberger's array has the same median depth of investigation. */
    public double equivalentHalfAb() {
        double shallow = 0;
        double deep =
                2 * DoubleStream.of(distances()).filter(Double::isFinite).max().orElse(0);
        for (int i = 0; i < 50; i++) {
            double middle = (shallow + deep) / 2;
            if (signalBelow(middle) / signalBelow(0) > 0.5) {
                shallow = middle;
            } else {
                deep = middle;
            }
        }
        return shallow / SCHLUMBERGER_DEPTH;
    }

    /** Returns half the distance from M to N; 0 if one of them is remote. */
    double halfMn() {
        return rounded(DoubleStream.of(Math.abs(am - an), Math.abs(bm - bn))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0)
                / 2);
    }

    /** Tells whether AB and MN have one centre, as in the arrays of Schlumberger and Wenner. */
    boolean isSymmetric() {
        return same(am, bn) && same(an, bm) && !same(am, an);
    }

    private static boolean same(double one, double other) {
        return Math.abs(one - other) < SAME * Math.min(one, other);
    }

    /** Returns why they can measure nothing. */
    Optional<String> fault() {
        if (!DoubleStream.of(distances())
                .allMatch(distance -> distance >= 1e-3 && (distance <= 1e7 || Double.isInfinite(distance)))) {
            return Optional.of("each of AM, AN, BM and BN must be from 1 mm to 10,000 km, or remote");
        }
        double nearest = DoubleStream.of(distances()).min().orElseThrow();
        return Math.abs(signalBelow(0)) * nearest > SAME
                ? Optional.empty()
                : Optional.of("M and N would have the same potential, so these electrodes measure nothing");
    }

    /** Returns the name of the array. */
    String array() {
        long near = DoubleStream.of(distances()).filter(Double::isFinite).count();
        if (near < 4) {
            return near == 1 ? "pole-pole" : "pole-dipole";
        }
        return same(am + bn, an + bm) ? "dipole-dipole" : "four-electrode";
    }
}
