package org.phlegra.facies.internal.kmeans;

import java.util.List;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Model;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.data.Samples;
import org.phlegra.numerics.internal.clustering.Partition;
import org.phlegra.numerics.internal.kernel.Workers;

/** One solution of fuzzy or hard k-means. */
record PartitionModel(ClassCentres centres, double fuzziness, double extragradeWeight) implements Model {

    static PartitionModel load(Fields state) {
        double fuzziness = state.number("fuzziness");
        double weight = state.number("extragradeWeight");
        if (!(fuzziness >= 1 && weight >= 0)) {
            throw new InputException("\"fuzziness\" must be at least 1, and \"extragradeWeight\" at least 0");
        }
        return new PartitionModel(ClassCentres.load(state), fuzziness, weight);
    }

    Partition partition() {
        return new Partition(centres.whitened(), fuzziness, extragradeWeight);
    }

    @Override
    public List<String> classes() {
        return Stream.concat(centres.names().stream(), Stream.of("extragrade").limit(extragradeWeight > 0 ? 1 : 0))
                .toList();
    }

    @Override
    public boolean isOutlierClass(int index) {
        return index == centres.centroids().length;
    }

    @Override
    public double[][] memberships(Samples samples, Context context) {
        try (Workers workers = new Workers(context.threads(), reached -> {})) {
            return partition().memberships(centres.points(samples, workers));
        }
    }

    @Override
    public Fields state() {
        return Fields.EMPTY
                .with("fuzziness", fuzziness)
                .with("extragradeWeight", extragradeWeight)
                .withAll(centres.state());
    }
}
