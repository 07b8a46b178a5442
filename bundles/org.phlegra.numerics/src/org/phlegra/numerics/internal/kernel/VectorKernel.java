package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The inner loops with the Vector API.
 *
 * <p>The API's own {@code pow}, {@code exp} and {@code reduceLanes} give other last bits once the JIT compiler has
 * compiled them, which would make results depend on timing. So only exactly rounded operations are used: powers and logarithms are {@link VectorSeries}, and lanes are added in order.
 *
 * <p>The loops call no helpers of ours. Late in a long method the compiler stops inlining those, and then every vector
 * becomes an object on the heap, at a tenth of the speed.
 */
final class VectorKernel implements Kernel {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int BLOCK_SUMS = 10;
    private static final double[] ZEROS = new double[TILE];
    private static final double[] NEARS =
            DoubleStream.generate(() -> NEAR).limit(TILE).toArray();

    /** With two lanes an x86 processor predates fused multiply-add, whose emulation is very slow. */
    static boolean isFast() {
        return LANES >= 4 || LANES == 2 && "aarch64".equals(System.getProperty("os.arch"));
    }

    @Override
    public void squaredDistances(double[][] features, int count, double[] point, double[] out) {
        int feature = 0;
        for (; feature + 3 < features.length; feature += 4) {
            addFourSquares(features, point, feature, feature == 0 ? NEARS : out, out, count);
        }
        for (; feature < features.length; feature++) {
            addSquares(features[feature], point[feature], feature == 0 ? NEARS : out, out, count);
        }
    }

