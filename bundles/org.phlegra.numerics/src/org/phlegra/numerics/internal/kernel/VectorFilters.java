package org.phlegra.numerics.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Applies a {@link FilterBank} to a signal for the {@link VectorKernel}, and is written by its rules. */
final class VectorFilters {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private VectorFilters() {}

    static void correlate(double[] signal, int from, FilterBank bank, double[][] out, int at, int count) {
        if (count < 4 * LANES) {
            new PlainKernel().correlate(signal, from, bank, out, at, count);
        } else if (out.length == FilterBank.MOST) {
            correlateFour(signal, from, bank, out, at, count);
        } else {
            for (int filter = 0; filter < out.length; filter++) {
                correlateOne(signal, from, bank, bank.taps()[filter], out[filter], at, count);
            }
        }
    }

    private static void correlateOne(
            double[] signal, int from, FilterBank bank, double[] taps, double[] out, int at, int count) {
        DoubleVector sign = DoubleVector.broadcast(SPECIES, bank.sign());
        for (int next = 0; next < count; next += 4 * LANES) {
            // The last block overlaps the one before, which leaves no remainder.
            int i = Math.min(next, count - 4 * LANES);
            DoubleVector a = DoubleVector.broadcast(SPECIES, 0.0);
            DoubleVector b = a;
            DoubleVector c = a;
            DoubleVector d = a;
            for (int j = 0; j < taps.length; j++) {
                int behind = from + i - j * bank.stride();
                int ahead = from + i + bank.shift() + j * bank.stride();
                DoubleVector tap = DoubleVector.broadcast(SPECIES, taps[j]);
                a = DoubleVector.fromArray(SPECIES, signal, behind)
                        .fma(sign, DoubleVector.fromArray(SPECIES, signal, ahead))
                        .fma(tap, a);
                b = DoubleVector.fromArray(SPECIES, signal, behind + LANES)
                        .fma(sign, DoubleVector.fromArray(SPECIES, signal, ahead + LANES))
                        .fma(tap, b);
                c = DoubleVector.fromArray(SPECIES, signal, behind + 2 * LANES)
                        .fma(sign, DoubleVector.fromArray(SPECIES, signal, ahead + 2 * LANES))
                        .fma(tap, c);
                d = DoubleVector.fromArray(SPECIES, signal, behind + 3 * LANES)
                        .fma(sign, DoubleVector.fromArray(SPECIES, signal, ahead + 3 * LANES))
                        .fma(tap, d);
            }
            a.intoArray(out, at + i);
            b.intoArray(out, at + i + LANES);
            c.intoArray(out, at + i + 2 * LANES);
            d.intoArray(out, at + i + 3 * LANES);
        }
    }

    private static void correlateFour(double[] signal, int from, FilterBank bank, double[][] out, int at, int count) {
        double[][] taps = bank.taps();
        DoubleVector sign = DoubleVector.broadcast(SPECIES, bank.sign());
        int shift = bank.shift();
        int stride = bank.stride();
        double[] a = taps[0];
        double[] b = taps[1];
        double[] c = taps[2];
        double[] d = taps[3];
        for (int next = 0; next < count; next += 2 * LANES) {
            int i = Math.min(next, count - 2 * LANES);
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, 0.0);
            DoubleVector a1 = a0;
            DoubleVector b0 = a0;
            DoubleVector b1 = a0;
            DoubleVector c0 = a0;
            DoubleVector c1 = a0;
            DoubleVector d0 = a0;
            DoubleVector d1 = a0;
            for (int j = 0; j < a.length; j++) {
                int behind = from + i - j * stride;
                int ahead = from + i + shift + j * stride;
                DoubleVector x0 = DoubleVector.fromArray(SPECIES, signal, behind)
                        .fma(sign, DoubleVector.fromArray(SPECIES, signal, ahead));
                DoubleVector x1 = DoubleVector.fromArray(SPECIES, signal, behind + LANES)
                        .fma(sign, DoubleVector.fromArray(SPECIES, signal, ahead + LANES));
                DoubleVector tap = DoubleVector.broadcast(SPECIES, a[j]);
                a0 = x0.fma(tap, a0);
                a1 = x1.fma(tap, a1);
                tap = DoubleVector.broadcast(SPECIES, b[j]);
                b0 = x0.fma(tap, b0);
                b1 = x1.fma(tap, b1);
                tap = DoubleVector.broadcast(SPECIES, c[j]);
                c0 = x0.fma(tap, c0);
                c1 = x1.fma(tap, c1);
                tap = DoubleVector.broadcast(SPECIES, d[j]);
                d0 = x0.fma(tap, d0);
                d1 = x1.fma(tap, d1);
            }
            a0.intoArray(out[0], at + i);
            a1.intoArray(out[0], at + i + LANES);
            b0.intoArray(out[1], at + i);
            b1.intoArray(out[1], at + i + LANES);
            c0.intoArray(out[2], at + i);
            c1.intoArray(out[2], at + i + LANES);
            d0.intoArray(out[3], at + i);
            d1.intoArray(out[3], at + i + LANES);
        }
    }
}
