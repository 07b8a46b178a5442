package org.phlegra.wells.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.wells.internal.lithology.Descriptions;

/**
 * The tops or described intervals of an index file, sorted out to the wells of a project.
 *
 * @param byWell in each well's own depth unit
 * @param rows how many the file has, including those of other wells
 */
public record ImportedIntervals(Map<String, List<Interval>> byWell, int rows, List<String> warnings) {

    /** Reads a file. Rows that name no well belong to the chosen one. */
    public static ImportedIntervals read(
            Path file, List<Well> wells, Optional<Well> chosen, AlgorithmService service, Progress progress) {
        WarningCollector relay = new WarningCollector(progress);
        Map<String, List<Interval>> byWell = new LinkedHashMap<>();
        List<IndexFile.Entry> entries = IndexFile.read(file, service.context(relay));
        for (IndexFile.Entry entry : entries) {
            List<Well> candidates = entry.well().isEmpty() ? chosen.stream().toList() : wells;
            int index = candidates.isEmpty() ? -1 : Descriptions.findWell(file.toString(), entry, candidates);
            if (index < 0) {
                relay.warn(file + ", line " + entry.line() + ": the project has no well " + entry.well());
                continue;
            }
            double scale = entry.unit().factorTo(candidates.get(index).index().unit());
            Interval read = entry.interval();
            byWell.computeIfAbsent(candidates.get(index).name(), name -> new ArrayList<>())
                    .add(Interval.of(
                            read.name(),
                            Decimals.round(scale * read.top(), 6),
                            Decimals.round(scale * read.base(), 6)));
        }
        return new ImportedIntervals(byWell, entries.size(), relay.warnings());
    }

    /** Returns the project with these added to its wells, as described intervals or else by their tops alone. */
    public WellProject addTo(WellProject project, boolean asIntervals) {
        return project.withWells(project.wells().stream()
                .map(well -> {
                    Stream<Interval> added = byWell.getOrDefault(well.name(), List.of()).stream();
                    return asIntervals
                            ? well.withIntervals(Stream.concat(well.intervals().stream(), added)
                                    .distinct()
                                    .toList())
                            : well.withTops(Stream.concat(
                                            well.tops().stream(),
                                            added.map(one -> Interval.of(one.name(), one.top(), one.top())))
                                    .distinct()
                                    .toList());
                })
                .toList());
    }

    /** Returns how many rows belong to the project's wells. */
    public int taken() {
        return byWell.values().stream().mapToInt(List::size).sum();
    }
}
