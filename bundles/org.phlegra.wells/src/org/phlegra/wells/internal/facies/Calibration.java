package org.phlegra.wells.internal.facies;

import java.util.Arrays;
import org.phlegra.core.data.Fields;

/**
 * How a forest's shares become probabilities.
 *
 * @param filter averages the shares first, in a well that the forest alone classifies
 * @param forest for such a well
 * @param described for a well whose own few labels spread along it
 */
record Calibration(BilateralFilter filter, TemperatureScaling forest, TemperatureScaling described) {
    static Calibration from(Fields fields) {
        return new Calibration(
                BilateralFilter.from(fields.group("filter")),
                TemperatureScaling.from(fields.group("forest")),
                TemperatureScaling.from(fields.group("described")));
    }

    /**
     * Returns the probabilities of one sample.
     *
     * @param closeness to the well's own labels, from 0 to 1. Far from them it is as any other well.
     */
    double[] probabilities(double[] shares, double missing, boolean unfamiliar, double closeness) {
        double[] probabilities = forest.probabilities(shares, missing, unfamiliar);
        if (closeness > 0) {
            double[] near = described.probabilities(shares, missing, unfamiliar);
            Arrays.setAll(
                    probabilities,
                    k -> probabilities[k] + closeness * closeness * closeness * (near[k] - probabilities[k]));
        }
        return probabilities;
    }

    Fields toFields() {
        return Fields.EMPTY
                .with("filter", filter.toFields())
                .with("forest", forest.toFields())
                .with("described", described.toFields());
    }
}
