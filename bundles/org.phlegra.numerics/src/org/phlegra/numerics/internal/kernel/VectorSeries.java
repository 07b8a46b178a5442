package org.phlegra.numerics.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The {@link Series} of the {@link VectorKernel}, written by its rules. */
final class VectorSeries {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> new double[Kernel.TILE]);

    private VectorSeries() {}

    /** Turns what an {@link InversePower} has looked up into the powers, and adds each, times its value, to a total. */
    static void multiplyByBinomial(double[] values, double[] series, double[] out, double[] total, int count) {
        DoubleVector c0 = DoubleVector.broadcast(SPECIES, series[0]);
        DoubleVector c1 = DoubleVector.broadcast(SPECIES, series[1]);
        DoubleVector c2 = DoubleVector.broadcast(SPECIES, series[2]);
        DoubleVector c3 = DoubleVector.broadcast(SPECIES, series[3]);
        DoubleVector c4 = DoubleVector.broadcast(SPECIES, series[4]);
        DoubleVector c5 = DoubleVector.broadcast(SPECIES, series[5]);
        DoubleVector c6 = DoubleVector.broadcast(SPECIES, series[6]);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
            DoubleVector s = x.reinterpretAsLongs()
                    .and(InversePower.BIN)
                    .or(InversePower.HALF_BIN)
                    .reinterpretAsDoubles()
                    .div(x)
                    .sub(1);
            DoubleVector z = s.mul(s);
            DoubleVector even = c6.fma(z, c4).fma(z, c2).fma(z, c0);
            DoubleVector power = c5.fma(z, c3).fma(z, c1).fma(s, even).mul(DoubleVector.fromArray(SPECIES, out, i));
            power.intoArray(out, i);
            power.fma(x, DoubleVector.fromArray(SPECIES, total, i)).intoArray(total, i);
        }
    }

    /** Takes two passes, because the processor overlaps more steps of a loop if each is short. */
    static void log(double[] values, double[] out, int count) {
        double[] ratios = SCRATCH.get();
        for (int i = 0; i < count; i += LANES) {
            // The exponent is kept with its bias, because AVX2 cannot shift a negative long.
            LongVector raised = DoubleVector.fromArray(SPECIES, values, i)
                    .reinterpretAsLongs()
                    .add(Series.BITS_OF_ONE - Series.BITS_OF_ROOT_HALF);
            DoubleVector m =
                    raised.and(Series.MANTISSA).add(Series.BITS_OF_ROOT_HALF).reinterpretAsDoubles();
            m.sub(1).div(m.add(1)).intoArray(ratios, i);
            raised.lanewise(VectorOperators.LSHR, Series.MANTISSA_BITS)
                    .or(Series.BITS_OF_ROUNDER)
                    .reinterpretAsDoubles()
                    .sub(Series.ROUNDER + Double.MAX_EXPONENT)
                    .mul(Series.LN_2)
                    .intoArray(out, i);
        }
        addLogSeries(ratios, out, count);
    }

    private static void addLogSeries(double[] ratios, double[] out, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector s = DoubleVector.fromArray(SPECIES, ratios, i);
            DoubleVector z = s.mul(s);
            DoubleVector z2 = z.mul(z);
            DoubleVector even = z2.fma(2.0 / 17, 2.0 / 13)
                    .fma(z2, z.broadcast(2.0 / 9))
                    .fma(z2, z.broadcast(2.0 / 5))
                    .fma(z2, z.broadcast(2.0));
            DoubleVector odd =
                    z2.fma(2.0 / 15, 2.0 / 11).fma(z2, z.broadcast(2.0 / 7)).fma(z2, z.broadcast(2.0 / 3));
            odd.fma(z, even).fma(s, DoubleVector.fromArray(SPECIES, out, i)).intoArray(out, i);
        }
    }

    static void exp(double[] values, double factor, double[] out, int count) {
        double scale = factor / Series.LN_2;
        double[] remainders = SCRATCH.get();
        for (int i = 0; i < count; i += LANES) {
            DoubleVector t = DoubleVector.fromArray(SPECIES, values, i).mul(scale);
            t = t.blend(-Series.LARGEST_POWER_OF_TWO, t.lt(-Series.LARGEST_POWER_OF_TWO));
            DoubleVector rounded = t.add(Series.ROUNDER);
            t.sub(rounded.sub(Series.ROUNDER)).mul(Series.LN_2).intoArray(remainders, i);
            rounded.reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, Series.MANTISSA_BITS)
                    .reinterpretAsDoubles()
                    .intoArray(out, i);
        }
        scaleExpSeries(remainders, out, count);
    }

    /** The bits of {@code out} are what must be added to the exponent of each series. */
    private static void scaleExpSeries(double[] remainders, double[] out, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector r = DoubleVector.fromArray(SPECIES, remainders, i);
            DoubleVector r2 = r.mul(r);
            DoubleVector even = r2.fma(1.0 / 3_628_800, 1.0 / 40_320)
                    .fma(r2, r.broadcast(1.0 / 720))
                    .fma(r2, r.broadcast(1.0 / 24))
                    .fma(r2, r.broadcast(1.0 / 2))
                    .fma(r2, r.broadcast(1.0));
            DoubleVector odd = r2.fma(1.0 / 39_916_800, 1.0 / 362_880)
                    .fma(r2, r.broadcast(1.0 / 5040))
                    .fma(r2, r.broadcast(1.0 / 120))
                    .fma(r2, r.broadcast(1.0 / 6))
                    .fma(r2, r.broadcast(1.0));
            odd.fma(r, even)
                    .reinterpretAsLongs()
                    .add(DoubleVector.fromArray(SPECIES, out, i).reinterpretAsLongs())
                    .reinterpretAsDoubles()
                    .intoArray(out, i);
        }
    }
}
