package org.phlegra.facies.internal.project;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.phlegra.core.data.Well;
import org.phlegra.facies.internal.analysis.ClassificationResult;
import org.phlegra.wells.internal.classlog.ClassLog;
import org.phlegra.wells.internal.project.LoadedWell;
import org.phlegra.wells.internal.project.WellProject;

/**
 * A project with its data read and the run on show worked out.
 *
 * @param outcome absent if there is no run, or it cannot be shown
 * @param runProblem why the run cannot be shown, or why it is out of date; otherwise empty
 */
public record Snapshot(
        WellProject project, List<LoadedWell> wells, Optional<ClassificationResult> outcome, String runProblem) {
    public static final Snapshot EMPTY = new Snapshot(WellProject.EMPTY, List.of(), Optional.empty(), "");

    public Optional<LoadedWell> well(String name) {
        return wells.stream().filter(well -> well.name().equals(name)).findFirst();
    }

    /** Returns the wells that have data. */
    public List<Well> preparedWells() {
        return wells.stream().flatMap(well -> well.prepared().stream()).toList();
    }

    /** Returns the position of a well among those of the outcome. */
    public OptionalInt classified(String well) {
        List<ClassLog> logs =
                outcome.map(found -> found.classification().logs()).orElse(List.of());
        return IntStream.range(0, logs.size())
                .filter(i -> logs.get(i).well().name().equals(well))
                .findFirst();
    }
}
