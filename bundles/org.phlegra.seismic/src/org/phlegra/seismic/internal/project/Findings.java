package org.phlegra.seismic.internal.project;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.phlegra.core.algorithm.Result;
import org.phlegra.core.data.InputException;
import org.phlegra.core.internal.Memo;
import org.phlegra.core.internal.Relay;
import org.phlegra.core.internal.trace.TraceFile;
import org.phlegra.core.service.Progress;
import org.phlegra.io.internal.segy.HeaderMap;
import org.phlegra.seismic.internal.figure.TraceIndex;
import org.phlegra.seismic.internal.gather.Survey;
import org.phlegra.seismic.internal.pp.Velocities;
import org.phlegra.seismic.internal.ps.Ratios;

/**
 * What follows from a setup, as far as it can be taken.
 *
 * @param result of the fullest analysis that could be run
 * @param problems why a file could not be read, or an analysis run
 */
public record Findings(
        Setup setup,
        Map<Role, TraceIndex> files,
        Optional<Result> result,
        List<String> problems,
        List<String> warnings) {
    public static final Findings NONE = new Findings(Setup.EMPTY, Map.of(), Optional.empty(), List.of(), List.of());

    /** Works out the findings of one setup after another, and reads a file's headers again only if it has changed. */
    public static final class Maker {
        private final Memo<List<Object>, TraceIndex> indexes = new Memo<>();

        public synchronized Findings make(SeismicRunner runner, Setup setup, Progress progress) {
            Relay relay = new Relay(progress);
            Set<String> problems = new LinkedHashSet<>();
            Map<Role, TraceIndex> files = new EnumMap<>(Role.class);
            for (Role role : Role.values()) {
                if (role.holdsTraces() && setup.file(role).isPresent()) {
                    attempt(() -> index(runner.read(role, setup, relay), setup, progress), problems)
                            .ifPresent(index -> files.put(role, index));
                }
            }
            indexes.forgetUnused();
            Optional<Result> result = SeismicRunner.ANALYSES.stream()
                    .filter(id -> SeismicRunner.isReady(id, setup))
                    .flatMap(id -> attempt(() -> runner.run(id, setup, relay), problems).stream())
                    .findFirst();
            return new Findings(
                    setup,
                    files,
                    result,
                    List.copyOf(problems),
                    relay.warnings().stream()
                            .distinct()
                            .filter(line -> !problems.contains(line))
                            .toList());
        }

        private TraceIndex index(TraceFile file, Setup setup, Progress progress) {
            List<Object> key = List.of(
                    file.path(),
                    file.path().toFile().lastModified(),
                    file.count(),
                    file.sampling(),
                    setup.settings().getOrDefault(HeaderMap.BYTES.name(), ""));
            return indexes.get(key, () -> TraceIndex.of(file, progress));
        }

        private static <T> Optional<T> attempt(Supplier<T> work, Set<String> problems) {
            try {
                return Optional.of(work.get());
            } catch (InputException e) {
                problems.add(e.getMessage());
                return Optional.empty();
            }
        }
    }

    public Optional<Ratios> ratios() {
        return result.flatMap(found -> found.value(Ratios.class));
    }

    public Optional<Velocities> velocities() {
        return ratios().flatMap(Ratios::velocities).or(() -> result.flatMap(found -> found.value(Velocities.class)));
    }

    /** Returns the gathers of the radial component, or failing that of the vertical. */
    public Optional<Survey> survey() {
        return ratios().map(Ratios::survey).or(() -> velocities().map(Velocities::survey));
    }
}
