package org.phlegra.wells.internal.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.project.Fingerprint;
import org.phlegra.core.internal.project.Project;
import org.phlegra.core.internal.project.Run;

/**
 * The content of a {@code .wellproj} file.
 *
 * @param activeRun the name of the classifier's run that is on show; empty if there is none
 */
public record WellProject(List<WellEntry> wells, List<Run> runs, String activeRun, TrackLayout layout)
        implements Project<WellProject> {
    public static final String EXTENSION = "wellproj";
    public static final WellProject EMPTY = new WellProject(List.of(), List.of(), "", TrackLayout.DEFAULT);
    private static final int FORMAT = 3;

    public static WellProject from(Fields fields) {
        int format = fields.requireFormat(FORMAT);
        WellProject project = new WellProject(
                        List.of(), List.of(), fields.text("activeRun"), TrackLayout.from(fields.group("tracks")))
                .withWells(fields.groups("wells").stream().map(WellEntry::from).toList());
        List<Run> runs = fields.groups("runs").stream()
                .map(run -> format < FORMAT ? EarlierRuns.migrate(run, format, project) : Run.from(run))
                .toList();
        requireDistinct(runs.stream().map(Run::name).toList(), "runs");
        return project.withRuns(runs);
    }

    private static void requireDistinct(List<String> names, String what) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.stream().filter(name -> !seen.add(name)).findFirst().ifPresent(name -> {
            throw new InputException("two " + what + " are called '" + name + "'");
        });
    }

    @Override
    public Fields toFields() {
        return Fields.EMPTY
                .with("format", FORMAT)
                .withGroups("wells", wells.stream().map(WellEntry::toFields).toList())
                .with("tracks", layout.toFields())
                .with("activeRun", activeRun)
                .withGroups("runs", runs.stream().map(Run::toFields).toList());
    }

    public List<String> wellNames() {
        return wells.stream().map(WellEntry::name).toList();
    }

    public Optional<WellEntry> well(String name) {
        return wells.stream().filter(well -> well.name().equals(name)).findFirst();
    }

    /** Returns a fingerprint with that of the intervals that are described in some wells. */
    public Fingerprint withDescriptions(Fingerprint fingerprint, List<String> names) {
        return fingerprint.withValues(
                "descriptions",
                names.stream()
                        .map(name -> well(name).map(WellEntry::intervals).orElse(List.of()))
                        .toList());
    }

    public WellProject withWells(List<WellEntry> newWells) {
        requireDistinct(newWells.stream().map(WellEntry::name).toList(), "wells");
        return new WellProject(List.copyOf(newWells), runs, activeRun, layout);
    }

    /** Returns the project with one well changed. */
    public WellProject withWell(String name, UnaryOperator<WellEntry> change) {
        return withWells(wells.stream()
                .map(well -> well.name().equals(name) ? change.apply(well) : well)
                .toList());
    }

    /** Returns the project with a well renamed, in the runs too. */
    public WellProject withWellRenamed(String name, String newName) {
        List<Run> renamed =
                runs.stream().map(run -> run.withInputRenamed(name, newName)).toList();
        return new WellProject(
                withWell(name, well -> well.named(newName)).wells,
                renamed,
                activeRun,
                layout.withWellRenamed(name, newName));
    }

    /** Returns the project with more wells. One that has the name of a well already there becomes its next logging run. */
    public WellProject withSources(List<WellEntry> added) {
        WellProject project = this;
        for (WellEntry entry : added) {
            Optional<String> existing = project.wellNames().stream()
                    .filter(entry.name()::equalsIgnoreCase)
                    .findFirst();
            project = existing.isPresent()
                    ? project.withWell(
                            existing.get(),
                            well -> well.withSources(Stream.concat(well.sources().stream(), entry.sources().stream())
                                    .distinct()
                                    .toList()))
                    : project.withWells(Stream.concat(project.wells.stream(), Stream.of(entry))
                            .toList());
        }
        return project;
    }

    @Override
    public WellProject withRuns(List<Run> newRuns) {
        return new WellProject(wells, newRuns, activeRun, layout);
    }

    @Override
    public WellProject withRunRenamed(String name, String newName) {
        return Project.super.withRunRenamed(name, newName).showing(activeRun.equals(name) ? newName : activeRun);
    }

    @Override
    public WellProject withPaths(UnaryOperator<String> change) {
        return withEachRun(run -> run.withPaths(change))
                .withWells(wells.stream()
                        .map(well -> well.withSources(well.sources().stream()
                                .map(source -> source.movedTo(change.apply(source.file())))
                                .toList()))
                        .toList());
    }

    public WellProject showing(String run) {
        return new WellProject(wells, runs, run, layout);
    }

    public WellProject withLayout(TrackLayout newLayout) {
        return new WellProject(wells, runs, activeRun, newLayout);
    }
}