    /** With the samples in the inner loop, the compiler checks the bounds of each array once. It loads and subtracts them in one instruction. */
    private static void addFourSquares(
            double[][] features, double[] point, int first, double[] before, double[] out, int count) {
        double[] as = features[first];
        double[] bs = features[first + 1];
        double[] cs = features[first + 2];
        double[] ds = features[first + 3];
        DoubleVector centreA = DoubleVector.broadcast(SPECIES, point[first]);
        DoubleVector centreB = DoubleVector.broadcast(SPECIES, point[first + 1]);
        DoubleVector centreC = DoubleVector.broadcast(SPECIES, point[first + 2]);
        DoubleVector centreD = DoubleVector.broadcast(SPECIES, point[first + 3]);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector a = centreA.sub(DoubleVector.fromArray(SPECIES, as, i));
            DoubleVector b = centreB.sub(DoubleVector.fromArray(SPECIES, bs, i));
            DoubleVector c = centreC.sub(DoubleVector.fromArray(SPECIES, cs, i));
            DoubleVector d = centreD.sub(DoubleVector.fromArray(SPECIES, ds, i));
            d.fma(d, c.fma(c, b.fma(b, a.fma(a, DoubleVector.fromArray(SPECIES, before, i)))))
                    .intoArray(out, i);
        }
    }

    private static void addSquares(double[] xs, double x, double[] before, double[] out, int count) {
        for (int i = 0; i < count; i += LANES) {
            DoubleVector across = DoubleVector.fromArray(SPECIES, xs, i).sub(x);
            across.fma(across, DoubleVector.fromArray(SPECIES, before, i)).intoArray(out, i);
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
    public void nearest(double[][] features, int count, double[][] centres, long mask, double[] least) {
        // Features that are zero in every sample and centre make up whole groups of four.
        double[][] padded = Arrays.copyOf(features, 4 * Math.ceilDiv(features.length, 4));
        Arrays.fill(padded, features.length, padded.length, ZEROS);
        double[] point = new double[padded.length];
        double[] sums = new double[TILE];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int centre = 0; centre < centres.length; centre++) {
            System.arraycopy(centres[centre], 0, point, 0, features.length);
            for (int first = 0; first < padded.length - 4; first += 4) {
                addFourSquares(padded, point, first, first == 0 ? NEARS : sums, sums, count);
            }
            lowerByLastFour(padded, point, padded.length == 4 ? NEARS : sums, centre, mask, least, count);
        }
    }

    /** Does as {@link #addFourSquares}, but tags the sums and lowers {@code least} to them without storing them. */
    private static void lowerByLastFour(
            double[][] features, double[] point, double[] before, long tag, long mask, double[] least, int count) {
        int first = point.length - 4;
        double[] ws = features[first];
        double[] xs = features[first + 1];
        double[] ys = features[first + 2];
        double[] zs = features[first + 3];
        DoubleVector centreW = DoubleVector.broadcast(SPECIES, point[first]);
        DoubleVector centreX = DoubleVector.broadcast(SPECIES, point[first + 1]);
        DoubleVector centreY = DoubleVector.broadcast(SPECIES, point[first + 2]);
        DoubleVector centreZ = DoubleVector.broadcast(SPECIES, point[first + 3]);
        for (int i = 0; i < count; i += LANES) {
            DoubleVector w = centreW.sub(DoubleVector.fromArray(SPECIES, ws, i));
            DoubleVector x = centreX.sub(DoubleVector.fromArray(SPECIES, xs, i));
            DoubleVector y = centreY.sub(DoubleVector.fromArray(SPECIES, ys, i));
            DoubleVector z = centreZ.sub(DoubleVector.fromArray(SPECIES, zs, i));
            // Positive numbers are in the order of their bits.
            z.fma(z, y.fma(y, x.fma(x, w.fma(w, DoubleVector.fromArray(SPECIES, before, i)))))
                    .reinterpretAsLongs()
                    .and(~mask)
                    .or(tag)
                    .min(DoubleVector.fromArray(SPECIES, least, i).reinterpretAsLongs())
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
    public void inversePowers(double[] values, InversePower power, double[] out, double[] total, int count) {
        power.lookUp(values, out, count);
        VectorSeries.multiplyByBinomial(values, power.series, out, total, count);
    }

    @Override
    public void log(double[] values, double[] out, int count) {
        VectorSeries.log(values, out, count);
    }

    @Override
    public void exp(double[] values, double factor, double[] out, int count) {
        VectorSeries.exp(values, factor, out, count);
    }

    @Override
    public double sum(double[] values, int count) {
        // Four sums, because one would wait for each addition to finish.
        DoubleVector a = DoubleVector.broadcast(SPECIES, 0);
        DoubleVector b = a;
        DoubleVector c = a;
        DoubleVector d = a;
        int i = 0;
        for (; i + 4 * LANES <= count; i += 4 * LANES) {
            a = a.add(DoubleVector.fromArray(SPECIES, values, i));
            b = b.add(DoubleVector.fromArray(SPECIES, values, i + LANES));
            c = c.add(DoubleVector.fromArray(SPECIES, values, i + 2 * LANES));
            d = d.add(DoubleVector.fromArray(SPECIES, values, i + 3 * LANES));
        }
        double sum = addLanes(a.add(b).add(c.add(d)));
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
    public void addMoments(double[][] weights, double[][] features, int count, double[] sums) {
        int stride = features.length + 1;
        int blocked = count == TILE ? features.length / 4 * 4 : 0;
        int paired = blocked > 0 ? weights.length / 2 * 2 : 0;
        double[] lanes = new double[BLOCK_SUMS * LANES];
        for (int k = 0; k < paired; k += 2) {
            for (int feature = 0; feature < blocked; feature += 4) {
                sumBlock(weights[k], weights[k + 1], features, feature, lanes);
                for (int dot = 0; dot < 8; dot++) {
                    sums[(k + dot / 4) * stride + 1 + feature + dot % 4] += addLanes(lanes, dot * LANES);
                }
            }
            sums[k * stride] += addLanes(lanes, 8 * LANES);
            sums[(k + 1) * stride] += addLanes(lanes, 9 * LANES);
        }
        for (int k = 0; k < weights.length; k++) {
            if (k >= paired) {
                sums[k * stride] += sum(weights[k], count);
            }
            for (int feature = k < paired ? blocked : 0; feature < features.length; feature++) {
                sums[k * stride + 1 + feature] += dot(weights[k], features[feature], count);
            }
        }
    }

    /**
     * Multiplies two whole tiles of weights by four of features, which shares their loads. It leaves the lanes of those eight sums in
     * turn, and then those of the weights alone.
     */
    private static void sumBlock(double[] us, double[] vs, double[][] features, int first, double[] lanes) {
        double[] as = features[first];
        double[] bs = features[first + 1];
        double[] cs = features[first + 2];
        double[] ds = features[first + 3];
        DoubleVector ua = DoubleVector.broadcast(SPECIES, 0.0);
        DoubleVector ub = ua;
        DoubleVector uc = ua;
        DoubleVector ud = ua;
        DoubleVector va = ua;
        DoubleVector vb = ua;
        DoubleVector vc = ua;
        DoubleVector vd = ua;
        DoubleVector uTotal = ua;
        DoubleVector vTotal = ua;
        // With a constant step the compiler would unroll the loop, and run out of registers.
        int step = lanes.length / BLOCK_SUMS;
        for (int i = 0; i < TILE; i += step) {
            DoubleVector u = DoubleVector.fromArray(SPECIES, us, i);
            DoubleVector v = DoubleVector.fromArray(SPECIES, vs, i);
            DoubleVector x = DoubleVector.fromArray(SPECIES, as, i);
            uTotal = uTotal.add(u);
            vTotal = vTotal.add(v);
            ua = x.fma(u, ua);
            va = x.fma(v, va);
            x = DoubleVector.fromArray(SPECIES, bs, i);
            ub = x.fma(u, ub);
            vb = x.fma(v, vb);
            x = DoubleVector.fromArray(SPECIES, cs, i);
            uc = x.fma(u, uc);
            vc = x.fma(v, vc);
            x = DoubleVector.fromArray(SPECIES, ds, i);
            ud = x.fma(u, ud);
            vd = x.fma(v, vd);
        }
        ua.intoArray(lanes, 0);
        ub.intoArray(lanes, LANES);
        uc.intoArray(lanes, 2 * LANES);
        ud.intoArray(lanes, 3 * LANES);
        va.intoArray(lanes, 4 * LANES);
        vb.intoArray(lanes, 5 * LANES);
        vc.intoArray(lanes, 6 * LANES);
        vd.intoArray(lanes, 7 * LANES);
        uTotal.intoArray(lanes, 8 * LANES);
        vTotal.intoArray(lanes, 9 * LANES);
    }

    @Override
    public void correlate(double[] signal, int from, FilterBank bank, double[][] out, int at, int count) {
        VectorFilters.correlate(signal, from, bank, out, at, count);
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

    private static double addLanes(double[] lanes, int from) {
        double sum = 0;
        for (int lane = from; lane < from + LANES; lane += 2) {
            sum += lanes[lane] + lanes[lane + 1];
        }
        return sum;
    }
}
