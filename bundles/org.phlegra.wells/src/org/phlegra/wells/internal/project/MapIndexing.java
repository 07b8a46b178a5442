package org.phlegra.wells.internal.project;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Parameter;
import org.phlegra.core.data.Interval;
import org.phlegra.wells.internal.analysis.DescribedDepths;
import org.phlegra.wells.internal.analysis.WellInput;
import org.phlegra.wells.internal.kohonen.MapModel;
import org.phlegra.wells.internal.kohonen.MapSheet;
import org.phlegra.wells.internal.kohonen.NodeIndex;

/** Edits the index of the Kohonen map on show. The map is not trained again. */
public final class MapIndexing {
    private MapIndexing() {}

    /** Returns a changed project with the map on show indexed from its described intervals, if the change was to those. */
    public static WellProject follow(WellProject before, WellProject after, MapSheet sheet) {
        if (intervals(before).equals(intervals(after))) {
            return after;
        }
        boolean fromElsewhere = after.active()
                .filter(run -> Stream.of(WellInput.INDEX, WellInput.LABELS)
                        .map(Parameter::name)
                        .anyMatch(run.parameters()::containsKey))
                .isPresent();
        return reindexed(
                after,
                sheet,
                index -> index.plus(fromElsewhere ? hits(before, sheet) : index.hits(), -1)
                        .plus(hits(after, sheet), 1));
    }

    /** Gives some nodes a facies outright; with an empty name, takes that back. */
    public static WellProject paint(WellProject project, MapSheet sheet, Set<Integer> nodes, String facies) {
        return reindexed(project, sheet, index -> index.paint(nodes, facies));
    }

    private static List<List<Interval>> intervals(WellProject project) {
        return project.wells().stream()
                .map(WellEntry::intervals)
                .filter(list -> !list.isEmpty())
                .toList();
    }

    private static Map<String, int[]> hits(WellProject project, MapSheet sheet) {
        Map<String, List<Interval>> byWell = new LinkedHashMap<>();
        project.wells().forEach(well -> byWell.put(well.name(), well.intervals()));
        return DescribedDepths.of(byWell)
                .on(sheet.classification().featureLogs())
                .map(sheet::hitsOf)
                .orElseGet(LinkedHashMap::new);
    }

    /** Tells whether two runs are maps with the same nodes, however they are indexed. */
    static boolean isSameMap(Run run, Run other) {
        return mapOf(run)
                .flatMap(map -> mapOf(other).filter(second -> Arrays.deepEquals(map.nodes(), second.nodes())))
                .isPresent();
    }

    private static Optional<MapModel> mapOf(Run run) {
        return Optional.of(run)
                .filter(one -> one.classifier().equals("kohonen"))
                .map(one -> MapModel.load(one.solution().model().group("state")));
    }

    private static WellProject reindexed(WellProject project, MapSheet sheet, UnaryOperator<NodeIndex> change) {
        return project.active()
                .flatMap(MapIndexing::mapOf)
                .filter(map -> Arrays.deepEquals(map.nodes(), sheet.model().nodes()))
                .map(map -> map.indexed(change.apply(map.index())))
                .map(map -> project.withActive(run ->
                        run.withSolution(solution -> solution.withModel(map)).withFit(map.summary())))
                .orElse(project);
    }
}
