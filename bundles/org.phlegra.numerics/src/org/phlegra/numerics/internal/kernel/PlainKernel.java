package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;

/**
 * The inner loops in plain Java, shaped so that the JIT compiler vectorises them. It does so only for a short loop without
 * branches or a running sum, and only if it knows that no element is written before another pass reads it. So each loop gives
 * all its arrays one index, and a shifted array is copied first.
 */
final class PlainKernel implements Kernel {
    /** The samples that are filtered at a time. */
    private static final int STRETCH = 4 * TILE;

    private static final int TAPS_PER_PASS = 4;

    /** The processor takes places that are nearly a multiple of 4 kB apart for the same, and waits. This keeps the arrays from that. */
    private static final int STAGGER = 54;

    /** Fresh arrays would lie outside the processor's cache. */
    private static final ThreadLocal<double[][]> SCRATCH =
            ThreadLocal.withInitial(() -> new double[TAPS_PER_PASS + FilterBank.MOST + 1][STRETCH + STAGGER]);

    @Override
    public void squaredDistances(double[][] features, int count, double[] point, double[] out) {
        Arrays.fill(out, 0, count, NEAR);
        int feature = 0;
        for (; feature + 1 < features.length; feature += 2) {
            addSquares(features[feature], point[feature], features[feature + 1], point[feature + 1], out, count);
        }
        if (feature < features.length) {
            addSquares(features[feature], point[feature], out, count);
        }
    }

