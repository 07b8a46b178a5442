package org.phlegra.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * What a classifier sees: the values of the chosen features, depth by depth. Each feature is in one unit across all
 * wells. Samples come well by well, and within a well from the top down. No value is missing unless the classifier has
 * said that it accepts that.
 */
public final class Samples {
    /** The {@link #label} of a sample that has none. */
    public static final int UNLABELLED = -1;

    private final List<Curve> features;
    private final int[] wells;
    private final double[] depths;
    private final List<String> labelNames;
    private final int[] labels;
    private final List<String> wellNames;
    private final List<Curve> categories;

    private Samples(
            List<Curve> features,
            int[] wells,
            double[] depths,
            List<String> labelNames,
            int[] labels,
            List<String> wellNames,
            List<Curve> categories) {
        this.features = features;
        this.wells = wells;
        this.depths = depths;
        this.labelNames = labelNames;
        this.labels = labels;
        this.wellNames = wellNames;
        this.categories = categories;
    }

    /**
     * Returns unlabelled samples.
     *
     * @param features at least one numeric curve, each with a row per sample
     * @param wells the {@link #well} of each sample
     * @param depths the {@link #depth} of each sample
     */
    public static Samples of(List<Curve> features, int[] wells, double[] depths) {
        if (features.isEmpty()
                || wells.length != depths.length
                || !features.stream().allMatch(curve -> curve.isNumeric() && curve.size() == depths.length)) {
            throw new IllegalArgumentException("each sample needs a well, a depth and a number for each feature");
        }
        return new Samples(
                List.copyOf(features), wells.clone(), depths.clone(), List.of(), new int[0], List.of(), List.of());
    }

    /**
     * Returns these samples with labels.
     *
     * @param sampleLabels for each sample, a position in {@code names} or {@link #UNLABELLED}
     */
    public Samples withLabels(List<String> names, int[] sampleLabels) {
        if (sampleLabels.length != size()
                || Arrays.stream(sampleLabels).anyMatch(label -> label < UNLABELLED || label >= names.size())) {
            throw new IllegalArgumentException("each sample needs one of the labels, or UNLABELLED");
        }
        return new Samples(features, wells, depths, List.copyOf(names), sampleLabels.clone(), wellNames, categories);
    }

    /**
     * Returns these samples with the names of their wells.
     *
     * @param names indexed by the number that {@link #well} gives
     */
    public Samples withWellNames(List<String> names) {
        return new Samples(features, wells, depths, labelNames, labels, List.copyOf(names), categories);
    }

    /**
     * Returns these samples with {@link #categories()}.
     *
     * @param curves of text, each with a row per sample
     */
    public Samples withCategories(List<Curve> curves) {
        if (curves.stream().anyMatch(curve -> curve.isNumeric() || curve.size() != size())) {
            throw new IllegalArgumentException("each sample needs a text, which may be empty, in each category");
        }
        return new Samples(features, wells, depths, labelNames, labels, wellNames, List.copyOf(curves));
    }

    /**
     * Returns these samples with other values of their features.
     *
     * @param columns indexed {@code [feature][sample]}
     */
    public Samples withColumns(double[][] columns) {
        if (columns.length != features.size() || Arrays.stream(columns).anyMatch(column -> column.length != size())) {
            throw new IllegalArgumentException("each sample needs a number for each feature");
        }
        List<Curve> changed = IntStream.range(0, columns.length)
                .mapToObj(i ->
                        Curve.of(features.get(i).mnemonic(), features.get(i).unit(), columns[i]))
                .toList();
        return new Samples(changed, wells, depths, labelNames, labels, wellNames, categories);
    }

    /** Returns the number of samples. */
    public int size() {
        return depths.length;
    }

    /** Returns the features. A feature's mnemonic is the expression it came from, such as {@code log(LLD)}. */
    public List<Curve> features() {
        return Collections.unmodifiableList(features);
    }

    /** Returns the text curves that the user chose beside the features, such as the formation. Empty text is missing. */
    public List<Curve> categories() {
        return Collections.unmodifiableList(categories);
    }

    /** Returns a copy of the values, indexed {@code [feature][sample]}. */
    public double[][] columns() {
        return features.stream().map(Curve::values).toArray(double[][]::new);
    }

    /** Returns a number that the samples of one well share. */
    public int well(int sample) {
        return wells[sample];
    }

    /** Returns the name of a sample's well; empty if it is not known. */
    public String wellName(int sample) {
        int well = wells[sample];
        return well >= 0 && well < wellNames.size() ? wellNames.get(well) : "";
    }

    /** Returns a sample's depth: in metres, unless the index of its well is not a known length. */
    public double depth(int sample) {
        return depths[sample];
    }

    /** Returns the names of the labels; none when no sample is labelled, as is always so when a model is applied. */
    public List<String> labelNames() {
        return Collections.unmodifiableList(labelNames);
    }

    /** Returns a sample's label as a position in {@link #labelNames()}, or {@link #UNLABELLED}. */
    public int label(int sample) {
        Objects.checkIndex(sample, size());
        return labels.length == 0 ? UNLABELLED : labels[sample];
    }
}
