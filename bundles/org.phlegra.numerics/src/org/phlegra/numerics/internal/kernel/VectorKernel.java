package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops with the Vector API.
 *
 * <p>The API's own {@code pow}, {@code exp} and {@code reduceLanes} give other last bits once the JIT compiler has
 * compiled them, which would make results depend on timing. So only exactly rounded operations are used: the exponential and the logarithm are {@link Series}, and lanes are added in order.
 *
 * <p>The loops call no helpers of ours. Late in a long method the compiler stops inlining those, and then every vector
 * becomes an object on the heap, at a tenth of the speed.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** With two lanes an x86 processor predates fused multiply-add, whose emulation is very slow. */
    static boolean isFast() {
        return LANES >= 4 || LANES == 2 && "aarch64".equals(System.getProperty("os.arch"));
    }

    @Override
    public void squaredDistances(double[][] features, int count, double[] point, double[] out) {
        // Four vectors at a time, so that the additions do not wait for each other.
        for (int i = 0; i < count; i += 4 * LANES) {
            DoubleVector sum0 = DoubleVector.broadcast(SPECIES, NEAR);
            DoubleVector sum1 = sum0;
            DoubleVector sum2 = sum0;
            DoubleVector sum3 = sum0;
            for (int feature = 0; feature < features.length; feature++) {
                double[] tile = features[feature];
                DoubleVector centre = DoubleVector.broadcast(SPECIES, point[feature]);
                DoubleVector d0 = DoubleVector.fromArray(SPECIES, tile, i).sub(centre);
                DoubleVector d1 =
                        DoubleVector.fromArray(SPECIES, tile, i + LANES).sub(centre);
                DoubleVector d2 =
                        DoubleVector.fromArray(SPECIES, tile, i + 2 * LANES).sub(centre);
                DoubleVector d3 =
                        DoubleVector.fromArray(SPECIES, tile, i + 3 * LANES).sub(centre);
                sum0 = d0.fma(d0, sum0);
                sum1 = d1.fma(d1, sum1);
                sum2 = d2.fma(d2, sum2);
                sum3 = d3.fma(d3, sum3);
            }
            sum0.intoArray(out, i);
            sum1.intoArray(out, i + LANES);
            sum2.intoArray(out, i + 2 * LANES);
            sum3.intoArray(out, i + 3 * LANES);
        }
    }

    @Override
    public void minimum(double[] values, double[] least, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, values, i);
            DoubleVector old = DoubleVector.fromArray(SPECIES, least, i);
            // Quicker than min, which must care for NaN and negative zero.
            old.blend(value, value.lt(old)).intoArray(least, i);
        }
    }

    @Override
    public void tagAndLower(double[] values, long candidate, long mask, double[] least, int count) {
        // Positive numbers are in the order of their bits.
        for (int i = 0; i < count; i += LANES) {
            LongVector tagged = DoubleVector.fromArray(SPECIES, values, i)
                    .reinterpretAsLongs()
                    .and(~mask)
                    .or(candidate);
            tagged.min(DoubleVector.fromArray(SPECIES, least, i).reinterpretAsLongs())
                    .reinterpretAsDoubles()
                    .intoArray(least, i);
        }
    }

    @Override
    public void rank(double[] values, long candidate, long mask, double[] least, double[] second, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector tagged = DoubleVector.fromArray(SPECIES, values, i)
                    .reinterpretAsLongs()
                    .and(~mask)
                    .or(candidate);
            LongVector leader = DoubleVector.fromArray(SPECIES, least, i).reinterpretAsLongs();
            tagged.max(leader)
                    .min(DoubleVector.fromArray(SPECIES, second, i).reinterpretAsLongs())
                    .reinterpretAsDoubles()
                    .intoArray(second, i);
            tagged.min(leader).reinterpretAsDoubles().intoArray(least, i);
        }
    }

    @Override
    public void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector.fromArray(SPECIES, a, i)
                    .div(DoubleVector.fromArray(SPECIES, b, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector.fromArray(SPECIES, a, i)
                    .mul(DoubleVector.fromArray(SPECIES, b, i))
                    .intoArray(out, i);
        }
    }

    @Override
    public void add(double[] values, double[] total, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector.fromArray(SPECIES, values, i)
                    .add(DoubleVector.fromArray(SPECIES, total, i))
                    .intoArray(total, i);
        }
    }

    @Override
    public void log(double[] values, double[] out, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector bits = DoubleVector.fromArray(SPECIES, values, i).reinterpretAsLongs();
            LongVector e = bits.lanewise(VectorOperators.SUB, Series.BITS_OF_ROOT_HALF)
                    .lanewise(VectorOperators.ASHR, Series.MANTISSA_BITS);
            DoubleVector m = bits.lanewise(VectorOperators.SUB, e.lanewise(VectorOperators.LSHL, Series.MANTISSA_BITS))
                    .reinterpretAsDoubles();
            DoubleVector s = m.sub(1).div(m.add(1));
            DoubleVector z = s.mul(s);
            DoubleVector series = DoubleVector.zero(SPECIES);
            for (int term = Series.LOG.length - 1; term >= 0; term--) {
                series = series.fma(z, DoubleVector.broadcast(SPECIES, Series.LOG[term]));
            }
            DoubleVector whole =
                    e.add(Series.BITS_OF_ROUNDER).reinterpretAsDoubles().sub(Series.ROUNDER);
            whole.fma(DoubleVector.broadcast(SPECIES, Series.LN_2), series.mul(s))
                    .intoArray(out, i);
        }
    }

    @Override
    public void exp(double[] values, double factor, double[] out, int count) {
        double scale = factor / Series.LN_2;
        for (int i = 0; i < count; i += LANES) {
            DoubleVector t = DoubleVector.fromArray(SPECIES, values, i).mul(scale);
            t = t.blend(-Series.LARGEST_POWER_OF_TWO, t.lt(-Series.LARGEST_POWER_OF_TWO));
            DoubleVector rounded = t.add(Series.ROUNDER);
            DoubleVector r = t.sub(rounded.sub(Series.ROUNDER)).mul(Series.LN_2);
            DoubleVector series = DoubleVector.zero(SPECIES);
            for (int term = Series.EXP.length - 1; term >= 0; term--) {
                series = series.fma(r, DoubleVector.broadcast(SPECIES, Series.EXP[term]));
            }
            LongVector n = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, Series.MANTISSA_BITS);
            series.reinterpretAsLongs().add(n).reinterpretAsDoubles().intoArray(out, i);
        }
    }

    @Override
    public double sum(double[] values, int count) {
        DoubleVector lanes = DoubleVector.broadcast(SPECIES, 0);
        int i = 0;
        for (; i + LANES <= count; i += LANES) {
            lanes = lanes.add(DoubleVector.fromArray(SPECIES, values, i));
        }
        double sum = addLanes(lanes);
        for (; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }

    @Override
    public double dot(double[] a, double[] b, int count) {
        DoubleVector even = DoubleVector.broadcast(SPECIES, 0);
        DoubleVector odd = even;
        int i = 0;
        for (; i + 2 * LANES <= count; i += 2 * LANES) {
            even = DoubleVector.fromArray(SPECIES, a, i).fma(DoubleVector.fromArray(SPECIES, b, i), even);
            odd = DoubleVector.fromArray(SPECIES, a, i + LANES).fma(DoubleVector.fromArray(SPECIES, b, i + LANES), odd);
        }
        double sum = addLanes(even.add(odd));
        for (; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    @Override
    public void addDots(double[] weights, double[][] features, int count, double[] sums, int at) {
        int feature = 0;
        double[] lanes = new double[4 * LANES];
        for (; count == TILE && feature + 3 < features.length; feature += 4) {
            fourDots(weights, features, feature, lanes);
            for (int lane = 0; lane < LANES; lane++) {
                for (int one = 0; one < 4; one++) {
                    sums[at + feature + one] += lanes[one * LANES + lane];
                }
            }
        }
        for (; feature < features.length; feature++) {
            sums[at + feature] += dot(weights, features[feature], count);
        }
    }

    /** Works on whole tiles, and leaves the lanes of each sum in turn. */
    private static void fourDots(double[] weights, double[][] features, int first, double[] lanes) {
        double[] as = features[first];
        double[] bs = features[first + 1];
        double[] cs = features[first + 2];
        double[] ds = features[first + 3];
        DoubleVector a = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector b = a;
        DoubleVector c = a;
        DoubleVector d = a;
        for (int i = 0; i < TILE; i += LANES) {
            DoubleVector weight = DoubleVector.fromArray(SPECIES, weights, i);
            a = DoubleVector.fromArray(SPECIES, as, i).fma(weight, a);
            b = DoubleVector.fromArray(SPECIES, bs, i).fma(weight, b);
            c = DoubleVector.fromArray(SPECIES, cs, i).fma(weight, c);
            d = DoubleVector.fromArray(SPECIES, ds, i).fma(weight, d);
        }
        a.intoArray(lanes, 0);
        b.intoArray(lanes, LANES);
        c.intoArray(lanes, 2 * LANES);
        d.intoArray(lanes, 3 * LANES);
    }

    @Override
    public void correlate(double[] signal, int from, FilterBank bank, double[][] out, int at, int count) {
        if (count < 2 * LANES) {
            new PlainKernel().correlate(signal, from, bank, out, at, count);
            return;
        }
        for (int first = 0; first < out.length; first += FilterBank.GROUP) {
            int end = first + FilterBank.GROUP;
            correlateGroup(
                    signal,
                    from,
                    new FilterBank(Arrays.copyOfRange(bank.taps(), first, end), bank.sign(), bank.shift()),
                    Arrays.copyOfRange(out, first, end),
                    at,
                    count);
        }
    }

    private static void correlateGroup(double[] signal, int from, FilterBank bank, double[][] out, int at, int count) {
        double[][] taps = bank.taps();
        DoubleVector sign = DoubleVector.broadcast(SPECIES, bank.sign());
        int ahead = from + bank.shift();
        double[] a = taps[0];
        double[] b = taps[1];
        double[] c = taps[2];
        double[] d = taps[3];
        for (int next = 0; next < count; next += 2 * LANES) {
            // The last block overlaps the one before, which leaves no remainder.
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
                DoubleVector x0 = DoubleVector.fromArray(SPECIES, signal, from + i - j)
                        .fma(sign, DoubleVector.fromArray(SPECIES, signal, ahead + i + j));
                DoubleVector x1 = DoubleVector.fromArray(SPECIES, signal, from + i - j + LANES)
                        .fma(sign, DoubleVector.fromArray(SPECIES, signal, ahead + i + j + LANES));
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

    private static double addLanes(DoubleVector vector) {
        double sum = vector.lane(0) + vector.lane(1);
        if (LANES >= 4) {
            sum += vector.lane(2) + vector.lane(3);
        }
        if (LANES >= 8) {
            sum += vector.lane(4) + vector.lane(5) + (vector.lane(6) + vector.lane(7));
        }
        for (int lane = 8; lane < LANES; lane++) {
            sum += vector.lane(lane);
        }
        return sum;
    }
}