    private static void addSquares(double[] xs, double x, double[] ys, double y, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            double across = xs[i] - x;
            double along = ys[i] - y;
            out[i] += across * across + along * along;
        }
    }

    private static void addSquares(double[] xs, double x, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += (xs[i] - x) * (xs[i] - x);
        }
    }

    @Override
    public void minimum(double[] values, double[] least, int count) {
        for (int i = 0; i < count; i++) {
            least[i] = Math.min(least[i], values[i]);
        }
    }

    @Override
    public void nearest(double[][] features, int count, double[][] centres, long mask, double[] least) {
        double[] distances = SCRATCH.get()[0];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int centre = 0; centre < centres.length; centre++) {
            squaredDistances(features, count, centres[centre], distances);
            tagAndLower(distances, centre, mask, least, count);
        }
    }

    private static void tagAndLower(double[] values, long candidate, long mask, double[] least, int count) {
        long kept = ~mask;
        for (int i = 0; i < count; i++) {
            least[i] = Math.min(
                    least[i], Double.longBitsToDouble(Double.doubleToRawLongBits(values[i]) & kept | candidate));
        }
    }

    @Override
    public void rank(double[] values, long candidate, long mask, double[] least, double[] second, int count) {
        long kept = ~mask;
        for (int i = 0; i < count; i++) {
            second[i] = Math.min(
                    second[i],
                    Math.max(
                            least[i],
                            Double.longBitsToDouble(Double.doubleToRawLongBits(values[i]) & kept | candidate)));
        }
        tagAndLower(values, candidate, mask, least, count);
    }

    @Override
    public void divide(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] / b[i];
        }
    }

    @Override
    public void multiply(double[] a, double[] b, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[i] * b[i];
        }
    }

    @Override
    public void add(double[] values, double[] total, int count) {
        for (int i = 0; i < count; i++) {
            total[i] += values[i];
        }
    }

    @Override
    public void inversePowers(double[] values, InversePower power, double[] out, double[] total, int count) {
        double[][] scratch = SCRATCH.get();
        double[] s = scratch[0];
        for (int i = 0; i < count; i++) {
            double x = values[i];
            s[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(x) & InversePower.BIN | InversePower.HALF_BIN) / x
                    - 1;
        }
        power.lookUp(values, out, count);
        multiply(polynomial(power.series, s, scratch[1], count), out, out, count);
        addProducts(out, values, total, count);
    }

    private static void addProducts(double[] a, double[] b, double[] total, int count) {
        for (int i = 0; i < count; i++) {
            total[i] += a[i] * b[i];
        }
    }

    @Override
    public void log(double[] values, double[] out, int count) {
        double[][] scratch = SCRATCH.get();
        double[] s = scratch[0];
        double[] z = scratch[1];
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToRawLongBits(values[i]);
            double m = Double.longBitsToDouble(bits - (bits - Series.BITS_OF_ROOT_HALF & -1L << Series.MANTISSA_BITS));
            s[i] = (m - 1) / (m + 1);
        }
        exponents(values, out, count);
        multiply(s, s, z, count);
        double[] series = polynomial(Series.LOG, z, scratch[2], count);
        multiply(series, s, s, count);
        add(s, out, count);
    }

    /** Sets {@code out} to e ln 2. */
    private static void exponents(double[] values, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            long e = Double.doubleToRawLongBits(values[i]) - Series.BITS_OF_ROOT_HALF >> Series.MANTISSA_BITS;
            out[i] = (Double.longBitsToDouble(e + Series.BITS_OF_ROUNDER) - Series.ROUNDER) * Series.LN_2;
        }
    }

    @Override
    public void exp(double[] values, double factor, double[] out, int count) {
        double scale = factor / Series.LN_2;
        double[][] scratch = SCRATCH.get();
        double[] r = scratch[0];
        for (int i = 0; i < count; i++) {
            double t = Math.max(values[i] * scale, -Series.LARGEST_POWER_OF_TWO);
            out[i] = t + Series.ROUNDER;
            r[i] = (t - (out[i] - Series.ROUNDER)) * Series.LN_2;
        }
        scaleByPowersOfTwo(polynomial(Series.EXP, r, scratch[1], count), out, count);
    }

    /** The powers are in the low bits of {@code out}, which gets the products. */
    private static void scaleByPowersOfTwo(double[] values, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Double.longBitsToDouble(Double.doubleToRawLongBits(values[i])
                    + (Double.doubleToRawLongBits(out[i]) << Series.MANTISSA_BITS));
        }
    }

    /** Horner's rule, three coefficients to a pass. There may be one more. */
    private static double[] polynomial(double[] coefficients, double[] xs, double[] sums, int count) {
        int whole = coefficients.length / 3 * 3;
        Arrays.fill(sums, 0, count, whole < coefficients.length ? coefficients[whole] : 0);
        for (int term = whole - 3; term >= 0; term -= 3) {
            double a = coefficients[term + 2];
            double b = coefficients[term + 1];
            double c = coefficients[term];
            for (int i = 0; i < count; i++) {
                sums[i] = ((sums[i] * xs[i] + a) * xs[i] + b) * xs[i] + c;
            }
        }
        return sums;
    }

    /** Four sums, because one would wait for each addition to finish. */
    @Override
    public double sum(double[] values, int count) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i < count - 3; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        for (; i < count; i++) {
            a += values[i];
        }
        return a + b + (c + d);
    }

    @Override
    public double dot(double[] a, double[] b, int count) {
        double[] products = SCRATCH.get()[0];
        multiply(a, b, products, count);
        return sum(products, count);
    }

    @Override
    public void addMoments(double[][] weights, double[][] features, int count, double[] sums) {
        for (int k = 0; k < weights.length; k++) {
            int at = k * (features.length + 1);
            sums[at] += sum(weights[k], count);
            addDots(weights[k], features, count, sums, at + 1);
        }
    }

    private void addDots(double[] weights, double[][] features, int count, double[] sums, int at) {
        int feature = 0;
        for (; feature + 3 < features.length; feature += 4) {
            addFourDots(weights, features, feature, count, sums, at + feature);
        }
        for (; feature < features.length; feature++) {
            sums[at + feature] += dot(weights, features[feature], count);
        }
    }

    private static void addFourDots(
            double[] weights, double[][] features, int first, int count, double[] sums, int at) {
        double[] as = features[first];
        double[] bs = features[first + 1];
        double[] cs = features[first + 2];
        double[] ds = features[first + 3];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < count; i++) {
            a += weights[i] * as[i];
            b += weights[i] * bs[i];
            c += weights[i] * cs[i];
            d += weights[i] * ds[i];
        }
        sums[at] += a;
        sums[at + 1] += b;
        sums[at + 2] += c;
        sums[at + 3] += d;
    }

    @Override
    public void correlate(double[] signal, int from, FilterBank bank, double[][] out, int at, int count) {
        int taps = bank.taps()[0].length;
        double[][] scratch = SCRATCH.get();
        double[][] pairs = Arrays.copyOf(scratch, TAPS_PER_PASS);
        double[][] sums = Arrays.copyOfRange(scratch, TAPS_PER_PASS, TAPS_PER_PASS + out.length);
        double[] behind = scratch[scratch.length - 1];
        for (int done = 0; done < count; done += STRETCH) {
            int length = Math.min(STRETCH, count - done);
            for (double[] sum : sums) {
                Arrays.fill(sum, 0, length, 0);
            }
            for (int first = 0; first < taps; first += TAPS_PER_PASS) {
                for (int tap = first; tap < first + TAPS_PER_PASS; tap++) {
                    double[] pair = pairs[tap - first];
                    if (tap < taps) {
                        System.arraycopy(signal, from + done + bank.shift() + tap * bank.stride(), pair, 0, length);
                        System.arraycopy(signal, from + done - tap * bank.stride(), behind, 0, length);
                        addMultiple(bank.sign(), behind, pair, length);
                    } else {
                        Arrays.fill(pair, 0, length, 0);
                    }
                }
                for (int filter = 0; filter < sums.length; filter++) {
                    addWeighted(
                            Arrays.copyOfRange(bank.taps()[filter], first, first + TAPS_PER_PASS),
                            pairs,
                            sums[filter],
                            length);
                }
            }
            for (int filter = 0; filter < sums.length; filter++) {
                System.arraycopy(sums[filter], 0, out[filter], at + done, length);
            }
        }
    }

    private static void addMultiple(double factor, double[] values, double[] total, int count) {
        for (int i = 0; i < count; i++) {
            total[i] += factor * values[i];
        }
    }

    private static void addWeighted(double[] taps, double[][] pairs, double[] sums, int count) {
        double a = taps[0];
        double b = taps[1];
        double c = taps[2];
        double d = taps[3];
        double[] as = pairs[0];
        double[] bs = pairs[1];
        double[] cs = pairs[2];
        double[] ds = pairs[3];
        for (int i = 0; i < count; i++) {
            sums[i] += a * as[i] + b * bs[i] + (c * cs[i] + d * ds[i]);
        }
    }
}
