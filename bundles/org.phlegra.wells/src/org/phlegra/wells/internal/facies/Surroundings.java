package org.phlegra.wells.internal.facies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** What the forest sees of a sample: each reading, and how it stands among those around it and in its well. */
final class Surroundings {
    private static final int PER_CURVE = 6;

    /** Reaches up and down the well, in metres. */
    private static final double BED = 1.5;

    private static final double MEMBER = 10;
    private static final double FORMATION = 50;

    private static final double DEPTH_UNIT = 500;

    private Surroundings() {}

    /** Returns how many columns {@link #of} makes of so many curves. */
    static int count(int curves) {
        return PER_CURVE * curves + 1;
    }

    /** Returns the columns for a well whose own are of the order of 1. Those come first. */
    static double[][] of(Borehole well) {
        List<double[]> columns = new ArrayList<>(List.of(well.columns()));
        for (double[] values : well.columns()) {
            double[] bed = well.smoothed(values, BED);
            double[] roughness =
                    Arrays.stream(minus(values, bed)).map(Math::abs).toArray();
            columns.addAll(List.of(
                    bed,
                    well.smoothed(values, MEMBER),
                    minus(values, well.smoothed(values, FORMATION)),
                    well.smoothed(roughness, BED),
                    ranks(values)));
        }
        columns.add(
                Arrays.stream(well.depths()).map(depth -> depth / DEPTH_UNIT).toArray());
        return columns.toArray(double[][]::new);
    }

    private static double[] minus(double[] values, double[] others) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] - others[i])
                .toArray();
    }

    /** A rank within the well is the same however its tool was calibrated. */
    private static double[] ranks(double[] values) {
        return Arrays.stream(new NaturalRanking().rank(values))
                .map(rank -> rank / values.length)
                .toArray();
    }
}
