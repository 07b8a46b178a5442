package org.phlegra.wells.internal.facies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phlegra.cluster.internal.DegenerateFeatures;
import org.phlegra.cluster.internal.Metric;
import org.phlegra.cluster.internal.Points;
import org.phlegra.cluster.internal.Representatives;
import org.phlegra.cluster.internal.Whitening;
import org.phlegra.cluster.internal.Workers;
import org.phlegra.core.data.Samples;
import org.phlegra.wells.internal.classes.Spread;

/**
 * A space in which two samples of one well are near if they are probably the same rock: their logs agree, so do the
 * logs around them, and they are not far apart in depth. Depths are chosen for description in the very space in which
 * their labels then spread.
 */
public final class WellSpace {
    /** About the vertical resolution of a logging tool, in metres up and down. */
    static final double RESOLUTION = 0.35;

    private static final double[] SURROUNDINGS = {4, 20};
    private static final double SURROUNDINGS_WEIGHT = 0.7;
    private static final double DEPTH_WEIGHT = 4;
    private static final double BETWEEN_WELLS = 100;
    private static final int MOST_KEPT = 500;

    private WellSpace() {}

    /** Returns the coordinates of a well's samples; the last is the depth. */
    static double[][] of(Borehole well) {
        List<double[]> axes = new ArrayList<>();
        for (double[] values : decorrelated(Levels.of(well.columns()).apply(well.columns()))) {
            axes.add(well.smoothed(values, RESOLUTION));
            for (double reach : SURROUNDINGS) {
                axes.add(Arrays.stream(well.smoothed(values, reach))
                        .map(mean -> SURROUNDINGS_WEIGHT * mean)
                        .toArray());
            }
        }
        Spread depths = Spread.of(well.depths());
        double scale = depths.deviation() > 0 ? DEPTH_WEIGHT / depths.deviation() : 0;
        axes.add(Arrays.stream(well.depths())
                .map(depth -> scale * (depth - depths.mean()))
                .toArray());
        return axes.toArray(double[][]::new);
    }

    private static double[][] decorrelated(double[][] columns) {
        try {
            return Whitening.of(columns, Metric.MAHALANOBIS).apply(columns);
        } catch (DegenerateFeatures e) {
            // A curve that is constant or repeats another in this well; they are of one scale as they are.
            return columns;
        }
    }

    /** Returns, in order, the {@code count} unlabelled samples that with the labelled ones stand best for all. */
    public static int[] mostTelling(Samples samples, int count, long seed, Workers workers) {
        List<double[]> axes = new ArrayList<>(List.of(Borehole.join(Borehole.split(samples, samples.columns()).stream()
                .map(WellSpace::of)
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
        return Arrays.stream(Representatives.choose(all.select(open), kept, count, seed))
                .map(i -> open[i])
                .sorted()
                .toArray();
    }
}
