package org.phlegra.facies.internal.forest;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Interval;

/**
 * How a forest's shares become probabilities.
 *
 * @param filter averages the shares first, in a well that the forest alone classifies
 * @param known if only one well was described, from which depth to which
 * @param forest for a well that the forest alone classifies
 * @param described for a well whose own few labels spread along it
 */
record Calibration(
        BilateralFilter filter, Optional<Interval> known, TemperatureScaling forest, TemperatureScaling described) {
    /** Far above and below the only descriptions the rocks are likely others, and this share is spread evenly over the classes. */
    private static final double REMOTE_FLOOR = 0.35;

    /** The metres over which that sets in. */
    private static final double REMOTE = 150;

    static Calibration from(Fields fields) {
        double[] known = fields.numbers("known");
        if (known.length > 0 && !(known.length == 2 && known[0] <= known[1])) {
            throw new InputException("its \"known\" should be empty, or a top and a base");
        }
        return new Calibration(
                BilateralFilter.from(fields.group("filter")),
                known.length == 0 ? Optional.empty() : Optional.of(Interval.of("", known[0], known[1])),
                TemperatureScaling.from(fields.group("forest")),
                TemperatureScaling.from(fields.group("described")));
    }

    /**
     * Returns the probabilities of one sample.
     *
     * @param closeness to the well's own labels, from 0 to 1. Far from them it is as any other well.
     */
    double[] probabilities(double[] shares, double missing, boolean unfamiliar, double depth, double closeness) {
        double[] probabilities = forest.probabilities(shares, missing, unfamiliar);
        known.filter(range -> !range.contains(depth)).ifPresent(range -> {
            double even = -REMOTE_FLOOR * FastMath.expm1(-Math.max(range.top() - depth, depth - range.base()) / REMOTE);
            Arrays.setAll(probabilities, k -> probabilities[k] + even * (1.0 / shares.length - probabilities[k]));
        });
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
                .with(
                        "known",
                        known.map(range -> new double[] {range.top(), range.base()})
                                .orElse(new double[0]))
                .with("forest", forest.toFields())
                .with("described", described.toFields());
    }
}
