package org.phlegra.wells.internal.lithology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phlegra.core.algorithm.Input;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Unit;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.wells.internal.feature.FeatureLog;

/** Described intervals that come with a request as a value, from a project, where the command line has an index file. */
public record DescribedDepths(List<IndexFile.Entry> entries) {
    public static final Input<DescribedDepths> INPUT = Input.one("DESCRIPTIONS", DescribedDepths.class, "");

    /** Takes intervals by the name of their well. */
    public static DescribedDepths of(Map<String, List<Interval>> byWell) {
        List<IndexFile.Entry> entries = new ArrayList<>();
        byWell.forEach((well, intervals) ->
                intervals.forEach(interval -> entries.add(new IndexFile.Entry(well, interval, Unit.NONE, "", "", 0))));
        return new DescribedDepths(entries);
    }

    /** Returns the descriptions of some wells, if any interval lies within their logs. */
    public Optional<Descriptions> on(List<FeatureLog> logs) {
        return Optional.of(Descriptions.fromEntries("the project", entries, logs, warning -> {}))
                .filter(found -> !found.names().isEmpty());
    }
}
