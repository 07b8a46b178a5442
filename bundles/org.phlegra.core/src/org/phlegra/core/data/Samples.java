package org.phlegra.core.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * What a classifier sees: the values of the chosen features at the depths that have them all. Each feature is in one
 * unit across all wells. Samples come well by well, and within a well from the top down.
 */
public final class Samples {
    /** The {@link #label} of a sample that has none. */
    public static final int UNLABELLED = -1;

    private final List<Curve> features;
    private final int[] wells;
    private final double[] depths;
    private final List<String> labelNames;
    private final int[] labels;

    private Samples(List<Curve> features, int[] wells, double[] depths, List<String> labelNames, int[] labels) {
        this.features = features;
        this.wells = wells;
        this.depths = depths;
        this.labelNames = labelNames;
        this.labels = labels;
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
        return new Samples(List.copyOf(features), wells.clone(), depths.clone(), List.of(), new int[0]);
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
        return new Samples(features, wells, depths, List.copyOf(names), sampleLabels.clone());
    }

    /** Returns the number of samples. */
    public int size() {
        return depths.length;
    }

    /** Returns the features. A feature's mnemonic is the expression it came from, such as {@code log(LLD)}. */
    public List<Curve> features() {
        return Collections.unmodifiableList(features);
    }

    /** Returns a copy of the values, indexed {@code [feature][sample]}. */
    public double[][] columns() {
        return features.stream().map(Curve::values).toArray(double[][]::new);
    }

    /** Returns a number that the samples of one well share. */
    public int well(int sample) {
        return wells[sample];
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
