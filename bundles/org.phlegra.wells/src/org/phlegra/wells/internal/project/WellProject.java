package org.phlegra.wells.internal.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.phlegra.core.data.Fields;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.project.Fingerprint;
import org.phlegra.core.internal.project.Project;
import org.phlegra.core.internal.project.Run;
import org.phlegra.core.util.Labels;

/**
 * The content of a {@code .wellproj} file.
 *
 * @param imports the options with which each table of tops or descriptions was imported
 * @param activeRun the name of the classifier's run that is on show; empty if there is none
 */
public record WellProject(
        List<WellEntry> wells,
        Map<Import, Map<String, String>> imports,
        List<Run> runs,
        String activeRun,
        TrackLayout layout)
        implements Project<WellProject> {
    public static final String EXTENSION = "wellproj";
    public static final WellProject EMPTY = new WellProject(List.of(), Map.of(), List.of(), "", TrackLayout.DEFAULT);
    private static final int FORMAT = 3;

    /** A table that was imported, by its path, as tops or else as described intervals. */
    public record Import(String file, boolean tops) {}

    public static WellProject from(Fields fields) {
        int format = fields.requireFormat(FORMAT);
        Map<Import, Map<String, String>> imports = new LinkedHashMap<>();
        if (fields.has("imports")) {
            fields.groups("imports")
                    .forEach(table ->
                            imports.put(new Import(table.text("file"), table.flag("tops")), table.textMap("options")));
        }
        WellProject project = new WellProject(
                        List.of(),
                        imports,
                        List.of(),
                        fields.text("activeRun"),
                        TrackLayout.from(fields.group("tracks")))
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
        Fields fields = Fields.EMPTY
                .with("format", FORMAT)
                .withGroups("wells", wells.stream().map(WellEntry::toFields).toList())
                .with("tracks", layout.toFields())
                .with("activeRun", activeRun)
                .withGroups("runs", runs.stream().map(Run::toFields).toList());
        return imports.isEmpty()
                ? fields
                : fields.withGroups(
                        "imports",
                        imports.entrySet().stream()
                                .map(table -> Fields.EMPTY
                                        .with("file", table.getKey().file)
                                        .with("tops", table.getKey().tops)
                                        .withTextMap("options", table.getValue()))
                                .toList());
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
        return new WellProject(List.copyOf(newWells), imports, runs, activeRun, layout);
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
                imports,
                renamed,
                activeRun,
                layout.withWellRenamed(name, newName));
    }

    /** Returns the project with more wells. One that has the name of a well already there, and no other identifier, becomes its next logging run. */
    public WellProject withSources(List<WellEntry> added) {
        WellProject project = this;
        for (WellEntry entry : added) {
            Optional<String> existing = Stream.concat(
                            project.wells.stream().filter(well -> well.sources().containsAll(entry.sources())),
                            project.wells.stream()
                                    .filter(well -> well.identity().isNamedLike(entry.identity())
                                            && well.identity()
                                                    .conflictWith(entry.identity())
                                                    .isEmpty()))
                    .map(WellEntry::name)
                    .findFirst();
            project = existing.isPresent()
                    ? project.withWell(
                            existing.get(),
                            well -> well.withSources(Stream.concat(well.sources().stream(), entry.sources().stream())
                                    .distinct()
                                    .toList()))
                    : project.withWells(Stream.concat(
                                    project.wells.stream(),
                                    Stream.of(entry.named(Labels.unused(entry.name(), project.wellNames()))))
                            .toList());
        }
        return project;
    }

    /**
     * Returns the project with one of its files read anew. A well that the file still has keeps all that the user said about it. One
     * that it no longer has loses that file, and is removed if it has no other.
     */
    public WellProject withFileReadAs(String file, List<WellEntry> read) {
        List<Source> before = wells.stream()
                .flatMap(well -> well.sources().stream())
                .filter(source -> source.file().equals(file))
                .toList();
        List<Source> after =
                read.stream().flatMap(well -> well.sources().stream()).toList();
        Function<Source, Stream<Source>> renewed = old -> !before.contains(old)
                ? Stream.of(old)
                : after.stream()
                        .filter(source ->
                                source.well().equalsIgnoreCase(old.well()) || before.size() == 1 && after.size() == 1);
        List<WellEntry> kept = wells.stream()
                .filter(well ->
                        well.sources().stream().flatMap(renewed).findAny().isPresent())
                .map(well -> well.withSources(
                        well.sources().stream().flatMap(renewed).toList()))
                .toList();
        return withWells(kept).withSources(read);
    }

    @Override
    public WellProject withRuns(List<Run> newRuns) {
        return new WellProject(wells, imports, newRuns, activeRun, layout);
    }

    @Override
    public WellProject withRunRenamed(String name, String newName) {
        return Project.super.withRunRenamed(name, newName).showing(activeRun.equals(name) ? newName : activeRun);
    }

    @Override
    public WellProject withPaths(UnaryOperator<String> change) {
        Map<Import, Map<String, String>> moved = new LinkedHashMap<>();
        imports.forEach((table, options) -> moved.put(new Import(change.apply(table.file), table.tops), options));
        return new WellProject(wells, moved, runs, activeRun, layout)
                .withEachRun(run -> run.withPaths(change))
                .withWells(wells.stream()
                        .map(well -> well.withSources(well.sources().stream()
                                .map(source -> source.movedTo(change.apply(source.file())))
                                .toList()))
                        .toList());
    }

    /** Returns the project with the options that a table was imported with. */
    public WellProject withImport(Import table, Map<String, String> options) {
        Map<Import, Map<String, String>> more = new LinkedHashMap<>(imports);
        more.put(table, Map.copyOf(options));
        return new WellProject(wells, more, runs, activeRun, layout);
    }

    public WellProject showing(String run) {
        return new WellProject(wells, imports, runs, run, layout);
    }

    public WellProject withLayout(TrackLayout newLayout) {
        return new WellProject(wells, imports, runs, activeRun, newLayout);
    }
}
