package org.phlegra.wells.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.data.Interval;
import org.phlegra.core.data.Well;
import org.phlegra.core.util.Decimals;
import org.phlegra.io.internal.table.IndexFile;
import org.phlegra.io.internal.table.Spellings;
import org.phlegra.io.internal.table.WellIdentity;
import org.phlegra.wells.internal.lithology.Placement;

/**
 * The tops or described intervals of an index file, sorted out to the wells of a project.
 *
 * @param byWell at each well's own depths
 * @param tops whether they are for the wells' lists of tops, and not for their described intervals
 */
public record ImportedIntervals(Map<String, List<Interval>> byWell, boolean tops) {
    /** Returns what a table is read for. Rows about which nothing says whose they are belong to the chosen well. */
    public static IndexFile.Purpose purpose(List<Well> wells, Optional<Well> chosen, boolean tops) {
        return new IndexFile.Purpose(wells.stream().map(WellIdentity::of).toList(), chosen.map(WellIdentity::of), tops);
    }

    /** Reads a file with the options of a context. */
    public static ImportedIntervals read(Path file, List<Well> wells, IndexFile.Purpose purpose, Context context) {
        Map<String, Placement> placements =
                wells.stream().collect(Collectors.toMap(Well::name, well -> new Placement(well, context::warn)));
        Map<String, List<Interval>> byWell = new LinkedHashMap<>();
        for (IndexFile.Entry entry : IndexFile.read(List.of(file), purpose, context)) {
            Interval placed =
                    Objects.requireNonNull(placements.get(entry.well())).of(entry);
            double top = Decimals.round(placed.top(), 6);
            byWell.computeIfAbsent(entry.well(), name -> new ArrayList<>())
                    .add(Interval.of(placed.name(), top, purpose.tops() ? top : Decimals.round(placed.base(), 6)));
        }
        return new ImportedIntervals(byWell, purpose.tops());
    }

    /** Returns the project with these added to its wells. A name that the project spells otherwise takes that spelling. */
    public WellProject addTo(WellProject project) {
        Spellings spellings = spellingsIn(project);
        return change(
                project,
                spellings,
                (own, read) ->
                        Stream.concat(own.stream(), read.stream()).distinct().toList());
    }

    /** Returns the project without those of these that it still has unedited. */
    public WellProject removeFrom(WellProject project) {
        return change(
                project,
                spellingsIn(project),
                (own, read) -> own.stream().filter(one -> !read.contains(one)).toList());
    }

    private Spellings spellingsIn(WellProject project) {
        Spellings spellings = new Spellings();
        project.wells().stream()
                .flatMap(well -> listOf(well).stream())
                .map(Interval::name)
                .forEach(spellings::of);
        return spellings;
    }

    private List<Interval> listOf(WellEntry well) {
        return tops ? well.tops() : well.intervals();
    }

    private WellProject change(WellProject project, Spellings spellings, BinaryOperator<List<Interval>> change) {
        return project.withWells(project.wells().stream()
                .map(well -> {
                    List<Interval> changed = change.apply(
                            listOf(well),
                            byWell.getOrDefault(well.name(), List.of()).stream()
                                    .map(one -> Interval.of(spellings.of(one.name()), one.top(), one.base()))
                                    .toList());
                    return tops ? well.withTops(changed) : well.withIntervals(changed);
                })
                .toList());
    }
}
