package org.phlegra.wavelet.internal.bayes;

/** The double-exponential density of equation 2 in Álvarez and others (2003), with median μ and standard deviation σ. */
public record LaplaceDistribution(double mu, double sigma) {
    /** Returns the best fit to sorted values that has a given median. */
    static LaplaceDistribution about(double mu, double[] sorted) {
        return new LaplaceDistribution(mu, Math.max(1e-12, Math.sqrt(2) * deviations(sorted, mu) / sorted.length));
    }

    /** Returns the fit of greatest likelihood to sorted values. */
    static LaplaceDistribution fit(double[] sorted) {
        return about(quantile(sorted, 0.5), sorted);
    }

    static double quantile(double[] sorted, double share) {
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** Returns the sum of the distances of values from a point. */
    static double deviations(double[] values, double point) {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value - point);
        }
        return sum;
    }

    public double density(double value) {
        return Math.exp(-Math.sqrt(2) * Math.abs(value - mu) / sigma) / (Math.sqrt(2) * sigma);
    }

    double logLikelihood(double[] values) {
        return -values.length * Math.log(Math.sqrt(2) * sigma) - Math.sqrt(2) * deviations(values, mu) / sigma;
    }
}
