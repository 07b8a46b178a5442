package org.phlegra.facies.internal.forest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.phlegra.core.data.Curve;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.facies.internal.gaps.RobustScaler;

/**
 * What the forest sees of a sample: each reading, how it stands among those around it and in its well, any categories,
 * and the depth. A window takes the readings that it has, and all that comes from a curve is missing where the curve is.
 */
record WindowFeatures(RobustScaler scaler, List<CategoryEncoder> encoders) {
    private static final int DERIVED_PER_CURVE = 6;

    /** Reaches up and down the well, in metres. */
    private static final double CONTACT = 0.35;

    private static final double BED = 1.5;
    private static final double MEMBER = 10;
    private static final double FORMATION = 100;
    private static final double DEPTH_UNIT = 500;
    private static final int QUANTILES = 512;

    static WindowFeatures of(Samples samples) {
        return new WindowFeatures(
                RobustScaler.of(samples.columns()),
                samples.categories().stream()
                        .map(curve -> CategoryEncoder.of(curve, samples))
                        .toList());
    }

    static WindowFeatures from(Fields fields) {
        return new WindowFeatures(
                RobustScaler.from(fields),
                fields.groups("categories").stream()
                        .map(one -> new CategoryEncoder(one.texts("names")))
                        .toList());
    }

    Fields toFields() {
        return scaler.toFields()
                .withGroups(
                        "categories",
                        encoders.stream()
                                .map(one -> Fields.EMPTY.withTexts("names", one.names()))
                                .toList());
    }

    int curves() {
        return scaler.medians().length;
    }

    /** Returns how many of the first columns are the readings and the categories themselves. */
    int plain() {
        return curves() + CategoryEncoder.COLUMNS * encoders.size();
    }

    /** Returns for each column the curve that it comes from, with the categories counted after the curves; -1 for the depth. */
    int[] sources() {
        return Stream.of(
                        IntStream.range(0, curves()),
                        IntStream.range(0, plain() - curves())
                                .map(column -> curves() + column / CategoryEncoder.COLUMNS),
                        IntStream.range(0, DERIVED_PER_CURVE * curves()).map(column -> column / DERIVED_PER_CURVE),
                        IntStream.of(-1))
                .flatMapToInt(part -> part)
                .toArray();
    }

    /** Returns the wells of some samples, with their readings in spreads from the medians. */
    List<WellSamples> wells(Samples samples) {
        if (samples.categories().size() != encoders.size()) {
            throw new InputException("the model is damaged: its \"categories\" do not match those of its \"state\"");
        }
        return WellSamples.split(samples, scaler.apply(samples.columns()));
    }

    /** Returns the columns that come from the categories of a well. */
    double[][] categories(WellSamples well, Samples samples) {
        return IntStream.range(0, encoders.size())
                .mapToObj(i -> encoders.get(i).encode(samples.categories().get(i), well))
                .flatMap(Stream::of)
                .toArray(double[][]::new);
    }

    /** Returns for each sample of a well a number that those with the same categories share. */
    static int[] zones(WellSamples well, Samples samples) {
        int[] zones = new int[well.size()];
        for (Curve category : samples.categories()) {
            Arrays.setAll(
                    zones,
                    row -> 31 * zones[row]
                            + CategoryEncoder.key(category.text(well.first() + row))
                                    .hashCode());
        }
        return zones;
    }

    /** Returns the share of the curves and the categories that one row of some {@link #columns} lacks. */
    double missingShare(float[][] columns, int row) {
        int missing = 0;
        for (int column = 0; column < plain(); column += column < curves() ? 1 : CategoryEncoder.COLUMNS) {
            missing += Float.isNaN(columns[column][row]) ? 1 : 0;
        }
        return (double) missing / (curves() + encoders.size());
    }

    /** Returns the columns for some rows of one of the {@link #wells}. */
    float[][] columns(WellSamples well, Samples samples, int[] rows) {
        List<double[]> columns = new ArrayList<>(List.of(well.columns()));
        columns.addAll(List.of(categories(well, samples)));
        for (double[] values : well.columns()) {
            double[] bed = well.smoothed(values, BED);
            double[] roughness = MathArrays.ebeSubtract(values, bed);
            Arrays.setAll(roughness, row -> Math.abs(roughness[row]));
            columns.addAll(List.of(
                    bed,
                    MathArrays.ebeSubtract(values, well.smoothed(values, FORMATION)),
                    MathArrays.ebeSubtract(well.mean(values, 0, CONTACT), well.mean(values, CONTACT, 0)),
                    well.smoothed(roughness, BED),
                    well.smoothed(roughness, MEMBER),
                    ranks(values)));
        }
        columns.add(MathArrays.scale(1 / DEPTH_UNIT, well.depths()));
        float[][] selected = new float[columns.size()][rows.length];
        for (int column = 0; column < selected.length; column++) {
            double[] values = columns.get(column);
            for (int i = 0; i < rows.length; i++) {
                selected[column][i] = (float) values[rows[i]];
            }
        }
        return selected;
    }

    /** A rank within the well is the same however its tool was calibrated. Equal readings share the middle of their ranks. */
    private static double[] ranks(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        int count = Math.min(QUANTILES, sorted.length);
        double[] quantiles = IntStream.range(0, count)
                .mapToDouble(i -> sorted[(int) ((i + 0.5) * sorted.length / count)])
                .toArray();
        double[] ranks = new double[values.length];
        Arrays.setAll(
                ranks,
                row -> Double.isNaN(values[row])
                        ? Double.NaN
                        : (WellSamples.countBelow(quantiles, values[row])
                                        + WellSamples.countBelow(quantiles, Math.nextUp(values[row])))
                                / (2.0 * count));
        return ranks;
    }
}
