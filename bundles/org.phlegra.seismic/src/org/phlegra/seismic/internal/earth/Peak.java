package org.phlegra.seismic.internal.earth;

/**
 * The top of a sampled curve. Positions are in samples, and may be fractional.
 *
 * @param left where the curve has fallen to half the top, or its start if it does not
 * @param right the same on the other side
 */
public record Peak(double position, double left, double right) {
    /** Returns the place of a curve's largest value. */
    public static int highest(double[] curve) {
        int best = 0;
        for (int i = 1; i < curve.length; i++) {
            best = curve[i] > curve[best] ? i : best;
        }
        return best;
    }

    /** Returns the summit, or the end of the curve, that is reached by going uphill from a sample. */
    public static int climb(double[] curve, int from) {
        int step = from + 1 < curve.length && curve[from + 1] > curve[from] ? 1 : -1;
        int i = from;
        while (i + step >= 0 && i + step < curve.length && curve[i + step] > curve[i]) {
            i += step;
        }
        return i;
    }

    /** Returns the peak at a sample. If that is a summit, a parabola through its neighbours refines its position. */
    public static Peak at(double[] curve, int top) {
        double position = top;
        if (isSummit(curve, top)) {
            position += 0.5 * (curve[top - 1] - curve[top + 1]) / (curve[top - 1] - 2 * curve[top] + curve[top + 1]);
        }
        return new Peak(position, halfWay(curve, top, -1), halfWay(curve, top, 1));
    }

    /** Tells whether a sample is above the one before it, and not below the one after. */
    public static boolean isSummit(double[] curve, int i) {
        return i > 0 && i < curve.length - 1 && curve[i] > curve[i - 1] && curve[i] >= curve[i + 1];
    }

    private static double halfWay(double[] curve, int top, int step) {
        double half = curve[top] / 2;
        int i = top;
        for (; i + step >= 0 && i + step < curve.length; i += step) {
            if (curve[i + step] < half) {
                return i + step * (curve[i] - half) / (curve[i] - curve[i + step]);
            }
        }
        return i;
    }

    /** Returns the mean position, weighted by the squared height above half the top; the top itself if the curve ends too soon. */
    public double centre(double[] curve) {
        double half = curve[(int) Math.round(position)] / 2;
        double area = 0;
        double moment = 0;
        for (int i = (int) Math.ceil(left); i <= right; i++) {
            double weight = (curve[i] - half) * (curve[i] - half);
            area += weight;
            moment += i * weight;
        }
        return left > 0 && right < curve.length - 1 && area > 0 ? moment / area : position;
    }

    /** Returns the half width at half maximum. Where the curve ends too soon on one side, the other counts double. */
    public double halfWidth(int samples) {
        boolean cut = left <= 0 || right >= samples - 1;
        return cut ? Math.max(position - left, right - position) : (right - left) / 2;
    }
}
