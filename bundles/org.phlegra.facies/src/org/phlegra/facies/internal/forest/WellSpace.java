package org.phlegra.facies.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.gaps.NeighbourImputer;
import org.phlegra.facies.internal.gaps.RobustScaler;
import org.phlegra.numerics.internal.clustering.RepresentativeSamples;
import org.phlegra.numerics.internal.kernel.DegenerateFeatures;
import org.phlegra.numerics.internal.kernel.Metric;
import org.phlegra.numerics.internal.kernel.Points;
import org.phlegra.numerics.internal.kernel.Whitening;
import org.phlegra.numerics.internal.kernel.Workers;
import org.phlegra.wells.internal.feature.MeanAndDeviation;

/**
 * A space in which two samples of one well are near if they are probably the same rock: their logs agree, so do the
 * logs around them, and they are not far apart in depth. Depths are chosen for description in the very space in which
 * their labels then spread.
 *
 * @param axes the coordinates of the samples; the last is the depth
 * @param readings the curves without gaps, each of the order of 1
 */
public record WellSpace(double[][] axes, double[][] readings) {
    /** About the vertical resolution of a logging tool, in metres up and down. */
    static final double RESOLUTION = 0.35;

    private static final double[] SURROUNDINGS = {4, 20};
    private static final double SURROUNDINGS_WEIGHT = 0.7;
    private static final double DEPTH_WEIGHT = 4;
    private static final double BETWEEN_WELLS = 100;
    private static final int MOST_KEPT = 500;

    private static final int DONORS = 256;

    /**
     * Lays out a well. Gaps are filled from its own similar samples. The complete samples set the scales, unless they are
     * very few, so that the space is the same whether or not the others are in it.
     */
    static WellSpace of(WellSamples well) {
        double[][] logged = Stream.of(well.columns())
                .filter(column -> Arrays.stream(column).anyMatch(Double::isFinite))
                .toArray(double[][]::new);
        WellSamples own = new WellSamples(well.first(), well.depths(), logged);
        int[] complete = IntStream.range(0, well.size())
                .filter(row -> own.missingShare(row) == 0)
                .toArray();
        int[] basis = 10 * complete.length >= well.size()
                ? complete
                : IntStream.range(0, well.size()).toArray();
        double[][] scaled = RobustScaler.of(own.select(basis).columns()).apply(logged);
        WellSamples filled = new WellSamples(
                well.first(),
                well.depths(),
                NeighbourImputer.of(scaled, basis, DONORS).completed(scaled));
        WellSamples typical = filled.select(basis);
        // A curve that the well lacks keeps its axes, so that several wells can lie in one space.
        double[][] empty = new double[well.columns().length - logged.length][well.size()];
        List<double[]> axes = new ArrayList<>();
        for (double[] values : concat(decorrelated(filled.columns(), typical.columns()), empty)) {
            axes.add(well.smoothed(values, RESOLUTION));
            for (double reach : SURROUNDINGS) {
                axes.add(Arrays.stream(well.smoothed(values, reach))
                        .map(mean -> SURROUNDINGS_WEIGHT * mean)
                        .toArray());
            }
        }
        MeanAndDeviation depths = MeanAndDeviation.of(typical.depths());
        double scale = depths.deviation() > 0 ? DEPTH_WEIGHT / depths.deviation() : 0;
        axes.add(Arrays.stream(well.depths())
                .map(depth -> scale * (depth - depths.mean()))
                .toArray());
        return new WellSpace(axes.toArray(double[][]::new), filled.columns());
    }

    private static double[][] decorrelated(double[][] columns, double[][] typical) {
        try {
            return Whitening.of(typical, Metric.MAHALANOBIS).apply(columns);
        } catch (DegenerateFeatures e) {
            // A curve that is constant or repeats another in this well; they are of one scale as they are.
            return columns;
        }
    }

    private static double[][] concat(double[][] columns, double[][] more) {
        return Stream.of(columns, more).flatMap(Stream::of).toArray(double[][]::new);
    }

    /** Returns the space with some categories among its readings. A missing one is a value of its own. */
    WellSpace withCategories(double[][] codes) {
        return new WellSpace(
                axes,
                concat(
                        readings,
                        Stream.of(codes)
                                .map(column -> Arrays.stream(column)
                                        .map(code -> Double.isNaN(code) ? -1 : code)
                                        .toArray())
                                .toArray(double[][]::new)));
    }

    /** Returns some of the samples. */
    WellSpace select(int[] rows) {
        return new WellSpace(
                new Points(axes, Workers.serial()).select(rows).columns(),
                new Points(readings, Workers.serial()).select(rows).columns());
    }

    /** Returns, in order, the {@code count} unlabelled samples that with the labelled ones stand best for all. */
    public static int[] mostTelling(Samples samples, int count, long seed, Workers workers) {
        List<double[]> axes =
                new ArrayList<>(List.of(WellSamples.join(WellSamples.split(samples, samples.columns()).stream()
                        .map(well -> of(well).axes)
                        .toList())));
        axes.add(IntStream.range(0, samples.size())
                .mapToDouble(i -> BETWEEN_WELLS * samples.well(i))
                .toArray());
        Points all = new Points(axes.toArray(double[][]::new), workers);
        int[] open = IntStream.range(0, samples.size())
                .filter(i -> samples.label(i) < 0)
                .toArray();
        int[] described = IntStream.range(0, samples.size())
                .filter(i -> samples.label(i) >= 0)
                .toArray();
        int some = Math.min(described.length, MOST_KEPT);
        List<double[]> kept = IntStream.range(0, some)
                .mapToObj(i -> all.point(described[(int) ((long) i * described.length / some)]))
                .toList();
        return Arrays.stream(RepresentativeSamples.choose(all.select(open), kept, count, seed))
                .map(i -> open[i])
                .sorted()
                .toArray();
    }
}
