package org.phlegra.facies.internal.forest;

import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.numerics.internal.kernel.Workers;

/**
 * Averages class shares along a well among depths whose logs are alike (Tomasi and Manduchi, 1998). The beds of one rock
 * then correct each other, while a contact stays sharp and a thin bed keeps its class.
 *
 * @param reach up and down the well, in metres
 * @param width depths count as alike within about this difference per curve, in spreads
 */
record BilateralFilter(double reach, double width) {
    /** For the shares of a forest. */
    static final BilateralFilter WIDE = new BilateralFilter(60, 0.3);

    /** For shares that already follow the depth closely. */
    static final BilateralFilter NARROW = new BilateralFilter(4, 0.15);

    /** At most about so many depths are taken on each side, evenly spaced. */
    private static final int NEIGHBOURS = 24;

    private static final int BLOCK = 2048;

    static BilateralFilter from(Fields fields) {
        BilateralFilter filter = new BilateralFilter(fields.number("reach"), fields.number("width"));
        if (!(filter.reach >= 0 && filter.width > 0)) {
            throw new InputException("the \"reach\" of its filter must be at least 0, and its \"width\" above 0");
        }
        return filter;
    }

    Fields toFields() {
        return Fields.EMPTY.with("reach", reach).with("width", width);
    }

    /**
     * Returns filtered shares, indexed {@code [class][sample]}.
     *
     * @param zones a number for each sample; only those of one number are averaged
     */
    double[][] apply(double[][] shares, WellSamples well, int[] zones, Workers workers) {
        double[][] readings = Stream.of(well.columns())
                .map(values -> well.smoothed(values, WellSpace.RESOLUTION))
                .toArray(double[][]::new);

        double[][] filtered = new double[shares.length][well.size()];
        workers.map(Math.ceilDiv(well.size(), BLOCK), block -> {
            double[] weights = new double[2 * NEIGHBOURS + 1];
            for (int row = block * BLOCK; row < Math.min(well.size(), (block + 1) * BLOCK); row++) {
                int above = row - well.firstFrom(well.depths()[row] - reach);
                int below = well.firstFrom(Math.nextUp(well.depths()[row] + reach)) - 1 - row;
                int stride = Math.max(1, Math.ceilDiv(Math.max(above, below), NEIGHBOURS));
                int first = row - above / stride * stride;
                int count = above / stride + 1 + below / stride;
                double total = 0;
                for (int i = 0; i < count; i++) {
                    int other = first + i * stride;
                    weights[i] = other == row ? 1 : zones[other] == zones[row] ? likeness(readings, row, other) : 0;
                    total += weights[i];
                }
                for (int k = 0; k < shares.length; k++) {
                    double sum = 0;
                    for (int i = 0; i < count; i++) {
                        sum += weights[i] * shares[k][first + i * stride];
                    }
                    filtered[k][row] = sum / total;
                }
            }
            return block;
        });
        return filtered;
    }

    /** Returns 1 for equal readings, falling to 0. A depth that lacks curves of the first counts for less. */
    private double likeness(double[][] readings, int row, int other) {
        double squares = 0;
        int shared = 0;
        int own = 0;
        for (double[] values : readings) {
            double difference = values[row] - values[other];
            own += Double.isNaN(values[row]) ? 0 : 1;
            if (!Double.isNaN(difference)) {
                squares += difference * difference;
                shared++;
            }
        }
        double spread = 1 + squares / (shared * width * width);
        return shared == 0 ? 0 : shared / (own * spread * spread * spread);
    }
}
