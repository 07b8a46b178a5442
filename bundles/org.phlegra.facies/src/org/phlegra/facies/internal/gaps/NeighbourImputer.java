package org.phlegra.facies.internal.gaps;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

/**
 * Estimates missing values from the most similar of some reference samples. All values are in spreads from the medians.
 *
 * @param references indexed {@code [sample][feature]}; {@code NaN} where missing
 */
public record NeighbourImputer(double[][] references) {
    private static final int NEIGHBOURS = 8;

    /**
     * The references nearest to a sample, the nearest first.
     *
     * @param distances mean squares; infinite where there were too few references
     */
    record Neighbours(int[] positions, double[] distances) {
        static Neighbours of(double[] sample, double[][] references, int count) {
            int[] positions = new int[count];
            double[] distances = new double[count];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            for (int reference = 0; reference < references.length; reference++) {
                double distance = meanSquare(sample, references[reference]);
                for (int at = count - 1; at >= 0 && distance < distances[at]; at--) {
                    if (at + 1 < count) {
                        distances[at + 1] = distances[at];
                        positions[at + 1] = positions[at];
                    }
                    distances[at] = distance;
                    positions[at] = reference;
                }
            }
            return new Neighbours(positions, distances);
        }

        /** Returns how much a neighbour counts. Those within a tenth of a spread count about alike. */
        double weight(int rank) {
            return 1 / (distances[rank] + 1e-2);
        }
    }

    /** Takes as references at most so many of some samples, evenly spaced. */
    public static NeighbourImputer of(double[][] columns, int[] samples, int most) {
        Points points = new Points(columns, Workers.serial());
        int count = Math.min(most, samples.length);
        return new NeighbourImputer(IntStream.range(0, count)
                .mapToObj(i -> points.point(samples[(int) ((i + 0.5) * samples.length / count)]))
                .toArray(double[][]::new));
    }

    /** Returns the mean square difference over the curves that both have; infinite if there is none. */
    static double meanSquare(double[] sample, double[] reference) {
        double sum = 0;
        int count = 0;
        for (int i = 0; i < sample.length; i++) {
            double difference = sample[i] - reference[i];
            if (!Double.isNaN(difference)) {
                sum += difference * difference;
                count++;
            }
        }
        return count == 0 ? Double.POSITIVE_INFINITY : sum / count;
    }

    /** Returns columns with each missing value replaced by its mean among the most similar references that have it. */
    public double[][] completed(double[][] columns) {
        Points points = new Points(columns, Workers.serial());
        double[][] complete = new double[columns.length][];
        for (int feature = 0; feature < columns.length; feature++) {
            int wanted = feature;
            double[][] donors = Stream.of(references)
                    .filter(reference -> !Double.isNaN(reference[wanted]))
                    .toArray(double[][]::new);
            complete[feature] = IntStream.range(0, points.size())
                    .mapToDouble(i -> Double.isNaN(columns[wanted][i])
                            ? estimate(points.point(i), wanted, donors)
                            : columns[wanted][i])
                    .toArray();
        }
        return complete;
    }

    private static double estimate(double[] sample, int feature, double[][] donors) {
        Neighbours nearest = Neighbours.of(sample, donors, NEIGHBOURS);
        double sum = 0;
        double total = 0;
        for (int rank = 0; rank < NEIGHBOURS && nearest.weight(rank) > 0; rank++) {
            sum += donors[nearest.positions[rank]][feature] * nearest.weight(rank);
            total += nearest.weight(rank);
        }
        return total > 0 ? sum / total : 0;
    }
}
