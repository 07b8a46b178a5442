package org.phlegra.facies.internal.kmeans;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Whitening;
import org.phlegra.numerics.internal.kernel.Workers;

/**
 * The centres of classes, and the map to the space in which distances to them are measured.
 *
 * @param centroids indexed {@code [class][feature]}, in the features' own units
 */
public record ClassCentres(Whitening whitening, double[][] centroids) {

    /** Numbers the classes by their first feature, so that the numbers do not depend on the seed. */
    public static ClassCentres ofWhitened(Whitening whitening, double[][] whitened) {
        return new ClassCentres(
                whitening,
                Stream.of(whitened)
                        .map(whitening::invert)
                        .sorted(Arrays::compare)
                        .toArray(double[][]::new));
    }

    public static ClassCentres load(Fields state) {
        double[] origin = state.numbers("origin");
        double[][] matrix = state.rows("whitening");
        double[][] centroids = state.rows("centroids");
        boolean sound = origin.length > 0
                && matrix.length == origin.length
                && centroids.length > 0
                && Stream.of(new double[][] {origin}, matrix, centroids)
                        .flatMap(Stream::of)
                        .allMatch(row -> row.length == origin.length
                                && Arrays.stream(row).allMatch(Double::isFinite));
        if (!sound) {
            throw new InputException("\"origin\", \"whitening\" and \"centroids\" need a number for each curve");
        }
        return new ClassCentres(new Whitening(origin, matrix), centroids);
    }

    public Fields state() {
        return Fields.EMPTY
                .with("centroids", centroids)
                .with("origin", whitening.origin())
                .with("whitening", whitening.matrix());
    }

    public List<String> names() {
        return IntStream.rangeClosed(1, centroids.length)
                .mapToObj(Integer::toString)
                .toList();
    }

    public double[][] whitened() {
        return Stream.of(centroids).map(whitening::apply).toArray(double[][]::new);
    }

    public Points points(Samples samples, Workers workers) {
        if (samples.features().size() != whitening.origin().length) {
            throw new InputException("the model is damaged: its centroids do not match its curves");
        }
        return new Points(whitening.apply(samples.columns()), workers);
    }
}
