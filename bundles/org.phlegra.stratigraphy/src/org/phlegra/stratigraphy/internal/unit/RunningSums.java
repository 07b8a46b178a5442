package org.phlegra.stratigraphy.internal.unit;

/** Running sums over a series, from which a fit to any stretch of it follows at once. */
final class RunningSums {
    private final double[] plain;
    private final double[] squared;
    private final double[] timesPosition;

    /**
     * A level, a straight slope from {@code top} to {@code base}, and a level, joined to each other.
     *
     * @param rise the lower level less the upper
     * @param misfit the sum of squares about it
     */
    record Ramp(int top, int base, double rise, double misfit) {}

    RunningSums(double[] values) {
        plain = new double[values.length + 1];
        squared = plain.clone();
        timesPosition = plain.clone();
        for (int i = 0; i < values.length; i++) {
            plain[i + 1] = plain[i] + values[i];
            squared[i + 1] = squared[i] + values[i] * values[i];
            timesPosition[i + 1] = timesPosition[i] + values[i] * i;
        }
    }

    int size() {
        return plain.length - 1;
    }

    double mean(int from, int to) {
        return (plain[to] - plain[from]) / (to - from);
    }

    /** Returns the sum of squares about the mean, or about the best straight line. */
    double misfit(int from, int to, boolean sloping) {
        double count = to - from;
        double sum = plain[to] - plain[from];
        double misfit = to == from ? 0 : squared[to] - squared[from] - sum * sum / count;
        double covariance = timesPosition[to] - timesPosition[from] - sum * (from + to - 1) / 2;
        return sloping && count > 1 ? misfit - 12 * covariance * covariance / (count * (count * count - 1)) : misfit;
    }

    /** Fits a ramp to the whole series, by regression on a shape that is 0 above its top and 1 from its base on. */
    Ramp ramp(int top, int base) {
        double width = base - top;
        double below = size() - base;
        double shape = width / 2 + below;
        double shapeSquared = width / 3 - 1 / (12 * width) + below;
        double product = (timesPosition[base] - timesPosition[top] - (top - 0.5) * (plain[base] - plain[top])) / width
                + plain[size()]
                - plain[base];
        double covariance = product - shape * plain[size()] / size();
        double rise = covariance / (shapeSquared - shape * shape / size());
        return new Ramp(top, base, rise, misfit(0, size(), false) - rise * covariance);
    }
}
