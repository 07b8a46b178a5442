package org.phlegra.numerics.internal.kernel;

import java.util.Arrays;

/** The inner loops in plain Java, shaped so that the JIT compiler can vectorise most of them. */
final class PlainKernel implements Kernel {

    @Override
    public void squaredDistances(double[][] columns, int from, int count, double[] point, double[] out) {
        Arrays.fill(out, 0, count, NEAR);
        for (int feature = 0; feature < columns.length; feature++) {
            double[] column = columns[feature];
            double centre = point[feature];
            for (int i = 0; i < count; i++) {
                double difference = column[from + i] - centre;
                out[i] += difference * difference;
            }
        }
    }

    @Override
    public void minimum(double[] values, double[] least, int count) {
        for (int i = 0; i < count; i++) {
            least[i] = Math.min(least[i], values[i]);
        }
    }

    @Override
    public void rank(double[] values, int candidate, double[][] standings, int count) {
        double[] least = standings[0];
        double[] leader = standings[1];
        double[] second = standings[2];
        double[] runnerUp = standings[3];
        for (int i = 0; i < count; i++) {
            if (values[i] < second[i]) {
                boolean leads = values[i] < least[i];
                second[i] = leads ? least[i] : values[i];
                runnerUp[i] = leads ? leader[i] : candidate;
                least[i] = leads ? values[i] : least[i];
                leader[i] = leads ? candidate : leader[i];
            }
        }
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
    public void power(double[] values, double exponent, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.exp(exponent * Math.log(values[i]));
        }
    }

    @Override
    public void exp(double[] values, double factor, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.exp(factor * values[i]);
        }
    }

    @Override
    public double sum(double[] values, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }

    @Override
    public double dot(double[] weights, double[] column, int from, int count) {
        // Two sums, because one would wait for each addition to finish.
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < count; i += 2) {
            even += weights[i] * column[from + i];
            odd += weights[i + 1] * column[from + i + 1];
        }
        return even + odd + (i < count ? weights[i] * column[from + i] : 0);
    }

    @Override
    public void log(double[] values, double[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Math.log(values[i]);
        }
    }

    @Override
    public void correlate(double[] signal, int from, FilterBank bank, double[][] out, int at, int count) {
        double[][] taps = bank.taps();
        double sign = bank.sign();
        int ahead = from + bank.shift();
        double[] a = taps[0];
        double[] b = taps[1];
        double[] c = taps[2];
        double[] d = taps[3];
        for (int i = 0; i < count; i++) {
            double sumA = 0;
            double sumB = 0;
            double sumC = 0;
            double sumD = 0;
            for (int j = 0; j < a.length; j++) {
                double sample = signal[ahead + i + j] + sign * signal[from + i - j];
                sumA += a[j] * sample;
                sumB += b[j] * sample;
                sumC += c[j] * sample;
                sumD += d[j] * sample;
            }
            out[0][at + i] = sumA;
            out[1][at + i] = sumB;
            out[2][at + i] = sumC;
            out[3][at + i] = sumD;
        }
    }
}
