package org.phlegra.wells.internal.lithology;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.data.Interval;
import org.phlegra.wells.internal.feature.FeatureLog;

/** Described intervals that come with a request as a value, from a project, where the command line has an index file. */
public record DescribedDepths(Map<String, List<Interval>> byWell) {
    public static final Input<DescribedDepths> INPUT = Input.one("DESCRIPTIONS", DescribedDepths.class, "");

    /** Returns the descriptions of some wells, if any interval lies within their logs. */
    public Optional<Descriptions> on(List<FeatureLog> logs) {
        return Optional.of(Descriptions.fromIntervals(byWell, logs))
                .filter(found -> !found.names().isEmpty());
    }
}
