package org.phlegra.wavelet.internal.bayes;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The scaling slopes of one signal, without its gaps: in their order along it, and sorted. */
public record Slopes(double[] inOrder, double[] sorted) {
    /** Fewer say next to nothing. */
    public static final int FEWEST = 8;

    public static Optional<Slopes> of(double[] slopes) {
        double[] finite = DoubleStream.of(slopes).filter(Double::isFinite).toArray();
        double[] sorted = finite.clone();
        Arrays.sort(sorted);
        return finite.length < FEWEST ? Optional.empty() : Optional.of(new Slopes(finite, sorted));
    }

    public int size() {
        return sorted.length;
    }

    public LaplaceDistribution fit() {
        return LaplaceDistribution.fit(sorted);
    }
}
