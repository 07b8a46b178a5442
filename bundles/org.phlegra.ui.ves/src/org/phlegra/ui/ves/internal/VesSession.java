package org.phlegra.ui.ves.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.phlegra.core.internal.project.ProjectContext;
import org.phlegra.core.internal.project.WarningCollector;
import org.phlegra.core.util.FileNames;
import org.phlegra.ui.internal.Exports;
import org.phlegra.ui.internal.editor.ProjectDocument;
import org.phlegra.ui.internal.editor.ProjectSession;
import org.phlegra.ves.internal.figure.SoundingRemarks;
import org.phlegra.ves.internal.project.Station;
import org.phlegra.ves.internal.project.VesProject;
import org.phlegra.ves.internal.project.VesProjects;
import org.phlegra.ves.internal.project.VesRunner;
import org.phlegra.ves.internal.search.Interpretation;
import org.phlegra.ves.internal.search.LayerNames;

/** An open sounding project, the results that a job works out after each edit, and the sounding that is on show. */
final class VesSession extends ProjectSession<VesProject> {
    private final VesRunner runner = new VesRunner();
    private Optional<VesRunner.Results> results = Optional.empty();
    private String chosen = "";
    private List<String> readingWarnings = List.of();

    VesSession(ProjectDocument<VesProject> document) {
        super(new VesProjects(), document);
    }

    @Override
    public void reload() {
        VesProject project = project();
        ProjectContext context = context();
        load(!isLoaded(), progress -> runner.load(project, context, progress), loaded -> results = Optional.of(loaded));
    }

    /** Asks for a folder, and saves there the files of the layers that are on show. */
    void exportAll() {
        VesProject project = project();
        ProjectContext context = context();
        Exports.saveAll(
                FileNames.stem(file()),
                progress -> VesRunner.toResult(
                        runner.load(project, context, progress),
                        project,
                        context.service().context(progress)));
    }

    @Override
    public void refresh() {
        // The project holds its own copy of the readings.
    }

    VesRunner.Results results() {
        return results.orElse(VesRunner.Results.NONE);
    }

    /** Returns the chosen station, or else the first. */
    Optional<Station> station() {
        return project().station(chosen).or(() -> project().stations().stream().findFirst());
    }

    Optional<Interpretation> interpretation() {
        return station().flatMap(station -> results().of(station.name()));
    }

    /** Returns what there is to say of some layers of the chosen station, under the names that it has now. */
    SoundingRemarks remarksOn(Interpretation shown) {
        return new SoundingRemarks(
                shown,
                project()
                        .station(shown.name())
                        .map(station -> station.site().layers())
                        .orElse(LayerNames.NONE));
    }

    void choose(String name) {
        chosen = name;
        changed();
    }

    void editStation(String label, UnaryOperator<Station> change) {
        station().ifPresent(station -> edit(label, project -> project.withStation(station.name(), change)));
    }

    /** Returns what the reader had to say about the sheets that were last imported. */
    List<String> readingWarnings() {
        return readingWarnings;
    }

    /** Reads sheets in a job, each with its own options. */
    void importSheets(Map<Path, Map<String, String>> sheets) {
        ProjectContext context = context();
        start(
                "Import Sheets",
                progress -> {
                    WarningCollector relay = new WarningCollector(progress);
                    List<Station> stations = sheets.entrySet().stream()
                            .flatMap(sheet -> VesRunner.read(sheet.getKey(), sheet.getValue(), context, relay).stream())
                            .toList();
                    return Map.entry(stations, relay.warnings());
                },
                read -> {
                    int first = project().stations().size();
                    readingWarnings = read.getValue();
                    edit("Import Sheets", before -> before.withNew(read.getKey()));
                    project().names().stream().skip(first).findFirst().ifPresent(this::choose);
                });
    }

    /** Inverts some stations in a job. One whose readings the user changes meanwhile is left as it then is. */
    void invert(String label, List<Station> stations, Map<String, String> parameters) {
        ProjectContext context = context();
        start(
                label,
                progress -> stations.stream()
                        .map(station -> runner.invert(station, parameters, context, progress))
                        .toList(),
                inverted -> edit(
                        label,
                        project -> project.withStations(project.stations().stream()
                                .map(station -> inverted.stream()
                                        .filter(one -> one.sounding().equals(station.sounding()))
                                        .findFirst()
                                        .flatMap(Station::model)
                                        .map(station::with)
                                        .orElse(station))
                                .toList())));
    }
}
