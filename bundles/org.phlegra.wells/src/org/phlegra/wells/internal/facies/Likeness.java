package org.phlegra.wells.internal.facies;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.cluster.internal.Points;
import org.phlegra.cluster.internal.Workers;
import org.phlegra.core.data.Samples;
import org.phlegra.core.internal.output.Decimals;

/**
 * Some of the samples that a model learned from, in spreads from the medians. They stand in for a curve that a well
 * lacks, and tell which samples are like none of them.
 *
 * @param references indexed {@code [sample][feature]}; {@code NaN} for a curve that its well lacks
 * @param reach a sample farther than this from every reference is unfamiliar
 */
record Likeness(double[][] references, double reach) {
    private static final int REFERENCES = 800;
    private static final int NEIGHBOURS = 8;
    private static final double LEAST_REACH = 0.5;

    /** Takes references evenly from each class, and from each well so that every curve is among them. */
    static Likeness of(Samples samples, double[][] columns) {
        Map<List<Integer>, List<Integer>> groups = IntStream.range(0, samples.size())
                .filter(i -> samples.label(i) >= 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(samples.well(i), samples.label(i)), LinkedHashMap::new, Collectors.toList()));
        double total = groups.values().stream()
                .mapToDouble(group -> Math.sqrt(group.size()))
                .sum();
        double[][] references = groups.values().stream()
                .flatMap(group -> {
                    int count = (int) Math.min(group.size(), Math.ceil(REFERENCES * Math.sqrt(group.size()) / total));
                    return IntStream.range(0, count).mapToObj(i -> group.get((int) ((i + 0.5) * group.size() / count)));
                })
                .map(i -> Stream.of(columns)
                        .mapToDouble(column -> Decimals.round(column[i], 3))
                        .toArray())
                .toArray(double[][]::new);
        double[] gaps = IntStream.range(0, references.length)
                .mapToDouble(i -> IntStream.range(0, references.length)
                        .filter(j -> j != i)
                        .mapToDouble(j -> meanSquare(references[i], references[j]))
                        .min()
                        .orElse(0))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double usual = gaps.length == 0 ? 0 : Math.sqrt(gaps[gaps.length * 9 / 10]);
        return new Likeness(references, Math.max(LEAST_REACH, 1.5 * usual));
    }

    /** Returns the mean square difference over the curves that both have; infinite if there is none. */
    private static double meanSquare(double[] sample, double[] reference) {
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
    double[][] completed(double[][] columns) {
        Points points = new Points(columns, Workers.serial());
        double[][] complete = new double[columns.length][];
        for (int feature = 0; feature < columns.length; feature++) {
            int wanted = feature;
            List<double[]> donors = Stream.of(references)
                    .filter(reference -> !Double.isNaN(reference[wanted]))
                    .toList();
            complete[feature] = IntStream.range(0, points.size())
                    .mapToDouble(i -> Double.isNaN(columns[wanted][i])
                            ? estimate(points.point(i), wanted, donors)
                            : columns[wanted][i])
                    .toArray();
        }
        return complete;
    }

    private static double estimate(double[] sample, int feature, List<double[]> donors) {
        double[] distances = DoubleStream.generate(() -> Double.POSITIVE_INFINITY)
                .limit(NEIGHBOURS)
                .toArray();
        double[] values = new double[NEIGHBOURS];
        for (double[] donor : donors) {
            double distance = meanSquare(sample, donor);
            for (int at = NEIGHBOURS - 1; at >= 0 && distance < distances[at]; at--) {
                if (at + 1 < NEIGHBOURS) {
                    distances[at + 1] = distances[at];
                    values[at + 1] = values[at];
                }
                distances[at] = distance;
                values[at] = donor[feature];
            }
        }
        double sum = 0;
        double total = 0;
        for (int i = 0; i < NEIGHBOURS; i++) {
            sum += values[i] / (distances[i] + 1e-2);
            total += 1 / (distances[i] + 1e-2);
        }
        return total > 0 ? sum / total : 0;
    }

    /** Returns the samples that have no reference within reach. */
    BitSet unfamiliar(double[][] columns) {
        Points points = new Points(columns, Workers.serial());
        BitSet flagged = new BitSet();
        int last = 0;
        for (int i = 0; i < points.size(); i++) {
            double[] sample = points.point(i);
            // The reference that served the sample above mostly serves this one.
            int tried = 0;
            while (tried < references.length && meanSquare(sample, references[last]) > reach * reach) {
                last = (last + 1) % references.length;
                tried++;
            }
            flagged.set(i, tried == references.length);
        }
        return flagged;
    }
}
