package org.phlegra.facies.internal.gaps;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Workers;

/**
 * Lets a model that needs every curve classify a row with gaps. The row is completed from each of the complete training
 * rows that are most like it in the curves it has, and the memberships of those completions are averaged. Where the
 * missing curve would have decided between two classes, the row gets some of each.
 */
public final class MultipleImputation {
    private static final int DONORS = 600;
    private static final int COMPLETIONS = 12;

    /** So few completions can miss a rare class. This share of the memberships, times the share of curves missing, is spread evenly. */
    private static final double DOUBT = 0.15;

    /** In the features' own units, indexed {@code [donor][feature]}. */
    private final double[][] donors;

    private final RobustScaler scaler;

    /** Is made for the first gap, which most runs never meet. */
    private volatile @Nullable NoveltyDetector scaled;

    /** What a model says of some samples: memberships indexed {@code [class][sample]}, and which are unfamiliar. */
    public record Answer(double[][] memberships, BitSet unfamiliar) {
        /** Asks a model about samples that it can take as they are. */
        public static Answer of(Model model, Samples samples, Context context) {
            return new Answer(
                    model.memberships(samples, context),
                    model.unfamiliar(samples, context).get(0, samples.size()));
        }
    }

    private record Gap(int sample, double missingShare, NeighbourImputer.Neighbours nearest) {}

    private MultipleImputation(double[][] donors) {
        this.donors = donors;
        this.scaler = RobustScaler.of(transposed(donors));
    }

    private NoveltyDetector scaled() {
        NoveltyDetector detector = scaled;
        if (detector == null) {
            detector = NoveltyDetector.of(transposed(scaler.apply(transposed(donors))));
            scaled = detector;
        }
        return detector;
    }

    /** Takes donors from those of some samples that have every feature, if any do. */
    public static Optional<MultipleImputation> of(Samples samples) {
        int[] complete = IntStream.range(0, samples.size())
                .filter(i -> !hasGap(samples, i))
                .toArray();
        int count = Math.min(DONORS, complete.length);
        double[][] donors = IntStream.range(0, count)
                .map(i -> complete[(int) ((i + 0.5) * complete.length / count)])
                .mapToObj(i -> samples.features().stream()
                        .mapToDouble(feature -> BigDecimal.valueOf(feature.value(i))
                                .round(MathContext.DECIMAL32)
                                .doubleValue())
                        .toArray())
                .toArray(double[][]::new);
        return count == 0 ? Optional.empty() : Optional.of(new MultipleImputation(donors));
    }

    private static boolean hasGap(Samples samples, int sample) {
        for (Curve feature : samples.features()) {
            if (feature.isMissing(sample)) {
                return true;
            }
        }
        return false;
    }

    /** Takes saved {@link #donors()}, which must have so many features. */
    public static MultipleImputation from(double[][] donors, int features) {
        if (donors.length == 0
                || !Stream.of(donors)
                        .allMatch(row ->
                                row.length == features && Arrays.stream(row).allMatch(Double::isFinite))) {
            throw new InputException("each of its \"donors\" needs a number for each of its \"curves\"");
        }
        return new MultipleImputation(donors);
    }

    public double[][] donors() {
        return Stream.of(donors).map(double[]::clone).toArray(double[][]::new);
    }

    private static double[][] transposed(double[][] rows) {
        double[][] columns = new double[rows[0].length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[column][row] = rows[row][column];
            }
        }
        return columns;
    }

    /** Returns samples with each gap filled from the most similar donor. Unlike a mean, that invents no rock between two others. */
    public Samples completed(Samples samples, Workers workers) {
        return completed(samples, gaps(samples, 1, workers), 0);
    }

    private Samples completed(Samples samples, List<Gap> gaps, int rank) {
        if (gaps.isEmpty()) {
            return samples;
        }
        double[][] columns = samples.columns();
        for (Gap gap : gaps) {
            double[] donor = donors[gap.nearest.positions()[rank]];
            for (int feature = 0; feature < columns.length; feature++) {
                if (Double.isNaN(columns[feature][gap.sample])) {
                    columns[feature][gap.sample] = donor[feature];
                }
            }
        }
        return samples.withColumns(columns);
    }

    private List<Gap> gaps(Samples samples, int count, Workers workers) {
        int[] incomplete = IntStream.range(0, samples.size())
                .filter(i -> hasGap(samples, i))
                .toArray();
        Points points = new Points(
                scaler.apply(new Points(samples.columns(), workers)
                        .select(incomplete)
                        .columns()),
                workers);
        int block = 1024;
        return workers
                .map(
                        Math.ceilDiv(incomplete.length, block),
                        part -> IntStream.range(part * block, Math.min(incomplete.length, (part + 1) * block))
                                .mapToObj(i -> {
                                    double[] point = points.point(i);
                                    double missing = Arrays.stream(point)
                                            .filter(Double::isNaN)
                                            .count();
                                    return new Gap(
                                            incomplete[i],
                                            missing / point.length,
                                            NeighbourImputer.Neighbours.of(point, scaled().references(), count));
                                })
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Classifies samples with gaps. One that is far from every donor is unfamiliar, and its memberships are flattened.
     *
     * @param model gives checked memberships for samples without gaps
     */
    public Answer classify(Samples samples, Function<Samples, Answer> model, Workers workers) {
        int count = Math.min(COMPLETIONS, donors.length);
        List<Gap> gaps = gaps(samples, count, workers);
        Answer first = model.apply(completed(samples, gaps, 0));
        if (gaps.isEmpty()) {
            return first;
        }
        double[][] memberships =
                Stream.of(first.memberships).map(double[]::clone).toArray(double[][]::new);
        double[] totals = new double[samples.size()];
        for (int rank = 0; rank < count; rank++) {
            double[][] found = rank == 0 ? first.memberships : model.apply(completed(samples, gaps, rank)).memberships;
            for (Gap gap : gaps) {
                double weight = gap.nearest.weight(rank);
                totals[gap.sample] += weight;
                for (int k = 0; k < found.length; k++) {
                    memberships[k][gap.sample] +=
                            weight / totals[gap.sample] * (found[k][gap.sample] - memberships[k][gap.sample]);
                }
            }
        }
        BitSet unfamiliar = (BitSet) first.unfamiliar.clone();
        for (Gap gap : gaps) {
            double remoteness = gap.nearest.distances()[0] / (scaled().reach() * scaled().reach());
            unfamiliar.set(gap.sample, unfamiliar.get(gap.sample) || remoteness > 1);
            flatten(memberships, gap.sample, 1 - (1 - DOUBT * gap.missingShare) / (1 + remoteness * remoteness / 2));
        }
        return new Answer(memberships, unfamiliar);
    }

    /** Spreads a share of one sample's memberships evenly over the classes. Their order stays as it is. */
    public static void flatten(double[][] memberships, int sample, double share) {
        for (double[] values : memberships) {
            values[sample] += share * (1.0 / memberships.length - values[sample]);
        }
    }
}
