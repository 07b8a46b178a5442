package org.phlegra.ves.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.phlegra.core.algorithm.Context;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.Memo;
import org.phlegra.core.internal.ProjectFile;
import org.phlegra.core.internal.RegistryService;
import org.phlegra.core.internal.Relay;
import org.phlegra.core.internal.Sounding;
import org.phlegra.core.internal.Summaries;
import org.phlegra.core.service.AlgorithmService;
import org.phlegra.core.service.Progress;
import org.phlegra.core.service.Request;
import org.phlegra.ves.internal.VesAnalysis;
import org.phlegra.ves.internal.figure.Profile;
import org.phlegra.ves.internal.search.Interpretation;

/** Reads and inverts the soundings of a project through the service. It remembers its latest inversions. */
public final class VesRunner {
    private final AlgorithmService service;
    private final int threads;
    private final Memo<List<Object>, Interpretation> inversions = new Memo<>();

    /**
     * What follows from a project.
     *
     * @param problems why the layers of some stations, by name, cannot be set against their readings
     */
    public record Results(Profile profile, Map<String, String> problems) {
        public static final Results NONE = new Results(new Profile(List.of(), Map.of()), Map.of());

        public Optional<Interpretation> of(String name) {
            return profile.soundings().stream()
                    .filter(one -> one.sounding().name().equals(name))
                    .findFirst();
        }
    }

    public VesRunner(AlgorithmService service, int threads) {
        this.service = service;
        this.threads = threads;
    }

    public List<Station> read(Path sheet, Path project, Map<String, String> options, Progress progress) {
        String path = ProjectFile.relativise(project, sheet);
        return service.read(Sounding.class, Request.of(sheet).with(options), progress).stream()
                .map(sounding -> Station.of(new Sounding(sounding.name(), path, sounding.readings())))
                .toList();
    }

    /** Returns a station with the layers that some settings give it. */
    public Station invert(Station station, Map<String, String> parameters, Progress progress) {
        return station.with(new Station.Model(
                interpret(station.sounding(), parameters, progress).earth(), parameters));
    }

    private synchronized Interpretation interpret(
            Sounding sounding, Map<String, String> parameters, Progress progress) {
        return inversions.get(
                List.of(sounding, parameters),
                () -> service.run(
                                VesAnalysis.ID,
                                Request.of()
                                        .withValues(List.of(sounding))
                                        .with(parameters)
                                        .withThreads(threads),
                                new Relay(progress))
                        .value(Profile.class)
                        .orElseThrow()
                        .soundings()
                        .getFirst());
    }

    public synchronized Results load(VesProject project, Progress progress) {
        List<Interpretation> found = new ArrayList<>();
        Map<String, String> problems = new LinkedHashMap<>();
        for (Station station : project.stations()) {
            try {
                station.model()
                        .ifPresent(model -> found.add(interpret(station.sounding(), model.parameters(), progress)));
            } catch (InputException e) {
                problems.put(station.name(), e.getMessage());
            }
        }
        inversions.forgetUnused();
        return new Results(
                new Profile(found, project.stations().stream().collect(Collectors.toMap(Station::name, Station::site))),
                problems);
    }

    /** Returns the same files as the command would write, for all stations that have layers. */
    public Result result(VesProject project, Progress progress) {
        Results results = load(project, progress);
        if (results.profile.soundings().isEmpty()) {
            throw new InputException(
                    results.problems.values().stream().findFirst().orElse("no sounding has been inverted yet"));
        }
        Context context = RegistryService.contextOf(service, progress);
        results.problems.values().forEach(context::warn);
        Result result = results.profile.toResult(context);
        return result.withSummary(Summaries.stamp(
                result.summary(), VesAnalysis.ID, Request.DEFAULT_SEED, project.settings(), context.warnings()));
    }
}
