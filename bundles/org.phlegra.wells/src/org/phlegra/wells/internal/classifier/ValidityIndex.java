package org.phlegra.wells.internal.classifier;

import java.util.function.ToDoubleFunction;
import org.phlegra.cluster.internal.Validity;

/** The three measures by which the paper compares numbers of classes. Lower is better. */
enum ValidityIndex {
    FPI("Fuzziness performance", Validity::fpi),
    MPE("Partition entropy", Validity::mpe),
    S("Separation", Validity::separation);

    private final String title;
    private final ToDoubleFunction<Validity> measure;

    ValidityIndex(String title, ToDoubleFunction<Validity> measure) {
        this.title = title;
        this.measure = measure;
    }

    String title() {
        return title;
    }

    double of(Solution solution) {
        return measure.applyAsDouble(solution.validity());
    }
}
