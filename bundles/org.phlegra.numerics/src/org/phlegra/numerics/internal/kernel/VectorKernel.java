package org.phlegra.numerics.internal.kernel;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The inner loops with the Vector API.
 *
 * <p>The API's own {@code pow}, {@code exp} and {@code reduceLanes} give other last bits once the JIT compiler has
 * compiled them, which would make results depend on timing. So only exactly rounded operations are used: the
 * exponential and the logarithm are series, good to about 1e-14, and lanes are added in order.
 *
 * <p>The loops call no helpers of ours. Late in a long method the compiler stops inlining those, and then every vector
 * becomes an object on the heap, at a tenth of the speed.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private static final int MANTISSA_BITS = 52;
    private static final double LN_2 = Math.log(2);
    private static final long BITS_OF_ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

    private static final double[] LOG_SERIES =
            IntStream.range(0, 9).mapToDouble(n -> 2.0 / (2 * n + 1)).toArray();
    private static final double[] EXP_SERIES = IntStream.range(0, 12)
            .mapToDouble(n -> 1 / CombinatoricsUtils.factorialDouble(n))
            .toArray();

    /** Adding this to a small number leaves the nearest whole number in the low bits of the sum. */
    private static final double ROUNDER = 0x1.8p52;

    private static final long BITS_OF_ROUNDER = Double.doubleToRawLongBits(ROUNDER);

    /** Keeps results, and products of two of them, clear of the slow subnormal range. */
    private static final double LARGEST_POWER_OF_TWO = 500;

    /** With two lanes an x86 processor predates fused multiply-add, whose emulation is very slow. */
    static boolean isFast() {
        return LANES >= 4 || LANES == 2 && "aarch64".equals(System.getProperty("os.arch"));
    }

    @Override
    public void squaredDistances(double[][] columns, int from, int count, double[] point, double[] out) {
        // Four vectors at a time, so that the additions do not wait for each other.
        int i = 0;
        for (; i + 4 * LANES <= count; i += 4 * LANES) {
            DoubleVector sum0 = DoubleVector.broadcast(SPECIES, NEAR);
            DoubleVector sum1 = sum0;
            DoubleVector sum2 = sum0;
            DoubleVector sum3 = sum0;
            for (int feature = 0; feature < columns.length; feature++) {
                double[] column = columns[feature];
                DoubleVector centre = DoubleVector.broadcast(SPECIES, point[feature]);
                DoubleVector d0 =
                        DoubleVector.fromArray(SPECIES, column, from + i).sub(centre);
                DoubleVector d1 = DoubleVector.fromArray(SPECIES, column, from + i + LANES)
                        .sub(centre);
                DoubleVector d2 = DoubleVector.fromArray(SPECIES, column, from + i + 2 * LANES)
                        .sub(centre);
                DoubleVector d3 = DoubleVector.fromArray(SPECIES, column, from + i + 3 * LANES)
                        .sub(centre);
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
        for (; i < count; i++) {
            double sum = NEAR;
            for (int feature = 0; feature < columns.length; feature++) {
                double difference = columns[feature][from + i] - point[feature];
                sum = Math.fma(difference, difference, sum);
            }
            out[i] = sum;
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
    public void rank(double[] values, int candidate, double[][] standings, int count) {
        DoubleVector entrant = DoubleVector.broadcast(SPECIES, (double) candidate);
        double[] leasts = standings[0];
        double[] leaders = standings[1];
        double[] seconds = standings[2];
        double[] runnersUp = standings[3];
        for (int i = 0; i < count; i += LANES) {
            DoubleVector value = DoubleVector.fromArray(SPECIES, values, i);
            DoubleVector least = DoubleVector.fromArray(SPECIES, leasts, i);
            DoubleVector leader = DoubleVector.fromArray(SPECIES, leaders, i);
            DoubleVector second = DoubleVector.fromArray(SPECIES, seconds, i);
            VectorMask<Double> leads = value.lt(least);
            VectorMask<Double> places = value.lt(second);
            second.blend(value, places).blend(least, leads).intoArray(seconds, i);
            DoubleVector.fromArray(SPECIES, runnersUp, i)
                    .blend(entrant, places)
                    .blend(leader, leads)
                    .intoArray(runnersUp, i);
            least.blend(value, leads).intoArray(leasts, i);
            leader.blend(entrant, leads).intoArray(leaders, i);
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
    public void power(double[] values, double exponent, double[] out, int count) {
        log(values, out, count);
        exp(out, exponent, out, count);
    }

    /** With x = 2^e m, m within a factor √2 of 1, and s = (m-1)/(m+1): ln x = e ln 2 + 2 (s + s³/3 + s⁵/5 + …). */
    @Override
    public void log(double[] values, double[] out, int count) {
        for (int i = 0; i < count; i += LANES) {
            LongVector bits = DoubleVector.fromArray(SPECIES, values, i).reinterpretAsLongs();
            LongVector e =
                    bits.lanewise(VectorOperators.SUB, BITS_OF_ROOT_HALF).lanewise(VectorOperators.ASHR, MANTISSA_BITS);
            DoubleVector m = bits.lanewise(VectorOperators.SUB, e.lanewise(VectorOperators.LSHL, MANTISSA_BITS))
                    .reinterpretAsDoubles();
            DoubleVector s = m.sub(1).div(m.add(1));
            DoubleVector z = s.mul(s);
            DoubleVector series = DoubleVector.zero(SPECIES);
            for (int term = LOG_SERIES.length - 1; term >= 0; term--) {
                series = series.fma(z, DoubleVector.broadcast(SPECIES, LOG_SERIES[term]));
            }
            DoubleVector whole = e.add(BITS_OF_ROUNDER).reinterpretAsDoubles().sub(ROUNDER);
            whole.fma(DoubleVector.broadcast(SPECIES, LN_2), series.mul(s)).intoArray(out, i);
        }
    }

    /** With x = n ln 2 + r and n whole: exp x = 2^n (1 + r + r²/2 + …). */
    @Override
    public void exp(double[] values, double factor, double[] out, int count) {
        double scale = factor / LN_2;
        for (int i = 0; i < count; i += LANES) {
            DoubleVector t = DoubleVector.fromArray(SPECIES, values, i).mul(scale);
            t = t.blend(-LARGEST_POWER_OF_TWO, t.lt(-LARGEST_POWER_OF_TWO));
            DoubleVector rounded = t.add(ROUNDER);
            DoubleVector r = t.sub(rounded.sub(ROUNDER)).mul(LN_2);
            DoubleVector series = DoubleVector.zero(SPECIES);
            for (int term = EXP_SERIES.length - 1; term >= 0; term--) {
                series = series.fma(r, DoubleVector.broadcast(SPECIES, EXP_SERIES[term]));
            }
            LongVector n = rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, MANTISSA_BITS);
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
    public double dot(double[] weights, double[] column, int from, int count) {
        DoubleVector even = DoubleVector.broadcast(SPECIES, 0);
        DoubleVector odd = even;
        int i = 0;
        for (; i + 2 * LANES <= count; i += 2 * LANES) {
            even = DoubleVector.fromArray(SPECIES, weights, i)
                    .fma(DoubleVector.fromArray(SPECIES, column, from + i), even);
            odd = DoubleVector.fromArray(SPECIES, weights, i + LANES)
                    .fma(DoubleVector.fromArray(SPECIES, column, from + i + LANES), odd);
        }
        double sum = addLanes(even.add(odd));
        for (; i < count; i++) {
            sum += weights[i] * column[from + i];
        }
        return sum;
    }

    @Override
    public void correlate(double[] signal, int from, FilterBank bank, double[][] out, int at, int count) {
        if (count < 2 * LANES) {
            new PlainKernel().correlate(signal, from, bank, out, at, count);
            return;
        }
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
