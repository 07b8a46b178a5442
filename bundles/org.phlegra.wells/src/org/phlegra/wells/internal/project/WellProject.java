package org.phlegra.wells.internal.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.FormatNumber;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.output.Labels;
import org.phlegra.wells.internal.classes.Facies;

/**
 * The content of a {@code .wellproj} file. It is immutable, so an edit is a new project and undoing it is going back.
 *
 * @param activeRun the name of the run on show; empty if there is none
 */
public record WellProject(List<WellEntry> wells, List<Run> runs, String activeRun, TrackLayout layout) {
    public static final String EXTENSION = "wellproj";
    public static final WellProject EMPTY = new WellProject(List.of(), List.of(), "", TrackLayout.DEFAULT);

    private static final int NEWEST_FORMAT = 2;

    /** Reads a project file. */
    public static WellProject read(Path file) {
        return ProjectFile.read(file, WellProject::from);
    }

    public static WellProject from(Fields fields) {
        FormatNumber.check(fields, NEWEST_FORMAT);
        WellProject project = new WellProject(
                fields.groups("wells").stream().map(WellEntry::from).toList(),
                fields.groups("runs").stream().map(Run::from).toList(),
                fields.text("activeRun"),
                TrackLayout.from(fields.group("tracks")));
        requireDistinct(project.wellNames(), "wells");
        requireDistinct(project.runNames(), "runs");
        return project;
    }

    private static void requireDistinct(List<String> names, String what) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.stream().filter(name -> !seen.add(name)).findFirst().ifPresent(name -> {
            throw new InputException("two " + what + " are called '" + name + "'");
        });
    }

    /** Returns its content, in the oldest format that holds its models, so that an earlier release opens what it can repeat. */
    public Fields toFields() {
        return Fields.EMPTY
                .with("format", runs.stream().allMatch(run -> run.modelFormat() == 1) ? 1 : NEWEST_FORMAT)
                .withGroups("wells", wells.stream().map(WellEntry::toFields).toList())
                .with("tracks", layout.toFields())
                .with("activeRun", activeRun)
                .withGroups("runs", runs.stream().map(Run::toFields).toList());
    }

    public List<String> wellNames() {
        return wells.stream().map(WellEntry::name).toList();
    }

    public List<String> runNames() {
        return runs.stream().map(Run::name).toList();
    }

    public Optional<WellEntry> well(String name) {
        return wells.stream().filter(well -> well.name().equals(name)).findFirst();
    }

    public Optional<Run> active() {
        return runs.stream().filter(run -> run.name().equals(activeRun)).findFirst();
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
                runs.stream().map(run -> run.withWellRenamed(name, newName)).toList();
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

    /** Returns the project with another run, which is put on show. Its name gets a number if it is taken. */
    public WellProject withNewRun(Run run) {
        List<Facies> earlier = runs.stream()
                .flatMap(other -> other.solution().classes().stream())
                .toList();
        Run added = run.withSolution(solution -> solution.colouredLike(earlier))
                .named(Labels.unused(run.name(), runNames()));
        return new WellProject(
                wells, Stream.concat(runs.stream(), Stream.of(added)).toList(), added.name(), layout);
    }

    /** Returns the project with the run on show changed. */
    public WellProject withActive(UnaryOperator<Run> change) {
        return active().map(old -> {
                    Run changed = change.apply(old);
                    List<Run> newRuns = runs.stream()
                            .map(run -> run.name().equals(activeRun) ? changed : run)
                            .toList();
                    requireDistinct(newRuns.stream().map(Run::name).toList(), "runs");
                    return new WellProject(wells, newRuns, changed.name(), layout);
                })
                .orElse(this);
    }

    /** Returns the project without the run on show. The last of the others takes its place. */
    public WellProject withoutActive() {
        List<Run> rest =
                runs.stream().filter(run -> !run.name().equals(activeRun)).toList();
        return new WellProject(wells, rest, rest.isEmpty() ? "" : rest.getLast().name(), layout);
    }

    /** Returns the project as it must be written to another file, so that its paths lead to the same data. */
    public WellProject movedTo(Path from, Path to) {
        return withWells(wells.stream()
                .map(well -> well.withSources(well.sources().stream()
                        .map(source ->
                                source.movedTo(ProjectFile.relativise(to, ProjectFile.resolve(from, source.file()))))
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
